package dev.interbin.engine.pitch;

import dev.interbin.engine.dsp.LocalMaxima;
import dev.interbin.engine.dsp.LogMeanNoiseFloor;
import dev.interbin.engine.dsp.ParabolaVertex;

/**
 * Finds the peaks of a {@link HannSpectrum}. A peak must stand out from the local {@link LogMeanNoiseFloor}, so noise
 * of any colour has few or none.
 */
final class ProminentPeakPicker {
    /** One noise bin in 270 lies this far above the floor. */
    static final double RARE_IN_NOISE_DB = 10;

    /** No noise bin lies this far above the floor, even where the floor is poorly known. The reliability is 1 from here on. */
    private static final double RELIABLE_PROMINENCE_DB = 22;

    private final HannSpectrum spectrum;
    private final double minProminenceDb;
    private final LogMeanNoiseFloor floor;
    private final int lobeBins;
    private final SpectralPeaks peaks;

    /** A peak's reliability rises from 0 at {@code minProminenceDb}. */
    ProminentPeakPicker(HannSpectrum spectrum, double minProminenceDb) {
        this.spectrum = spectrum;
        this.minProminenceDb = minProminenceDb;
        lobeBins = (int) Math.ceil(2 * spectrum.padding);
        floor = new LogMeanNoiseFloor(
                spectrum.power.length,
                lobeBins,
                (int) Math.ceil(HannSpectrum.MARGIN_BINS * spectrum.padding),
                minProminenceDb);
        peaks = new SpectralPeaks(spectrum.power.length);
    }

    /** Returns the peaks of the current spectrum, with their power multiplied by a gain. They are valid until the next call. */
    SpectralPeaks pick(double powerGain) {
        double[] power = spectrum.power;
        floor.load(power);
        peaks.count = 0;
        int end = (int) Math.min(power.length - 1, spectrum.bandHz / spectrum.binHz);
        for (int k = lobeBins; k < end; k++) {
            if (floor.mayBeProminent(k) && LocalMaxima.isAt(power, k)) {
                double db = floor.prominenceDb(k);
                if (db > minProminenceDb) {
                    ParabolaVertex vertex = ParabolaVertex.of(power[k - 1], power[k], power[k + 1], 0);
                    peaks.add(
                            (k + vertex.offset()) * spectrum.binHz,
                            powerGain * power[k] * vertex.powerGain(),
                            Math.min(1, (db - minProminenceDb) / (RELIABLE_PROMINENCE_DB - minProminenceDb)));
                }
            }
        }
        return peaks;
    }
}
