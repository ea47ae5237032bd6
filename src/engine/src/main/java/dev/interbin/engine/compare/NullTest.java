package dev.interbin.engine.compare;

import dev.interbin.engine.Units;
import java.util.Optional;

/** Subtracts the fitted reference from the whole sound, and states the fit in seconds, ppm and dB with what it leaves. */
final class NullTest {
    /** A delay or a drift of less than this many samples is rounding error. */
    private static final double NEGLIGIBLE_SAMPLES = 1e-4;

    private static final int BLOCK_SAMPLES = 1 << 16;

    private NullTest() {}

    static Alignment subtract(
            SoundPair pair, WaveformFit fit, boolean isPeriodic, boolean isFiltered, Optional<Alignment.Part> part) {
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
        // The fit saw only some blocks, so the gain gets its last correction here, unless it is that of a part.
        double correction = part.isPresent() ? 0 : product / referenceEnergy;
        double gain = fit.gain() + correction;
        double left = Math.max(0, residualEnergy - product * correction);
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
                isPeriodic,
                isFiltered,
                part);
    }
}
