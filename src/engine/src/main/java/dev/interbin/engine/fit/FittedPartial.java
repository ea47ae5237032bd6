package dev.interbin.engine.fit;

import dev.interbin.engine.peaks.Candidate;
import org.jspecify.annotations.Nullable;

/** One partial on its way through the fit. */
final class FittedPartial {
    /** The QIFFT estimate that it started from, and falls back to. */
    final Candidate seed;

    /** Whether it was found only in the residual, where it counts only if it proves steady. */
    final boolean hidden;

    Tone tone;

    /** Set while it is modelled as unsteady, in place of the tone. */
    @Nullable
    Envelope envelope;

    /** The frequency's standard deviation, in bins. */
    double deviation = Double.NaN;

    FittedPartial(Candidate seed, double startBin, boolean hidden) {
        this.seed = seed;
        this.hidden = hidden;
        this.tone = new Tone(startBin, 0, 0);
    }
}
