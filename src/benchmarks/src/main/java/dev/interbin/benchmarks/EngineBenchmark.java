package dev.interbin.benchmarks;

import dev.interbin.engine.Analyser;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Method;
import dev.interbin.engine.Peak;
import dev.interbin.engine.dsp.Fft;
import dev.interbin.engine.dsp.Ffts;
import dev.interbin.engine.dsp.LibraryFft;
import dev.interbin.synthesis.Preset;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The time of one frame at the default settings, cycling through the sample's frames. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(2)
public class EngineBenchmark {
    private static final AnalysisSettings DEFAULTS = AnalysisSettings.defaults();

    private final Analyser qifft = new Analyser(DEFAULTS.withMethods(Method.QIFFT));
    private final Analyser pmi = new Analyser(DEFAULTS.withMethods(Method.PMI));
    private final Analyser fit = new Analyser(DEFAULTS.withMethods(Method.FIT));
    private final Fft own = Ffts.of(DEFAULTS.frameLength() * DEFAULTS.padding());
    private final Fft library = new LibraryFft(own.length());
    private final double[] buffer = own.newBuffer();
    private final double[] powers = new double[buffer.length / 2];
    private double[] samples = {};
    private int start;

    static void report() throws RunnerException {
        Map<String, Double> micros = new TreeMap<>();
        for (RunResult result : new Runner(new OptionsBuilder()
                        .include(EngineBenchmark.class.getName())
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .run()) {
            micros.put(
                    result.getPrimaryResult().getLabel(),
                    result.getPrimaryResult().getScore());
        }
        double fft = micros.getOrDefault("fft", Double.NaN);
        micros.forEach((name, time) -> Tools.print(
                "One frame, %s: %.1f us, %.2f times the FFT, %.0f times real time",
                name, time, time / fft, 1e6 * DEFAULTS.hopSamples() / Preset.RATE_HZ / time));
    }

    @Setup
    public void load() throws IOException {

        samples = Inputs.sample();
    }

    private int next() {
        start = (start + DEFAULTS.hopSamples()) % (samples.length - DEFAULTS.frameLength());
        return start;
    }

    @Benchmark
    public double[] fft() {
        return powers(own);
    }

    @Benchmark
    public double[] libraryFft() {
        return powers(library);
    }

    private double[] powers(Fft fft) {
        System.arraycopy(samples, next(), buffer, 0, DEFAULTS.frameLength());
        Arrays.fill(buffer, DEFAULTS.frameLength(), buffer.length, 0);
        fft.transform(buffer);
        fft.powers(powers);
        return powers;
    }

    @Benchmark
    public List<Peak> qifft() {
        return qifft.peaks(samples, next(), Preset.RATE_HZ);
    }

    @Benchmark
    public List<Peak> pmi() {
        return pmi.peaks(samples, next(), Preset.RATE_HZ);
    }

    @Benchmark
    public List<Peak> fit() {
        return fit.peaks(samples, next(), Preset.RATE_HZ);
    }
}
