package dev.interbin.benchmarks;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Starts the window in a process of its own, and reads how long its frames took from JavaFX's pulse log. */
final class WindowBenchmark {
    static final String RESULT = "RESULT ";
    static final String BEGIN = "BEGIN ";
    static final String END = "END";

    private static final int LAUNCHES = 5;
    private static final Pattern PULSE = Pattern.compile("PULSE: \\d+ \\[\\d+ms:(\\d+)ms].*");

    private WindowBenchmark() {}

    static void report(int liveSeconds) throws IOException, InterruptedException {
        String file = Inputs.looped(60).toString();
        List<Double> launches = new ArrayList<>();
        for (int i = 0; i < LAUNCHES; i++) {
            long begun = System.nanoTime();
            run(List.of(), line -> launches.add((System.nanoTime() - begun) / 1e9), "launch", file);
        }
        Tools.print("Launch to first spectrum: %.2f s", Tools.percentile(launches, 0.5));
        run(List.of(), System.out::println, "pause", file);
        List<String> logged = List.of("-Djavafx.pulseLogger=true", "-Djavafx.pulseLogger.threshold=-1");
        run(logged, System.out::println, "zoom", file);
        run(logged, System.out::println, "hour", file, Inputs.looped(3600).toString());
        for (String view : List.of(
                "Spectrum",
                "Spectrogram",
                "Whole note",
                "Tuner",
                "Chords",
                "Meter",
                "Levels",
                "Over time",
                "Scope WAVE",
                "Scope FLOWER",
                "Scope TAPE")) {
            run(logged, System.out::println, "live", String.valueOf(liveSeconds), view);
        }
    }

    private static void run(List<String> options, Consumer<String> results, String... arguments)
            throws IOException, InterruptedException {
        Process process = new ProcessBuilder(Tools.windowCommand(WindowProbe.class, options, arguments))
                .redirectErrorStream(true)
                .start();
        List<Double> millis = new ArrayList<>();
        String title = "";
        double pulse = 0;
        try (BufferedReader lines = process.inputReader(StandardCharsets.UTF_8)) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                Matcher header = PULSE.matcher(line);
                if (header.matches()) {
                    pulse = Double.parseDouble(header.group(1));
                } else if (line.equals("Counters:")) {
                    // Only a pulse that painted something has counters.
                    millis.add(pulse);
                } else if (line.startsWith(RESULT)) {
                    results.accept(line.substring(RESULT.length()));
                } else if (line.startsWith(BEGIN)) {
                    title = line.substring(BEGIN.length());
                    millis.clear();
                } else if (line.equals(END)) {
                    Tools.print(
                            "%s: %.1f%% of %d frames within 16 ms; median %.0f ms, 95th percentile %.0f ms",
                            title,
                            100.0 * millis.stream().filter(time -> time <= 16).count() / millis.size(),
                            millis.size(),
                            Tools.percentile(millis, 0.5),
                            Tools.percentile(millis, 0.95));
                }
            }
        }
        if (process.waitFor() != 0) {
            throw new IOException("the window failed; it needs a display and a microphone");
        }
    }
}
