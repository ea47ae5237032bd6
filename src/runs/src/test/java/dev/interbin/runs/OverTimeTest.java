package dev.interbin.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.Recording;
import dev.interbin.audio.Sounds;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.runs.meter.AverageRun;
import dev.interbin.runs.meter.Curve;
import dev.interbin.runs.meter.Presentation;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class OverTimeTest {
    private static final Job JOB = new Job(
            AnalysisSettings.defaults().withFrameLength(800).withHopSamples(800), ChannelChoice.MIX, Span.WHOLE);

    @Test
    void averageIsOfPowerAndHoldIsTheLargest() throws IOException {
        Recording sound = Sounds.of(0.4, t -> (t < 0.1 ? 0.8 : 0) * Math.cos(2 * Math.PI * 1000 * t));
        Curve curve = new Curve("", AverageRun.average(sound, JOB, new Sounds.Notices()), Presentation.PLAIN);
        assertThat(curve.mean().between(1000)).isCloseTo(0.4, within(1e-6));
        assertThat(curve.highest().between(1000)).isCloseTo(0.8, within(1e-6));
    }

    @Test
    void surveyFindsWhereTheNoteIs() throws IOException {
        Recording sound = Sounds.of(12, t -> t > 7 && t < 10 ? Math.cos(2 * Math.PI * 443 * t) : 0);
        assertThat(Survey.sustainedSeconds(sound)).isBetween(7.5, 9.5);
    }
}
