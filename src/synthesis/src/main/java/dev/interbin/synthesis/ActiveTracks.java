package dev.interbin.synthesis;

import dev.interbin.engine.tracks.PartialTrack;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;

/** Finds which of up to millions of tracks sound in a time range, and keeps only those tracks' points in memory. */
final class ActiveTracks {
    private static final int GROUP = 256;

    private final List<LazyTrack> byStart;
    private final double[] groupEnds;
    private IdentityHashMap<LazyTrack, PartialTrack> sounding = new IdentityHashMap<>();

    ActiveTracks(List<LazyTrack> tracks) {
        this.byStart = tracks.stream()
                .sorted(Comparator.comparingDouble(LazyTrack::startSeconds))
                .toList();
        this.groupEnds = new double[(byStart.size() + GROUP - 1) / GROUP];
        for (int i = 0; i < byStart.size(); i++) {
            groupEnds[i / GROUP] = Math.max(groupEnds[i / GROUP], byStart.get(i).endSeconds());
        }
    }

    synchronized List<PartialTrack> between(double fromSeconds, double toSeconds) {
        IdentityHashMap<LazyTrack, PartialTrack> before = sounding;
        sounding = new IdentityHashMap<>();
        List<PartialTrack> found = new ArrayList<>();
        for (int first = 0; first < byStart.size() && byStart.get(first).startSeconds() <= toSeconds; first += GROUP) {
            if (groupEnds[first / GROUP] >= fromSeconds) {
                for (LazyTrack track : byStart.subList(first, Math.min(byStart.size(), first + GROUP))) {
                    if (track.startSeconds() <= toSeconds && track.endSeconds() >= fromSeconds) {
                        PartialTrack points = Objects.requireNonNullElseGet(before.get(track), track.points());
                        sounding.put(track, points);
                        found.add(points);
                    }
                }
            }
        }
        return found;
    }
}
