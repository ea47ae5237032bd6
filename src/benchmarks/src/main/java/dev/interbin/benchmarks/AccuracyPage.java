package dev.interbin.benchmarks;

import dev.interbin.analysis.accuracy.MonteCarloTrials;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Method;
import dev.interbin.engine.Window;
import dev.interbin.plot.Digits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Measures the methods and writes the manual's page on accuracy. */
final class AccuracyPage {
    private static final int TRIALS = 2000;
    private static final List<Method> METHODS = List.of(Method.QIFFT, Method.PMI, Method.FIT);

    /** Abe and Smith's (c, r): a padding of c·b^r holds the bias to b bins. */
    private static final Map<Window, List<Double>> PREDICTIONS = Map.of(
            Window.RECTANGULAR,
            List.of(0.4467, -0.3218),
            Window.HANN,
            List.of(0.2436, -0.3288),
            Window.HAMMING,
            List.of(0.2456, -0.3282),
            Window.BLACKMAN,
            List.of(0.1868, -0.3307));

    private AccuracyPage() {}

    static void write(Path page) throws IOException {
        Files.writeString(
                page,
                """
                # Accuracy

                `mvn -q -Dtool=accuracy` measures these figures and writes this page. The tones are synthetic, the seeds fixed,
                and frames 4096 samples long. Errors are in bins; at 44.1 kHz a bin is 10.77 Hz. In the window,
                Analysis → Accuracy draws the same for your own settings:

                ![The errors of the three methods](../assets/accuracy.png)

                ## QIFFT's bias

                The worst frequency error on a clean tone over 100 positions between bins 1024 and 1025. In brackets is what
                Abe and Smith's rule (AES 2004) predicts. The rectangular window needs a padding of 2 or more, and the flat top
                is for levels only. At high padding, the rectangular and Hamming windows are limited by the leakage of the tone's
                own negative-frequency image, which the rule leaves out.

                """ + bias() + """

                ## One clean tone

                The worst errors over 100 positions and phases next to each bin. QIFFT uses Hann and padding 2. PMI's error
                grows towards DC, where the tone's own negative-frequency image leaks in.

                """ + clean() + """

                ## In white noise

                The RMS frequency error over %d random tones, as a multiple of the Cramér-Rao bound, which no unbiased method
                can beat; 1.00 is measured to about ±0.02. SNR is the tone's power over that of all the noise. The last column is
                how often the fit's 95%% interval held the truth.

                """.formatted(TRIALS) + noise() + """

                ## Changing and closely spaced tones

                The typical error in the frequency at the frame's centre, over %d frames at 44.1 kHz, as a multiple of the bound
                for one steady tone of that level alone. It is the median error divided by 0.6745, which for a normal error is
                its deviation. Vibrato and close tones have more unknowns than a steady tone, so no method can reach 1 there. A tone is
                missed if the fit has no peak within a quarter of a bin, and then counts as not covered.

                """.formatted(MovingAccuracy.TRIALS)
                        + header("sound", "SNR, dB", "QIFFT", "Fit", "missed", "covered")
                        + rows(new MovingAccuracy().rows()) + """

                ## Pitch

                The error of the pitch curve in cents, over %d tones of one second from 55 to 1760 Hz, at 44.1 kHz in 16 bits, without
                their first and last tenth. A point is missed if it has no pitch or is 50 cents off. [Pitch and notes](pitch.md) has
                the figures for real recordings.

                """.formatted(PitchAccuracy.TRIALS)
                        + header("sound", "median", "99th percentile", "missed") + rows(PitchAccuracy.rows()));
    }

    private static String rows(List<List<String>> rows) {
        return rows.stream().map(cells -> row(cells.stream())).collect(Collectors.joining());
    }

    private static String row(Stream<String> cells) {
        return cells.collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    private static String header(String... names) {
        return row(Stream.of(names)) + row(Stream.of(names).map(name -> "---"));
    }

    private static List<MonteCarloTrials.Errors> sweep(AnalysisSettings settings, Method method, int bin) {
        MonteCarloTrials trials = new MonteCarloTrials(settings.withMethods(method), 1);
        return IntStream.range(0, 100)
                .mapToObj(i -> Objects.requireNonNull(trials.at(bin + i / 100.0, 2.4 * i, Double.POSITIVE_INFINITY)
                        .get(method)))
                .toList();
    }

    private static String worst(List<MonteCarloTrials.Errors> errors, ToDoubleFunction<MonteCarloTrials.Errors> part) {
        return short3(errors.stream().mapToDouble(part).map(Math::abs).max().orElseThrow());
    }

    private static String short3(double value) {
        return String.format(Locale.ROOT, "%.2e", value);
    }

    private static String bias() {
        StringBuilder table = new StringBuilder(header("window", "pad 1", "pad 2", "pad 4", "pad 8"));
        for (Window window : Window.values()) {
            List<Double> rule = PREDICTIONS.get(window);
            table.append(row(Stream.concat(
                    Stream.of(window.label()),
                    Stream.of(1, 2, 4, 8)
                            .map(padding -> worst(
                                            sweep(
                                                    AnalysisSettings.defaults()
                                                            .withWindow(window)
                                                            .withPadding(padding),
                                                    Method.QIFFT,
                                                    1024),
                                            MonteCarloTrials.Errors::bins)
                                    + (rule == null || (window == Window.RECTANGULAR && padding == 1)
                                            ? ""
                                            : " (" + short3(Math.pow(padding / rule.get(0), 1 / rule.get(1)))
                                                    + ")")))));
        }
        return table.toString();
    }

    private static String clean() {
        StringBuilder table =
                new StringBuilder(header("method", "near bin", "frequency, bins", "level, dB", "phase, rad"));
        for (Method method : METHODS) {
            for (int bin : new int[] {8, 40, 400}) {
                List<MonteCarloTrials.Errors> errors = sweep(AnalysisSettings.defaults(), method, bin);
                table.append(row(Stream.of(
                        method.label(),
                        String.valueOf(bin),
                        worst(errors, MonteCarloTrials.Errors::bins),
                        worst(errors, MonteCarloTrials.Errors::decibels),
                        worst(errors, MonteCarloTrials.Errors::radians))));
            }
        }
        return table.toString();
    }

    private static String noise() {
        StringBuilder table = new StringBuilder(header("SNR, dB", "bound, bins", "QIFFT", "PMI", "Fit", "covered"));
        MonteCarloTrials trials =
                new MonteCarloTrials(AnalysisSettings.defaults().withMethods(METHODS.toArray(new Method[0])), 1);
        for (int snr : new int[] {-10, 0, 20, 40, 60, 80}) {
            List<Map<Method, MonteCarloTrials.Errors>> results =
                    Stream.generate(() -> trials.atRandom(snr)).limit(TRIALS).toList();
            long covered = results.stream()
                    .map(result -> Objects.requireNonNull(result.get(Method.FIT)))
                    .filter(errors -> Math.abs(errors.bins()) < 1.96 * errors.statedBins())
                    .count();
            List<String> cells = new ArrayList<>(List.of(Digits.fixed(snr, 0), short3(trials.boundBins(snr))));
            METHODS.forEach(method -> cells.add(
                    Digits.significant(MonteCarloTrials.rmsBins(results, method) / trials.boundBins(snr), 3)));
            cells.add(Digits.fixed(100.0 * covered / TRIALS, 1) + "%");
            table.append(row(cells.stream()));
        }
        return table.toString();
    }
}
