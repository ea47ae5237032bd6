package dev.interbin.engine.music;

import dev.interbin.engine.SampleSink;
import dev.interbin.engine.pitch.PitchPipeline;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.Consumer;

/**
 * Tracks the pitch of one voice or instrument, with a point every 10 ms. Samples can be written in pieces of any size.
 * Each point comes out about three seconds later, or one write after that, once the sound after it has decided its voicing and octave. Memory use is constant.
 * For one thread.
 */
public final class PitchTracker implements SampleSink {
    private final PitchPipeline pipeline;
    private final Consumer<Pitch> output;
    private boolean finished;

    /** Creates a tracker that passes each point to {@code output} once, in order. */
    public PitchTracker(double sampleRateHz, PitchRange range, Consumer<Pitch> output) {
        this(sampleRateHz, range, Runnable::run, output);
    }

    /**
     * Creates a tracker that works on an executor, and can use about four threads. The points are the same, and still
     * arrive on the caller's thread.
     */
    public PitchTracker(double sampleRateHz, PitchRange range, Executor executor, Consumer<Pitch> output) {
        this.pipeline = new PitchPipeline(requirePositive(sampleRateHz), range, executor, output);
        this.output = output;
    }

    static double requirePositive(double sampleRateHz) {
        if (!(sampleRateHz > 0 && Double.isFinite(sampleRateHz))) {
            throw new IllegalArgumentException("the sample rate must be positive, not " + sampleRateHz);
        }
        return sampleRateHz;
    }

    /** Returns the pitch curve of a whole sound, in the default range. */
    public static List<Pitch> track(double[] samples, double sampleRateHz) {
        List<Pitch> curve = new ArrayList<>();
        PitchTracker tracker = new PitchTracker(sampleRateHz, PitchRange.DEFAULT, curve::add);
        tracker.write(samples, 0, samples.length);
        tracker.finish();
        return curve;
    }

    /**
     * Takes the next samples.
     *
     * @deprecated use {@link #write}, which has the same arguments
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester") // the library does not depend on Error Prone's annotations
    public void add(double[] samples, int offset, int count) {
        write(samples, offset, count);
    }

    /** Takes the next samples. Those that are not finite count as silence. */
    @Override
    public void write(double[] samples, int offset, int count) {
        Objects.checkFromIndexSize(offset, count, samples.length);
        if (finished) {
            throw new IllegalStateException("the sound has been finished");
        }
        pipeline.add(samples, offset, count);
    }

    /** Returns the points that have not been handed out yet, up to the newest sample. Later sound may still change them. */
    public List<Pitch> pending() {
        return finished ? List.of() : pipeline.pending();
    }

    /** Ends the sound, and hands out the rest of the points. */
    @Override
    public void finish() {
        List<Pitch> rest = pending();
        finished = true;
        rest.forEach(output);
    }
}
