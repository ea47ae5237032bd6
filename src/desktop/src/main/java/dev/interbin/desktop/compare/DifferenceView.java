package dev.interbin.desktop.compare;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.Reference;
import dev.interbin.analysis.compare.CompareAnalysis;
import dev.interbin.analysis.compare.DifferenceReading;
import dev.interbin.analysis.compare.LevelPair;
import dev.interbin.analysis.meter.Averages;
import dev.interbin.analysis.table.Table;
import dev.interbin.analysis.table.TableRows;
import dev.interbin.desktop.controls.Bar;
import dev.interbin.desktop.controls.NumberTable;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.export.ExportCommands;
import dev.interbin.desktop.export.Exports;
import dev.interbin.desktop.figures.ChartPane;
import dev.interbin.desktop.figures.TimeChartPane;
import dev.interbin.desktop.pins.PinsPane;
import dev.interbin.desktop.selection.UiSelection;
import dev.interbin.desktop.view.ViewContext;
import dev.interbin.desktop.view.ViewDefinition;
import dev.interbin.engine.compare.Alignment;
import dev.interbin.engine.meter.FrequencyBand;
import dev.interbin.plot.Axis;
import dev.interbin.plot.Digits;
import dev.interbin.plot.Quantity;
import dev.interbin.plot.Raster;
import dev.interbin.plot.chart.Chart;
import dev.interbin.plot.compare.DifferenceCharts;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.TableColumn;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The alignment of a sound with its reference above their spectra, their difference over time, or their partials. */
public final class DifferenceView extends CompareModeView {
    public static final ViewDefinition DEFINITION = new ViewDefinition(
            DifferenceModel.VIEW,
            "How does this sound differ from that one?",
            ViewDefinition.FrameUse.NONE,
            "A, Shift+A|Hear the reference, or the residual, and the sound again",
            DifferenceModel::new,
            DifferenceView::new);

    private final DifferenceModel model;
    private final ChartPane plot;
    private final LevelTable table = new LevelTable();
    private final Parts parts;
    private List<LevelPair> rows = List.of();
    private Optional<Raster> spectrogramImage = Optional.empty();

    private DifferenceView(ViewContext context) {
        super(context.bench(), context.bench().model(DifferenceModel.class).task);
        model = bench.model(DifferenceModel.class);
        plot = new TimeChartPane(
                "Difference chart",
                this::chart,
                () -> model.picture.get() == DifferenceModel.Picture.OVER_TIME,
                bench.selection,
                bench.timeline,
                bench.transport);
        Node pictures = Ui.buttonGroup(
                List.of(DifferenceModel.Picture.values()),
                picture -> switch (picture) {
                    case SPECTRA -> Ui.toggle("Spectra", "Both average spectra, and their difference");
                    case OVER_TIME -> Ui.toggle("Over time", "Where in time and frequency a copy differs");
                    case PARTIALS -> Ui.toggle("Partials", "The partials of two notes, harmonic by harmonic");
                },
                model.picture);
        Node bands = Ui.sized(
                Ui.choice(
                        "Band width",
                        "The bands in which the spectra are compared",
                        FrequencyBand.OCTAVE_FRACTIONS,
                        count -> tr("1/{0} octave", count),
                        model.perOctave),
                112);

        Node heard = HearButtons.of(model);
        VBox main = tiles.above(plot);
        Bar options = new Bar(
                "note-bar",
                pictures,
                bands,
                Ui.checkBox(
                        "Match levels",
                        "Match levels",
                        "Draw the reference at the sound’s level: a copy by its gain, and any other by its loudness",
                        model.matchesLevel));
        main.getChildren().add(1, options);
        parts = new Parts(
                new ReferenceBar(
                        context,
                        Ui.caption("Hear", heard),
                        heard,
                        Ui.spacer(),
                        PinsPane.pinButton(
                                plot,
                                () -> bench.pins.pinSpectrum(model.task
                                        .result()
                                        .get()
                                        .map(reading -> new Averages(reading.sound(), reading.sound()))))),
                main,
                plot,
                Ui.column(table, table, new PinsPane(bench.settings, bench.pins)),
                table,
                () -> offerExports(context));

        Ui.nowAndOnChange(
                () -> spectrogramImage = model.task
                        .result()
                        .get()
                        .flatMap(DifferenceReading::spectrogram)
                        .map(cells -> DifferenceCharts.image(cells, bench.settings.theme.get())),
                model.task.result(),
                bench.settings.theme);
        Ui.onChange(
                plot::showEverything,
                model.picture.map(picture -> picture == DifferenceModel.Picture.PARTIALS),
                model.partials.result());
        Ui.nowAndOnChangeWhileShown(
                main,
                this::fill,
                model.task.result(),
                model.task.failure(),
                model.task.busy(),
                model.partials.result(),
                model.partials.failure(),
                model.partials.busy(),
                model.picture,
                model.perOctave,
                model.matchesLevel,
                bench.pins.changes(),
                bench.settings.style,
                bench.sources.live());
        Ui.nowAndOnChangeWhileShown(main, () -> plot.refresh(advice()), bench.timeline.time());

        Ui.nowAndOnChange(
                () -> Ui.setShown(bands, model.picture.get() != DifferenceModel.Picture.PARTIALS), model.picture);
    }

    private void fill() {
        rows = model.rows();
        table.show();
        showFigures(
                model.task
                        .result()
                        .get()
                        .map(reading -> CompareAnalysis.notices(reading.alignment()))
                        .orElse(List.of()),
                Optional.empty());
        plot.refresh(advice());
    }

    private String advice() {
        if (model.task.result().get().isEmpty()) {
            return status(
                    model.task,
                    bench.selection.isLive()
                            ? tr("Freeze the sound to compare it, or choose Response.")
                            : tr(
                                    "Choose a reference above: another file, or a channel of this one. Dropping two files opens both."));
        }
        return model.picture.get() == DifferenceModel.Picture.PARTIALS
                ? status(
                        model.partials,
                        tr(
                                "Neither sound is one note with partials. Mark one note as the range, and use a reference that holds one note."))
                : tr("Only a copy can be compared over time.");
    }

    private Optional<Chart> chart(Optional<Axis> axis) {
        DifferenceCharts charts = new DifferenceCharts(
                legendName(bench.pins.spectra()),
                bench.selection
                        .get()
                        .flatMap(UiSelection::reference)
                        .map(Reference::name)
                        .orElse(""),
                bench.settings.style.get());
        return model.task.result().get().flatMap(reading -> switch (model.picture.get()) {
            case SPECTRA ->
                Optional.of(
                        charts.spectra(reading, rows, model.perOctave.get(), bench.pins.curves(Averages::fine), axis));
            case PARTIALS ->
                rows.isEmpty() ? Optional.empty() : Optional.of(charts.partials(rows, model.isByHarmonic(), axis));
            case OVER_TIME ->
                reading.spectrogram()
                        .flatMap(cells -> spectrogramImage.map(raster -> charts.overTime(
                                cells, raster, reading.alignment().orElseThrow(), axis.orElseThrow())));
        });
    }

    @Override
    List<Quantity> figures() {
        return model.task
                .result()
                .get()
                .map(reading -> reading.alignment()
                        .map(DifferenceView::figuresOf)
                        .orElse(List.of(new Quantity(
                                tr("Loudness"),
                                Digits.signed(reading.matchDb(), 1),
                                tr("dB"),
                                tr("above the reference")))))
                .orElse(List.of());
    }

    private static List<Quantity> figuresOf(Alignment found) {
        boolean isExact = found.overlapResidualDb() < -200;
        // A narrow window drops the last figures, so the result of the null test comes first.
        return List.of(
                new Quantity(
                        tr("Residual"),
                        isExact ? "< −200" : Digits.fixed(found.overlapResidualDb(), 1),
                        tr("dB"),
                        isExact ? tr("an exact copy") : tr("relative to the sound")),
                found.isPeriodic()
                        ? new Quantity(tr("Delay"), "–", tr("ms"), "")
                        : uncertain(
                                tr("Delay"),
                                1000 * found.delaySeconds(),
                                1000 * found.delaySdSeconds(),
                                Math.abs(found.delaySeconds()) < 0.01 ? 4 : Math.abs(found.delaySeconds()) < 1 ? 3 : 2,
                                tr("ms")),
                uncertain(tr("Speed"), found.speedPpm(), found.speedSdPpm(), 2, tr("ppm")),
                uncertain(tr("Gain"), found.gainDb(), found.gainSdDb(), 3, tr("dB")),
                new Quantity(
                        tr("Polarity"),
                        found.isPeriodic() ? "–" : found.polarity() > 0 ? "+" : "−",
                        "",
                        found.isPeriodic() ? "" : found.polarity() > 0 ? tr("the same") : tr("inverted")));
    }

    private static Quantity uncertain(String name, double value, double deviation, int maxDecimals, String unit) {
        String[] parts = Digits.withDeviation(value, deviation, maxDecimals).split(" ", 2);
        return new Quantity(name, parts[0], unit, parts[1]);
    }

    private void offerExports(ViewContext context) {
        Exports exports = bench.exports;
        List<ExportCommands.Choice> choices = new ArrayList<>();
        model.task.result().get().ifPresent(reading -> {
            Map<String, Object> settings = settingsOf(new CompareAnalysis());
            TableRows<LevelPair> levels = table.rowsToCopy();
            choices.add(new ExportCommands.Choice(
                    "Alignment as CSV…",
                    Feather.LIST,
                    "One row, as ‘interbin compare’ writes it",
                    "-alignment.csv",
                    path -> exports.rows(
                            path,
                            CompareAnalysis.TABLE,
                            Stream.of(reading.alignment()),
                            settings,
                            CompareAnalysis.notices(reading.alignment()))));
            choices.add(new ExportCommands.Choice(
                    "Table as CSV…",
                    Feather.BAR_CHART_2,
                    "The levels of both sounds, and their difference",
                    "-difference.csv",
                    path -> exports.rows(path, levels.table(), levels.rows().stream(), settings, List.of())));
        });
        context.export()
                .offer(
                        "Export the comparison",
                        choices.isEmpty()
                                ? tr("Nothing has been measured yet")
                                : tr("To save the residual as WAV, choose Residual and press Ctrl+S"),
                        choices);
    }

    @Override
    public Parts parts() {
        return parts;
    }

    @Override
    public ObservableValue<Number> progress() {
        return Bindings.min(model.task.progress(), model.partials.progress());
    }

    /** The levels of both sounds in each band or partial. */
    private final class LevelTable extends NumberTable<LevelPair> {
        private final TableColumn<LevelPair, LevelPair> harmonic;
        private final TableColumn<LevelPair, LevelPair> frequency;

        LevelTable() {
            super("Levels of both", "Ctrl+C copies the table.");
            Table<LevelPair> schema = LevelPair.table(false);
            harmonic = column(schema.column("frequency_hz"), "Harmonic", "Its number in the harmonic series", 70, 0);
            frequency =
                    column(schema.column("frequency_hz"), "Hz", "The band’s centre, or the partial’s frequency", 70, 1);
            levelColumn(
                    schema.column("sound_dbfs"), unit -> tr("Sound"), "The sound’s level", 70, bench.settings.style);
            levelColumn(
                    schema.column("reference_dbfs"),
                    unit -> tr("Reference"),
                    "The reference’s level",
                    76,
                    bench.settings.style);
            column(schema.column("difference_db"), "Difference", "The sound minus the reference, in dB", 80, 2);
        }

        void show() {
            harmonic.setVisible(model.isByHarmonic());
            frequency.setVisible(!model.isByHarmonic());
            fill(rows, false);
        }

        @Override
        public TableRows<LevelPair> rowsToCopy() {
            return new TableRows<>(LevelPair.table(model.isByHarmonic()), rows);
        }
    }
}
