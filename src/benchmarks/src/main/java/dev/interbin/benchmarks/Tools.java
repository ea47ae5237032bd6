package dev.interbin.benchmarks;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Formatter;
import java.util.List;
import java.util.Locale;

/** Runs the tools that {@code mvn -q -Dtool=NAME[,NAME]} names, from the project's folder. */
public final class Tools {
    private Tools() {}

    public static void main(String[] arguments) throws Exception {
        for (String tool : arguments[0]
                .replace("benchmarks", "engine,process,memory,partials,pitch,levels,seek,window")
                .split(",", -1)) {
            switch (tool) {
                case "engine" -> EngineBenchmark.report();
                case "process" -> ProcessBenchmark.report();
                case "memory" -> ProcessBenchmark.reportMemory();
                case "partials" -> ProcessBenchmark.reportPartials();
                case "pitch" -> ProcessBenchmark.reportPitch();
                case "levels" -> ProcessBenchmark.reportLevels();
                case "seek" -> SeekBenchmark.report();
                case "window" -> WindowBenchmark.report(30);
                case "endurance" -> WindowBenchmark.report(20 * 60);
                case "accuracy" -> AccuracyPage.write(Path.of("docs", "accuracy.md"));
                case "compression" -> CompressionTable.report();
                case "screenshots" -> Screenshots.regenerate();
                default ->
                    throw new IllegalArgumentException(
                            "choose from benchmarks, engine, process, memory, partials, pitch, levels, seek, window, endurance, accuracy, compression and screenshots, not "
                                    + tool);
            }
        }
    }

    static void print(String format, Object... values) {
        System.out.println(new Formatter(Locale.ROOT).format(format, values));
    }

    static double percentile(List<Double> values, double fraction) {
        return values.isEmpty()
                ? Double.NaN
                : values.stream().sorted().toList().get((int) (fraction * (values.size() - 1)));
    }

    static Path lib() {
        return Path.of("target", "interbin", "lib").toAbsolutePath();
    }

    /** Returns the command that starts a class of this module with the options that the launcher gives the window. */
    static List<String> windowCommand(Class<?> main, List<String> options, String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@" + lib().resolve("jvm.options"),
                "@" + lib().resolve("window.options"),
                "-XX:SharedArchiveFile=" + lib().resolve("window.jsa"),
                "--module-path",
                lib().resolve("javafx").toString(),
                "-Dprism.order=sw"));
        command.addAll(options);
        command.addAll(List.of(
                "-cp",
                lib() + File.separator + "*" + File.pathSeparator + Path.of("src", "benchmarks", "target", "classes"),
                main.getName()));
        command.addAll(List.of(arguments));
        return command;
    }
}
