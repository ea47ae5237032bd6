package dev.interbin.engine.compare;

import dev.interbin.engine.Units;
import dev.interbin.engine.dsp.Windows;
import java.util.Optional;

/**
 * Aligns a copy with its reference, in bounded memory. {@link DelaySearch} finds one place at which they match,
 * {@link WaveformFit} extends that to the whole sound, and a last pass subtracts the two (a null test).
 */
public final class Aligner {
    /** With a lower residual two sounds are copies, even if they repeat themselves. */
    private static final double SURE_RESIDUAL_DB = -20;

    /** Up to this residual they are copies if one delay stands out. */
    private static final double MAX_RESIDUAL_DB = -1;

    private static final double PERIODIC_RIVAL_SHARE = 0.95;

    /** A delay or a drift of less than this many samples is rounding error. */
    private static final double NEGLIGIBLE_SAMPLES = 1e-4;

    private static final int CHECKED_SAMPLES = 1 << 19;
    private static final int BLOCK_SAMPLES = 1 << 16;

    private Aligner() {}

    /** Returns the alignment, or nothing if the sound is no copy of the reference. Their speeds may differ by 5%. */
    public static Optional<Alignment> align(SoundPair pair) {
        DelaySearch.Match match = DelaySearch.atAnySpeed(pair);
        return WaveformFit.outwardsFrom(pair, match.sample(), match.map()).flatMap(first -> {
            // The search's short probe may be a period off. A longer correlation shows that, and whether any delay
            // stands out.
            CorrelationPeak peak = check(pair, match.sample(), first.map());
            boolean isPeriodic = peak.rivalShare() > PERIODIC_RIVAL_SHARE;
            Optional<WaveformFit> fit = Math.abs(peak.lag()) < 2 || isPeriodic
                    ? Optional.of(first)
                    : WaveformFit.outwardsFrom(pair, match.sample(), first.map().later(peak.lag()));
            return fit.map(found -> subtract(pair, found, isPeriodic))
                    .filter(found ->
                            found.overlapResidualDb() < (peak.isDistinct() ? MAX_RESIDUAL_DB : SURE_RESIDUAL_DB));
        });
    }

    private static CorrelationPeak check(SoundPair pair, long sample, TimeMap map) {
        int count = (int) Math.min(CHECKED_SAMPLES, pair.sound().length());
        long first = Math.max(0, Math.min(pair.sound().length() - count, sample - count / 2));
        // The fades keep the excerpts' own edges from looking like a match.
        return CorrelationPeak.between(
                faded(pair.sound().readPadded(first, count)),
                faded(map.read(pair.reference(), first, count)),
                pair.rateHz());
    }

    private static double[] faded(double[] samples) {
        return Windows.fade(samples, samples.length / 32, samples.length / 32);
    }

    private static Alignment subtract(SoundPair pair, WaveformFit fit, boolean isPeriodic) {
        long length = pair.sound().length();
        boolean sameClock = Math.abs(fit.map().step() / pair.nominalStep() - 1) * length < NEGLIGIBLE_SAMPLES;
        TimeMap map = sameClock
                ? new TimeMap(fit.map().offset(), pair.nominalStep()).roundedWithin(NEGLIGIBLE_SAMPLES)
                : fit.map();
        long from = map.overlapStart();
        long to = map.overlapEnd(pair);
        double outside = 0;
        double soundEnergy = Double.MIN_NORMAL;
        double referenceEnergy = Double.MIN_NORMAL;
        double residualEnergy = 0;
        double product = 0;
        for (long first = 0; first < length; first += BLOCK_SAMPLES) {
            int count = (int) Math.min(BLOCK_SAMPLES, length - first);
            double[] reference =
                    first < to && first + count > from ? map.read(pair.reference(), first, count) : new double[count];
            double[] sound = pair.sound().read(first, count);
            for (int n = 0; n < count; n++) {
                double residual = sound[n] - fit.gain() * reference[n];
                if (Double.isNaN(residual)) {
                    continue;
                }
                if (first + n < from || first + n >= to) {
                    outside += sound[n] * sound[n];
                } else {
                    soundEnergy += sound[n] * sound[n];
                    referenceEnergy += reference[n] * reference[n];
                    residualEnergy += residual * residual;
                    product += residual * reference[n];
                }
            }
        }
        // The fit saw only some blocks, so the gain gets its last correction here.
        double gain = fit.gain() + product / referenceEnergy;
        double left = Math.max(0, residualEnergy - product * product / referenceEnergy);
        return new Alignment(
                -map.offset() / map.step() / pair.rateHz(),
                fit.delaySd() / pair.rateHz(),
                1e6 * (map.step() / pair.nominalStep() - 1),
                1e6 * fit.speedSd(),
                Units.toDecibels(Math.abs(gain)),
                Units.toDecibels(1 + fit.gainSd() / Math.abs(gain)),
                gain < 0 ? -1 : 1,
                Units.powerToDecibels((left + outside) / (soundEnergy + outside)),
                Units.powerToDecibels(left / soundEnergy),
                from / pair.rateHz(),
                to / pair.rateHz(),
                isPeriodic);
    }
}
