package dev.interbin.analysis.tracks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interbin.analysis.Driver;
import dev.interbin.analysis.Drivers;
import dev.interbin.audio.Sounds;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Method;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class StrongestTracksTest {
    @Test
    void theWeakestTracksMakeRoom() throws IOException {
        double[] amplitudes = {0.1, 0.001, 0.3, 0.01};
        Driver driver = Drivers.of(Sounds.of(
                4,
                t -> t % 1 < 0.7
                        ? amplitudes[(int) t]
                                * Math.pow(Math.sin(Math.PI * (t % 1) / 0.7), 2)
                                * Math.cos(2 * Math.PI * 500 * (1 + (int) t) * t)
                        : 0));
        AnalysisSettings settings = AnalysisSettings.defaults()
                .withMethods(Method.QIFFT)
                .withFrameLength(512)
                .withHopSamples(64)
                .withMaxPeaks(1);
        StrongestTracks all = new StrongestTracks(Long.MAX_VALUE);
        StrongestTracks some = new StrongestTracks(220);
        TrackRun.run(driver, settings, (channel, frame) -> {
            all.add(frame);
            some.add(frame);
        });
        assertThat(all.isComplete()).isTrue();
        assertThat(all.tracks())
                .extracting(track -> Math.round(track.medianFrequencyHz()))
                .containsExactly(500L, 1000L, 1500L, 2000L);
        assertThat(some.isComplete()).isFalse();
        assertThat(some.tracks())
                .extracting(track -> Math.round(track.medianFrequencyHz()))
                .containsExactly(500L, 1500L);
    }
}
