package dev.interbin.desktop.export;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.FrameChoice;
import dev.interbin.analysis.Selection;
import dev.interbin.analysis.Span;
import dev.interbin.analysis.TableAnalysis;
import dev.interbin.analysis.spectrum.PeakAnalysis;
import dev.interbin.analysis.spectrum.ShortPeakAnalysis;
import dev.interbin.desktop.controls.DerivedProperty;
import dev.interbin.desktop.controls.Dialogs;
import dev.interbin.desktop.controls.NumberField;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.selection.SelectionState;
import dev.interbin.desktop.selection.UiSelection;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.formats.csv.CsvStyle;
import dev.interbin.plot.Digits;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.Separator;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Asks which frames' peaks to export, and in which style of CSV. */
final class ExportPane extends VBox {
    private final Label error = Ui.paragraph("", "danger");

    ExportPane(Settings settings, SelectionState selection, BiConsumer<Selection, TableAnalysis<?>> export) {
        getStyleClass().add("form");
        UiSelection now = selection.get().orElseThrow();
        Span initial = now.range()
                .orElse(new Span(now.source().startSeconds(), now.source().endSeconds()));
        Property<Double> from = new SimpleObjectProperty<>(initial.fromSeconds());
        Property<Double> to = new SimpleObjectProperty<>(initial.toSeconds());
        Property<Double> hop =
                new SimpleObjectProperty<>((double) settings.analysis.get().hopSamples());
        ToggleGroup scope = new ToggleGroup();
        RadioButton frame = option(
                scope,
                tr("This _frame, at {0} s", Digits.fixed(selection.centreSeconds(), 3)),
                "This frame",
                "The peaks of the current frame");
        RadioButton range = option(scope, "_Range, from", "Range", "Every whole frame between two times");
        RadioButton whole = option(scope, "_Whole recording", "Whole recording", "Every frame");
        scope.selectToggle(now.range().isPresent() ? range : frame);
        NumberField fromField = field("From", "The range’s start, in seconds", from)
                .limit(0, Math.ceil(now.source().endSeconds() + 1));
        NumberField toField = field("To", "The range’s end, in seconds", to).limit(0, 1e9);
        NumberField hopField = field("Hop", "Samples from one frame to the next", hop)
                .limit(1, 1e9)
                .wholeNumbers();
        Stream.of(fromField, toField)
                .forEach(field -> field.setOnKeyTyped(event -> range.setSelected(
                        range.isSelected() || event.getCharacter().matches("[\\d.,]"))));
        Property<Boolean> isShort = new SimpleBooleanProperty();
        Node form = Ui.checkBox(
                "Short form, for a spreadsheet",
                "Short form",
                "One row for each partial, with the methods side by side. The full form has a row for each method’s peak, and can be turned back into sound",
                isShort);
        Button confirm = Ui.button("Choose file…", Feather.DOWNLOAD, "Choose where to save the list (Enter)", () -> {
            if (!Stream.of(fromField, toField, hopField).allMatch(NumberField::commit)) {
                return;
            }
            if (range.isSelected() && to.getValue() <= from.getValue()) {
                error.setText(tr("The range must end after it starts."));
                return;
            }
            FrameChoice frames = FrameChoice.exactly(
                    settings.analysis.get().withHopSamples(hop.getValue().intValue()));
            Dialogs.close(
                    getScene().getWindow(),
                    () -> export.accept(
                            frame.isSelected()
                                    ? now.atCursor()
                                    : now.whole()
                                            .withSpan(
                                                    range.isSelected()
                                                            ? new Span(from.getValue(), to.getValue())
                                                            : Span.WHOLE),
                            isShort.getValue()
                                    ? new ShortPeakAnalysis(frames, settings.tuning.get())
                                    : new PeakAnalysis(frames, settings.tuning.get())));
        });
        confirm.setDefaultButton(true);

        getChildren()
                .addAll(
                        Ui.label("Frames", "heading"),
                        frame,
                        Ui.row(range, fromField, Ui.caption(tr("_to"), toField), toField, Ui.label(tr("s"), "muted")),
                        whole,
                        Ui.row(Ui.caption("One frame _every", hopField), hopField, Ui.label(tr("samples"), "muted")),
                        new Separator(),
                        csvStyle(settings),
                        form,
                        error,
                        Ui.row(
                                Ui.spacer(),
                                Ui.button(
                                        "Cancel",
                                        Feather.X,
                                        "Export nothing (Escape)",
                                        () -> Dialogs.close(getScene().getWindow(), () -> {})),
                                confirm));
    }

    /** Returns the choice of a CSV style, which every export dialog has. */
    static Node csvStyle(Settings settings) {
        ToggleGroup styles = new ToggleGroup();
        RadioButton comma = option(
                styles, "_Commas, with decimal points: 440.25", "Commas", "For programs and English spreadsheets");
        RadioButton semicolon = option(
                styles,
                "_Semicolons, with decimal commas: 440,25 (European)",
                "Semicolons",
                "For most European spreadsheets");
        styles.selectToggle(settings.csvStyle.get() == CsvStyle.COMMA ? comma : semicolon);
        Ui.onChange(
                () -> settings.csvStyle.set(comma.isSelected() ? CsvStyle.COMMA : CsvStyle.SEMICOLON),
                comma.selectedProperty());
        return new VBox(
                8,
                Ui.label("Format", "heading"),
                comma,
                semicolon,
                Ui.label("A table is saved as JSON if its name ends in .json.", "muted"));
    }

    private static RadioButton option(ToggleGroup group, String text, String name, String tip) {
        RadioButton button = Ui.named(new RadioButton(text), name, tip);
        button.setMnemonicParsing(true);
        button.setToggleGroup(group);
        // Its Alt key only focuses a radio button and fires this event, without selecting it.
        button.setOnAction(event -> button.setSelected(true));
        return button;
    }

    private NumberField field(String name, String tip, Property<Double> value) {
        Property<Double> rounded =
                DerivedProperty.field(value, exact -> Math.rint(1000 * exact) / 1000, (old, typed) -> typed);
        return new NumberField(name, tip, 80, rounded, refusal -> error.setText(Messages.describe(refusal)));
    }
}
