package dev.interbin.plot.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.Recording;
import dev.interbin.audio.Sounds;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.plot.Axis;
import dev.interbin.plot.Raster;
import dev.interbin.runs.Job;
import dev.interbin.runs.Span;
import dev.interbin.runs.timeline.ColumnReader;
import dev.interbin.runs.timeline.Overview;
import java.io.IOException;
import java.time.Duration;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TimelineImageTest {
    private static final Job JOB = new Job(
            AnalysisSettings.defaults().withFrameLength(800).withHopSamples(800), ChannelChoice.MIX, Span.WHOLE);

    @Test
    void overviewOfALongSoundKeepsASingleClick() throws IOException {
        Recording sound = Sounds.of(2000, t -> t == 1500.25 ? -0.75 : 0);
        Overview overview = new Overview(sound, ChannelChoice.MIX);
        overview.scan(new Sounds.Notices());
        TimelineImage image = TimelineImage.render(
                new ColumnReader(sound, ChannelChoice.MIX, overview),
                new TimelineImage.View(Axis.linear(0, 2000), Axis.linear(0, 4000), 100, 0, false, JOB.settings()),
                Duration.ofMinutes(1));
        assertThat(image.waveform().get(75).orElseThrow().low()).isEqualTo(-0.75f);
        assertThat(image.waveform().get(76).orElseThrow().low()).isZero();
    }

    @Test
    void trackFollowsAVibratoFarFinerThanABin() throws IOException {
        // ±1 Hz at 0.5 Hz, under bins of 10 Hz.
        Recording sound = Sounds.of(4, t -> 0.001 * Math.cos(2 * Math.PI * 1000 * t + 2 * Math.sin(Math.PI * t)));
        Raster raster = TimelineImage.render(
                        new ColumnReader(sound, ChannelChoice.MIX, null),
                        new TimelineImage.View(
                                Axis.linear(1, 3), Axis.linear(998, 1002), 200, 100, true, JOB.settings()),
                        Duration.ofMinutes(1))
                .spectrogram();
        for (int x = 1; x < 200; x++) {
            int column = x;
            int row = IntStream.range(0, 100)
                    .boxed()
                    .max(Comparator.comparingInt(y -> raster.pixels()[200 * y + column] >> 8 & 255))
                    .orElseThrow();
            assertThat(1002 - 0.04 * (row + 0.5)).isCloseTo(1000 + Math.cos(Math.PI * (1 + x / 100.0)), within(0.08));
        }
    }
}
