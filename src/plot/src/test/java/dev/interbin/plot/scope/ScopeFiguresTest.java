package dev.interbin.plot.scope;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.interbin.analysis.scope.FrameWaveforms;
import dev.interbin.analysis.scope.Phasors;
import dev.interbin.engine.Analyser;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Method;
import dev.interbin.engine.Window;
import dev.interbin.engine.music.Tuning;
import dev.interbin.plot.Axis;
import dev.interbin.plot.Figure;
import dev.interbin.plot.PlotStyle;
import dev.interbin.plot.Theme;
import dev.interbin.plot.picture.PictureFormat;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class ScopeFiguresTest {
    private static final Phasors TONE =
            new Phasors(new Analyser(AnalysisSettings.defaults().withMethods(Method.FIT))
                    .peaks(
                            IntStream.range(0, 4096)
                                    .mapToDouble(n -> 0.1 * Math.sin(0.06 * n))
                                    .toArray(),
                            0,
                            44_100));

    /** Returns how far from the centre the bright pixels of a 400 pixel square lie. */
    private static DoubleSummaryStatistics brightRadii(Figure figure) throws IOException {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        PictureFormat.PNG.write(figure, 400, 400, 1, png);
        int[] pixels = ImageIO.read(new ByteArrayInputStream(png.toByteArray())).getRGB(0, 0, 400, 400, null, 0, 400);
        // The vector itself points down at the trigger, so only the upper half is looked at.
        return IntStream.range(0, 400 * 190)
                .filter(i -> (pixels[i] >> 8 & 255) > 110)
                .mapToDouble(i -> Math.hypot(i % 400 - 199.5, i / 400 - 199.5))
                .summaryStatistics();
    }

    @Test
    void oneToneIsDrawnAsAThinCircleAndItsSpiralFillsTheInside() throws IOException {
        DoubleSummaryStatistics circle = brightRadii(new FlowerFigure(TONE, 0.2, false, 400, Method.FIT, Theme.DARK));
        assertThat(circle.getCount()).isGreaterThan(1000);
        assertThat(new double[] {circle.getMin(), circle.getMax()}).containsOnly(new double[] {186}, within(2.5));
        assertThat(brightRadii(new FlowerFigure(TONE, 0.02, true, 400, Method.FIT, Theme.DARK))
                        .getMin())
                .isLessThan(30);
    }

    @Test
    void fromTheSideTheTapeShowsTimeAndFromTheEndTheFlower() {
        assertThat(new Camera(0, 0).project(2, 0, 1)).containsExactly(new double[] {2, 1, 0}, within(1e-12));
        assertThat(new Camera(-Math.PI / 2, 0).project(0, 0.5, 1))
                .containsExactly(new double[] {0.5, 1, 0}, within(1e-12));
        assertThat(new Camera(0, 0).project(0, 11, 1)[1]).isCloseTo(0.5, within(1e-12));
    }

    @Test
    void theResidualsLevelIsThatOfTheTimeInView() {
        double[] sound = DoubleStream.generate(() -> 1).limit(1000).toArray();
        double[] peaks = IntStream.range(0, 1000)
                .mapToDouble(n -> Math.abs(n - 500) <= 100 ? 0.999 : 0.9)
                .toArray();
        FrameWaveforms waves = FrameWaveforms.of(sound, peaks, Window.RECTANGULAR, 1000);
        assertThat(new WaveFigure(
                                waves,
                                Axis.linear(-100, 100),
                                0,
                                1,
                                1,
                                Method.FIT,
                                PlotStyle.defaults(Theme.DARK, Tuning.STANDARD))
                        .residualDb())
                .isCloseTo(-60, within(1e-6));
        assertThat(new WaveFigure(
                                waves,
                                Axis.linear(-100, 100),
                                0.3,
                                1,
                                1,
                                Method.FIT,
                                PlotStyle.defaults(Theme.DARK, Tuning.STANDARD))
                        .residualDb())
                .isCloseTo(-20, within(1e-6));
    }
}
