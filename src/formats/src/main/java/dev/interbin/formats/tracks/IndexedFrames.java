package dev.interbin.formats.tracks;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.Problem;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/**
 * Makes tracks of one channel's frames, whose rows name their partial by an index. A partial ends at the first frame that
 * lacks it, and its index may then go to another.
 */
final class IndexedFrames {
    private final TrackIntake intake;
    private final Function<String, Problem> blame;
    private final int channel;
    private Map<Double, Integer> before = new HashMap<>();
    private Map<Double, Integer> current = new HashMap<>();
    private double frameSeconds = Double.NEGATIVE_INFINITY;

    IndexedFrames(TrackIntake intake, Function<String, Problem> blame, int channel) throws Problem {
        this.intake = intake;
        this.blame = blame;
        this.channel = channel;
        intake.channel(channel);
    }

    /** Begins a frame, or goes on with one that has the same time. */
    void begin(double seconds) throws Problem {
        if (!(seconds >= frameSeconds && Double.isFinite(seconds))) {
            throw blame.apply(tr("the frames must be in order of time, but one is at {0} s", seconds));
        }
        if (seconds > frameSeconds + TrackIntake.SAME_SECONDS) {
            before = current;
            current = new HashMap<>();
            frameSeconds = seconds;
        }
    }

    /** Adds a row. Programs with a fixed number of rows give the unused ones no frequency. */
    void add(double index, double hz, double amplitude, double phaseRad) throws Problem {
        if (hz != 0) {
            Integer known = before.get(index);
            int track = known == null ? intake.newTrack() : known;
            if (Double.isNaN(index) || current.put(index, track) != null) {
                throw blame.apply("each partial of a frame needs an index of its own");
            }
            intake.add(channel, track, frameSeconds, hz, amplitude, phaseRad);
        }
    }
}
