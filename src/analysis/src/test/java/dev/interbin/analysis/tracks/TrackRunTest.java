package dev.interbin.analysis.tracks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.interbin.analysis.Driver;
import dev.interbin.analysis.Drivers;
import dev.interbin.audio.Recording;
import dev.interbin.audio.Sounds;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.tracks.PartialTrack;
import dev.interbin.engine.tracks.PartialTracker;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TrackRunTest {
    @Test
    void batchesHoldEveryPointAndMeetWithoutAGap() throws IOException {
        Recording sound = Sounds.of(1, Sounds.tone(500, 0.1));
        AnalysisSettings settings = PartialTracker.settings(512);
        PartialTrack whole = TrackRun.tracks(new Driver(Drivers.whole(sound), 1, notice -> {}), settings)
                .get(0);
        List<PartialTrack> pieces = new ArrayList<>();
        TrackRun.inBatches(Drivers.of(sound), settings, 20, pieces::addAll);

        assertThat(pieces).hasSizeGreaterThan(4).allMatch(piece -> piece.size() <= 20);
        assertThat(pieces.stream().flatMap(PartialTrack::points).distinct())
                .containsExactlyElementsOf(whole.points().toList());
        for (int i = 1; i < pieces.size(); i++) {
            assertThat(pieces.get(i).startSeconds()).isEqualTo(pieces.get(i - 1).endSeconds());
        }
    }

    private static double sawtooth(double turns) {
        return IntStream.rangeClosed(1, 130)
                .mapToDouble(k -> 0.3 / k * Math.sin(2 * Math.PI * k * turns))
                .sum();
    }

    @Test
    void aVeryLowNoteGetsAFrameThatSeparatesItsHarmonics() throws IOException {
        Recording sound = Sounds.of(2, t -> sawtooth(27.5 * t));
        AnalysisSettings settings =
                TrackRun.withTrackingFrames(Drivers.whole(sound), PartialTracker.settings(512), true);
        assertThat(TrackRun.tracks(Drivers.of(sound), settings).stream()
                        .mapToDouble(PartialTrack::medianFrequencyHz)
                        .sorted()
                        .limit(3)
                        .toArray())
                .containsExactly(new double[] {27.5, 55, 82.5}, within(0.01));
    }

    @Test
    void findingNoTrackIsReported() throws IOException {
        Sounds.Notices notices = new Sounds.Notices();
        assertThat(TrackRun.tracks(Drivers.of(Sounds.of(1, t -> 0), notices), PartialTracker.settings(512)))
                .isEmpty();
        assertThat(notices).singleElement().asString().contains("no sustained partials");
    }
}
