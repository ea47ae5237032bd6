package dev.interbin.engine.peaks;

import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Evidence;
import dev.interbin.engine.Method;
import dev.interbin.engine.Peak;
import dev.interbin.engine.PeakFlag;
import dev.interbin.engine.Units;
import dev.interbin.engine.Window;
import dev.interbin.engine.dsp.PercentileNoiseFloor;
import dev.interbin.engine.dsp.WindowedFft;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The frame under analysis, with the spectra and noise floors that the methods share. Each is computed on first use.
 */
public final class FrameSpectra {
    /** The equivalent noise bandwidth of the Hann window. */
    public static final double HANN_ENBW_BINS = 1.5;

    private final AnalysisSettings settings;
    private final int length;
    private final WindowedFft windowed;
    private final WindowedFft unwindowed;
    private final double[] hannPower;
    private final double[] unpaddedPower;

    /** For each unwindowed bin from −1 on, the phasor that refers its phase to the frame's midpoint, (N − 1)/2. */
    private final double[] midpointRotations;

    private final DensePartialRemover hannPartialRemover;
    private final DensePartialRemover windowedPartialRemover;
    private @Nullable PercentileNoiseFloor hannFloor;
    private @Nullable PercentileNoiseFloor noiseFloor;

    /** The unwindowed bins from −1 to one past the last, as (real, imaginary) pairs. */
    private double[] rawBins = {};

    private double[] samples = {};
    private int start;
    private double sampleRateHz;
    private boolean hasWindowed;
    private boolean hasUnwindowed;
    private boolean hasRawBins;
    private boolean hasHann;

    public FrameSpectra(AnalysisSettings settings, int length) {
        this.settings = settings;
        this.length = length;
        this.windowed = new WindowedFft(settings.window(), length, settings.padding());
        this.unwindowed = new WindowedFft(Window.RECTANGULAR, length, 1);
        this.hannPower = new double[length / 2 + 1];
        this.unpaddedPower = new double[length / 2 + 1];
        this.hannPartialRemover = new DensePartialRemover(length);
        this.windowedPartialRemover = new DensePartialRemover(length);
        this.midpointRotations = new double[2 * (hannPower.length + 2)];
        for (int k = -1; k <= hannPower.length; k++) {
            double angle = length % 2 == 0 ? Math.PI * k / length : 0;
            midpointRotations[2 * k + 2] = Math.cos(angle);
            midpointRotations[2 * k + 3] = Math.sin(angle);
        }
    }

    public void load(double[] source, int first, double rateHz) {
        samples = source;
        start = first;
        sampleRateHz = rateHz;
        hasWindowed = false;
        hasUnwindowed = false;
        hasRawBins = false;
        hasHann = false;
        hannFloor = null;
        noiseFloor = null;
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
    public WindowedFft windowed() {
        if (!hasWindowed) {
            windowed.transform(samples, start);
            hasWindowed = true;
        }
        return windowed;
    }

    /** Returns the spectrum with no window and no padding. */
    public WindowedFft unwindowed() {
        if (!hasUnwindowed) {
            unwindowed.transform(samples, start);
            hasUnwindowed = true;
        }
        return unwindowed;
    }

    private double[] rawBins() {
        if (!hasRawBins) {
            WindowedFft raw = unwindowed();
            int count = hannPower.length;
            rawBins = rawBins.length > 0 ? rawBins : new double[2 * (count + 2)];
            raw.copyBins(rawBins);
            System.arraycopy(rawBins, 0, rawBins, 2, 2 * count);
            rawBins[0] = raw.real(-1);
            rawBins[1] = raw.imaginary(-1);
            rawBins[2 * count + 2] = raw.real(count);
            rawBins[2 * count + 3] = raw.imaginary(count);
            hasRawBins = true;
        }
        return rawBins;
    }

    /** Returns the unpadded Hann spectrum's power, which is three neighbouring unwindowed bins combined. */
    public double[] hannPower() {
        if (!hasHann) {
            double[] raw = rawBins();
            // An odd frame's window peaks half a sample after the sample that phases are referred to.
            double skew = Math.PI * (length % 2) / length;
            double cos = Math.cos(skew) / 2;
            double sin = Math.sin(skew) / 2;
            double leftReal = raw[0];
            double leftImaginary = raw[1];
            double ownReal = raw[2];
            double ownImaginary = raw[3];
            for (int k = 0; k < hannPower.length; k++) {
                double rightReal = raw[2 * k + 4];
                double rightImaginary = raw[2 * k + 5];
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

    /** Returns the unpadded Hann bins, which are three neighbouring unwindowed ones combined. */
    public HannBins hannBins() {
        return this::copyHann;
    }

    private void copyHann(int from, int to, double[] pairs) {
        double[] raw = rawBins();
        double leftReal = 0;
        double leftImaginary = 0;
        double ownReal = 0;
        double ownImaginary = 0;
        // The first two passes only read the left and the middle bin.
        for (int k = from - 2; k < to; k++) {
            int right = 2 * k + 4;
            double rightReal = raw[right] * midpointRotations[right] + raw[right + 1] * midpointRotations[right + 1];
            double rightImaginary =
                    raw[right + 1] * midpointRotations[right] - raw[right] * midpointRotations[right + 1];
            if (k >= from) {
                pairs[2 * (k - from)] = 0.5 * leftReal + ownReal + 0.5 * rightReal;
                pairs[2 * (k - from) + 1] = 0.5 * leftImaginary + ownImaginary + 0.5 * rightImaginary;
            }
            leftReal = ownReal;
            leftImaginary = ownImaginary;
            ownReal = rightReal;
            ownImaginary = rightImaginary;
        }
    }

    /** Returns the noise floor of the Hann spectrum, which does not depend on the chosen window. */
    public PercentileNoiseFloor hannFloor() {
        if (hannFloor == null) {
            hannFloor =
                    new PercentileNoiseFloor(hannPartialRemover.removeFrom(hannBins(), hannPower()), HANN_ENBW_BINS);
        }
        return hannFloor;
    }

    /**
     * Returns the noise floor for the chosen window. For windows other than Hann it is the lower of two floors: Hann's,
     * whose narrow lobes show the noise between harmonics, and the window's own, which may show more of it beside a
     * strong tone. The latter is less reliable, so it is raised by 6 dB first.
     */
    public PercentileNoiseFloor noiseFloor() {
        if (noiseFloor == null) {
            downsample(windowed().power(), settings.padding(), unpaddedPower);
            noiseFloor = settings.window() == Window.HANN
                    ? new PercentileNoiseFloor(
                            windowedPartialRemover.removeFrom(this::copyWindowed, unpaddedPower), HANN_ENBW_BINS)
                    : hannFloor().orLower(new PercentileNoiseFloor(unpaddedPower, windowed.noiseBandwidthBins() / 4));
        }
        return noiseFloor;
    }

    private static void downsample(double[] values, int stride, double[] into) {
        for (int k = 0; k < into.length; k++) {
            into[k] = values[k * stride];
        }
    }

    /**
     * Reads the Hann bins from the padded spectrum, which saves QIFFT a second transform. That window peaks half a
     * sample off the midpoint, too little to matter here.
     */
    private void copyWindowed(int from, int to, double[] pairs) {
        for (int k = from; k < to; k++) {
            pairs[2 * (k - from)] = windowed.real(k * settings.padding());
            pairs[2 * (k - from) + 1] = windowed.imaginary(k * settings.padding());
        }
    }

    /** Returns a peak at a fractional unpadded bin of this frame. */
    public Peak peak(
            Method method, double bin, double amplitude, double phaseRad, Set<PeakFlag> flags, Evidence evidence) {
        return new Peak(
                method, bin * sampleRateHz / length, amplitude, Units.wrapPhase(phaseRad), bin, flags, evidence);
    }
}
