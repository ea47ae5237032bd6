package dev.interbin.engine.music;

import dev.interbin.engine.SampleSink;
import dev.interbin.engine.pitch.ChordPipeline;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.Consumer;

/**
 * Finds the notes of music in which several sound at once, each with its frequency. Samples can be written in pieces of
 * any size. A note comes out up to six seconds after it and all earlier ones have ended. For one thread.
 */
public final class ChordTracker implements SampleSink {

    private final ChordPipeline pipeline;
    private final Consumer<PlayedNote> output;
    private boolean finished;

    /**
     * Creates a tracker that passes each note in a range to {@code output} once, in order of their starts and on the
     * caller's thread. It can use four threads of the executor; {@code Runnable::run} uses none.
     */
    public ChordTracker(double sampleRateHz, PitchRange range, Executor executor, Consumer<PlayedNote> output) {
        this.pipeline = new ChordPipeline(PitchTracker.requirePositive(sampleRateHz), range, executor, output);
        this.output = output;
    }

    /** Returns the notes of a whole sound, in the default range. */
    public static List<PlayedNote> track(double[] samples, double sampleRateHz) {
        List<PlayedNote> notes = new ArrayList<>();
        ChordTracker tracker = new ChordTracker(sampleRateHz, PitchRange.DEFAULT, Runnable::run, notes::add);
        tracker.write(samples, 0, samples.length);
        tracker.finish();
        return notes;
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

    /** Returns the notes that have not been handed out yet. */
    public PendingNotes pending() {
        return finished ? new PendingNotes(List.of(), List.of()) : pipeline.pending();
    }

    /** Ends the sound, and hands out the rest of the notes. */
    @Override
    public void finish() {
        List<PlayedNote> rest = pending().notes();
        finished = true;
        rest.forEach(output);
    }
}
