package dev.interbin.desktop.scope;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interbin.analysis.scope.Phasors;
import dev.interbin.engine.Analyser;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Method;
import dev.interbin.engine.music.Tuning;
import dev.interbin.plot.PlotStyle;
import dev.interbin.plot.Theme;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class IntervalTextTest {
    private static Phasors fifth(double upperHz, double noise) {
        Random random = new Random(1);
        double[] samples = new double[1024];
        Arrays.setAll(
                samples,
                n -> Math.sin(2 * Math.PI * 200 * n / 8000)
                        + Math.sin(2 * Math.PI * upperHz * n / 8000)
                        + noise * random.nextGaussian());
        return new Phasors(
                new Analyser(AnalysisSettings.defaults().withFrameLength(1024).withMethods(Method.FIT))
                        .analyse(samples, 8000)
                        .peaks());
    }

    @Test
    void beatIsGivenOnlyWhereTheTonesAreKnownWellEnough() {
        assertThat(IntervalText.detail(fifth(300.05, 1e-4))).endsWith("wide, beating at 0.10 Hz");
        // The Cramér-Rao bound for each tone is now 0.1 Hz, or 0.8 and 0.5 cent.
        Phasors noisy = fifth(300.05, 0.5);
        assertThat(IntervalText.detail(noisy)).doesNotContain("beating");
        assertThat(IntervalText.headline(noisy, PlotStyle.defaults(Theme.DARK, Tuning.STANDARD)))
                .containsPattern("±[12]¢$");
    }
}
