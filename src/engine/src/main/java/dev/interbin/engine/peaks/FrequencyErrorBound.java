package dev.interbin.engine.peaks;

import dev.interbin.engine.Evidence;
import dev.interbin.engine.Method;
import dev.interbin.engine.Peak;
import dev.interbin.engine.Spectrum;
import dev.interbin.engine.dsp.LocalMaxima;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Estimates a bound on a steady tone's frequency error under each method: bias, plus leakage from other tones, plus
 * noise.
 */
public final class FrequencyErrorBound {
    /** A tone between two Hann bins is this much stronger than either. */
    private static final double HANN_SCALLOP_FACTOR = 1.18;

    private static final int MAX_INTERFERERS = 500;

    private record Interferer(int bin, double amplitude) {}

    private final Spectrum spectrum;
    private final List<Peak> peaks;
    private final NoiseProfile profile;
    private final double binHz;
    private final List<Interferer> interferers;

    /** Copies what it needs from the frame, so it stays valid after the next frame has been loaded. */
    public FrequencyErrorBound(FrameSpectra frame, Spectrum windowed, List<Peak> peaks, NoiseProfile profile) {
        this.interferers = frame.settings().methods().contains(Method.PMI) ? interferers(frame.hannPower()) : List.of();
        this.spectrum = windowed;
        this.peaks = peaks;
        this.profile = profile;
        this.binHz = windowed.sampleRateHz() / windowed.frameLength();
    }

    /** Tones that PMI misses still leak into those it finds, so every maximum of the Hann spectrum is an interferer. */
    private static List<Interferer> interferers(double[] power) {
        return IntStream.range(1, power.length - 1)
                .filter(k -> LocalMaxima.isAt(power, k))
                .mapToObj(k -> new Interferer(k, HANN_SCALLOP_FACTOR * Math.sqrt(power[k])))
                .sorted(Comparator.comparingDouble(Interferer::amplitude).reversed())
                .limit(MAX_INTERFERERS)
                .toList();
    }

    private double unwindowedLeakage(Peak peak) {
        double sum = 0;
        for (Interferer other : interferers) {
            double direct = Math.abs(other.bin() - peak.bin()) < 1
                    ? 0
                    : sideLobeEnvelope(other.bin() - peak.bin(), spectrum.frameLength(), 1);
            sum += other.amplitude() * (direct + sideLobeEnvelope(other.bin() + peak.bin(), spectrum.frameLength(), 1));
        }
        return sum / peak.amplitude();
    }

    public double inHz(Peak peak) {
        return binHz * inBins(peak, profile.unwindowedAmplitude(peak.frequencyHz()));
    }

    /** Returns the bound in unpadded bins, given the RMS noise in one unwindowed bin. */
    private double inBins(Peak peak, double noise) {
        if (peak.frequencySdHz().isPresent()) {
            return 2 * peak.frequencySdHz().getAsDouble() / binHz;
        }
        double cramerRao = Math.sqrt(1.5) / Math.PI * noise / peak.amplitude();
        if (peak.method() == Method.PMI) {
            // Leakage L into both bins moves Mc/(Mb + Mc) by up to L/(Mb + Mc), and Mb + Mc is at least the amplitude.
            return Math.min(1, unwindowedLeakage(peak) + 2 * noise / peak.amplitude());
        }
        if (peak.evidence() instanceof Evidence.Parabola) {

            double[] ends = spectrum.window().coefficients(2);
            double leakage = 4 * relativeLeakage(peak, 3) + Math.PI * Math.abs(ends[0]) * relativeLeakage(peak, 1);
            double noisiness =
                    Math.pow(profile.windowedAmplitude(peak.frequencyHz()) / Math.max(noise, Double.MIN_NORMAL), 3);
            double bias = MainLobeShape.of(spectrum.window(), spectrum.padding(), spectrum.frameLength())
                    .worstBiasBins();
            return Math.min(0.5, bias + leakage + 2 * Math.max(1, noisiness) * cramerRao);
        }
        return 0.5;
    }

    /**
     * Returns the leakage of the other tones and of all negative-frequency images, relative to this peak, for side
     * lobes that fall as 1/distance ({@code power} 1) or 1/distance³ ({@code power} 3).
     */
    private double relativeLeakage(Peak peak, int power) {
        int length = spectrum.frameLength();
        double sum = 0;
        for (Peak other : peaks) {
            if (other.method() == peak.method()) {
                double direct =
                        other.bin() == peak.bin() ? 0 : sideLobeEnvelope(other.bin() - peak.bin(), length, power);
                sum += other.amplitude() * (direct + sideLobeEnvelope(other.bin() + peak.bin(), length, power));
            }
        }
        return sum / peak.amplitude();
    }

    private static double sideLobeEnvelope(double bins, int length, int power) {
        double distance = Math.max(1, Math.abs(length / Math.PI * Math.sin(Math.PI * bins / length)) - 0.5);
        return 1 / (Math.PI * (power == 1 ? distance : distance * distance * distance));
    }
}
