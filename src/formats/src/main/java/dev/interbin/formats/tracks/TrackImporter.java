package dev.interbin.formats.tracks;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.Problem;
import dev.interbin.audio.ProgressListener;
import dev.interbin.audio.Recording;
import dev.interbin.engine.Units;
import dev.interbin.engine.tracks.PartialTrack;
import dev.interbin.engine.tracks.TrackPoint;
import dev.interbin.synthesis.LazyTrack;
import dev.interbin.synthesis.RowStore;
import dev.interbin.synthesis.SynthesisInput;
import dev.interbin.synthesis.TrackList;
import dev.interbin.synthesis.Voice;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;

/** Validates the points read from a file of any format, and assembles them into tracks. */
public final class TrackImporter {
    private static final int MAX_POINTS = 20_000_000;

    /** The approximate heap cost of one track. Its points are kept in a temporary file. */
    private static final int TRACK_BYTES = 400;

    private static final double MAX_SECONDS = 1e7;

    /** Times closer than this differ only by rounding, and count as equal. */
    static final double SAME_SECONDS = 1e-9;

    private final String name;
    private final Function<String, Problem> problemAt;
    private final long maxPoints;
    private final long maxTracks = Runtime.getRuntime().maxMemory() / TRACK_BYTES;
    private final RowStore store;
    private final Map<Integer, Map<Integer, RowStore.Chain>> channels = new TreeMap<>();
    private long points;
    private int tracks;
    private long repeats;

    /** {@code problemAt} turns a message into an error that names the current position in the file. */
    public TrackImporter(String name, Function<String, Problem> problemAt) {
        this(name, problemAt, MAX_POINTS);
    }

    TrackImporter(String name, Function<String, Problem> problemAt, long maxPoints) {
        this.name = name;
        this.problemAt = problemAt;
        this.maxPoints = maxPoints;
        this.store = new RowStore(name, 4);
    }

    /** Returns the number of a new track. */
    public int newTrack() {
        return ++tracks;
    }

    /** Registers a channel, which keeps its position even if it has no tracks. Channels are ordered by number. */
    public void channel(int number) throws Problem {
        tracksOf(number);
    }

    private Map<Integer, RowStore.Chain> tracksOf(int number) throws Problem {
        if (channels.size() == Recording.MAX_CHANNELS && !channels.containsKey(number)) {
            throw problemAt.apply(tr("a sound can have at most {0} channels", Recording.MAX_CHANNELS));
        }
        return channels.computeIfAbsent(number, key -> new TreeMap<>());
    }

    /** Adds a point; its phase is NaN if the file gives none. */
    public void add(int channel, int track, double seconds, double hz, double amplitude, double phaseRad)
            throws Problem {
        if (++points > maxPoints || tracks > maxTracks) {
            throw problemAt.apply(tr(
                    "the file is too large: there is room for {0} points; export a range, or fewer tracks",
                    points - 1));
        }
        // Some programs fade a partial in from just before the sound begins.
        if (!(seconds > -1 && seconds <= MAX_SECONDS)) {
            throw problemAt.apply(tr("a time must be from 0 to {0} s, not {1}", (long) MAX_SECONDS, seconds));
        }
        if (!(hz >= 0 && hz <= Recording.MAX_RATE_HZ / 2.0)) {
            throw problemAt.apply(tr("a frequency must be from 0 to 8 MHz, not {0}", hz));
        }
        if (!(amplitude >= 0 && amplitude <= Units.toAmplitude(Voice.MAX_LEVEL_DBFS))) {
            throw problemAt.apply(tr(
                    "an amplitude must be linear, where 1 is full scale, and at most {0} dBFS, not {1}",
                    (int) Voice.MAX_LEVEL_DBFS, amplitude));
        }
        if (Double.isInfinite(phaseRad)) {
            throw problemAt.apply("a phase cannot be infinite");
        }
        tracksOf(channel)
                .computeIfAbsent(track, key -> store.newChain())
                .add(seconds, hz, amplitude, Units.wrapPhase(phaseRad));
    }

    /** Counts a point that was left out because its track already has one at that time. */
    void skipRepeat() {
        repeats++;
    }

    /** Returns the tracks, with the sample rate if the file states one. */
    public SynthesisInput finish(OptionalInt rateHz, ProgressListener listener) throws Problem {
        PhaseReconstruction phases = new PhaseReconstruction();
        List<List<LazyTrack>> read = new ArrayList<>();
        try {
            for (Map<Integer, RowStore.Chain> chains : channels.values()) {
                List<LazyTrack> listed = new ArrayList<>();
                for (Iterator<Map.Entry<Integer, RowStore.Chain>> each =
                                chains.entrySet().iterator();
                        each.hasNext();
                        each.remove()) {
                    Map.Entry<Integer, RowStore.Chain> entry = each.next();
                    listed.add(lazyTrack(entry.getKey(), entry.getValue(), phases));
                }
                read.add(listed);
            }
        } catch (IllegalArgumentException e) {
            throw new Problem(name, tr("{0}; give each track a number of its own", e.getMessage()));
        }
        if (read.stream().allMatch(List::isEmpty)) {
            throw new Problem(name, "the file holds no tracks");
        }
        if (repeats > 0) {
            listener.notice(tr("points that repeat a time of their track are left out ({0} in all)", repeats));
        }
        phases.report(listener);
        return new SynthesisInput(name, List.of(), List.of(), new TrackList(name, read, rateHz));
    }

    private static LazyTrack lazyTrack(int number, RowStore.Chain points, PhaseReconstruction phases) {
        PartialTrack track = track(number, points);
        boolean ownPhases = phases.inspect(track);
        return LazyTrack.of(track, () -> phases.withUsablePhases(track(number, points), ownPhases));
    }

    private static PartialTrack track(int number, RowStore.Chain points) {
        PartialTrack.Collector one = new PartialTrack.Collector();
        points.rows().forEach(row -> one.add(new TrackPoint(number, row[0], row[1], row[2], row[3], false)));
        return one.tracks().get(0);
    }
}
