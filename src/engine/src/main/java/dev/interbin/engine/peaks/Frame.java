package dev.interbin.engine.peaks;

import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Evidence;
import dev.interbin.engine.Method;
import dev.interbin.engine.Peak;
import dev.interbin.engine.PeakFlag;
import dev.interbin.engine.Units;
import dev.interbin.engine.Window;
import dev.interbin.engine.transform.Transform;
import java.util.Set;

/** The frame under analysis, with the spectra that the methods share. Each is computed when first asked for. */
public final class Frame {
    /** The equivalent noise bandwidth of the Hann window. */
    public static final double HANN_NOISE_BINS = 1.5;

    private final AnalysisSettings settings;
    private final int length;
    private final Transform windowed;
    private final Transform unwindowed;
    private final double[] hannPower;
    private double[] samples = {};
    private int start;
    private double sampleRateHz;
    private boolean hasWindowed;
    private boolean hasUnwindowed;
    private boolean hasHann;

    public Frame(AnalysisSettings settings, int length) {
        this.settings = settings;
        this.length = length;
        this.windowed = new Transform(settings.window(), length, settings.padding());
        this.unwindowed = new Transform(Window.RECTANGULAR, length, 1);
        this.hannPower = new double[length / 2 + 1];
    }

    public void load(double[] source, int first, double rateHz) {
        samples = source;
        start = first;
        sampleRateHz = rateHz;
        hasWindowed = false;
        hasUnwindowed = false;
        hasHann = false;
    }

    public AnalysisSettings settings() {
        return settings;
    }

    public int length() {
        return length;
    }

    public double sampleRateHz() {
        return sampleRateHz;
    }

    /** Returns the spectrum under the chosen window and padding. */
    public Transform windowed() {
        if (!hasWindowed) {
            windowed.run(samples, start);
            hasWindowed = true;
        }
        return windowed;
    }

    /** Returns the spectrum with no window and no padding. */
    public Transform unwindowed() {
        if (!hasUnwindowed) {
            unwindowed.run(samples, start);
            hasUnwindowed = true;
        }
        return unwindowed;
    }

    /** Returns the unpadded Hann spectrum's power, which is three neighbouring unwindowed bins combined. */
    public double[] hannPower() {
        if (!hasHann) {
            Transform raw = unwindowed();
            // An odd frame's window peaks half a sample after the sample that phases are referred to.
            double skew = Math.PI * (length % 2) / length;
            double cos = Math.cos(skew) / 2;
            double sin = Math.sin(skew) / 2;
            double leftReal = raw.real(-1);
            double leftImaginary = raw.imaginary(-1);
            double ownReal = raw.real(0);
            double ownImaginary = raw.imaginary(0);
            for (int k = 0; k < hannPower.length; k++) {
                double rightReal = raw.real(k + 1);
                double rightImaginary = raw.imaginary(k + 1);
                double real = ownReal + cos * (leftReal + rightReal) + sin * (leftImaginary - rightImaginary);
                double imaginary = ownImaginary + cos * (leftImaginary + rightImaginary) + sin * (rightReal - leftReal);
                hannPower[k] = real * real + imaginary * imaginary;
                leftReal = ownReal;
                leftImaginary = ownImaginary;
                ownReal = rightReal;
                ownImaginary = rightImaginary;
            }
            hasHann = true;
        }
        return hannPower;
    }

    /** Returns the noise floor of the Hann spectrum, which does not depend on the chosen window. */
    public NoiseFloor hannFloor() {
        return new NoiseFloor(hannPower(), 1, HANN_NOISE_BINS);
    }

    /**
     * Returns the noise floor for the chosen window. Hann's narrow lobes see between dense harmonics; a window with
     * less leakage sees deeper beside a strong tone. Its own estimate is rougher, so that counts only from 6 dB lower.
     */
    public NoiseFloor noiseFloor() {
        double[] power = windowed().power();
        if (settings.window() == Window.HANN) {
            return new NoiseFloor(power, settings.padding(), HANN_NOISE_BINS);
        }
        return hannFloor().orLower(new NoiseFloor(power, settings.padding(), windowed.noiseBandwidthBins() / 4));
    }

    /** Returns a peak at a fractional unpadded bin of this frame. */
    public Peak peak(
            Method method, double bin, double amplitude, double phaseRad, Set<PeakFlag> flags, Evidence evidence) {
        return new Peak(
                method, bin * sampleRateHz / length, amplitude, Units.wrapPhase(phaseRad), bin, flags, evidence);
    }
}
