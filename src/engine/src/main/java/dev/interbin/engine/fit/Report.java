package dev.interbin.engine.fit;

import dev.interbin.engine.Evidence;
import dev.interbin.engine.Method;
import dev.interbin.engine.Peak;
import dev.interbin.engine.PeakFlag;
import dev.interbin.engine.peaks.Candidate;
import dev.interbin.engine.peaks.Frame;
import dev.interbin.engine.transform.Transform;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.math3.complex.Complex;

/** Turns fitted partials into peaks, and puts the seed in the place of any that diverged. */
final class Report {
    private static final Set<PeakFlag> UNSTEADY = Set.of(PeakFlag.UNSTEADY);
    private static final double MOST_DEVIATION_BINS = 0.5;
    /** No frequency is known better, relative to itself, than the arithmetic allows. */
    private static final double ROUNDING = 1e-14;

    private static final double MOST_DRIFT_BINS = 3;
    private static final double LEAST_EXPLAINED = 0.7;

    /** Near a null of its envelope, a partial's instantaneous frequency means nothing. */
    private static final double LEAST_OF_SEED = 0.5;

    private static final double MOST_OF_SEED = 4;

    private final Frame frame;
    private final double binHz;
    private final List<Peak> peaks = new ArrayList<>();

    Report(Frame frame) {
        this.frame = frame;
        this.binHz = frame.sampleRateHz() / frame.length();
    }

    List<Peak> peaks() {
        return peaks;
    }

    void steady(Cluster cluster) {
        Set<Candidate> fallen = new HashSet<>();
        for (FittedPartial partial : cluster.partials) {
            Tone tone = partial.tone;
            double gap = Double.POSITIVE_INFINITY;
            for (FittedPartial other : cluster.partials) {
                gap = other == partial ? gap : Math.min(gap, Math.abs(other.tone.bin() - tone.bin()));
            }
            double edge = Math.min(tone.bin(), frame.length() / 2.0 - tone.bin());
            if (partial.deviation < Math.min(MOST_DEVIATION_BINS, gap / 3)
                    && edge > 1.01 * ToneFit.EDGE_BINS
                    && Math.abs(tone.bin() - partial.seed.bin())
                            < MOST_DRIFT_BINS + (gap < Double.POSITIVE_INFINITY ? 1 : 0)) {
                boolean beating = gap < Unsteady.BEATING_BINS;
                add(
                        tone,
                        beating ? Set.of(PeakFlag.BEATING) : Set.of(),
                        new Evidence.SteadyTone(
                                Math.max(partial.deviation, ROUNDING * tone.bin()) * binHz, beating ? gap * binHz : 0));
            } else if (!partial.hidden && fallen.add(partial.seed)) {
                seed(partial.seed);
            }
        }
    }

    void unsteady(FittedPartial partial) {
        Envelope envelope = partial.envelope;
        if (envelope == null || !isPlausible(envelope, partial.seed)) {
            seed(partial.seed);
            return;
        }
        // τ covers 2 in one frame, which lasts 1/binHz.
        double perSecond = 2 * binHz;
        double decay = -20 / Math.log(10) * envelope.slope().getReal() * perSecond;
        double glide = envelope.bend().getImaginary() / Math.PI * binHz * perSecond;
        Complex value = envelope.derivative(0);
        add(
                new Tone(envelope.bin(), value.getReal(), value.getImaginary()),
                UNSTEADY,
                new Evidence.ChangingTone(decay, glide));
    }

    private static boolean isPlausible(Envelope envelope, Candidate seed) {
        double size = envelope.derivative(0).abs() / seed.amplitude();
        return envelope.explained() > LEAST_EXPLAINED
                && size > LEAST_OF_SEED
                && size < MOST_OF_SEED
                && Math.abs(envelope.bin() - envelope.carrier()) < Math.min(MOST_DRIFT_BINS, envelope.reach() / 2.0);
    }

    void seed(Candidate seed) {
        Transform raw = frame.unwindowed();
        int k = seed.index();
        double phase = Math.atan2(
                raw.imaginary(k) + (raw.imaginary(k - 1) + raw.imaginary(k + 1)) / 2,
                raw.real(k) + (raw.real(k - 1) + raw.real(k + 1)) / 2);
        peaks.add(frame.peak(Method.FIT, seed.bin(), seed.amplitude(), phase, UNSTEADY, new Evidence.Seed()));
    }

    void nyquist() {
        int k = frame.length() / 2;
        Transform raw = frame.unwindowed();
        peaks.add(frame.peak(Method.FIT, k, raw.magnitude(k) / 2, raw.phase(k), Set.of(), new Evidence.SingleBin(k)));
    }

    /** An even frame's centre lies half a sample after its midpoint. */
    private void add(Tone tone, Set<PeakFlag> flags, Evidence evidence) {
        double turn = frame.length() % 2 == 0 ? Math.PI * tone.bin() / frame.length() : 0;
        peaks.add(frame.peak(
                Method.FIT,
                tone.bin(),
                tone.amplitude(),
                Math.atan2(tone.imaginary(), tone.real()) + turn,
                flags,
                evidence));
    }
}
