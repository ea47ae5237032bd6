package dev.interbin.formats.tracks;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.Problem;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * Builds tracks from one channel's frames, in which each row identifies its partial by an index. A partial ends at the
 * first frame that lacks it, and its index may then be reused. Breakpoints, which carry their own times, may skip
 * frames.
 */
final class IndexedFrames {
    private record Breakpoint(int track, double seconds) {}

    private final TrackImporter importer;
    private final Function<String, Problem> problemAt;
    private final int channel;
    private final Set<Double> indicesInFrame = new HashSet<>();
    private final Map<Double, Breakpoint> lastBreakpoints = new HashMap<>();
    private Map<Double, Integer> before = new HashMap<>();
    private Map<Double, Integer> current = new HashMap<>();
    private double frameSeconds = Double.NEGATIVE_INFINITY;

    IndexedFrames(TrackImporter importer, Function<String, Problem> problemAt, int channel) throws Problem {
        this.importer = importer;
        this.problemAt = problemAt;
        this.channel = channel;
        importer.channel(channel);
    }

    /** Begins a frame, or continues the current one if the time is the same. */
    void begin(double seconds) throws Problem {
        if (!(seconds >= frameSeconds && Double.isFinite(seconds))) {
            throw problemAt.apply(tr("the frames must be in order of time, but one is at {0} s", seconds));
        }
        indicesInFrame.clear();
        if (seconds > frameSeconds + TrackImporter.SAME_SECONDS) {
            before = current;
            current = new HashMap<>();
            frameSeconds = seconds;
        }
    }

    /** Adds a row. Rows at 0 Hz are skipped: programs with a fixed number of rows mark unused ones that way. */
    void add(double index, double hz, double amplitude, double phaseRad) throws Problem {
        if (hz == 0) {
            return;
        }
        if (Double.isNaN(index) || !indicesInFrame.add(index)) {
            throw problemAt.apply("each partial of a frame needs an index of its own");
        }
        if (current.containsKey(index)) {
            importer.skipRepeat();
            return;
        }
        Integer known = before.get(index);
        int track = known == null ? importer.newTrack() : known;
        current.put(index, track);
        importer.add(channel, track, frameSeconds, hz, amplitude, phaseRad);
    }

    /** Adds a row that has a time of its own. Its index names one partial throughout the file. */
    void addBreakpoint(double index, double seconds, double hz, double amplitude, double phaseRad) throws Problem {
        Breakpoint last = lastBreakpoints.get(index);
        if (last != null && Math.abs(seconds - last.seconds) <= TrackImporter.SAME_SECONDS) {
            importer.skipRepeat();
            return;
        }
        int track = last == null ? importer.newTrack() : last.track;
        lastBreakpoints.put(index, new Breakpoint(track, seconds));
        importer.add(channel, track, seconds, hz, amplitude, phaseRad);
    }
}
