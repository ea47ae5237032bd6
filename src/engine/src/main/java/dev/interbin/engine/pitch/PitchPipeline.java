package dev.interbin.engine.pitch;

import dev.interbin.engine.dsp.DecimatorCascade;
import dev.interbin.engine.music.Pitch;
import dev.interbin.engine.music.PitchRange;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;

/**
 * Turns samples into a pitch curve in three steps: {@link PitchCandidateGenerator} proposes candidates for each 10 ms
 * frame, {@link ViterbiDecoder} chooses one or none, and {@link PitchRefiner} measures the chosen pitch exactly.
 */
public final class PitchPipeline {
    /** A frame is decided once at least this many have followed it. Frames are decided in batches of the same size. */
    private static final int DECISION_DELAY = 50;

    /** The most samples that are processed at a time, so that memory does not depend on how many the caller passes. */
    private static final int CHUNK = 1 << 16;

    /** A candidate's frequency is approximate, so it may lie outside the range by this factor. */
    private static final double RANGE_MARGIN = 1.01;

    private final double rateHz;
    private final PitchRange range;
    private final Consumer<Pitch> output;
    private final DecimatorCascade cascade;
    private final PitchCandidateGenerator generator;
    private final ViterbiDecoder decoder = new ViterbiDecoder();
    private final PitchRefiner refiner;
    private final double lookAheadSeconds;
    private long samples;
    private long decided;

    public PitchPipeline(double rateHz, PitchRange range, Executor executor, Consumer<Pitch> output) {
        this.rateHz = rateHz;
        this.range = range;
        this.output = output;
        cascade = new DecimatorCascade(rateHz);
        generator = new PitchCandidateGenerator(
                cascade, range.minHz() / RANGE_MARGIN, range.maxHz() * RANGE_MARGIN, executor);
        refiner = new PitchRefiner(cascade);
        lookAheadSeconds = Math.max(generator.lookAheadSeconds(), PitchRefiner.lookAheadSeconds(range.minHz()))
                + Pitch.HOP_SECONDS;
    }

    public void add(double[] values, int from, int count) {
        int most = (int) Math.min(CHUNK, Math.ceil(2 * rateHz));
        for (int done = 0; done < count; done += most) {
            int taken = Math.min(most, count - done);
            cascade.add(values, from + done, taken);
            samples += taken;
            // Near the start the windows are shifted inside the sound, so they reach twice as far ahead.
            double clearSeconds = cascade.availableSeconds() > 2 * lookAheadSeconds
                    ? cascade.availableSeconds() - lookAheadSeconds
                    : 0;
            for (List<PitchCandidate> candidates : candidatesUpTo(clearSeconds)) {
                decoder.add(candidates);
                if (decoder.length() == 2 * DECISION_DELAY) {
                    decide();
                }
            }
        }
    }

    /** Returns the candidates of the frames up to a time that the decoder does not have yet. */
    private List<List<PitchCandidate>> candidatesUpTo(double seconds) {
        long next = decided + decoder.length();
        int count = (int) ((long) Math.ceil(seconds * Pitch.PER_SECOND - 1e-6) - next);
        return count > 0 ? generator.candidates(next, count) : List.of();
    }

    private void decide() {
        List<ViterbiDecoder.State> path = decoder.path();
        for (int i = 0; i < DECISION_DELAY; i++) {
            output.accept(pitchOf(path.get(i), decided++));
        }
        decoder.drop(DECISION_DELAY);
        cascade.discardBefore(secondsOf(decided) - 2 * lookAheadSeconds);
    }

    /** Returns the frames that are undecided, as they would be if the sound ended here. */
    public List<Pitch> pending() {
        ViterbiDecoder ahead = decoder.fork();
        candidatesUpTo(samples / rateHz).forEach(ahead::add);
        List<Pitch> pitches = new ArrayList<>();
        for (ViterbiDecoder.State state : ahead.path()) {
            pitches.add(pitchOf(state, decided + pitches.size()));
        }
        return pitches;
    }

    private Pitch pitchOf(ViterbiDecoder.State state, long frame) {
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
