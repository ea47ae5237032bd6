package dev.interbin.desktop.export;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.Job;
import dev.interbin.analysis.Span;
import dev.interbin.desktop.controls.NumberField;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.frame.Session;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.source.Source;
import dev.interbin.formats.csv.CsvStyle;
import dev.interbin.plot.Digits;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.Separator;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Asks which frames to export, and for which kind of spreadsheet. */
final class ExportPane extends VBox {
    private final ToggleGroup scope = new ToggleGroup();
    private final Label error = Ui.paragraph("", "danger");
    private final DoubleProperty from = new SimpleDoubleProperty();
    private final DoubleProperty to = new SimpleDoubleProperty();
    private final DoubleProperty hop = new SimpleDoubleProperty();
    private final List<NumberField> fields = new ArrayList<>();

    ExportPane(Settings settings, Session session, Source source, Consumer<Job> export) {
        getStyleClass().add("form");
        from.set(session.range.get().map(Span::fromSeconds).orElse(source.startSeconds()));
        to.set(session.range.get().map(Span::toSeconds).orElse(source.endSeconds()));
        hop.set(settings.analysis.get().hopSamples());
        RadioButton frame = option(
                scope,
                tr("This _frame, at {0} s", Digits.fixed(session.centreSeconds(), 3)),
                "This frame",
                "The peaks on show");
        RadioButton range = option(scope, "_Range, from", "Range", "Every whole frame between two times");
        RadioButton whole = option(scope, "_Whole recording", "Whole recording", "Every frame");
        scope.selectToggle(session.range.get().isPresent() ? range : frame);
        NumberField fromField = field("From", "The range’s start, in seconds", from, 0, source.endSeconds() + 1);
        NumberField toField = field("To", "The range’s end, in seconds", to, 0, 1e9);
        Stream.of(fromField, toField)
                .forEach(field -> field.setOnKeyTyped(event -> range.setSelected(
                        range.isSelected() || event.getCharacter().matches("[\\d.,]"))));
        NumberField hopField = field("Hop", "Samples from one frame to the next", hop, 1, 1e9);

        ToggleGroup styles = new ToggleGroup();
        RadioButton comma = option(
                styles, "_Commas, with decimal points: 440.25", "Commas", "For programs and English spreadsheets");
        RadioButton semicolon = option(
                styles,
                "_Semicolons, with decimal commas: 440,25 (European)",
                "Semicolons",
                "For most European spreadsheets");
        styles.selectToggle(settings.csvStyle.get() == CsvStyle.COMMA ? comma : semicolon);

        Button confirm = Ui.button("Choose file…", Feather.DOWNLOAD, "Choose where to save the list (Enter)", () -> {
            if (!fields.stream().allMatch(NumberField::commit)) {
                return;
            }
            if (range.isSelected() && to.get() <= from.get()) {
                error.setText(tr("The range must end after it starts."));
                return;
            }
            settings.csvStyle.set(comma.isSelected() ? CsvStyle.COMMA : CsvStyle.SEMICOLON);
            Span span = frame.isSelected()
                    ? Span.at(session.seconds().get())
                    : range.isSelected() ? new Span(from.get(), to.get()) : Span.WHOLE;
            getScene().getWindow().hide();
            export.accept(
                    new Job(settings.analysis.get().withHopSamples((int) hop.get()), session.channel.get(), span));
        });
        confirm.setDefaultButton(true);
        // A radio button would keep Enter to itself.
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER && event.getTarget() instanceof RadioButton) {
                event.consume();
                confirm.fire();
            }
        });
        getChildren()
                .addAll(
                        Ui.label("Frames", "heading"),
                        frame,
                        Ui.row(range, fromField, Ui.caption(tr("_to"), toField), toField, Ui.label(tr("s"), "muted")),
                        whole,
                        Ui.row(Ui.caption("One frame _every", hopField), hopField, Ui.label(tr("samples"), "muted")),
                        new Separator(),
                        Ui.label("Format", "heading"),
                        comma,
                        semicolon,
                        Ui.label("A table is saved as JSON if its name ends in .json.", "muted"),
                        error,
                        Ui.row(
                                Ui.spring(),
                                Ui.button(
                                        "Cancel",
                                        Feather.X,
                                        "Export nothing (Escape)",
                                        () -> getScene().getWindow().hide()),
                                confirm));
    }

    private static RadioButton option(ToggleGroup group, String text, String name, String tip) {
        RadioButton button = Ui.named(new RadioButton(text), name, tip);
        button.setMnemonicParsing(true);
        button.setToggleGroup(group);
        // An Alt key only focuses a radio button and sends it this event.
        button.setOnAction(event -> button.setSelected(true));
        return button;
    }

    private NumberField field(String name, String tip, DoubleProperty value, double least, double most) {
        NumberField field = new NumberField(
                name,
                tip,
                80,
                refusal -> error.setText(Messages.describe(refusal)),
                typed -> value.set(NumberField.within(typed, least, Math.ceil(most), name)));
        Ui.watch(() -> field.show(Math.rint(1000 * value.get()) / 1000), value);
        fields.add(field);
        return field;
    }
}
