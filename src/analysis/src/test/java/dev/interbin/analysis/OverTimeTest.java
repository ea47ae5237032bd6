package dev.interbin.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.interbin.analysis.meter.AverageCurve;
import dev.interbin.analysis.meter.AverageDisplay;
import dev.interbin.analysis.meter.AverageRun;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.Recording;
import dev.interbin.audio.Sounds;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.meter.FrequencyBand;
import dev.interbin.engine.meter.Weighting;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class OverTimeTest {
    private static final AnalysisSettings SETTINGS =
            AnalysisSettings.defaults().withFrameLength(800).withHopSamples(800);

    @Test
    void averageIsOfPowerAndHoldIsTheLargest() throws IOException {
        Recording sound = Sounds.of(0.4, t -> (t < 0.1 ? 0.8 : 0) * Math.cos(2 * Math.PI * 1000 * t));
        AverageCurve curve = new AverageCurve("", AverageRun.welch(Drivers.of(sound), SETTINGS), AverageDisplay.PLAIN);
        assertThat(curve.mean().interpolate(1000)).isCloseTo(0.4, within(1e-6));
        assertThat(curve.highest().interpolate(1000)).isCloseTo(0.8, within(1e-6));
    }

    @Test
    void surveyFindsWhereTheNoteIs() throws IOException {
        Recording sound = Sounds.of(12, t -> t > 7 && t < 10 ? Math.cos(2 * Math.PI * 443 * t) : 0);
        assertThat(InitialPosition.sustainedSeconds(sound)).isBetween(7.5, 9.5);
    }

    @Test
    void welchSaysWhenItLeavesMuchOut() throws IOException {
        Sounds.Notices notices = new Sounds.Notices();
        AnalysisSettings overlapping = SETTINGS.withHopSamples(400);
        AverageRun.welch(Drivers.of(Sounds.of(1, Sounds.tone(1000, 0.5)), notices), overlapping);
        assertThat(notices).isEmpty();
        AverageRun.welch(
                Drivers.of(Sounds.of(1, t -> Math.exp(-200 * t) * Math.sin(2 * Math.PI * 1000 * t)), notices),
                overlapping);
        assertThat(notices).singleElement().asString().contains("counts less");
    }

    @Test
    void aShortSoundWithAMissingSampleIsAnalysedInItsIntactPart() throws IOException {
        Recording sound = Sounds.of(0.11, t -> t == 0.05 ? Double.NaN : 0.5 * Math.cos(2 * Math.PI * 1000 * t));
        Sounds.Notices notices = new Sounds.Notices();
        assertThat(AverageRun.welch(Drivers.of(sound, notices), SETTINGS).levelDbfs(FrequencyBand.ALL, Weighting.Z))
                .isCloseTo(-6.02, within(0.01));
        FrameSamples frame = FrameSamples.at(sound, ChannelChoice.MIX, 800, 0.055);
        assertThat(frame.start()).isEqualTo(401);
        assertThat(frame.samples(0)).hasSize(479);
        assertThat(frame.notices()).singleElement().asString().contains("intact part from 0.050 s");
        assertThat(FrameSamples.at(sound, ChannelChoice.MIX, 800, 0.02).samples(0))
                .hasSize(400);
    }
}
