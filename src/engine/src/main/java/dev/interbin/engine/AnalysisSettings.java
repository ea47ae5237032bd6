package dev.interbin.engine;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The settings of an analysis. Immutable: each {@code with} method returns a changed copy, or throws
 * {@link IllegalArgumentException} with a message fit for a user.
 */
public final class AnalysisSettings {
    /** The shortest frame, in samples. */
    public static final int MIN_FRAME_LENGTH = 16;
    /** The longest frame, in samples. */
    public static final int MAX_FRAME_LENGTH = 1 << 20;
    /** The largest zero-padding factor. */
    public static final int MAX_PADDING = 16;
    /** The most peaks that can be asked for, per frame and method. */
    public static final int MAX_PEAKS = 10_000;

    private int frameLength = 4096;
    private int chosenHop;
    private Window window = Window.HANN;
    private int padding = 2;
    private List<Method> methods = List.of(Method.QIFFT, Method.PMI);
    private double thresholdDbfs = -120;
    private int maxPeaks = 100;
    private double noiseMarginDb = 13.5;
    private PhaseInterpolation phaseInterpolation = PhaseInterpolation.LINEAR;

    private AnalysisSettings() {}

    /** Returns frames of 4096 with half overlap, Hann, padding 2, QIFFT and PMI, and 100 peaks above −120 dBFS. */
    public static AnalysisSettings defaults() {
        return new AnalysisSettings();
    }

    /** Returns the samples in a frame. */
    public int frameLength() {
        return frameLength;
    }

    /** Returns the samples from one frame's start to the next: half a frame unless set. */
    public int hopSamples() {
        return chosenHop > 0 ? chosenHop : frameLength / 2;
    }

    /** Returns the window of {@link Method#BIN} and {@link Method#QIFFT}. */
    public Window window() {
        return window;
    }

    /** Returns the transform's length divided by the frame's. */
    public int padding() {
        return padding;
    }

    /** Returns the methods to run, in the order of their results. */
    public List<Method> methods() {
        return methods;
    }

    /** Returns the most exact of the methods to run, if there are any. */
    public Optional<Method> mostExactMethod() {
        return methods.stream().max(Comparator.naturalOrder());
    }

    /** Returns the lowest level of a reported peak. */
    public double thresholdDbfs() {
        return thresholdDbfs;
    }

    /** Returns how many peaks each method reports at most; the strongest are kept. */
    public int maxPeaks() {
        return maxPeaks;
    }

    /** Returns how far a peak must stand above the local noise's RMS; negative infinity if that test is off. */
    public double noiseMarginDb() {
        return noiseMarginDb;
    }

    /** Returns how QIFFT interpolates phase. */
    public PhaseInterpolation phaseInterpolation() {
        return phaseInterpolation;
    }

    /** Returns a copy with another frame length, from 16 to 2²⁰ samples. */
    public AnalysisSettings withFrameLength(int samples) {
        AnalysisSettings copy = copy();
        copy.frameLength = within("the frame length", samples, MIN_FRAME_LENGTH, MAX_FRAME_LENGTH);
        return copy;
    }

    /** Returns a copy with another hop, of at least one sample. */
    public AnalysisSettings withHopSamples(int samples) {
        AnalysisSettings copy = copy();
        copy.chosenHop = within("the hop", samples, 1, Integer.MAX_VALUE);
        return copy;
    }

    /** Returns a copy with another window. */
    public AnalysisSettings withWindow(Window value) {
        AnalysisSettings copy = copy();
        copy.window = Objects.requireNonNull(value);
        return copy;
    }

    /** Returns a copy with another zero-padding factor, from 1 to 16. */
    public AnalysisSettings withPadding(int factor) {
        AnalysisSettings copy = copy();
        copy.padding = within("the padding", factor, 1, MAX_PADDING);
        return copy;
    }

    /** Returns a copy that runs these methods, each once. With none, an analysis holds only spectra. */
    public AnalysisSettings withMethods(Method... values) {
        AnalysisSettings copy = copy();
        copy.methods = List.copyOf(new LinkedHashSet<>(List.of(values)));
        return copy;
    }

    /** Returns a copy with another threshold, from −400 to 200 dBFS. */
    public AnalysisSettings withThresholdDbfs(double level) {
        if (!(level >= Units.SILENCE_DBFS && level <= 200)) {
            throw new IllegalArgumentException("the threshold must be from -400 to 200 dBFS, not " + level);
        }
        AnalysisSettings copy = copy();
        copy.thresholdDbfs = level;
        return copy;
    }

    /** Returns a copy with another limit on the peaks, from 1 to 10,000. */
    public AnalysisSettings withMaxPeaks(int count) {
        AnalysisSettings copy = copy();
        copy.maxPeaks = within("the number of peaks", count, 1, MAX_PEAKS);
        return copy;
    }

    /** Returns a copy with another noise margin, from 0 to 200 dB, or negative infinity for none. */
    public AnalysisSettings withNoiseMarginDb(double margin) {
        if (!(margin >= 0 && margin <= 200) && margin != Double.NEGATIVE_INFINITY) {
            throw new IllegalArgumentException("the noise margin must be from 0 to 200 dB, or off, not " + margin);
        }
        AnalysisSettings copy = copy();
        copy.noiseMarginDb = margin;
        return copy;
    }

    /** Returns a copy with another phase interpolation. */
    public AnalysisSettings withPhaseInterpolation(PhaseInterpolation value) {
        AnalysisSettings copy = copy();
        copy.phaseInterpolation = Objects.requireNonNull(value);
        return copy;
    }

    private static int within(String subject, int value, int least, int most) {
        if (value < least || value > most) {
            String range = most == Integer.MAX_VALUE ? "at least " + least : "from " + least + " to " + most;
            throw new IllegalArgumentException(subject + " must be " + range + ", not " + value);
        }
        return value;
    }

    private AnalysisSettings copy() {
        AnalysisSettings copy = new AnalysisSettings();
        copy.frameLength = frameLength;
        copy.chosenHop = chosenHop;
        copy.window = window;
        copy.padding = padding;
        copy.methods = methods;
        copy.thresholdDbfs = thresholdDbfs;
        copy.maxPeaks = maxPeaks;
        copy.noiseMarginDb = noiseMarginDb;
        copy.phaseInterpolation = phaseInterpolation;
        return copy;
    }

    private List<Object> values() {
        return List.of(
                frameLength,
                chosenHop,
                window,
                padding,
                methods,
                thresholdDbfs,
                maxPeaks,
                noiseMarginDb,
                phaseInterpolation);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AnalysisSettings settings && values().equals(settings.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    @Override
    public String toString() {
        return "AnalysisSettings" + values();
    }
}
