package dev.interbin.analysis.tracks;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.AutoFrameLength;
import dev.interbin.analysis.Driver;
import dev.interbin.analysis.FrameSamples;
import dev.interbin.analysis.FrameWorker;
import dev.interbin.analysis.MemoryBudget;
import dev.interbin.analysis.ResolutionCheck;
import dev.interbin.analysis.Selection;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.ChannelReader;
import dev.interbin.audio.Problem;
import dev.interbin.audio.Recording;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.tracks.Observation;
import dev.interbin.engine.tracks.Observer;
import dev.interbin.engine.tracks.PartialTrack;
import dev.interbin.engine.tracks.PartialTracker;
import dev.interbin.engine.tracks.TrackFrame;
import dev.interbin.engine.tracks.TrackPoint;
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

/** Tracks the partials of a recording, on several threads and in constant memory. */
public final class TrackRun {

    /** Receives the frames in order of time, and at each time in order of channel. */
    public interface Output {
        /** Receives one frame. {@code channel} is an index into the selected channels, from 0. */
        void accept(int channel, TrackFrame frame) throws IOException;
    }

    private final Recording recording;
    private final Driver driver;
    private final AnalysisSettings settings;
    private final List<ChannelChoice> channels;
    private final List<PartialTracker> trackers;
    private final Output output;
    private long lastCentre;
    private boolean found;

    private TrackRun(Driver driver, AnalysisSettings settings, Output output) throws IOException {
        AtomicInteger numbers = new AtomicInteger();
        this.recording = driver.recording();
        this.driver = driver;
        this.settings = settings;
        this.channels = driver.channels();
        this.trackers = channels.stream()
                .map(channel -> new PartialTracker(settings, recording.sampleRateHz(), numbers::incrementAndGet))
                .toList();
        this.output = output;
    }

    /** Returns the settings with the hop for partial tracking and, if {@code autoFrame}, an automatic frame length. */
    public static AnalysisSettings withTrackingFrames(Selection selection, AnalysisSettings settings, boolean autoFrame)
            throws IOException {
        Recording recording = selection.recording();
        if (selection.firstSample() >= recording.end() && selection.firstSample() >= recording.exactEnd()) {
            throw selection.emptySpan();
        }
        int length = autoFrame ? AutoFrameLength.forTracks(selection) : settings.frameLength();
        return settings.withFrameLength(length).withHopSamples(length / PartialTracker.HOPS_PER_FRAME);
    }

    /** Returns the tracks of all the selected channels together. */
    public static List<PartialTrack> tracks(Driver driver, AnalysisSettings settings) throws IOException {
        PartialTrack.Collector all = new PartialTrack.Collector();
        run(driver, settings, (channel, frame) -> frame.points().forEach(all::add));
        return all.tracks();
    }

    /**
     * Outputs the tracks of one channel in time-ordered batches of about {@code points} points. A track that continues
     * has its last point repeated in the next batch.
     */
    public static void inBatches(
            Driver driver, AnalysisSettings settings, int points, Consumer<List<PartialTrack>> output)
            throws IOException {
        List<TrackPoint> held = new ArrayList<>();
        run(driver, settings, (channel, frame) -> {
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

    /** Tracks are numbered from 1, across all channels. */
    public static void run(Driver driver, AnalysisSettings settings, Output output) throws IOException {
        new TrackRun(driver, settings, output).run();
    }

    private void run() throws IOException {
        Selection selection = driver.selection();
        int length = settings.frameLength();
        int hop = settings.hopSamples();
        long from = selection.firstSample();
        long first = (from + hop - 1) / hop * hop;
        long to = selection.endSample();
        MemoryBudget.analysers(settings, channels.size());
        if (first + length > to
                || FrameSamples.onlyIntactSeconds(selection, settings).isPresent()
                || new ChannelReader(recording, driver.selection().channel())
                                .read(first + length - 1, 1, new double[channels.size()][1], 0)
                        == 0) {
            throw new Problem(
                    recording.name(),
                    tr(
                            "the sound is too short for tracks in frames of {0} samples; use a shorter frame or a longer range",
                            length));
        }
        lastCentre = first + length / 2;
        for (long centre = lastCentre - (lastCentre - from) / hop * hop; centre < lastCentre; centre += hop) {
            addShortenedFrame(centre, centre - from);
        }
        driver.frames(settings, this::worker, this::addFrames);
        long end = to < recording.end() ? to : Math.min(to, recording.exactEnd());
        for (long centre = lastCentre + hop; centre < end && 2 * (end - centre) < length; centre += hop) {
            addShortenedFrame(centre, end - centre);
        }
        deliver(trackers.stream().map(PartialTracker::finish).toList());
        ResolutionCheck.notice(selection, settings).ifPresent(driver.listener()::notice);
        if (!found) {
            driver.listener().notice(tr("found no sustained partials in frames of {0} samples", length));
        }
    }

    private void addShortenedFrame(long centre, long room) throws IOException {
        Observer observer = new Observer(settings, recording.sampleRateHz());
        int length = observer.frameLength(room);
        double seconds = centre / recording.sampleRateHz();
        if (length > 0) {
            double[][] samples = new double[channels.size()][length];
            new ChannelReader(recording, driver.selection().channel()).read(centre - length / 2, length, samples, 0);
            add(Arrays.stream(samples)
                    .map(channel -> Arrays.stream(channel).anyMatch(Double::isNaN)
                            ? Observation.none(seconds)
                            : observer.observe(channel, 0, length, seconds))
                    .toList());
        }
    }

    private void add(List<Observation> observations) throws IOException {
        deliver(IntStream.range(0, channels.size())
                .mapToObj(channel -> trackers.get(channel).add(observations.get(channel)))
                .toList());
    }

    /** All trackers are given the same times, so they finalise the same frames. */
    private void deliver(List<List<TrackFrame>> settled) throws IOException {
        for (int i = 0; i < settled.get(0).size(); i++) {
            for (int channel = 0; channel < settled.size(); channel++) {
                found |= !settled.get(channel).get(i).points().isEmpty();
                output.accept(channel, settled.get(channel).get(i));
            }
        }
    }

    /** What was observed in one channel of a frame. */
    private record Observed(FrameWorker.Frame frame, Observation observation) {}

    private FrameWorker<Observed> worker() {
        Observer observer = new Observer(settings, recording.sampleRateHz());
        return (frame, results) -> results.add(new Observed(
                frame, observer.observe(frame.buffer(), frame.offset(), settings.frameLength(), frame.timeSeconds())));
    }

    /** A channel in which a frame has missing samples is not among the results, and gets an empty observation. */
    private void addFrames(List<Observed> results) throws IOException {
        Map<Long, List<Observation>> frames = new TreeMap<>();
        for (Observed each : results) {
            frames.computeIfAbsent(
                            each.frame.index(),
                            index -> new ArrayList<>(
                                    Collections.nCopies(channels.size(), Observation.none(each.frame.timeSeconds()))))
                    .set(channels.indexOf(each.frame.channel()), each.observation);
        }
        for (Map.Entry<Long, List<Observation>> frame : frames.entrySet()) {
            lastCentre = frame.getKey() * settings.hopSamples() + settings.frameLength() / 2;
            add(frame.getValue());
        }
    }
}
