package dev.interbin.desktop.compare;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.Reference;
import dev.interbin.analysis.compare.ResponseAnalysis;
import dev.interbin.analysis.compare.ResponseReading;
import dev.interbin.analysis.table.Table;
import dev.interbin.analysis.table.TableRows;
import dev.interbin.desktop.controls.Bar;
import dev.interbin.desktop.controls.DerivedProperty;
import dev.interbin.desktop.controls.NumberTable;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.export.ExportCommands;
import dev.interbin.desktop.figures.ChartPane;
import dev.interbin.desktop.pins.PinsPane;
import dev.interbin.desktop.selection.UiSelection;
import dev.interbin.desktop.send.SentSignal;
import dev.interbin.desktop.send.Stimulus;
import dev.interbin.desktop.view.ViewContext;
import dev.interbin.desktop.view.ViewDefinition;
import dev.interbin.engine.compare.ResponsePoint;
import dev.interbin.engine.meter.FrequencyBand;
import dev.interbin.plot.Axis;
import dev.interbin.plot.Digits;
import dev.interbin.plot.Quantity;
import dev.interbin.plot.Theme;
import dev.interbin.plot.chart.Chart;
import dev.interbin.plot.compare.ResponseChart;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** A frequency response: its delay above its gain, phase and coherence, beside a table of its points. */
public final class ResponseView extends CompareModeView {
    public static final ViewDefinition DEFINITION = new ViewDefinition(
            ResponseModel.VIEW,
            "What does a device or a room do to each frequency?",
            ViewDefinition.FrameUse.NONE,
            "",
            ResponseModel::new,
            ResponseView::new);

    /** A smaller lead than this may be a filter's phase, and not a delay. */
    private static final double SWAPPED_SECONDS = 0.0005;

    private final ResponseModel model;
    private final ChartPane plot = new ChartPane("Response chart", this::chart);
    private final PointTable table = new PointTable();
    private final Parts parts;
    private List<ResponseAnalysis.Row> rows = List.of();
    private List<ResponseChart.Curve> pinned = List.of();

    private ResponseView(ViewContext context) {
        super(context.bench(), context.bench().model(ResponseModel.class).task);
        model = bench.model(ResponseModel.class);
        Node smoothing = Ui.sized(
                Ui.choice(
                        "Smoothing",
                        "The width over which the response is averaged",
                        Stream.concat(Stream.of(0), FrequencyBand.OCTAVE_FRACTIONS.stream())
                                .toList(),
                        count -> count == 0 ? tr("No smoothing") : tr("1/{0} octave", count),
                        model.perOctave),
                128);
        Node details = Ui.buttonGroup(
                List.of(ResponseChart.Detail.values()),
                detail -> switch (detail) {
                    case PHASE -> Ui.toggle("Phase", "The phase, once the delay is taken out");
                    case GROUP_DELAY ->
                        Ui.toggle("Group delay", "How much later than the overall delay each frequency arrives");
                    case HARMONICS ->
                        Ui.toggle("Harmonics", "The second and third harmonics that each frequency of a sweep causes");
                },
                model.detail);
        Node average = Ui.sized(
                Ui.choice(
                        "Averaging",
                        "How much of the live sound is averaged",
                        List.of(2, 4, 8, 16, 30),
                        seconds -> tr("Last {0} s", seconds),
                        model.liveSeconds),
                104);
        Node noise = Ui.toggle(
                "Send noise",
                "Play pink noise on the output, at the level set under Measure, and measure all the time",
                new DerivedProperty<>(
                        () -> bench.sender.signal.get().equals(Optional.of(Stimulus.PINK_NOISE)),
                        on -> bench.sender.signal.set(
                                Optional.of(Stimulus.PINK_NOISE).filter(each -> on)),
                        bench.sender.signal));
        Ui.nowAndOnChange(
                () -> Stream.of(average, noise).forEach(node -> Ui.setShown(node, bench.selection.isLive())),
                bench.sources.live());
        VBox main = tiles.above(plot);
        main.getChildren().add(1, new Bar("note-bar", details, smoothing, average));
        parts = new Parts(
                new ReferenceBar(
                        context,
                        MeasurePane.button(context),
                        noise,
                        Ui.spacer(),
                        PinsPane.pinButton(
                                plot,
                                () -> bench.pins.pinResponse(model.task.result().get()))),
                main,
                plot,
                Ui.column(table, table, new PinsPane(bench.settings, bench.pins)),
                table,
                () -> offerExports(context));
        Ui.nowAndOnChange(
                () -> pinned = bench.pins.responses().stream()
                        .map(pin -> new ResponseChart.Curve(
                                pin.label(),
                                bench.settings.theme.get().pinned(bench.pins.indexOf(pin)),
                                pin.response.orElseThrow().points(model.perOctave.get())))
                        .toList(),
                bench.pins.changes(),
                model.perOctave,
                bench.settings.theme);
        Ui.nowAndOnChangeWhileShown(
                main,
                this::fill,
                model.task.result(),
                model.task.failure(),
                model.task.busy(),
                model.perOctave,
                model.detail,
                bench.pins.changes(),
                bench.settings.theme,
                bench.sources.live(),
                bench.selection.observe(UiSelection::reference),
                model.sweep.progress().map(done -> done.doubleValue() < 1));
    }

    private void fill() {
        Optional<ResponseReading> reading = model.task.result().get();
        rows = reading.map(model.analysis()::rowsOf).orElse(List.of());
        table.show();
        showFigures(
                reading.map(this::noticesOf).orElse(List.of()),
                bench.microphones.current().get());
        plot.refresh(status(model.task, advice()));
    }

    private String advice() {
        Optional<Reference> ofLiveSound =
                bench.selection.get().filter(UiSelection::isLive).flatMap(UiSelection::reference);
        if (model.sweep.progress().get() < 1
                || ofLiveSound.filter(Reference::isSimultaneous).isPresent()) {
            return tr("Measuring…");
        }
        return ofLiveSound.isPresent()
                ? tr(
                        "Play the reference file through the device, and then freeze the sound with Space. Or Measure plays a sweep and records it.")
                : tr(
                        "Measure plays a sweep and records it. Or choose as the reference what went into the device: a file, or one channel of this sound.");
    }

    /** Returns the reading's notices, and a warning if a device's output seems to precede its input. */
    private List<String> noticesOf(ResponseReading reading) {
        Stream<String> swapped = reading.delaySeconds() < -SWAPPED_SECONDS && ResponseModel.hasReferenceChannel(bench)
                ? Stream.of(tr("the sound arrives before its reference; the channels may be swapped"))
                : Stream.empty();
        return Stream.concat(reading.notices().stream(), swapped).toList();
    }

    private Optional<Chart> chart(Optional<Axis> axis) {
        Theme theme = bench.settings.theme.get();
        ResponseChart.Curve own = new ResponseChart.Curve(
                legendName(bench.pins.responses()),
                theme.accent(),
                rows.stream().map(ResponseAnalysis.Row::point).toList());
        return rows.isEmpty()
                ? Optional.empty()
                : Optional.of(ResponseChart.of(
                        Stream.concat(Stream.of(own), pinned.stream()).toList(), model.detail.get(), axis, theme));
    }

    @Override
    List<Quantity> figures() {
        return model.task
                .result()
                .get()
                .map(reading -> {
                    Optional<ResponsePoint> middle = rows.stream()
                            .map(ResponseAnalysis.Row::point)
                            .filter(point -> point.frequencyHz() == 1000)
                            .findAny();
                    boolean wasSent = bench.selection
                            .get()
                            .flatMap(UiSelection::reference)
                            .flatMap(Reference::other)
                            .filter(SentSignal.class::isInstance)
                            .isPresent();
                    return List.of(
                            new Quantity(
                                    tr("Delay"),
                                    Digits.fixed(
                                            1000 * reading.delaySeconds(),
                                            wasSent ? 0 : Math.abs(reading.delaySeconds()) < 0.1 ? 3 : 2),
                                    tr("ms"),
                                    wasSent ? tr("including latency") : tr("taken out")),
                            new Quantity(
                                    tr("Gain"),
                                    Digits.fixed(
                                            middle.map(ResponsePoint::gainDb).orElse(Double.NaN),
                                            middle.filter(point -> point.gainSdDb() < 0.05)
                                                            .isPresent()
                                                    ? 2
                                                    : 1),
                                    tr("dB"),
                                    tr("at 1 kHz")));
                })
                .orElse(List.of());
    }

    private void offerExports(ViewContext context) {
        List<ExportCommands.Choice> choices = new ArrayList<>();
        model.task
                .result()
                .get()
                .filter(reading -> !Double.isNaN(reading.delaySeconds()))
                .ifPresent(reading -> {
                    List<ResponseAnalysis.Row> shown = rows;
                    Map<String, Object> settings = settingsOf(model.analysis());
                    choices.add(new ExportCommands.Choice(
                            "Response as CSV…",
                            Feather.LIST,
                            "A row for each frequency, as ‘interbin response’ writes it",
                            "-response.csv",
                            path -> bench.exports.rows(
                                    path, ResponseAnalysis.TABLE, shown.stream(), settings, reading.notices())));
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
        return Bindings.min(model.task.progress(), model.sweep.progress());
    }

    /** The response's points. */
    private final class PointTable extends NumberTable<ResponseAnalysis.Row> {
        PointTable() {
            super("Response points", "Ctrl+C copies the table.");
            Table<ResponseAnalysis.Row> schema = ResponseAnalysis.TABLE;
            column(schema.column("frequency_hz"), "Hz", "The frequency", 62, 1);
            column(
                    schema.column("gain_db"),
                    "Gain dB",
                    "The gain, ± one standard deviation",
                    104,
                    row -> Double.isNaN(row.point().gainDb())
                            ? "–"
                            : Digits.withDeviation(
                                    row.point().gainDb(), row.point().gainSdDb(), 2));
            column(
                    schema.column("phase_rad"),
                    "Phase °",
                    "The phase, once the delay is taken out",
                    62,
                    row -> Digits.fixed(
                            Math.toDegrees(row.point().phaseRad()), row.point().gainSdDb() < 0.1 ? 1 : 0));
            column(
                    schema.column("coherence"),
                    "Coherence",
                    "The share of the sound’s power that the reference explains",
                    78,
                    3);
        }

        void show() {
            fill(rows, bench.selection.isLive());
        }

        @Override
        public TableRows<ResponseAnalysis.Row> rowsToCopy() {
            return new TableRows<>(ResponseAnalysis.TABLE, rows);
        }
    }
}
