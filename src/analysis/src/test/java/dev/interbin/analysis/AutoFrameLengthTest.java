package dev.interbin.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.Recording;
import dev.interbin.audio.Sounds;
import dev.interbin.engine.AnalysisSettings;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AutoFrameLengthTest {
    private static final AnalysisSettings SETTINGS = AnalysisSettings.defaults().withFrameLength(512);

    /** Returns twenty harmonics, given the fundamental's turns so far. */
    private static double buzz(double turns) {
        return IntStream.rangeClosed(1, 20)
                .mapToDouble(h -> 0.2 / h * Math.sin(2 * Math.PI * h * turns))
                .sum();
    }

    private static double chosenSeconds(Recording sound, Span span) throws IOException {
        return AutoFrameLength.sharpest(new Selection(sound, ChannelChoice.ALL, span)) / sound.sampleRateHz();
    }

    @Test
    void theFasterTheSoundMovesTheShorterTheFrame() throws IOException {
        // Hum, then a voice that swings by a fifth of its pitch three times a second.
        Recording sound = Sounds.of(18, t -> buzz(t < 14 ? 50 * t : 150 * t + 1.6 * Math.sin(6 * Math.PI * t)));
        assertThat(chosenSeconds(sound, new Span(0, 12))).isGreaterThan(2);
        assertThat(chosenSeconds(sound, new Span(14, 18))).isLessThan(0.1);
    }

    @Test
    void bassLineGetsAFrameThatSeparatesItsHarmonicsAndFitsItsNotes() throws IOException {
        double[] notesHz = {41.2, 55, 49, 61.7};
        Recording sound = Sounds.of(4, t -> Math.exp(-4 * (t % 0.5)) * buzz(notesHz[(int) (2 * t) % 4] * (t % 0.5)));
        assertThat(chosenSeconds(sound, Span.WHOLE)).isBetween(4 / 41.2, 0.52);
    }

    @Test
    void noiseSilenceAndScrapsGetTheUsualLength() throws IOException {
        Random random = new Random(1);
        for (Recording sound :
                List.of(Sounds.of(3, t -> random.nextGaussian()), Sounds.of(3, t -> 0), Sounds.of(0.001, t -> t))) {
            assertThat(AutoFrameLength.sharpest(Drivers.whole(sound))).isEqualTo(512);
        }
    }

    @Test
    void frameThatIsTooShortIsNamedWithOneThatWouldDo() throws IOException {
        // 25 Hz is 1.6 bins at 512 samples, and first exceeds four bins at 2048.
        Recording sound = Sounds.of(3, t -> buzz(25 * t));
        assertThat(ResolutionCheck.notice(Drivers.whole(sound), SETTINGS).orElseThrow())
                .contains("25 Hz apart", "a frame of 2048 would do");
        assertThat(ResolutionCheck.notice(Drivers.whole(sound), SETTINGS.withFrameLength(2048)))
                .isEmpty();
        assertThat(ResolutionCheck.notice(
                        Drivers.whole(Sounds.of(3, t -> buzz(150 * t + 0.3 * Math.sin(35 * t)))), SETTINGS))
                .isEmpty();
    }

    @Test
    void theFrameFitsBesideAMissingSample() throws IOException {
        Recording sound = Sounds.of(3, t -> t == 1.5 ? Double.NaN : buzz(100 * t));
        assertThat(chosenSeconds(sound, Span.WHOLE)).isBetween(0.1, 0.75);
        assertThat(chosenSeconds(sound, Span.at(1.4))).isBetween(0.05, 0.2);
    }
}
