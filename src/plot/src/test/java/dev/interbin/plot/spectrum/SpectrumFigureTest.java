package dev.interbin.plot.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.interbin.engine.Analyser;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Method;
import dev.interbin.engine.Units;
import dev.interbin.engine.meter.Calibration;
import dev.interbin.engine.music.Tuning;
import dev.interbin.plot.Axis;
import dev.interbin.plot.Box;
import dev.interbin.plot.Figure;
import dev.interbin.plot.PlotOption;
import dev.interbin.plot.PlotStyle;
import dev.interbin.plot.Raster;
import dev.interbin.plot.Surface;
import dev.interbin.plot.Theme;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SpectrumFigureTest {
    private static final PlotStyle LOOK = PlotStyle.defaults(Theme.DARK, Tuning.STANDARD);
    private static final AnalysisSettings ALL = AnalysisSettings.defaults().withMethods(Method.values());

    /** Remembers where things were drawn, and refuses coordinates that are not numbers. */
    private static final class Sketch implements Surface {
        final List<Box> rectangles = new ArrayList<>();
        final List<Box> texts = new ArrayList<>();
        final Map<Integer, List<double[]>> lines = new HashMap<>();

        @Override
        public double density() {
            return 1;
        }

        @Override
        public void fillRect(double x, double y, double width, double height, int colour) {
            assertThat(x + y + width + height).isFinite();
            if (colour == LOOK.theme().area()) {
                rectangles.add(new Box(x, y, width, height));
            }
        }

        @Override
        public void fillPolygon(double[] points, int colour) {
            stroke(points, points.length / 2, 0, colour);
        }

        @Override
        public void fillCircle(double x, double y, double radius, int colour) {
            assertThat(x + y + radius).isFinite();
        }

        @Override
        public void stroke(double[] points, int count, double width, int colour) {
            assertThat(Arrays.stream(points, 0, 2 * count).sum()).isFinite();
            lines.computeIfAbsent(colour, key -> new ArrayList<>()).add(Arrays.copyOf(points, 2 * count));
        }

        @Override
        public void text(String text, double x, double y, int colour) {
            if (!text.isEmpty()) {
                texts.add(new Box(x, y - 8, textWidth(text), 8));
            }
        }

        @Override
        public double textWidth(String text) {
            return 6 * text.length();
        }

        @Override
        public void image(Raster raster, Box box) {
            throw new AssertionError("a spectrum has no image");
        }

        @Override
        public void clipped(Box box, Runnable drawing) {
            drawing.run();
        }
    }

    private static FrameView view(int length, PlotStyle style, AnalysisSettings settings, DoubleUnaryOperator signal) {
        double[] samples = IntStream.range(0, length)
                .mapToDouble(n -> signal.applyAsDouble(2 * Math.PI * n / 48_000))
                .toArray();
        return new FrameView(
                samples,
                new Analyser(settings.withFrameLength(Math.max(16, length))).analyse(samples, 48_000),
                style,
                List.of());
    }

    private static Sketch paint(Figure figure, Box box) {
        Sketch sketch = new Sketch();
        figure.paint(sketch, box);
        return sketch;
    }

    @Test
    void longFrameInANarrowPlotKeepsAFullScaleToneAtTheTop() {
        FrameView frame = view(1 << 18, LOOK, ALL.withMethods(), t -> Math.sin(9973.3 * t));
        SpectrumFigure figure = new SpectrumFigure(frame, LOOK, Viewport.whole(frame, LOOK));
        Box box = new Box(0, 0, 200, 600);
        double top =
                paint(figure, box).rectangles.stream().mapToDouble(Box::y).min().orElseThrow();
        assertThat(figure.magnitude(box).valueY(top)).isCloseTo(0, within(0.6));
    }

    @Test
    void veryQuietToneIsInViewAndTheAxisReachesMinus200() {
        FrameView frame = view(4096, LOOK, ALL, t -> Units.toAmplitude(-130) * Math.sin(1000 * t));
        Viewport whole = Viewport.whole(frame, LOOK);
        assertThat(whole.level().contains(-150)).isTrue();
        assertThat(new Viewport(whole.frequency(), Axis.linear(-200, -100))
                        .within(frame, LOOK)
                        .level()
                        .min())
                .isCloseTo(-200, within(1e-9));
    }

    @Test
    void parabolaPeaksAtTheToneAndPmisLineFallsByPi() {
        PlotStyle style = LOOK.with(PlotOption.PHASE_AT_START, true)
                .with(PlotOption.UNWRAPPED, true)
                .with(PlotOption.LOG_FREQUENCY, false);
        FrameView frame = view(4800, style, ALL, t -> 0.5 * Math.cos(5003 * t));
        SpectrumFigure figure = new SpectrumFigure(
                frame, style, Viewport.around(frame.rows().get(0).best(), frame, style));
        Box box = new Box(0, 0, 900, 700);
        Sketch sketch = paint(figure, box);
        double[] parabola = sketch.lines.get(style.theme().of(Method.QIFFT)).stream()
                .max(Comparator.comparingInt(line -> line.length))
                .orElseThrow();
        assertThat(figure.magnitude(box).valueX(parabola[40])).isCloseTo(5003, within(0.02));
        assertThat(figure.magnitude(box).valueY(parabola[41])).isCloseTo(-6.02, within(0.02));
        double[] jump = sketch.lines.get(style.theme().of(Method.PMI)).stream()
                .filter(line -> line.length == 4)
                .findFirst()
                .orElseThrow();
        assertThat(figure.phase(box).valueY(jump[1])).isCloseTo(0.3 * Math.PI, within(0.01));
        assertThat(figure.phase(box).valueY(jump[3])).isCloseTo(-0.7 * Math.PI, within(0.01));
    }

    @Test
    void textNeverOverlapsOrLeavesTheFigureInAnyView() {
        Random random = new Random(1);
        for (int i = 0; i < 150; i++) {
            PlotStyle style = new PlotStyle(
                    Theme.DARK,
                    Arrays.stream(PlotOption.values())
                            .filter(what -> random.nextInt(3) > 0)
                            .collect(Collectors.toSet()),
                    Tuning.STANDARD,
                    Calibration.NONE);
            double gain = i % 10 == 0 ? 0 : 1;
            FrameView frame = view(
                    i % 7 == 0 ? 1 + i / 7 : 2048,
                    style,
                    ALL.withPadding(1 + i % 3),
                    t -> gain
                            * IntStream.range(1, 30)
                                    .mapToDouble(h -> Math.cos(220 * h * t) / h / 4)
                                    .sum());
            Viewport whole = Viewport.whole(frame, style);
            Viewport part = new Viewport(
                            whole.frequency()
                                    .zoomed(random.nextDouble(), Math.pow(10, -6 * Math.pow(random.nextDouble(), 2))),
                            whole.level())
                    .within(frame, style);
            Box box = new Box(0, 0, 400 + random.nextInt(900), 330 + random.nextInt(500));
            List<Box> texts = paint(
                            new SpectrumFigure(
                                            frame,
                                            style,
                                            part,
                                            Map.of(Comparison.HOLD, frame.trace()),
                                            List.of(),
                                            null,
                                            frame)
                                    .withLegend(),
                            box)
                    .texts;
            for (Box text : texts) {
                assertThat(box.contains(text)).as("view %d, %s", i, text).isTrue();
                assertThat(texts.stream().filter(text::overlaps))
                        .as("view %d", i)
                        .hasSize(1);
            }
        }
    }

    @Test
    void eachPartialIsOneRowWithAllMethods() {
        FrameView frame = view(4096, LOOK, ALL, t -> 0.3 * Math.cos(1000 * t) + 0.2 * Math.cos(3000 * t));
        assertThat(frame.rows())
                .extracting(
                        PeakRow::harmonic,
                        row -> row.peaks().size(),
                        row -> row.best().method())
                .containsExactly(tuple(1, 4, Method.FIT), tuple(3, 4, Method.FIT));
    }

    @Test
    void inASmallPlotNoLabelCoversTheParabola() {
        FrameView frame = view(4096, LOOK, ALL, t -> 0.5 * Math.cos(1003 * t));
        SpectrumFigure figure = new SpectrumFigure(
                frame, LOOK, Viewport.around(frame.rows().get(0).best(), frame, LOOK));
        for (int width = 400; width < 800; width += 50) {
            Sketch sketch = paint(figure, new Box(0, 0, width, 260));
            double[] parabola = sketch.lines.get(LOOK.theme().of(Method.QIFFT)).stream()
                    .max(Comparator.comparingInt(line -> line.length))
                    .orElseThrow();
            assertThat(sketch.texts)
                    .filteredOn(text -> text.width() > 40)
                    .isNotEmpty()
                    .noneMatch(text -> IntStream.range(0, parabola.length / 2)
                            .anyMatch(i -> text.contains(parabola[2 * i], parabola[2 * i + 1])));
        }
    }

    @Test
    void noteNamesStayOutsideThePlot() {
        PlotStyle style = LOOK.with(PlotOption.LABELS, false).with(PlotOption.NOTE_GRID, true);
        FrameView frame = view(4096, style, ALL.withMethods(), t -> Math.cos(440 * t));
        SpectrumFigure figure = new SpectrumFigure(frame, style, Viewport.whole(frame, style));
        Box box = new Box(0, 0, 900, 500);
        assertThat(paint(figure, box).texts).noneMatch(figure.magnitude(box).box()::overlaps);
    }
}
