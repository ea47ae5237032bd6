package dev.interbin.desktop.note;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.Span;
import dev.interbin.analysis.partials.NoteReading;
import dev.interbin.analysis.partials.PartialsAnalysis;
import dev.interbin.desktop.controls.Bar;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.export.ExportCommands;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.playback.Playback;
import dev.interbin.desktop.view.View;
import dev.interbin.desktop.view.ViewContext;
import dev.interbin.desktop.view.ViewDefinition;
import dev.interbin.desktop.view.Workbench;
import dev.interbin.engine.music.Tuning;
import dev.interbin.plot.Digits;
import dev.interbin.plot.Figure;
import dev.interbin.plot.PlotOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** The Spectrum's second mode: the partials of a whole note, with their decays. */
public final class WholeNoteView implements View {
    public static final ViewDefinition DEFINITION = new ViewDefinition(
            WholeNoteModel.VIEW,
            "Which partials has the whole note, and how long does each ring?",
            ViewDefinition.FrameUse.NONE,
            "↑ ↓|Select a partial",
            WholeNoteModel::new,
            WholeNoteView::new);

    private final Workbench bench;
    private final WholeNoteModel model;
    private final Parts parts;

    private WholeNoteView(ViewContext context) {
        bench = context.bench();
        model = bench.model(WholeNoteModel.class);
        WholeNotePane plot = new WholeNotePane(bench, model);
        PartialTable table = new PartialTable(bench.settings, model);
        parts = new Parts(bar(), Ui.column(plot, heading(), plot), plot, table, table, () -> export(context));
    }

    private Node bar() {
        List<Button> hear = List.of(
                Ui.button(
                        "Hear the partials",
                        Feather.PLAY,
                        "Play the table, resynthesised",
                        () -> model.hear(Playback.Part.PEAKS)),
                Ui.button(
                        "Hear the residual",
                        Feather.PLAY,
                        "Play the sound minus the table’s partials",
                        () -> model.hear(Playback.Part.RESIDUAL)));
        List<Node> live = List.of(
                Ui.checkBox(
                        "Average taps",
                        "Average taps",
                        "Average the frequencies and decays of all taps from now on",
                        model.averages),
                Ui.button("Start again", Feather.ROTATE_CCW, "Forget the taps so far", model.task::restart));
        Ui.nowAndOnChange(
                () -> {
                    hear.forEach(button -> {
                        button.setDisable(!model.canBeHeard());
                        Ui.setShown(button, !bench.selection.isLive());
                    });
                    live.forEach(node -> Ui.setShown(node, bench.selection.isLive()));
                },
                model.task.result(),
                bench.sources.live(),
                bench.settings.view);
        return new Bar("view-controls", Ui.spacer(), hear.get(0), hear.get(1), live.get(0), live.get(1));
    }

    private Node heading() {
        Label text = Ui.paragraph("");
        text.setId("note-kind");
        Button choose = Ui.button(
                "Take the note at the cursor",
                Feather.CROSSHAIR,
                "Make that note the range",
                model::chooseNoteAtCursor);
        Ui.nowAndOnChange(
                () -> {
                    text.setText(summary());
                    Ui.setShown(
                            choose,
                            model.note()
                                            .filter(note -> !note.noteStarts().isEmpty())
                                            .isPresent()
                                    && !bench.selection.isLive());
                },
                model.task.result(),
                model.task.failure(),
                bench.sources.live(),
                bench.settings.style);
        HBox row = Ui.row(text, choose);
        row.getStyleClass().add("selection-row");
        return row;
    }

    /** Says which kind of sound it is, or why there is no result yet. */
    private String summary() {
        NoteReading reading = model.task.result().get().orElse(null);
        if (reading == null) {
            return model.task
                    .failure()
                    .get()
                    .map(Messages::describe)
                    .orElse(bench.selection.isLive() ? tr("Waiting for a tap…") : tr("Finding the partials…"));
        }
        List<String> sentences = new ArrayList<>(List.of(PartialsAnalysis.describe(reading.note())));
        reading.note().series().ifPresent(series -> {
            sentences.add(tr(
                    "the fundamental is {0}",
                    bench.settings.shows(PlotOption.NOTES).get()
                            ? bench.settings.style.get().noteAt(series.fundamentalHz())
                            : tr("{0} Hz", Digits.significant(series.fundamentalHz(), 4))));
            series.inharmonicity()
                    .ifPresent(stiffness ->
                            sentences.add(tr("the inharmonicity B is {0}", Digits.significant(stiffness, 2))));
        });
        if (reading.taps() > 1) {
            sentences.add(tr("frequencies and decays are the means of {0} taps", reading.taps()));
        }
        if (reading.strays() > 0) {
            sentences.add(tr("sounds left out as unlike the other taps: {0}", reading.strays()));
        }
        return sentences.stream().map(Messages::sentence).collect(Collectors.joining(" "));
    }

    /** It writes what is shown, also an average of taps. */
    private void export(ViewContext context) {
        List<PartialsAnalysis.Row> rows = model.rows();
        List<String> notices = List.of(summary());
        Tuning tuning = bench.settings.tuning.get();
        Map<String, Object> used = new PartialsAnalysis(PartialsAnalysis.DEFAULT_MAX_PARTIALS, tuning)
                .settingsWith(bench.selection.get().orElseThrow().inRange());
        context.export()
                .offer(
                        "Export the partials",
                        rows.isEmpty() ? tr("Nothing has been measured yet") : tr("Partials"),
                        rows.isEmpty()
                                ? List.of()
                                : List.of(new ExportCommands.Choice(
                                        "Partials as CSV…",
                                        Feather.LIST,
                                        "A row for each partial, as ‘interbin partials’ writes it",
                                        "-partials.csv",
                                        path -> bench.exports.rows(
                                                path,
                                                PartialsAnalysis.table(tuning::nearestNote),
                                                rows.stream(),
                                                used,
                                                notices))));
    }

    @Override
    public Parts parts() {
        return parts;
    }

    @Override
    public Optional<Figure> picture() {
        return parts.plot().figure().map(figure -> figure.captioned(summary(), bench.settings.theme.get()));
    }

    @Override
    public Optional<ObservableValue<Optional<Span>>> analysedSpan() {
        return Optional.of(model.task
                .result()
                .map(reading ->
                        reading.map(NoteReading::note).map(note -> new Span(note.startSeconds(), note.endSeconds()))));
    }
}
