package dev.interbin.analysis;

import dev.interbin.audio.Mixing;
import dev.interbin.audio.Problem;
import dev.interbin.audio.ProgressListener;
import dev.interbin.audio.Recording;
import dev.interbin.audio.SlidingReader;
import dev.interbin.engine.meter.Signal;
import dev.interbin.engine.meter.UnmeasurableSignalException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A time range of one channel as a random-access {@link Signal}, which reports progress as it is read. */
public final class ChannelSignal implements Signal {
    private final Recording recording;
    private final SlidingReader reader;
    private final ProgressListener listener;
    private final long from;
    private final long length;
    private final double expected;
    private double done;
    private @Nullable MissingSamples missing;

    /** Progress is counted on the assumption that each sample is read {@code passes} times. */
    ChannelSignal(Selection selection, double passes, ProgressListener listener) throws IOException {
        this.recording = selection.recording();
        this.reader = new SlidingReader(recording, selection.channel());
        this.listener = listener;
        this.from = selection.firstSample();
        this.length = Math.min(recording.exactEnd(), selection.endSample()) - from;
        this.expected = passes * (double) length;
        if (length <= 0) {
            throw selection.emptySpan();
        }
    }

    /** Has the following reads checked for missing samples, or with null no longer. */
    public void inspectWith(@Nullable MissingSamples check) {
        missing = check;
    }

    public Mixing mixing() {
        return reader.mixing();
    }

    /** Returns the position of its first sample in the recording. */
    public long from() {
        return from;
    }

    @Override
    public long length() {
        return length;
    }

    /** Wraps a read failure in an {@link UncheckedIOException}. */
    @Override
    public double[] read(long first, int count) {
        reportProgress();
        done += count;
        try {
            double[] samples = reader.readPadded(from + first, count);
            if (missing != null) {
                missing.inspect(samples, 0, count, from + first);
            }
            return samples;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Runs work that reads this signal, then reports the recording's notices. An {@link UnmeasurableSignalException} from
     * the engine becomes a {@link Problem}.
     */
    public <T> T use(Supplier<T> work) throws IOException {
        try {
            T result = work.get();
            reader.mixing().cancellation().ifPresent(listener::notice);
            recording.notices().forEach(listener::notice);
            return result;
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } catch (UnmeasurableSignalException e) {
            throw Problem.unmeasurable(recording.name(), e);
        }
    }

    /** Reports how much has been read. Call it during long work between reads, so that the listener can cancel. */
    public void reportProgress() {
        listener.progress(Math.min(1, done / expected));
    }
}
