package dev.interbin.desktop.compare;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.compare.ReverbAnalysis;
import dev.interbin.analysis.compare.ReverbReading;
import dev.interbin.analysis.table.Table;
import dev.interbin.analysis.table.TableRows;
import dev.interbin.desktop.controls.NumberTable;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.export.ExportCommands;
import dev.interbin.desktop.figures.ChartPane;
import dev.interbin.desktop.view.ViewContext;
import dev.interbin.desktop.view.ViewDefinition;
import dev.interbin.engine.compare.ReverberationBand;
import dev.interbin.engine.meter.FrequencyBand;
import dev.interbin.plot.Axis;
import dev.interbin.plot.Digits;
import dev.interbin.plot.Quantity;
import dev.interbin.plot.chart.Chart;
import dev.interbin.plot.chart.Series;
import dev.interbin.plot.compare.DecayChart;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** A room's figures at middle frequencies above its impulse response and one band's decay, beside a table of all bands. */
public final class ReverbView extends CompareModeView {
    public static final ViewDefinition DEFINITION = new ViewDefinition(
            ReverbModel.VIEW,
            "How long does a room ring, and how clear is it?",
            ViewDefinition.FrameUse.NONE,
            "",
            ReverbModel::new,
            ReverbView::new);

    /** ISO 3382 gives a room's single figures as the mean of the octaves at 500 Hz and 1 kHz. */
    private static final FrequencyBand MIDDLE = new FrequencyBand(380, 1300);

    private final ReverbModel model;
    private final ChartPane plot = new ChartPane("Decay chart", this::chart);
    private final BandTable table;
    private final Parts parts;
    private Optional<Series> impulse = Optional.empty();

    private ReverbView(ViewContext context) {
        super(context.bench(), context.bench().model(ReverbModel.class).task);
        model = bench.model(ReverbModel.class);
        table = new BandTable();
        Node bands = Ui.buttonGroup(
                List.of(1, 3),
                count -> count == 1
                        ? Ui.toggle("Octaves", "The figures of each octave")
                        : Ui.toggle("Thirds", "The figures of each third of an octave"),
                model.perOctave);
        Button modes = Ui.button(
                "Room modes",
                Feather.BAR_CHART_2,
                "Open the bass of the impulse response in Whole note, which lists the modes that stand apart, with their decays",
                model::showModes);
        modes.disableProperty().bind(model.task.result().map(Optional::isEmpty));
        VBox main = tiles.above(plot);
        parts = new Parts(
                new ReferenceBar(context, MeasurePane.button(context), bands, Ui.spacer(), modes),
                main,
                plot,
                table,
                table,
                () -> offerExports(context));
        Ui.nowAndOnChange(
                () -> impulse = model.task
                        .result()
                        .get()
                        .map(reading -> Series.even(
                                "",
                                bench.settings.theme.get().bins(),
                                -reading.onsetSeconds(),
                                1 / reading.impulseResponse().sampleRateHz(),
                                reading.impulseResponse().samples())),
                model.task.result(),
                bench.settings.theme);
        Ui.onChange(plot::showEverything, model.task.result());
        Ui.nowAndOnChangeWhileShown(
                main,
                this::fill,
                model.task.result(),
                model.task.failure(),
                model.task.busy(),
                model.chosenHz,
                bench.settings.theme,
                bench.sources.live(),
                sweep().map(done -> done.doubleValue() < 1));
    }

    private ReadOnlyDoubleProperty sweep() {
        return bench.model(ResponseModel.class).sweep.progress();
    }

    private void fill() {
        table.show();
        showFigures(
                model.task.result().get().map(ReverbReading::notices).orElse(List.of()),
                bench.microphones.current().get());
        plot.refresh(
                status(
                        model.task,
                        sweep().get() < 1
                                ? tr("Measuring…")
                                : tr(
                                        "Measure plays a sweep and records it. Or clap once, wait for the echo to die away, and freeze the sound with Space.")));
    }

    private Optional<Chart> chart(Optional<Axis> axis) {
        return impulse.map(samples ->
                DecayChart.of(samples, model.bandNear(model.chosenHz.get()), axis, bench.settings.theme.get()));
    }

    @Override
    List<Quantity> figures() {
        return model.bands().isEmpty()
                ? List.of()
                : List.of(
                        middle("EDT", "edt_s"),
                        middle("T20", "t20_s"),
                        middle("T30", "t30_s"),
                        middle("C50", "c50_db"),
                        middle("C80", "c80_db"));
    }

    private Quantity middle(String name, String column) {
        boolean isTime = column.endsWith("_s");
        double mean = model.bands().stream()
                .filter(band -> MIDDLE.contains(band.band().centreHz(), 0))
                .mapToDouble(ReverbAnalysis.TABLE.column(column).number())
                .average()
                .orElse(Double.NaN);
        return new Quantity(name, Digits.fixed(mean, isTime ? 2 : 1), isTime ? tr("s") : tr("dB"), tr("0.5 to 1 kHz"));
    }

    private void offerExports(ViewContext context) {
        List<ExportCommands.Choice> choices = new ArrayList<>();
        model.task.result().get().ifPresent(reading -> {
            Map<String, Object> settings = settingsOf(model.analysis());
            choices.add(new ExportCommands.Choice(
                    "Bands as CSV…",
                    Feather.LIST,
                    "A row for each band, as ‘interbin reverb’ writes it",
                    "-reverb.csv",
                    path -> bench.exports.rows(
                            path,
                            ReverbAnalysis.TABLE,
                            reading.reverberation().bands().stream(),
                            settings,
                            reading.notices())));
            choices.add(new ExportCommands.Choice(
                    "Impulse response as WAV…",
                    Feather.SAVE,
                    "With its true gain, for a convolver",
                    "-impulse.wav",
                    path -> bench.exports.computed(path, reading.impulseResponse())));
        });
        context.export()
                .offer(
                        "Export the measurement",
                        choices.isEmpty() ? tr("Nothing has been measured yet") : tr("What is shown"),
                        choices);
    }

    @Override
    public Parts parts() {
        return parts;
    }

    @Override
    public ObservableValue<Number> progress() {
        return Bindings.min(model.task.progress(), sweep());
    }

    /** The figures of each band. Selecting a row draws its decay. */
    private final class BandTable extends NumberTable<ReverberationBand> {
        BandTable() {
            super("Reverberation bands", "Selecting a band draws its decay. Ctrl+C copies the table.");
            Table<ReverberationBand> schema = ReverbAnalysis.TABLE;
            column(
                    schema.column("centre_hz"),
                    "Hz",
                    "The band’s centre",
                    50,
                    row -> Digits.plain(row.band().nominalHz()));
            column(schema.column("edt_s"), "EDT", "The early decay time in seconds, from the first 10 dB", 48, 2);
            column(schema.column("t20_s"), "T20", "The reverberation time in seconds, from −5 to −25 dB", 48, 2);
            column(schema.column("t30_s"), "T30", "The reverberation time in seconds, from −5 to −35 dB", 48, 2);
            column(schema.column("c50_db"), "C50", "Clarity for speech in dB: the first 50 ms over the rest", 50, 1);
            column(schema.column("c80_db"), "C80", "Clarity for music in dB: the first 80 ms over the rest", 50, 1);
            column(
                    schema.column("decay_range_db"),
                    "Range dB",
                    "How far the decay reaches before it meets the noise",
                    70,
                    0);
            getSelectionModel().selectedItemProperty().addListener((property, before, now) -> {
                if (now != null) {
                    unlessUpdating(() -> model.chosenHz.set(now.band().centreHz()));
                }
            });
        }

        void show() {
            unlessUpdating(() -> {
                fill(model.bands(), false);
                showSelection(row -> model.bandNear(model.chosenHz.get()).equals(Optional.of(row)));
            });
        }

        @Override
        public TableRows<ReverberationBand> rowsToCopy() {
            return new TableRows<>(ReverbAnalysis.TABLE, model.bands());
        }
    }
}
