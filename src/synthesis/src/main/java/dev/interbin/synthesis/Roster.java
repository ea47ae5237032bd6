package dev.interbin.synthesis;

import dev.interbin.engine.tracks.PartialTrack;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Finds the tracks that sound in a stretch of time, among millions. */
final class Roster {
    private static final int GROUP = 256;

    private final List<PartialTrack> byStart;
    private final double[] groupEnds;

    Roster(List<PartialTrack> tracks) {
        this.byStart = tracks.stream()
                .sorted(Comparator.comparingDouble(PartialTrack::startSeconds))
                .toList();
        this.groupEnds = new double[(byStart.size() + GROUP - 1) / GROUP];
        for (int i = 0; i < byStart.size(); i++) {
            groupEnds[i / GROUP] = Math.max(groupEnds[i / GROUP], byStart.get(i).endSeconds());
        }
    }

    List<PartialTrack> between(double fromSeconds, double toSeconds) {
        List<PartialTrack> found = new ArrayList<>();
        for (int first = 0; first < byStart.size() && byStart.get(first).startSeconds() <= toSeconds; first += GROUP) {
            if (groupEnds[first / GROUP] >= fromSeconds) {
                byStart.subList(first, Math.min(byStart.size(), first + GROUP)).stream()
                        .filter(track -> track.startSeconds() <= toSeconds && track.endSeconds() >= fromSeconds)
                        .forEach(found::add);
            }
        }
        return found;
    }
}
