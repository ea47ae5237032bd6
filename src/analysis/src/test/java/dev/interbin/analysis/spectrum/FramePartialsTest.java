package dev.interbin.analysis.spectrum;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interbin.engine.Analyser;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Method;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FramePartialsTest {
    private static final AnalysisSettings SETTINGS =
            AnalysisSettings.defaults().withMethods(Method.QIFFT, Method.PMI, Method.FIT);

    @Test
    void theSkirtsOfAChangingPartialAreSidePeaksButAWeakCleanToneIsNot() {
        Random random = new Random(1);
        double[] frame = IntStream.range(0, 4096)
                .mapToDouble(n -> (n < 1500 ? 0.5 : 0.3) * Math.cos(2 * Math.PI * 1000 * n / 8000)
                        + 0.003 * Math.cos(2 * Math.PI * 2345 * n / 8000)
                        + 1e-4 * random.nextGaussian())
                .toArray();
        List<FramePartials.Row> rows = FramePartials.of(
                        new Analyser(SETTINGS).analyse(frame, 8000).peaks(), SETTINGS)
                .rows();
        assertThat(rows).anyMatch(FramePartials.Row::isSidePeak);
        assertThat(rows.stream()
                        .filter(row -> !row.isSidePeak())
                        .map(row -> Math.round(row.partial().best().frequencyHz())))
                .containsExactly(1000L, 2345L);
    }

    @Test
    void aFaintDecayingPartialFarFromTheOthersIsNoSidePeak() {
        Random random = new Random(1);
        double[] frame = IntStream.range(0, 4096)
                .mapToDouble(n -> 0.5 * Math.cos(2 * Math.PI * 1000 * n / 8000)
                        + 0.003 * Math.exp(-n / 4000.0) * Math.cos(2 * Math.PI * 277 * n / 8000)
                        + 1e-4 * random.nextGaussian())
                .toArray();
        assertThat(FramePartials.of(new Analyser(SETTINGS).analyse(frame, 8000).peaks(), SETTINGS)
                        .rows())
                .hasSize(2)
                .noneMatch(FramePartials.Row::isSidePeak);
    }
}
