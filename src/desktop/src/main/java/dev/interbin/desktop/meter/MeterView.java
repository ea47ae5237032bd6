package dev.interbin.desktop.meter;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.Span;
import dev.interbin.analysis.meter.LevelsAnalysis;
import dev.interbin.analysis.meter.MeterReading;
import dev.interbin.analysis.meter.MeterResult;
import dev.interbin.analysis.meter.MeterSnapshot;
import dev.interbin.audio.device.Capture;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.figures.HeadlineTiles;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.pins.PinsPane;
import dev.interbin.desktop.view.View;
import dev.interbin.desktop.view.ViewContext;
import dev.interbin.desktop.view.ViewDefinition;
import dev.interbin.desktop.view.Workbench;
import dev.interbin.plot.Figure;
import dev.interbin.plot.Quantity;
import dev.interbin.plot.Theme;
import dev.interbin.plot.meter.MeasurementReport;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;

/** The main figures of a test tone, or the levels of any sound, above the average spectrum and beside a table of all figures and the pinned spectra. */
public final class MeterView implements View {
    public static final ViewDefinition DEFINITION = new ViewDefinition(
            Meter.VIEW,
            "How clean is this signal, and how loud?",
            ViewDefinition.FrameUse.NONE,
            """
                    Click a peak|Measure that tone
                    P, R|Pin the spectrum; restart the live averages""",
            Meter::new,
            context -> new MeterView(context, false));

    public static final ViewDefinition LEVELS = new ViewDefinition(
            Meter.LEVELS_VIEW,
            "How loud is this sound, and each of its bands?",
            context -> new MeterView(context, true));

    private static final double SPECTRUM_SHARE = 0.55;

    /** 10 dB above the noise of 16 bits with dither. */
    private static final double NEAR_16_BIT_NOISE_DBFS = -83;

    private final Workbench bench;
    private final Meter meter;
    private final HeadlineTiles tiles = new HeadlineTiles();
    private final QuantityTable table;
    private final Parts parts;
    private final Optional<ToneChartPane> chart;

    private MeterView(ViewContext context, boolean ofLevels) {
        bench = context.bench();
        meter = bench.model(Meter.class);
        table = new QuantityTable(meter);
        MeterPane plot = new MeterPane(bench, meter);
        VBox main = tiles.above(plot);
        chart = ofLevels ? Optional.empty() : Optional.of(new ToneChartPane(bench, meter));
        chart.ifPresent(lower -> {
            main.getChildren().add(lower);
            lower.prefHeightProperty()
                    .bind(main.heightProperty().subtract(tiles.heightProperty()).multiply(1 - SPECTRUM_SHARE));
        });
        parts = new Parts(
                new MeterBar(context, meter, ofLevels, plot),
                main,
                plot,
                Ui.column(
                        table,
                        table,
                        new PinsPane(bench.settings, bench.pins),
                        new DifferencePane(bench.pins, meter.comparison)),
                table,
                () -> MeterExports.offer(context, meter));

        Ui.nowAndOnChangeWhileShown(
                main,
                this::fill,
                meter.comparison.snapshot(),
                meter.task.result(),
                meter.task.failure(),
                meter.task.progress(),
                meter.task.busy(),
                meter.calibrations.current(),
                meter.settings.slow,
                bench.displayed.result());
        plot.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.R && bench.selection.isLive()) {
                meter.restart();
            }
        });
    }

    private MeterSnapshot snapshot() {
        return meter.comparison.snapshot().get();
    }

    private Optional<Quantities> quantities() {
        return meter.task
                .result()
                .get()
                .map(reading -> new Quantities(
                        new LevelQuantities(
                                reading,
                                meter.calibrations.current().get(),
                                meter.settings.weighting.get(),
                                meter.settings.slow.get(),
                                bench.selection.centreSeconds()),
                        snapshot()
                                .current()
                                .filter(curve -> curve.display().isBanded() && meter.isOfLevels.get())
                                .map(LevelQuantities::bands)
                                .orElse(List.of())));
    }

    private void fill() {
        tiles.show(
                quantities().map(Quantities::main).orElse(List.of()),
                meter.task.failure().get().map(Messages::describe).orElseGet(this::status));
        table.show(quantities());
    }

    /** Returns the progress until there is a result, and then the warnings about it. */
    private String status() {
        MeterSnapshot shown = snapshot();
        if (shown.result().isEmpty()
                && (meter.levels().isEmpty() || meter.task.busy().get())) {
            double done = meter.task.progress().get();
            return done == 1 ? tr("Measuring…") : tr("Measuring… {0} %", Math.round(100 * done));
        }
        List<String> warnings = new ArrayList<>();
        meter.steps
                .atCursor
                .get()
                .filter(step -> !meter.isOfLevels.get())
                .ifPresent(step -> warnings.add(tr(
                        "this is step {0} of {1}; click the chart or the timeline for another",
                        meter.steps.all().indexOf(step) + 1, meter.steps.all().size())));
        warnings.addAll(shown.warnings());
        meter.levels()
                .filter(levels -> !bench.selection.isLive())
                .ifPresent(levels -> warnings.addAll(LevelsAnalysis.notices(
                        levels, bench.selection.get().orElseThrow().recording())));
        if (bench.selection
                        .source()
                        .filter(source -> source.recording() instanceof Capture input && input.bits() <= 16)
                        .isPresent()
                && shown.result()
                        .flatMap(result -> result.measurement().noise())
                        .filter(noise -> noise.dbfs() < NEAR_16_BIT_NOISE_DBFS)
                        .isPresent()) {
            warnings.add(
                    "the input is open at 16 bit, which is Java’s limit on Windows, so the noise may be that of its rounding");
        }
        shown.current()
                .filter(curve -> shown.display().isBanded())
                .ifPresent(curve ->
                        warnings.addAll(curve.bands().notices(curve.spectrum().sampleRateHz())));
        if (!shown.display().calibration().equals(meter.calibrations.current().get())) {
            warnings.add("the spectra are calibrated in different units, so they are drawn in dBFS");
        }
        return warnings.stream().map(Messages::sentence).collect(Collectors.joining(" "));
    }

    @Override
    public Parts parts() {
        return parts;
    }

    /** Returns a test tone's report, or the plot under a line with the main levels. */
    @Override
    public Optional<Figure> picture() {
        Theme theme = bench.settings.theme.get();
        return parts.plot()
                .figure()
                .map(spectrum -> snapshot().result().isEmpty()
                        ? spectrum.captioned(
                                Quantity.line(quantities().map(Quantities::main).orElse(List.of())), theme)
                        : new MeasurementReport(
                                chart.flatMap(ToneChartPane::figure)
                                        .map(lower -> spectrum.above(lower, SPECTRUM_SHARE))
                                        .orElse(spectrum),
                                snapshot(),
                                meter.calibrations.current().get(),
                                theme));
    }

    @Override
    public ObservableValue<Number> progress() {
        return Bindings.min(meter.steps.task.progress(), bench.measurement.progress());
    }

    @Override
    public double pictureHeight() {
        return Math.floor(parts.main().getLayoutBounds().getHeight());
    }

    @Override
    public Optional<ObservableValue<Optional<Span>>> analysedSpan() {
        return Optional.of(meter.task
                .result()
                .map(reading -> reading.flatMap(MeterReading::result).map(MeterResult::measured)));
    }
}
