package dev.interbin.benchmarks;

import dev.interbin.analysis.accuracy.MonteCarloTrials;
import dev.interbin.engine.Analyser;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Method;
import dev.interbin.engine.Peak;
import dev.interbin.engine.Units;
import dev.interbin.plot.Digits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Measures the fit on sound that moves and crowds, at 44.1 kHz in frames of 4096. */
final class MovingAccuracy {
    static final int TRIALS = 300;

    private static final int LENGTH = 4096;
    private static final double RATE_HZ = 44_100;
    private static final double BIN_HZ = RATE_HZ / LENGTH;
    private static final double AMPLITUDE = 0.1;

    /** A partial: its frequency at the centre, its level in time, and how far its phase strays from a steady one's. */
    private record Truth(double hz, DoubleUnaryOperator amplitude, DoubleUnaryOperator strayTurns) {}

    private final SplittableRandom random = new SplittableRandom(1);
    private final Analyser analyser = new Analyser(AnalysisSettings.defaults().withMethods(Method.QIFFT, Method.FIT));

    /** Returns the table's rows, as cells. */
    List<List<String>> rows() {
        Map<String, Supplier<List<Truth>>> kinds = new LinkedHashMap<>();
        kinds.put("A decay of 20 to 200 dB/s", () -> List.of(moving(random.nextDouble(20, 200), 0)));
        kinds.put("A glide of 20 to 200 Hz/s", () -> List.of(moving(0, random.nextDouble(20, 200))));
        kinds.put("A glide of 500 to 4000 Hz/s", () -> List.of(moving(0, random.nextDouble(500, 4000))));
        kinds.put("Eight harmonics, ±50 cents of vibrato at 6 Hz", this::sung);
        kinds.put("Three tones 0.7 to 2 bins apart", () -> row(3, () -> random.nextDouble(0.7, 2), 200));
        kinds.put("Five tones 0.7 to 2 bins apart", () -> row(5, () -> random.nextDouble(0.7, 2), 200));
        kinds.put("Forty harmonics 3.1 bins apart", () -> row(40, () -> 3.1, 0));
        List<List<String>> rows = new ArrayList<>();
        kinds.forEach((name, kind) -> List.of(20, 60).forEach(snrDb -> rows.add(measure(name, kind, snrDb))));
        return rows;
    }

    private Truth moving(double decayDbPerSecond, double glideHzPerSecond) {
        return new Truth(
                random.nextDouble(1000, 15_000),
                t -> AMPLITUDE * Units.toAmplitude(-decayDbPerSecond * t),
                t -> glideHzPerSecond * t * t / 2);
    }

    private List<Truth> sung() {
        double firstHz = random.nextDouble(250, 500);
        double start = random.nextDouble(2 * Math.PI);
        double speed = 2 * Math.PI * 6;
        DoubleUnaryOperator stray =
                t -> 0.029 * ((Math.sin(speed * t + start) - Math.sin(start)) / speed - t * Math.cos(start));
        return IntStream.rangeClosed(1, 8)
                .mapToObj(h -> new Truth(h * firstHz, t -> AMPLITUDE, t -> h * firstHz * stray.applyAsDouble(t)))
                .toList();
    }

    private List<Truth> row(int count, DoubleSupplier gapBins, double fromBin) {
        return DoubleStream.iterate(fromBin + gapBins.getAsDouble(), bin -> bin + gapBins.getAsDouble())
                .limit(count)
                .mapToObj(bin -> new Truth(bin * BIN_HZ, t -> AMPLITUDE, t -> 0))
                .toList();
    }

    private List<Peak> analyse(List<Truth> trueTones, double noise) {
        double[] frame = new double[LENGTH];
        Arrays.setAll(frame, n -> noise * random.nextGaussian());
        for (Truth trueTone : trueTones) {
            double phase = random.nextDouble(2 * Math.PI);
            for (int n = 0; n < LENGTH; n++) {
                double t = (n - LENGTH / 2.0) / RATE_HZ;
                frame[n] += trueTone.amplitude().applyAsDouble(t)
                        * Math.cos(phase
                                + 2
                                        * Math.PI
                                        * (trueTone.hz() * t
                                                + trueTone.strayTurns().applyAsDouble(t)));
            }
        }
        return analyser.peaks(frame, 0, RATE_HZ);
    }

    private List<String> measure(String name, Supplier<List<Truth>> kind, int snrDb) {
        double noise = AMPLITUDE / Math.sqrt(2) * Units.toAmplitude(-snrDb);
        double boundHz = new MonteCarloTrials(analyser.settings(), 1).boundBins(snrDb) * BIN_HZ;
        List<Double> errors = new ArrayList<>();
        List<Double> qifftErrors = new ArrayList<>();
        int missed = 0;
        int covered = 0;
        for (int i = 0; i < TRIALS; i++) {
            List<Truth> trueTones = kind.get();
            List<Peak> peaks = analyse(trueTones, noise);
            for (Truth trueTone : trueTones) {
                ToDoubleFunction<Peak> error = peak -> Math.abs(peak.frequencyHz() - trueTone.hz());
                Function<Method, Optional<Peak>> nearest = method ->
                        peaks.stream().filter(peak -> peak.method() == method).min(Comparator.comparingDouble(error));
                Optional<Peak> fit = nearest.apply(Method.FIT).filter(peak -> error.applyAsDouble(peak) < BIN_HZ / 4);
                qifftErrors.add(
                        nearest.apply(Method.QIFFT).map(error::applyAsDouble).orElse(Double.POSITIVE_INFINITY));
                errors.add(fit.map(error::applyAsDouble).orElse(Double.POSITIVE_INFINITY));
                missed += fit.isEmpty() ? 1 : 0;
                covered += fit.filter(peak -> error.applyAsDouble(peak)
                                        < 1.96 * peak.frequencySdHz().orElse(0))
                                .isPresent()
                        ? 1
                        : 0;
            }
        }
        // The median size of a normal error is 0.6745 deviations.
        Function<List<Double>, String> typical =
                all -> Digits.significant(Tools.percentile(all, 0.5) / 0.6745 / boundHz, 3);
        return List.of(
                name,
                String.valueOf(snrDb),
                typical.apply(qifftErrors),
                typical.apply(errors),
                Digits.fixed(100.0 * missed / errors.size(), 1) + "%",
                Digits.fixed(100.0 * covered / errors.size(), 1) + "%");
    }
}
