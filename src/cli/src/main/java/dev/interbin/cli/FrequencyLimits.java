package dev.interbin.cli;

import dev.interbin.engine.meter.FrequencyBand;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that limit frequencies. Every command that has such limits takes both spellings. */
final class FrequencyLimits {
    private static final Pattern EDGES = Pattern.compile("(\\d+\\.?\\d*)(k?)-(\\d+\\.?\\d*)(k?)");

    @Option(names = "--min-hz", paramLabel = "HZ", description = "The lowest frequency.")
    @Nullable
    Double minHz;

    @Option(names = "--max-hz", paramLabel = "HZ", description = "The highest frequency.")
    @Nullable
    Double maxHz;

    @Option(names = "--band", paramLabel = "LOW-HIGH", description = "Both limits at once, as in 20-20k; or all.")
    @Nullable
    String band;

    /** Returns the band of {@code --band}, if that is given. */
    Optional<FrequencyBand> band() {
        if (band == null) {
            return Optional.empty();
        }
        if (band.strip().equalsIgnoreCase("all")) {
            return Optional.of(FrequencyBand.ALL);
        }
        Matcher edges = EDGES.matcher(band.strip().toLowerCase(Locale.ROOT));
        WrongUsage.require(
                edges.matches(), "--band", "give two frequencies, as in 20-20000, or all, not '" + band + "'");
        return Optional.of(WrongUsage.blame("--band", () -> new FrequencyBand(hertz(edges, 1), hertz(edges, 3))));
    }

    private static double hertz(Matcher edges, int group) {
        return Double.parseDouble(edges.group(group)) * (edges.group(group + 1).isEmpty() ? 1 : 1000);
    }

    /** Passes the limits to {@code make}, if any is given in either spelling. A missing limit takes its default. */
    <T> Optional<T> limits(double defaultLowHz, double defaultHighHz, BiFunction<Double, Double, T> make) {
        if (minHz == null && maxHz == null) {
            return band().map(edges -> WrongUsage.blame("--band", () -> make.apply(edges.lowHz(), edges.highHz())));
        }
        WrongUsage.require(band == null, "--band", "give either this or --min-hz and --max-hz");
        double low = minHz == null ? defaultLowHz : minHz;
        double high = maxHz == null ? defaultHighHz : maxHz;
        return Optional.of(WrongUsage.blame("--min-hz and --max-hz", () -> make.apply(low, high)));
    }

    /** Returns the limits in either spelling as a band, if any is given. */
    Optional<FrequencyBand> limits(FrequencyBand byDefault) {
        return limits(byDefault.lowHz(), byDefault.highHz(), FrequencyLimits::checkedBand);
    }

    private static FrequencyBand checkedBand(double low, double high) {
        WrongUsage.require(
                low >= 0 && high > low,
                "--min-hz and --max-hz",
                "give a lowest frequency of 0 or more and a highest above it, not " + low + " and " + high);
        return new FrequencyBand(low, high);
    }
}
