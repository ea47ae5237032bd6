package dev.interbin.analysis.accuracy;

import dev.interbin.audio.ProgressListener;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** Measures each method's error against a tone's offset between two bins, and against SNR, for one set of settings. */
public final class AccuracyStudy {
    public static final List<Method> METHODS = List.of(Method.QIFFT, Method.PMI, Method.FIT);
    private static final int POSITIONS = 40;
    private static final double PHASE_RAD = 1;
    private static final int MAX_TRIALS = 200;
    private static final int MIN_TRIALS = 8;
    private static final int SAMPLES_PER_SNR = 1 << 20;

    private final double binHz;
    private final int baseBin;
    private final int trialCount;
    private final NavigableMap<Double, Map<Method, MonteCarloTrials.Errors>> byPosition = new TreeMap<>();
    private final NavigableMap<Double, List<Map<Method, MonteCarloTrials.Errors>>> bySnr = new TreeMap<>();
    private final MonteCarloTrials trials;

    /** Runs the study. Longer frames get fewer trials, to bound the run time. */
    public AccuracyStudy(AnalysisSettings settings, double rateHz, ProgressListener listener) {
        int length = settings.frameLength();
        this.binHz = rateHz / length;
        this.baseBin = Math.max(3, length / 16);
        this.trialCount = Math.max(MIN_TRIALS, Math.min(MAX_TRIALS, SAMPLES_PER_SNR / length));
        this.trials = new MonteCarloTrials(settings.withMethods(METHODS.toArray(new Method[0])), 1);
        for (int i = 0; i <= POSITIONS; i++) {
            double position = (double) i / POSITIONS;
            byPosition.put(position, trials.at(baseBin + position, PHASE_RAD, Double.POSITIVE_INFINITY));
            listener.progress(0.1 * position);
        }
        for (int snr = -10; snr <= 80; snr += 10) {
            List<Map<Method, MonteCarloTrials.Errors>> results = new ArrayList<>();
            for (int i = 0; i < trialCount; i++) {
                results.add(trials.atRandom(snr));
                listener.progress(0.1 + 0.09 * (bySnr.size() + (double) i / trialCount));
            }
            bySnr.put((double) snr, results);
        }
    }

    public double binHz() {
        return binHz;
    }

    /** Returns the lower of the two bins between which the noiseless tone is swept. */
    public int baseBin() {
        return baseBin;
    }

    /** Returns the number of random trials at each SNR. */
    public int trialCount() {
        return trialCount;
    }

    /** Returns the errors on a noiseless tone, keyed by its offset in bins above {@link #baseBin}. */
    public NavigableMap<Double, Map<Method, MonteCarloTrials.Errors>> byPosition() {
        return Collections.unmodifiableNavigableMap(byPosition);
    }

    public List<Double> ratiosDb() {
        return List.copyOf(bySnr.keySet());
    }

    public double rmsErrorHz(Method method, double ratioDb) {
        return binHz * MonteCarloTrials.rmsBins(Objects.requireNonNull(bySnr.get(ratioDb)), method);
    }

    /** Returns the Cramér-Rao bound. */
    public double boundHz(double ratioDb) {
        return binHz * trials.boundBins(ratioDb);
    }
}
