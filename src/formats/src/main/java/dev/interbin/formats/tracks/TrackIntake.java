package dev.interbin.formats.tracks;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.Monitor;
import dev.interbin.audio.Problem;
import dev.interbin.audio.Recording;
import dev.interbin.engine.Units;
import dev.interbin.engine.tracks.PartialTrack;
import dev.interbin.engine.tracks.TrackPoint;
import dev.interbin.synthesis.Score;
import dev.interbin.synthesis.TrackList;
import dev.interbin.synthesis.Voice;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** Checks the points that a file gives, in whatever format, and makes tracks of them. */
public final class TrackIntake {
    private static final int MOST_POINTS = 20_000_000;

    /** What a point takes at most while it is read, and as how many points a track counts. */
    private static final int POINT_BYTES = 128;

    private static final int TRACK_POINTS = 3;
    private static final double LATEST_SECONDS = 1e7;

    /** Points closer than this are the same moment, told apart by rounding. */
    static final double SAME_SECONDS = 1e-9;

    private final String name;
    private final Function<String, Problem> blame;
    private final long mostPoints;
    private final Map<Integer, PartialTrack.Collector> channels = new TreeMap<>();
    private long points;
    private int tracks;

    /** {@code blame} words a cause with the place in the file that is being read. */
    public TrackIntake(String name, Function<String, Problem> blame) {
        this(name, blame, Math.min(MOST_POINTS, Runtime.getRuntime().maxMemory() / POINT_BYTES));
    }

    TrackIntake(String name, Function<String, Problem> blame, long mostPoints) {
        this.name = name;
        this.blame = blame;
        this.mostPoints = mostPoints;
    }

    /** Returns the number of a new track. */
    public int newTrack() {
        points += TRACK_POINTS;
        return ++tracks;
    }

    /** Notes a channel, which stays in its place even if it has no tracks. Channels are played by rising number. */
    public PartialTrack.Collector channel(int number) throws Problem {
        if (channels.size() == Recording.MAX_CHANNELS && !channels.containsKey(number)) {
            throw blame.apply(tr("a sound can have at most {0} channels", Recording.MAX_CHANNELS));
        }
        return channels.computeIfAbsent(number, key -> new PartialTrack.Collector());
    }

    /** Adds a point; its phase is NaN if the file gives none. */
    public void add(int channel, int track, double seconds, double hz, double amplitude, double phaseRad)
            throws Problem {
        if (++points > mostPoints) {
            throw blame.apply(tr(
                    "the file is too large: there is room for {0} points; export a range, or fewer tracks",
                    mostPoints));
        }
        // Some programs fade a partial in from just before the sound begins.
        if (!(seconds > -1 && seconds <= LATEST_SECONDS)) {
            throw blame.apply(tr("a time must be from 0 to {0} s, not {1}", (long) LATEST_SECONDS, seconds));
        }
        if (!(hz >= 0 && hz <= Recording.MAX_RATE_HZ / 2.0)) {
            throw blame.apply(tr("a frequency must be from 0 to 8 MHz, not {0}", hz));
        }
        if (!(amplitude >= 0 && amplitude <= Units.toAmplitude(Voice.MAX_LEVEL_DBFS))) {
            throw blame.apply(tr(
                    "an amplitude must be linear, where 1 is full scale, and at most {0} dBFS, not {1}",
                    (int) Voice.MAX_LEVEL_DBFS, amplitude));
        }
        if (Double.isInfinite(phaseRad)) {
            throw blame.apply("a phase cannot be infinite");
        }
        channel(channel).add(new TrackPoint(track, seconds, hz, amplitude, Units.wrapPhase(phaseRad), false));
    }

    public Score score(Monitor monitor) throws Problem {
        List<List<PartialTrack>> read = new ArrayList<>();
        try {
            for (Iterator<PartialTrack.Collector> each = channels.values().iterator(); each.hasNext(); each.remove()) {
                read.add(each.next().tracks());
            }
        } catch (IllegalArgumentException e) {
            throw new Problem(name, tr("{0}; give each track a number of its own", e.getMessage()));
        }
        if (read.stream().allMatch(List::isEmpty)) {
            throw new Problem(name, "the file holds no tracks");
        }
        return new Score(name, List.of(), List.of(), new TrackList(name, Phases.completed(read, monitor)));
    }
}
