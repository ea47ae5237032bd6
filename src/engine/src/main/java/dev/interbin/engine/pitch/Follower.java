package dev.interbin.engine.pitch;

import dev.interbin.engine.music.Pitch;
import dev.interbin.engine.music.PitchRange;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;

/** Takes samples through the three steps to a pitch curve: guesses for each frame, a path through them, and its exact values. */
public final class Follower {
    /** A frame is decided once at least this many have followed it, and so many are decided at a time. */
    private static final int PATIENCE = 50;

    /** Samples are taken in no more than this at a time, so that memory does not depend on how many come at once. */
    private static final int CHUNK = 1 << 16;

    /** A guess is rough, so it may lie this factor outside the range. */
    private static final double SLACK = 1.01;

    private final double rateHz;
    private final PitchRange range;
    private final Consumer<Pitch> output;
    private final Octaves octaves;
    private final Guesser guesser;
    private final Trellis trellis = new Trellis();
    private final Refiner refiner;
    private final double reachSeconds;
    private long samples;
    private long decided;

    public Follower(double rateHz, PitchRange range, Executor executor, Consumer<Pitch> output) {
        this.rateHz = rateHz;
        this.range = range;
        this.output = output;
        octaves = new Octaves(rateHz);
        guesser = new Guesser(octaves, range.minHz() / SLACK, range.maxHz() * SLACK, executor);
        refiner = new Refiner(octaves);
        reachSeconds = Math.max(guesser.reachSeconds(), Refiner.reachSeconds(range.minHz())) + Pitch.HOP_SECONDS;
    }

    public void add(double[] values, int from, int count) {
        int most = (int) Math.min(CHUNK, Math.ceil(2 * rateHz));
        for (int done = 0; done < count; done += most) {
            int taken = Math.min(most, count - done);
            octaves.add(values, from + done, taken);
            samples += taken;
            // Near the start the windows slide forward, and so reach twice as far.
            double clearSeconds = octaves.knownSeconds() > 2 * reachSeconds ? octaves.knownSeconds() - reachSeconds : 0;
            for (List<Guess> guesses : guessesUpTo(clearSeconds)) {
                trellis.add(guesses);
                if (trellis.length() == 2 * PATIENCE) {
                    decide();
                }
            }
        }
    }

    /** Returns the guesses of the frames that the trellis does not have yet. */
    private List<List<Guess>> guessesUpTo(double seconds) {
        long next = decided + trellis.length();
        int count = (int) ((long) Math.ceil(seconds * Pitch.PER_SECOND - 1e-6) - next);
        return count > 0 ? guesser.guesses(next, count) : List.of();
    }

    private void decide() {
        List<Trellis.State> path = trellis.path();
        for (int i = 0; i < PATIENCE; i++) {
            output.accept(pitchOf(path.get(i), decided++));
        }
        trellis.drop(PATIENCE);
        octaves.forget(secondsOf(decided) - 2 * reachSeconds);
    }

    /** Returns the frames that are still open, as they would be if the sound ended here. */
    public List<Pitch> pending() {
        Trellis ahead = trellis.fork();
        guessesUpTo(samples / rateHz).forEach(ahead::add);
        List<Pitch> pitches = new ArrayList<>();
        for (Trellis.State state : ahead.path()) {
            pitches.add(pitchOf(state, decided + pitches.size()));
        }
        return pitches;
    }

    private Pitch pitchOf(Trellis.State state, long frame) {
        if (state.refined == null) {
            state.refined = state.frequencyHz > 0
                    ? refiner.refine(secondsOf(frame), state.frequencyHz, state.evidence)
                    : Pitch.none(secondsOf(frame));
        }
        return range.allows(state.refined) ? state.refined : Pitch.none(secondsOf(frame));
    }

    private static double secondsOf(long frame) {
        return (double) frame / Pitch.PER_SECOND;
    }
}
