package dev.interbin.analysis;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.Problem;
import dev.interbin.audio.ProgressListener;
import dev.interbin.audio.Recording;
import dev.interbin.audio.file.AudioFiles;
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

    /** Creates a driver for live sound. It drops notices, because the capture reports lost samples itself. */
    public static Driver live(Selection selection) {
        return new Driver(selection, LIVE, notice -> {});
    }

    /**
     * Something that is done with a driver.
     *
     * @param <T> its result
     */
    public interface Work<T> {
        T run(Driver driver) throws IOException;
    }

    /** Runs work on every core, through its own handle to the recording. The work can then outlast the caller's handle. */
    public static <T> T runWithOwnHandle(Selection selection, ProgressListener listener, Work<T> work)
            throws IOException {
        Recording reference = selection.reference().flatMap(Reference::other).orElse(null);
        try (AudioFiles.Handle sound = AudioFiles.handleTo(selection.recording());
                AudioFiles.Handle other = reference == null ? null : AudioFiles.handleTo(reference)) {
            Optional<Recording> own = Optional.ofNullable(other).map(AudioFiles.Handle::recording);
            return work.run(new Driver(
                    selection
                            .withRecording(sound.recording())
                            .withReference(selection
                                    .reference()
                                    .map(chosen -> new Reference(own, chosen.channel(), chosen.isSimultaneous()))),
                    listener));
        }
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
                .map(channel -> with(selection.withChannel(channel)))
                .toList();
    }

    /** Returns a driver for other audio, with the same threads and listener. */
    public Driver with(Selection other) {
        return new Driver(other, threads, listener);
    }

    /** Returns a driver for one stage of a job, whose progress runs from one fraction of the whole to another. */
    public Driver stage(double from, double to) {
        return new Driver(
                selection,
                threads,
                ProgressListener.of(listener::notice, fraction -> listener.progress(from + fraction * (to - from))));
    }

    /** Starts this driver's threads, for an analysis that divides its work itself. */
    public OrderedExecutor startThreads() {
        return new OrderedExecutor(threads);
    }

    /** Returns a driver for the reference, if there is one. Its notices say that they are about the reference. */
    public Optional<Driver> reference() {
        return selection
                .reference()
                .map(chosen -> new Driver(
                        chosen.selectionFor(selection),
                        threads,
                        chosen.other().isEmpty()
                                ? listener
                                : ProgressListener.of(
                                        text -> listener.notice(tr("the reference: {0}", tr(text))),
                                        listener::progress)));
    }

    /** Analyses every whole frame of every chosen channel. Each thread gets a worker of its own. */
    public <R> void frames(AnalysisSettings settings, Supplier<FrameWorker<R>> workers, Sink<R> results)
            throws IOException {
        new FrameLoop<>(this, settings, workers, results).run();
    }

    /** Returns a reader of consecutive blocks of the chosen channels, from a sample on. */
    public BlockReader blocks(long firstSample) throws Problem {
        return new BlockReader(recording(), selection.channel(), firstSample, listener);
    }

    /** Returns the span of a single channel as a signal. Progress assumes that each sample is read {@code passes} times. */
    public ChannelSignal signal(double passes) throws IOException {
        return new ChannelSignal(selection, passes, listener);
    }
}
