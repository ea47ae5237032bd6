package dev.interbin.analysis.accuracy;

import dev.interbin.engine.Analyser;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Method;
import dev.interbin.engine.Peak;
import dev.interbin.engine.Units;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;

/** Measures the methods on tones whose true values are known. The same seed gives the same figures. */
public final class MonteCarloTrials {
    private static final double AMPLITUDE = 0.5;

    /**
     * One method's errors on one tone, which are NaN if it missed the tone.
     *
     * @param bins in frequency
     * @param decibels in level
     * @param radians in phase
     * @param statedBins the frequency's standard deviation as estimated by the method, in bins, or NaN
     */
    public record Errors(double bins, double decibels, double radians, double statedBins) {}

    private final Analyser analyser;
    private final int length;
    private final SplittableRandom random;

    public MonteCarloTrials(AnalysisSettings settings, long seed) {
        this.length = settings.frameLength();
        this.random = new SplittableRandom(seed);
        this.analyser = new Analyser(settings.withThresholdDbfs(-120)
                .withMaxPeaks(4)
                .withNoiseMarginDb(AnalysisSettings.defaults().noiseMarginDb()));
    }

    /** Returns the Cramér-Rao bound on the frequency's standard deviation, in bins. */
    public double boundBins(double snrDb) {
        return Math.sqrt(12 * Math.pow(10, -snrDb / 10) / (length * ((double) length * length - 1)))
                * length
                / (2 * Math.PI);
    }

    /** Analyses a tone of random frequency and phase in white noise, away from DC and Nyquist. */
    public Map<Method, Errors> atRandom(double snrDb) {
        return at(length * random.nextDouble(0.1, 0.4), random.nextDouble(-Math.PI, Math.PI), snrDb);
    }

    /** Analyses one tone in white noise. An infinite SNR means no noise. */
    public Map<Method, Errors> at(double bin, double phase, double snrDb) {
        double sd = AMPLITUDE / Math.sqrt(2) * Units.toAmplitude(-snrDb);
        double[] frame = new double[length];
        int centre = length / 2;
        Arrays.setAll(
                frame,
                n -> AMPLITUDE * Math.cos(2 * Math.PI * bin * (n - centre) / length + phase)
                        + (sd > 0 ? sd * random.nextGaussian() : 0));
        List<Peak> peaks = analyser.peaks(frame, 0, length);
        Map<Method, Errors> errors = new EnumMap<>(Method.class);
        for (Method method : analyser.settings().methods()) {
            errors.put(
                    method,
                    peaks.stream()
                            .filter(peak -> peak.method() == method && Math.abs(peak.bin() - bin) < 1)
                            .max(Comparator.comparingDouble(Peak::amplitude))
                            .map(peak -> new Errors(
                                    peak.bin() - bin,
                                    Units.toDecibels(peak.amplitude() / AMPLITUDE),
                                    Units.wrapPhase(peak.phaseRad() - phase),
                                    peak.frequencySdHz().orElse(Double.NaN)))
                            .orElse(new Errors(Double.NaN, Double.NaN, Double.NaN, Double.NaN)));
        }
        return errors;
    }

    /** Returns a method's RMS frequency error in bins, or NaN if it missed more than a tenth of the tones. */
    public static double rmsBins(List<Map<Method, Errors>> trials, Method method) {
        DoubleSummaryStatistics squares = trials.stream()
                .mapToDouble(trial ->
                        Math.pow(Objects.requireNonNull(trial.get(method)).bins(), 2))
                .filter(Double::isFinite)
                .summaryStatistics();
        return squares.getCount() < 0.9 * trials.size() ? Double.NaN : Math.sqrt(squares.getAverage());
    }
}
