package dev.interbin.analysis.tracks;

import dev.interbin.engine.tracks.PartialTrack;
import dev.interbin.engine.tracks.TrackFrame;
import dev.interbin.engine.tracks.TrackPoint;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.Stream;

/** Collects the tracks of one channel in bounded memory. When there are too many points, it drops the weakest tracks. Not thread-safe. */
public final class StrongestTracks {
    private final long maxPoints;
    private final Map<Integer, PartialTrack.Collector> sounding = new HashMap<>();
    private final PriorityQueue<Ended> ended = new PriorityQueue<>(Comparator.comparingDouble(Ended::energy));
    private long endedPoints;
    private boolean isComplete = true;

    private record Ended(PartialTrack track, long points, double energy) {}

    /** The limit is on the points of the tracks that have ended. */
    public StrongestTracks(long maxPoints) {
        this.maxPoints = maxPoints;
    }

    public void add(TrackFrame frame) {
        Set<Integer> absent = new HashSet<>(sounding.keySet());
        for (TrackPoint point : frame.points()) {
            absent.remove(point.track());
            sounding.computeIfAbsent(point.track(), number -> new PartialTrack.Collector())
                    .add(point);
        }
        for (int number : absent) {
            PartialTrack track =
                    Objects.requireNonNull(sounding.remove(number)).tracks().get(0);
            DoubleSummaryStatistics powers = track.points()
                    .mapToDouble(point -> point.amplitude() * point.amplitude())
                    .summaryStatistics();
            ended.add(new Ended(track, powers.getCount(), powers.getSum()));
            endedPoints += powers.getCount();
        }
        while (endedPoints > maxPoints) {
            endedPoints -= ended.remove().points;
            isComplete = false;
        }
    }

    /** Returns the tracks so far, by rising number. One that has ended is the same object each time. */
    public List<PartialTrack> tracks() {
        return Stream.concat(
                        ended.stream().map(Ended::track),
                        sounding.values().stream().flatMap(each -> each.tracks().stream()))
                .sorted(Comparator.comparingInt(PartialTrack::number))
                .toList();
    }

    /** Tells whether no track has been dropped. */
    public boolean isComplete() {
        return isComplete;
    }
}
