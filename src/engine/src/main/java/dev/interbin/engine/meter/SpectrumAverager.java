package dev.interbin.engine.meter;

import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Window;
import dev.interbin.engine.dsp.Windows;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Averages the spectra of successive frames, in constant memory. For one thread.
 *
 * <p>Whole frames alone give Welch's estimate, in which sound near the start and the end counts less. For levels in
 * which every sample counts equally, call {@link #addAll}, with a hop at which the squared windows add up to a
 * constant: a quarter of the frame for Hann's.
 */
public final class SpectrumAverager {
    /** An intact part that is shorter than this share of a frame would blur the spectrum too much, and is left out. */
    private static final double SHORTEST_PART = 1.0 / 16;

    private final IntFunction<double[]> window;
    private final Periodogram periodogram;
    private final int frameLength;
    private final double stepHz;
    private final double sampleRateHz;
    private final double[] sums;
    private final double[] highest;
    private long frames;

    /** How many whole frames those at the ends, and those of short parts, amount to. */
    private double endWeight;

    /** Creates one for frames of any length, which are padded with zeros to {@code padding} times that. */
    public SpectrumAverager(int frameLength, Window window, int padding, double sampleRateHz) {
        this(window::coefficients, frameLength, Math.multiplyExact(frameLength, padding), sampleRateHz);
    }

    SpectrumAverager(IntFunction<double[]> window, int frameLength, int paddedLength, double sampleRateHz) {
        if (frameLength < 1 || paddedLength < frameLength || !(sampleRateHz > 0)) {
            throw new IllegalArgumentException(
                    "an average needs a sample, a padding of at least 1 and a positive rate");
        }
        this.window = window;
        this.periodogram = new Periodogram(window.apply(frameLength), paddedLength, sampleRateHz);
        this.frameLength = frameLength;
        this.stepHz = sampleRateHz / paddedLength;
        this.sampleRateHz = sampleRateHz;
        this.sums = new double[paddedLength / 2 + 1];
        this.highest = new double[sums.length];
    }

    /**
     * Creates one for unpadded frames under a Kaiser window of β = 28. Its side lobes are below −220 dB, so it shows the
     * noise floor of 24-bit or floating-point samples beside a full-scale tone. It suits a hop of an eighth of the frame.
     */
    public static SpectrumAverager withLowLeakage(int frameLength, double sampleRateHz) {
        return new SpectrumAverager(Windows::lowLeakageKaiser, frameLength, frameLength, sampleRateHz);
    }

    /**
     * Returns the average over every whole frame, under the settings' frame length, hop, window and padding. An array
     * shorter than the frame is one frame of its own length.
     *
     * @throws IllegalArgumentException if there are no samples, or one is not finite
     */
    public static AverageSpectrum average(double[] samples, double sampleRateHz, AnalysisSettings settings) {
        int length = Math.min(samples.length, settings.frameLength());
        SpectrumAverager averager = new SpectrumAverager(length, settings.window(), settings.padding(), sampleRateHz);
        for (long start = 0; start + length <= samples.length; start += settings.hopSamples()) {
            averager.add(samples, (int) start);
        }
        return averager.result().orElseThrow();
    }

    /**
     * Adds the frame that begins at {@code start}.
     *
     * @throws IllegalArgumentException if a sample is not finite
     */
    public void add(double[] samples, int start) {
        if (!addIfFinite(samples, start)) {
            throw new IllegalArgumentException("the frame holds a sample that is NaN or infinite");
        }
    }

    private boolean addIfFinite(double[] samples, int start) {
        PowerSpectralDensity frame = periodogram.of(samples, start, 0);
        if (!Double.isFinite(frame.at(0))) {
            return false;
        }
        for (int k = 0; k < sums.length; k++) {
            double density = frame.at(k);
            sums[k] += density;
            highest[k] = density > highest[k] ? density : highest[k];
        }
        frames++;
        return true;
    }

    /**
     * Adds every whole frame of a sound, from its start on, except those in which a sample is missing.
     *
     * @throws IllegalArgumentException if the hop is less than 1
     */
    public void addFrames(Signal sound, int hopSamples) {
        for (long index = 0; index <= lastFrame(sound, hopSamples); index++) {
            addIfFinite(sound.read(index * hopSamples, frameLength), 0);
        }
    }

    /**
     * Adds the frames that overhang a sound's start and end, after {@link #addFrames} with the same hop. A steady tone
     * that is cut off there does not spread over the spectrum. An end at which a sample is missing is left out.
     *
     * @throws IllegalArgumentException if the hop is less than 1
     */
    public void addEnds(Signal sound, int hopSamples) {
        long last = lastFrame(sound, hopSamples) * hopSamples;
        if (last >= 0) {
            addEnd(sound.read(0, frameLength), true, hopSamples);
            addEnd(sound.read(last, (int) (sound.length() - last)), false, hopSamples);
        }
    }

    /**
     * Adds a whole sound so that every sample counts equally: the frames and the ends of each of its intact parts. A
     * part that is shorter than a frame gets a frame of its own length.
     *
     * @throws IllegalArgumentException if the hop is less than 1
     */
    public void addAll(Signal sound, int hopSamples) {
        IntactRun.forEach(sound, run -> {
            if (run.length() >= frameLength) {
                addFrames(run.of(sound), hopSamples);
                addEnds(run.of(sound), hopSamples);
            } else if (run.length() >= SHORTEST_PART * frameLength) {
                SpectrumAverager shorter = new SpectrumAverager(
                        window, (int) run.length(), periodogram.fft().length(), sampleRateHz);
                shorter.addAll(run.of(sound), (int) Math.max(1, hopSamples * run.length() / frameLength));
                double weight = (double) run.length() / hopSamples;
                Arrays.setAll(sums, k -> sums[k] + weight * shorter.sums[k] / (shorter.frames + shorter.endWeight));
                endWeight += weight;
            }
        });
    }

    private long lastFrame(Signal sound, int hopSamples) {
        if (hopSamples < 1) {
            throw new IllegalArgumentException("the hop must be at least 1, not " + hopSamples);
        }
        return Math.floorDiv(sound.length() - frameLength, hopSamples);
    }

    private void addEnd(double[] samples, boolean head, int hopSamples) {
        if (BlockLayout.allFinite(samples)) {
            endWeight += new OverhangingFrames(periodogram, samples, head, hopSamples).addTo(sums);
        }
    }

    /** Returns the average so far, once there has been a frame. */
    public Optional<AverageSpectrum> result() {
        if (frames == 0) {
            return Optional.empty();
        }
        double width = periodogram.noiseBandwidthHz();
        double[] means =
                Arrays.stream(sums).map(sum -> sum / (frames + endWeight)).toArray();
        return Optional.of(new AverageSpectrum(
                new PowerSpectralDensity(means, stepHz, sampleRateHz / 2),
                IntStream.range(0, means.length)
                        .mapToDouble(k -> Math.max(highest[k], means[k]) * width)
                        .toArray(),
                width,
                frameLength,
                frames));
    }
}
