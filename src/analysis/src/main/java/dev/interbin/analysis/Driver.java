package dev.interbin.analysis;

import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.Problem;
import dev.interbin.audio.ProgressListener;
import dev.interbin.audio.Recording;
import dev.interbin.engine.AnalysisSettings;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Feeds the selected audio, from a file or live, to an analysis in one of three forms: overlapping frames on several
 * threads, consecutive blocks, or a random-access signal. Each form reports missing samples.
 *
 * @param selection the audio to analyse
 * @param threads how many threads may be used, or {@link #LIVE}. The results are the same for any number
 * @param listener receives notices and progress, and can cancel by throwing from {@code progress}
 */
public record Driver(Selection selection, int threads, ProgressListener listener) {
    /** A value for {@code threads}: each frame is delivered as soon as its samples are available. */
    public static final int LIVE = 0;

    /** Creates a driver that uses every core. */
    public Driver(Selection selection, ProgressListener listener) {
        this(selection, allCores(), listener);
    }

    public static int allCores() {
        return Runtime.getRuntime().availableProcessors();
    }

    public Recording recording() {
        return selection.recording();
    }

    /** Returns the chosen channels: the mix, one channel, or each of them. */
    public List<ChannelChoice> channels() throws Problem {
        return selection.channel().resolve(recording());
    }

    /** Returns a driver for each chosen channel. */
    public List<Driver> byChannel() throws Problem {
        return channels().stream()
                .map(channel -> new Driver(
                        new Selection(recording(), selection.reference(), channel, selection.span()),
                        threads,
                        listener))
                .toList();
    }

    /** Returns a driver for the same channels and times of the reference, if there is one. */
    public Optional<Driver> reference() {
        return selection
                .reference()
                .map(other ->
                        new Driver(new Selection(other, selection.channel(), selection.span()), threads, listener));
    }

    /** Returns a job for the selected channels and times, with the given settings. */
    public Job job(AnalysisSettings settings) {
        return new Job(settings, selection.channel(), selection.span());
    }

    /** Analyses every whole frame of every chosen channel. Each thread gets a worker of its own. */
    public <R> void frames(AnalysisSettings settings, Supplier<FrameWorker<R>> workers, Sink<R> results)
            throws IOException {
        new FrameLoop<>(recording(), job(settings), threads, listener, workers, results).run();
    }

    /** Returns a reader of consecutive blocks of the chosen channels, from a sample on. */
    public BlockReader blocks(long firstSample) throws Problem {
        return new BlockReader(recording(), selection.channel(), firstSample, listener);
    }

    /** Returns the span of a single channel as a signal. Progress assumes that each sample is read {@code passes} times. */
    public ChannelSignal signal(double passes) throws IOException {
        return new ChannelSignal(recording(), selection.channel(), selection.span(), passes, listener);
    }
}
