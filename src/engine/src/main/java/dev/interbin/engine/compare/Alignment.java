package dev.interbin.engine.compare;

import dev.interbin.engine.Units;
import java.util.Optional;

/**
 * How a copy relates to its reference: sound(t) ≈ polarity · gain · reference((t − delay) · (1 + speed/10⁶)).
 *
 * @param delaySeconds the time in the sound at which the reference begins
 * @param delaySdSeconds its standard deviation
 * @param speedPpm how much faster the sound runs
 * @param speedSdPpm its standard deviation
 * @param gainDb how much louder the sound is
 * @param gainSdDb its standard deviation
 * @param polarity 1, or −1 if the sound is upside down
 * @param residualDb what the formula leaves of the whole sound, relative to that
 * @param overlapResidualDb the same over the time that both sounds have
 * @param overlapFromSeconds where that time begins in the sound
 * @param overlapToSeconds where it ends
 * @param isPeriodic whether other delays fit as well, as for a steady tone. The delay and the polarity are then only one of many
 * @param isFiltered whether the gain and the delay depend on frequency. They are then those that leave the least residual
 * @param matchingPart for an edited copy, the part that the delay, the speed and the gain are of
 */
public record Alignment(
        double delaySeconds,
        double delaySdSeconds,
        double speedPpm,
        double speedSdPpm,
        double gainDb,
        double gainSdDb,
        int polarity,
        double residualDb,
        double overlapResidualDb,
        double overlapFromSeconds,
        double overlapToSeconds,
        boolean isPeriodic,
        boolean isFiltered,
        Optional<Part> matchingPart) {
    /** A stretch of the sound. */
    public record Part(double fromSeconds, double toSeconds) {}

    /** Returns the alignment of two longer recordings, in which the compared sounds begin at these times. */
    public Alignment shifted(double soundSeconds, double referenceSeconds) {
        return new Alignment(
                delaySeconds + soundSeconds - referenceSeconds / (1 + 1e-6 * speedPpm),
                Math.hypot(delaySdSeconds, 1e-6 * speedSdPpm * referenceSeconds),
                speedPpm,
                speedSdPpm,
                gainDb,
                gainSdDb,
                polarity,
                residualDb,
                overlapResidualDb,
                overlapFromSeconds + soundSeconds,
                overlapToSeconds + soundSeconds,
                isPeriodic,
                isFiltered,
                matchingPart.map(part -> new Part(part.fromSeconds + soundSeconds, part.toSeconds + soundSeconds)));
    }

    /** Returns where each sample of the sound lies in the reference. */
    public TimeMap timeMap(double rateHz, double referenceRateHz) {
        double step = referenceRateHz / rateHz * (1 + 1e-6 * speedPpm);
        return new TimeMap(-delaySeconds * rateHz * step, step).roundedWithin(1e-6);
    }

    /** Returns the factor by which the reference becomes the sound. */
    public double factor() {
        return polarity * Units.toAmplitude(gainDb);
    }
}
