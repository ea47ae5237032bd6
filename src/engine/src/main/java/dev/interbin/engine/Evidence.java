package dev.interbin.engine;

import java.util.OptionalDouble;

/** The data from which a method estimated a peak. Each method has its own kind. */
public interface Evidence {
    /** Returns the standard deviation of the peak's frequency, if the method can estimate one. */
    default OptionalDouble frequencySdHz() {
        return OptionalDouble.empty();
    }

    /**
     * One unpadded bin, taken as it is.
     *
     * @param index the bin's number
     */
    record SingleBin(int index) implements Evidence {}

    /**
     * QIFFT's parabola through bins {@code index − 1}, {@code index} and {@code index + 1} of {@link Analysis#windowed()}.
     *
     * @param index the local maximum, in padded bins
     * @param offset the vertex's distance from it, in padded bins, within ±0.5
     * @param halfCurvatureDb (α − 2β + γ)/2, in dB per padded bin squared
     */
    record Parabola(int index, double offset, double halfCurvatureDb) implements Evidence {}

    /**
     * PMI's bins a, b, c and d, which are {@code index − 1} to {@code index + 2} of {@link Analysis#unwindowed()}.
     *
     * @param index the number of bin b
     * @param phaseJumpRad the unwrapped step from b's phase to c's, both referred to the frame's start
     * @param score the detector's phase score times its magnitude score
     */
    record FourBins(int index, double phaseJumpRad, double score) implements Evidence {}

    /**
     * A steady tone that explains its bins down to the noise.
     *
     * @param sdHz its frequency's standard deviation, from the Fisher information and the noise near it
     * @param beatRateHz its distance from the tone that it beats with; 0 if there is none
     */
    record SteadyTone(double sdHz, double beatRateHz) implements Evidence {
        @Override
        public OptionalDouble frequencySdHz() {
            return OptionalDouble.of(sdHz);
        }
    }

    /**
     * A tone whose level or frequency changes, described at the frame's centre.
     *
     * @param decayDbPerSecond how fast its level falls; negative if it swells, and 0 if no change stands out from the
     *     noise
     * @param glideHzPerSecond how fast its frequency rises, and 0 if no change stands out from the noise
     * @param sdHz the standard deviation of its frequency; NaN if that is not known
     * @param beatRateHz its distance from the tone that it beats with; 0 if there is none
     * @param lowestHz the lowest frequency that it passes through in the middle three quarters of the frame, or NaN
     * @param highestHz the highest
     */
    record ChangingTone(
            double decayDbPerSecond,
            double glideHzPerSecond,
            double sdHz,
            double beatRateHz,
            double lowestHz,
            double highestHz)
            implements Evidence {
        /** Creates one with only a decay and a glide; the other figures are unknown. */
        public ChangingTone(double decayDbPerSecond, double glideHzPerSecond) {
            this(decayDbPerSecond, glideHzPerSecond, Double.NaN, 0, Double.NaN, Double.NaN);
        }

        @Override
        public OptionalDouble frequencySdHz() {
            return Double.isNaN(sdHz) ? OptionalDouble.empty() : OptionalDouble.of(sdHz);
        }
    }

    /** No model gives a frequency at the frame's centre, as before an onset, so the peak is the fit's starting point: QIFFT under an unpadded Hann window. */
    record Seed() implements Evidence {}
}
