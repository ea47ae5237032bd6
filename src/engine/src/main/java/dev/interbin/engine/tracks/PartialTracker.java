package dev.interbin.engine.tracks;

import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntSupplier;

/**
 * Joins the peaks of frame after frame into tracks. It looks about two seconds ahead, to see where a partial comes out
 * of a gap or a crossing, so its output is delayed by that much. Memory use is constant. For one thread.
 *
 * <pre>{@code
 * for (PartialTrack track : PartialTracker.tracks(samples, 44_100, PartialTracker.settings(2048))) {
 *     System.out.println(track.startSeconds() + " s: " + track.point(0).frequencyHz() + " Hz");
 * }
 * }</pre>
 */
public final class PartialTracker {
    /**
     * The number of hops in a frame's length. This much overlap lets a track follow a player's quick changes of level.
     */
    public static final int HOPS_PER_FRAME = 8;

    private static final double LONGEST_CROSSING_SECONDS = 2;
    private static final int MAX_CROSSING_HOPS = 1024;

    /** A gap is bridged if it is no longer than this, or than a frame. */
    private static final double GAP_SECONDS = 0.06;

    private final double hopSeconds;
    private final int frameHops;
    private final int gapHops;
    private final int crossingHops;
    private final PeakLinker linker;
    private final CrossingResolver crossings;
    private final OnsetSplitter onsets;
    private final AmplitudePhaseRefiner refiner;
    private final IntSupplier numbers;
    private final List<FrameNodes> pending = new ArrayList<>();

    /** How many of the pending frames have passed crossing resolution, gap bridging and onset splitting. */
    private int crossed;

    private int bridged;
    private int cut;

    /** Creates one for frames of these settings; each new track takes the next of {@code numbers}, which are positive. */
    public PartialTracker(AnalysisSettings settings, double sampleRateHz, IntSupplier numbers) {
        double frameSeconds = settings.frameLength() / sampleRateHz;
        this.hopSeconds = settings.hopSamples() / sampleRateHz;
        this.frameHops = hops(frameSeconds, 2, MAX_CROSSING_HOPS / 4);
        this.gapHops = hops(GAP_SECONDS, frameHops, MAX_CROSSING_HOPS / 4);
        this.crossingHops = hops(LONGEST_CROSSING_SECONDS, 4 * frameHops, MAX_CROSSING_HOPS);
        this.linker = new PeakLinker(frameSeconds, frameHops);
        this.crossings = new CrossingResolver(frameSeconds, frameHops);
        this.onsets = new OnsetSplitter(frameSeconds, frameHops);
        this.refiner = new AmplitudePhaseRefiner(settings.hopSamples(), sampleRateHz);
        this.numbers = numbers;
    }

    private int hops(double seconds, int least, int most) {
        return (int) Math.max(least, Math.min(most, Math.ceil(seconds / hopSeconds - 1e-9)));
    }

    /** Returns the settings that suit tracks: the fit, on frames an eighth of their length apart. */
    public static AnalysisSettings settings(int frameLength) {
        return AnalysisSettings.defaults()
                .withMethods(Method.FIT)
                .withFrameLength(frameLength)
                .withHopSamples(frameLength / HOPS_PER_FRAME);
    }

    /** Returns the tracks of a sound, numbered from 1, by the most exact of the settings' methods. */
    public static List<PartialTrack> tracks(double[] samples, double sampleRateHz, AnalysisSettings settings) {
        Observer observer = new Observer(settings, sampleRateHz);
        PartialTracker tracker = new PartialTracker(settings, sampleRateHz, new AtomicInteger()::incrementAndGet);
        PartialTrack.Collector all = new PartialTrack.Collector();
        int hop = settings.hopSamples();
        for (long centre = settings.frameLength() / 2 % hop; centre < samples.length; centre += hop) {
            int length = observer.frameLength(Math.min(centre, samples.length - centre));
            if (length > 0) {
                tracker.add(observer.observe(samples, (int) centre - length / 2, length, centre / sampleRateHz))
                        .forEach(frame -> frame.points().forEach(all::add));
            }
        }
        tracker.finish().forEach(frame -> frame.points().forEach(all::add));
        return all.tracks();
    }

    /**
     * Takes the next frame, and returns the earlier frames that are now settled. No track leads
     * across frames that were left out.
     *
     * @throws IllegalArgumentException if the time is not later than the last
     */
    public List<TrackFrame> add(Observation observation) {
        double step =
                pending.isEmpty() ? hopSeconds : observation.timeSeconds - pending.get(pending.size() - 1).seconds;
        if (!(step > 0)) {
            throw new IllegalArgumentException("frames must follow one another in time");
        }
        List<TrackFrame> settled = new ArrayList<>(step > 1.5 * hopSeconds ? finish() : List.of());
        FrameNodes nodes = new FrameNodes(observation);
        if (!pending.isEmpty()) {
            linker.link(pending.get(pending.size() - 1), nodes);
        }
        pending.add(nodes);
        settled.addAll(advance(false));
        return settled;
    }

    /** Returns the frames that are left. It can then take another sound. */
    public List<TrackFrame> finish() {
        return advance(true);
    }

    /**
     * Runs each stage as far as the stage before it has left enough frames ahead, and returns the frames that no stage
     * will read again.
     */
    private List<TrackFrame> advance(boolean ended) {
        for (; crossed < pending.size() - (ended ? 0 : crossingHops + frameHops); crossed++) {
            crossings.resolve(ahead(crossed, crossingHops));
        }
        for (; bridged < crossed - (ended ? 0 : 2 * gapHops + 1); bridged++) {
            linker.bridgeGaps(ahead(bridged, gapHops + 1));
        }
        for (; cut < bridged - (ended ? 0 : onsets.contextHops()); cut++) {
            onsets.splitAt(pending, cut);
        }
        List<FrameNodes> due = pending.subList(0, Math.max(0, cut - (ended ? 0 : onsets.contextHops() + gapHops)));
        List<TrackFrame> frames = new ArrayList<>();
        due.forEach(nodes -> refiner.add(nodes.observation, assignTracks(nodes)).ifPresent(frames::add));
        if (ended) {
            refiner.add(null, List.of()).ifPresent(frames::add);
        }
        crossed -= due.size();
        bridged -= due.size();
        cut -= due.size();
        due.clear();
        return frames;
    }

    private List<FrameNodes> ahead(int from, int hops) {
        return pending.subList(from, Math.min(pending.size(), from + hops + 1));
    }

    /**
     * Gives track numbers to the chains that last half a frame or more. A noise peak can last nearly that long, since
     * overlapping frames share their noise.
     */
    private List<TrackPoint> assignTracks(FrameNodes nodes) {
        List<TrackPoint> points = new ArrayList<>();
        for (PeakNode node : nodes.nodes) {
            if (node.track == 0 && node.hasLinks((frameHops + 1) / 2)) {
                node.track = numbers.getAsInt();
            }
            if (node.track != 0) {
                points.add(node.point.onTrack(node.track));
            }
            if (node.after != null) {
                node.after.track = node.track;
            }
            node.cutAfter();
        }
        return points;
    }
}
