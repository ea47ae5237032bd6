package dev.interbin.desktop.meter;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.Span;
import dev.interbin.analysis.meter.MeterReading;
import dev.interbin.analysis.meter.MeterResult;
import dev.interbin.analysis.meter.MeterSnapshot;
import dev.interbin.audio.Mixing;
import dev.interbin.audio.device.Capture;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.figures.HeadlineTiles;
import dev.interbin.desktop.figures.Quantity;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.pins.PinsPane;
import dev.interbin.desktop.view.View;
import dev.interbin.desktop.view.ViewContext;
import dev.interbin.desktop.view.ViewDefinition;
import dev.interbin.desktop.view.Workbench;
import dev.interbin.plot.Figure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.value.ObservableValue;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;

/** The main distortion and level figures above the average spectrum, beside a table of all figures and the pinned spectra. */
public final class MeterView implements View {
    public static final ViewDefinition DEFINITION = new ViewDefinition(
            Meter.VIEW,
            "How clean is this signal, and how loud is each band?",
            ViewDefinition.FrameUse.NONE,
            """
            Click a peak|Measure that tone
            P, R|Pin the spectrum; restart the live averages""",
            Meter::new,
            MeterView::new);

    /** 10 dB above the noise of 16 bits with dither. */
    private static final double NEAR_16_BIT_NOISE_DBFS = -83;

    private final Workbench bench;
    private final Meter meter;
    private final HeadlineTiles tiles = new HeadlineTiles();
    private final QuantityTable table;
    private final Parts parts;

    private MeterView(ViewContext context) {

        bench = context.bench();
        meter = bench.model(Meter.class);
        table = new QuantityTable(meter);
        MeterPane plot = new MeterPane(bench, meter);
        VBox main = tiles.above(plot);
        parts = new Parts(
                new MeterBar(context, meter, plot),
                main,
                plot,
                Ui.column(
                        table,
                        table,
                        new PinsPane(bench.settings, bench.pins),
                        new DifferencePane(bench.pins, meter.comparison)),
                table,
                () -> MeterExports.offer(
                        context, snapshot(), meter.calibrations.current().get()));

        Ui.nowAndOnChangeWhileShown(
                main,
                this::fill,
                meter.comparison.snapshot(),
                meter.task.result(),
                meter.task.failure(),
                meter.task.progress(),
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
                        reading, meter.calibrations.current().get(), meter.settings, bench.selection.centreSeconds()));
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
        MeterResult result = shown.result().orElse(null);
        if (result == null) {
            double done = meter.task.progress().get();
            return done == 1 ? tr("Measuring…") : tr("Measuring… {0} %", Math.round(100 * done));
        }
        List<String> warnings = new ArrayList<>(shown.warnings());
        if (bench.selection
                        .source()
                        .filter(source -> source.recording() instanceof Capture input && input.bits() <= 16)
                        .isPresent()
                && result.measurement()
                        .noise()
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

    /** Returns the plot under a line with the main figures. */
    @Override
    public Optional<Figure> picture() {
        String line = Quantity.line(quantities().map(Quantities::main).orElse(List.of()));
        boolean mixed = snapshot()
                .result()
                .filter(result -> result.mixing() != Mixing.UNCHANGED)
                .isPresent();
        return parts.plot()
                .figure()
                .map(figure -> figure.captioned(
                        mixed ? tr("{0}  ·  mix of differing channels", line) : line, bench.settings.theme.get()));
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
