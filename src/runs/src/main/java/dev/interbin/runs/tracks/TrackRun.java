package dev.interbin.runs.tracks;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.LaneReader;
import dev.interbin.audio.Monitor;
import dev.interbin.audio.Problem;
import dev.interbin.audio.Recording;
import dev.interbin.audio.Wording;
import dev.interbin.engine.tracks.Observation;
import dev.interbin.engine.tracks.Observer;
import dev.interbin.engine.tracks.PartialTrack;
import dev.interbin.engine.tracks.PartialTracker;
import dev.interbin.engine.tracks.TrackFrame;
import dev.interbin.engine.tracks.TrackPoint;
import dev.interbin.runs.Crowding;
import dev.interbin.runs.Excerpt;
import dev.interbin.runs.FrameAdvice;
import dev.interbin.runs.FrameRun;
import dev.interbin.runs.FrameSink;
import dev.interbin.runs.Job;
import dev.interbin.runs.MemoryBudget;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Follows the partials of a recording. The frames are analysed on several threads, and memory does not grow. */
public final class TrackRun {

    /** Takes the frames in order of time, and at each time in order of channel. */
    public interface Output {
        /** Takes a frame of the lane that has this place among the job's lanes. */
        void accept(int lane, TrackFrame frame) throws IOException;
    }

    private final Recording recording;
    private final Job job;
    private final List<ChannelChoice> lanes;
    private final List<PartialTracker> trackers;
    private final Output output;
    private long lastCentre;
    private boolean found;

    private TrackRun(Recording recording, Job job, Output output) throws IOException {
        AtomicInteger numbers = new AtomicInteger();
        this.recording = recording;
        this.job = job;
        this.lanes = job.channel().lanes(recording);
        this.trackers = lanes.stream()
                .map(lane -> new PartialTracker(job.settings(), recording.sampleRateHz(), numbers::incrementAndGet))
                .toList();
        this.output = output;
    }

    /** Returns a job with the hop that suits tracks, and if {@code autoFrame} with the frame length that suits its span. */
    public static Job suited(Recording recording, Job job, boolean autoFrame) throws IOException {
        long from = recording.sampleAt(job.span().fromSeconds());
        if (from >= recording.end() && from >= recording.exactEnd()) {
            throw new Problem(recording.name(), Wording.rangeAfterEnd(recording.end(), recording.sampleRateHz()));
        }
        int length = autoFrame
                ? FrameAdvice.forTracks(recording, job)
                : job.settings().frameLength();
        return new Job(
                job.settings().withFrameLength(length).withHopSamples(length / PartialTracker.HOPS_PER_FRAME),
                job.channel(),
                job.span());
    }

    /** Returns the tracks of all a job's lanes together. */
    public static List<PartialTrack> tracks(Recording recording, Job job, int threads, Monitor monitor)
            throws IOException {
        PartialTrack.Collector all = new PartialTrack.Collector();
        run(recording, job, threads, monitor, (lane, frame) -> frame.points().forEach(all::add));
        return all.tracks();
    }

    /**
     * Hands over the tracks of one lane a stretch at a time, each of about so many points. A track that goes on has its last
     * point in the next stretch too.
     */
    public static void inStretches(
            Recording recording, Job job, int points, Monitor monitor, Consumer<List<PartialTrack>> output)
            throws IOException {
        List<TrackPoint> held = new ArrayList<>();
        run(recording, job, FrameRun.allCores(), monitor, (lane, frame) -> {
            held.addAll(frame.points());
            if (held.size() >= points) {
                output.accept(collected(held));
                held.clear();
                held.addAll(frame.points());
            }
        });
        output.accept(collected(held));
    }

    private static List<PartialTrack> collected(List<TrackPoint> points) {
        PartialTrack.Collector all = new PartialTrack.Collector();
        points.forEach(all::add);
        return all.tracks();
    }

    /** Tracks are numbered from 1, across all lanes. */
    public static void run(Recording recording, Job job, int threads, Monitor monitor, Output output)
            throws IOException {
        new TrackRun(recording, job, output).run(threads, monitor);
    }

    private void run(int threads, Monitor monitor) throws IOException {
        int length = job.settings().frameLength();
        int hop = job.settings().hopSamples();
        long from = Math.max(recording.start(), recording.sampleAt(job.span().fromSeconds()));
        long first = (from + hop - 1) / hop * hop;
        long to = recording.sampleAt(job.span().toSeconds());
        MemoryBudget.analysers(job.settings(), lanes.size());
        if (first + length > to
                || Excerpt.onlyIntactSeconds(recording, job).isPresent()
                || new LaneReader(recording, job.channel()).read(first + length - 1, 1, new double[lanes.size()][1], 0)
                        == 0) {
            throw new Problem(
                    recording.name(),
                    tr(
                            "the sound is too short for tracks in frames of {0} samples; use a shorter frame or a longer range",
                            length));
        }
        lastCentre = first + length / 2;
        for (long centre = lastCentre - (lastCentre - from) / hop * hop; centre < lastCentre; centre += hop) {
            shortened(centre, centre - from);
        }
        new FrameRun(recording, job, threads, monitor).run(Frames::new, frames -> {
            for (Map.Entry<Long, List<Observation>> frame : frames.entrySet()) {
                lastCentre = frame.getKey() * hop + length / 2;
                add(frame.getValue());
            }
        });
        long end = to < recording.end() ? to : Math.min(to, recording.exactEnd());
        for (long centre = lastCentre + hop; centre < end && 2 * (end - centre) < length; centre += hop) {
            shortened(centre, end - centre);
        }
        deliver(trackers.stream().map(PartialTracker::finish).toList());
        Crowding.notice(recording, job).ifPresent(monitor::notice);
        if (!found) {
            monitor.notice(tr("found no sustained partials in frames of {0} samples", length));
        }
    }

    private void shortened(long centre, long room) throws IOException {
        Observer observer = new Observer(job.settings(), recording.sampleRateHz());
        int length = observer.frameLength(room);
        double seconds = centre / recording.sampleRateHz();
        if (length > 0) {
            double[][] samples = new double[lanes.size()][length];
            new LaneReader(recording, job.channel()).read(centre - length / 2, length, samples, 0);
            add(Arrays.stream(samples)
                    .map(lane -> Arrays.stream(lane).anyMatch(Double::isNaN)
                            ? Observation.none(seconds)
                            : observer.observe(lane, 0, length, seconds))
                    .toList());
        }
    }

    private void add(List<Observation> observations) throws IOException {
        deliver(IntStream.range(0, lanes.size())
                .mapToObj(lane -> trackers.get(lane).add(observations.get(lane)))
                .toList());
    }

    /** The trackers are given the same times, so they settle the same frames. */
    private void deliver(List<List<TrackFrame>> settled) throws IOException {
        for (int i = 0; i < settled.get(0).size(); i++) {
            for (int lane = 0; lane < settled.size(); lane++) {
                found |= !settled.get(lane).get(i).points().isEmpty();
                output.accept(lane, settled.get(lane).get(i));
            }
        }
    }

    /** Gathers each frame's observation of every lane, by frame number. */
    private final class Frames implements FrameSink<Map<Long, List<Observation>>> {
        private final Observer observer = new Observer(job.settings(), recording.sampleRateHz());
        private Map<Long, List<Observation>> frames = new TreeMap<>();

        @Override
        public void accept(Place place, double[] samples, int offset) {
            frames.computeIfAbsent(
                            place.frame(),
                            frame -> new ArrayList<>(
                                    Collections.nCopies(lanes.size(), Observation.none(place.timeSeconds()))))
                    .set(
                            lanes.indexOf(place.lane()),
                            observer.observe(samples, offset, job.settings().frameLength(), place.timeSeconds()));
        }

        @Override
        public Map<Long, List<Observation>> take() {
            Map<Long, List<Observation>> taken = frames;
            frames = new TreeMap<>();
            return taken;
        }
    }
}
