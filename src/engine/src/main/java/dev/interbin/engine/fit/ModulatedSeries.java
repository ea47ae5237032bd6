package dev.interbin.engine.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * The harmonic series of a frame that have a modulated member. The harmonics of one sound are modulated together, though
 * the noise may hide that in the weaker ones; a tone outside these series has no part in it.
 */
final class ModulatedSeries {
    /** A partial is a harmonic if it lies within half a bin, and this share of its frequency, of a whole multiple of the fundamental. */
    private static final double TOLERANCE = 0.005;

    /** A fundamental, and a group that is one of its harmonics or the fundamental itself. */
    private record Series(double fundamentalBin, PartialGroup modulated) {}

    private final List<Series> series = new ArrayList<>();

    private ModulatedSeries(List<PartialGroup> groups, Predicate<PolynomialSinusoid> isModulated) {
        for (PartialGroup group : groups) {
            if (group.sinusoids().size() == 1
                    && isModulated.test(group.sinusoids().get(0))) {
                for (PartialGroup fundamental : groups) {
                    // The multiples of a lower fundamental are so dense that anything would be near one.
                    if (fundamental.bin() >= PolynomialSinusoid.MAIN_LOBE_BINS
                            && hasMultiple(fundamental.bin(), group.bin(), group.bin())) {
                        series.add(new Series(fundamental.bin(), group));
                    }
                }
            }
        }
    }

    /** Finds the series in which a partial changes by more than a decay or a glide alone. */
    static ModulatedSeries ofLevelOrPitch(List<PartialGroup> groups) {
        return new ModulatedSeries(
                groups, sinusoid -> sinusoid.parameterCount() > PolynomialOrders.STEADY.parameterCount() + 1);
    }

    /** Finds the series in which a partial's frequency changes by more than a glide. */
    static ModulatedSeries ofPitch(List<PartialGroup> groups) {
        return new ModulatedSeries(
                groups, sinusoid -> PolynomialOrders.of(sinusoid).phase() > 2);
    }

    /** Tells whether some neighbouring groups lie on a harmonic of a series whose modulated member is not among them. */
    boolean includes(List<PartialGroup> groups) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (PartialGroup group : groups) {
            for (PolynomialSinusoid sinusoid : group.sinusoids()) {
                low = Math.min(low, sinusoid.lowestBin());
                high = Math.max(high, sinusoid.highestBin());
            }
        }
        for (Series each : series) {
            if (hasMultiple(each.fundamentalBin, low, high) && !groups.contains(each.modulated)) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasMultiple(double fundamentalBin, double low, double high) {
        double tolerance = 0.5 + TOLERANCE * high;
        return Math.floor((high + tolerance) / fundamentalBin) * fundamentalBin
                >= Math.max(fundamentalBin, low - tolerance);
    }
}
