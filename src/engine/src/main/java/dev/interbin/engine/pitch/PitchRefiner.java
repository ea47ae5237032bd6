package dev.interbin.engine.pitch;

import dev.interbin.engine.Units;
import dev.interbin.engine.dsp.DecimatorCascade;
import dev.interbin.engine.dsp.Fft;
import dev.interbin.engine.dsp.Ffts;
import dev.interbin.engine.dsp.Vectors;
import dev.interbin.engine.music.Pitch;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * Refines a candidate into an exact pitch: it measures the partials' frequencies, and fits them with a
 * {@link StiffStringFit}. The window is cos⁸ over eight periods or more, under which no harmonic leaks more than −105
 * dB into its neighbour. Each frequency is found by reassignment (Auger and Flandrin 1995), which has no bias of its
 * own.
 */
final class PitchRefiner {
    private static final double PERIODS = 8;
    private static final double MIN_PERIODS = 6;
    private static final double SHORTEST_SECONDS = 0.06;

    /** The window is close to a Gaussian whose standard deviation is this share of its length. */
    private static final double WINDOW_SIGMA = 1 / (Math.PI * Math.sqrt(8));

    /** A partial must have this many times the power that lies between it and its neighbours. */
    private static final double PROMINENCE = 24;

    /** After this many missing harmonics, a further peak is more likely noise than a partial. */
    private static final int LONGEST_GAP = 3;

    /** A peak below this share of the strongest one's power may be leakage. */
    private static final double MIN_POWER_SHARE = 1e-9;

    private static final double MIN_GAP_HZ = 25;

    private final DecimatorCascade cascade;
    private final Map<List<Double>, ReassignedSpectrum> spectra = new HashMap<>();
    private final StiffStringFit stringFit = new StiffStringFit(HarmonicComb.HARMONICS);

    PitchRefiner(DecimatorCascade cascade) {
        this.cascade = cascade;
    }

    /** Returns the window's length for a pitch. The lengths are half an octave apart, so that a few tables serve. */
    private static double windowSeconds(double hz) {
        double seconds = SHORTEST_SECONDS;
        while (seconds * hz < PERIODS) {
            seconds *= Math.sqrt(2);
        }
        return seconds;
    }

    /** Returns how far past a frame's time it reads, for pitches down to {@code minHz}. */
    static double lookAheadSeconds(double minHz) {
        return windowSeconds(Math.min(MIN_GAP_HZ, 0.9 * minHz)) / 2;
    }

    /** Returns the standard deviation of the window for a pitch, which smooths a vibrato. */
    static double smoothingSeconds(double pitchHz) {
        return WINDOW_SIGMA * windowSeconds(pitchHz);
    }

    /**
     * Returns the pitch at a time. If no partial can be measured, that is the candidate's frequency with a confidence
     * of 0.
     */
    Pitch refine(double seconds, double candidateHz, double evidence) {
        DecimatorCascade.Stage stage =
                cascade.stageFor(Math.min(PitchCandidateGenerator.BAND_HZ, (HarmonicComb.HARMONICS + 1) * candidateHz));
        // Near Nyquist a tone's closest neighbour is its own mirror image.
        double length = windowSeconds(Math.min(candidateHz, Math.max(MIN_GAP_HZ, stage.rateHz - 2 * candidateHz)));
        // A sound that is shorter than the window gets a shorter one, for as long as that separates the harmonics.
        while (length * stage.rateHz + 2 > stage.length() && length / Math.sqrt(2) * candidateHz >= MIN_PERIODS) {
            length /= Math.sqrt(2);
        }
        double chosen = length;
        ReassignedSpectrum spectrum =
                spectra.computeIfAbsent(List.of(stage.rateHz, chosen), key -> new ReassignedSpectrum(stage, chosen));
        stringFit.clear();
        double power = spectrum.transformAt(seconds) ? measurePartials(spectrum, candidateHz) : 0;
        if (stringFit.isEmpty()) {
            return new Pitch(seconds, OptionalDouble.of(candidateHz), 0, Units.SILENCE_DBFS, OptionalDouble.empty());
        }
        stringFit.fit();
        double share = power / spectrum.powerBelow((HarmonicComb.HARMONICS + 0.5) * candidateHz);
        return new Pitch(
                seconds,
                OptionalDouble.of(stringFit.fundamentalHz()),
                Math.min(1, share) * Math.min(1, evidence),
                Units.toDecibels(Math.sqrt(power)),
                stringFit.inharmonicity());
    }

    /** Measures the harmonics from the first up, letting their spacing stretch, and returns their summed power. */
    private double measurePartials(ReassignedSpectrum spectrum, double candidateHz) {
        double total = 0;
        double topHz = Math.min(
                spectrum.stage.topHz,
                Math.max(1.001 * candidateHz, (spectrum.stage.rateHz - PERIODS / spectrum.seconds) / 2));
        int last = HarmonicComb.HARMONICS;
        for (int number = 1; number <= last; number++) {
            double spacingHz = stringFit.expectedSpacingHz(number, candidateHz);
            double expectedHz = number * spacingHz;
            if (expectedHz >= topHz) {
                break;
            }
            double toleranceHz = Math.min(0.3, 0.06 * number) * spacingHz;
            int bin = spectrum.strongest(expectedHz - toleranceHz, expectedHz + toleranceHz);
            double hz = spectrum.frequencyHz(bin);
            if (spectrum.power(bin)
                            > Math.max(
                                    PROMINENCE * spectrum.floorAround(expectedHz, spacingHz),
                                    MIN_POWER_SHARE * spectrum.strongestPower)
                    && Math.abs(hz - expectedHz) < toleranceHz
                    && Math.abs(hz - bin * spectrum.binHz) < spectrum.binHz) {
                double power = spectrum.partialPower(bin, hz);
                stringFit.add(number, hz, power);
                total += power;
                last = Math.min(HarmonicComb.HARMONICS, number + LONGEST_GAP + 1);
            }
        }
        return total;
    }

    /** The spectra under the window and under its derivative, at one rate and length. */
    private static final class ReassignedSpectrum {
        final DecimatorCascade.Stage stage;
        final double seconds;
        final double binHz;
        double strongestPower;
        private final double[] samples;
        private final double[] window;
        private final double[] derivative;
        private final Fft fft;
        private final double[] bins;
        private final double[] derivativeBins;
        private final int last;

        /** The power of all of a tone's bins, as a multiple of its squared amplitude. */
        private final double lobePower;

        ReassignedSpectrum(DecimatorCascade.Stage stage, double seconds) {
            int length = Math.max(16, (int) Math.ceil(seconds * stage.rateHz)) | 1;
            int size = 2 * Integer.highestOneBit(length);
            this.stage = stage;
            this.seconds = seconds;
            binHz = stage.rateHz / size;
            last = size / 2;
            samples = new double[length];
            window = new double[length];
            derivative = new double[length];
            // The mean of cos⁸ is 35/128, and a bin then reads a tone's amplitude.
            double scale = 2 * 128.0 / 35 / length;
            for (int n = 0; n < length; n++) {
                double angle = Math.PI * (n - (length - 1) / 2.0) / length;
                window[n] = scale * Math.pow(Math.cos(angle), 8);
                derivative[n] = -8 * Math.PI / length * Math.tan(angle) * window[n];
            }
            lobePower = Arrays.stream(window).map(value -> value * value).sum() * size / 4;
            fft = Ffts.of(size);
            bins = fft.newBuffer();
            derivativeBins = fft.newBuffer();
        }

        /** Transforms the samples around a time. Returns false if the sound is shorter than the window. */
        boolean transformAt(double timeSeconds) {
            if (Double.isNaN(stage.read(timeSeconds, samples))) {
                return false;
            }
            double mean = Vectors.unrolledDot(samples, window) / 2;
            for (int n = 0; n < samples.length; n++) {
                bins[n] = (samples[n] - mean) * window[n];
                derivativeBins[n] = (samples[n] - mean) * derivative[n];
            }
            Arrays.fill(bins, samples.length, bins.length, 0);
            Arrays.fill(derivativeBins, samples.length, derivativeBins.length, 0);
            fft.forward(bins);
            fft.forward(derivativeBins);
            strongestPower = power(strongest(0, stage.topHz));
            return true;
        }

        private int binAt(double hz) {
            return (int) Math.min(last, Math.round(hz / binHz));
        }

        double power(int bin) {
            return Vectors.squaredMagnitude(bins, bin);
        }

        /**
         * Returns the mean power in the four gaps around a harmonic. Each gap is read at two frequencies and the lower
         * power is taken, since one may hold another tone.
         */
        double floorAround(double hz, double spacingHz) {
            double sum = 0;
            for (int gap = -2; gap < 2; gap++) {
                double fromHz = Math.abs(hz + gap * spacingHz);
                sum += Math.min(power(binAt(fromHz + spacingHz / 2)), power(binAt(fromHz + spacingHz / 3)));
            }
            return sum / 4;
        }

        int strongest(double fromHz, double toHz) {
            int best = binAt(fromHz);
            double most = 0;
            for (int bin = best, end = binAt(toHz); bin <= end; bin++) {
                if (power(bin) > most) {
                    most = power(bin);
                    best = bin;
                }
            }
            return best;
        }

        /** Returns a bin's reassigned frequency. */
        double frequencyHz(int bin) {
            double cross = derivativeBins[2 * bin + 1] * bins[2 * bin] - derivativeBins[2 * bin] * bins[2 * bin + 1];
            return bin * binHz - cross / power(bin) * stage.rateHz / (2 * Math.PI);
        }

        /** Returns the squared amplitude of a tone near a bin, corrected for the main lobe's fall between the two. */
        double partialPower(int bin, double hz) {
            double radians = 2 * Math.PI * (hz - bin * binHz) * WINDOW_SIGMA * samples.length / stage.rateHz;
            return power(bin) * Math.exp(radians * radians);
        }

        double powerBelow(double hz) {
            double sum = 0;
            for (int bin = binAt(Math.min(hz, stage.topHz)); bin > 0; bin--) {
                sum += power(bin);
            }
            return sum / lobePower;
        }
    }
}
