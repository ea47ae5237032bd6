package dev.interbin.engine.modes;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Decides whether a peak that one mode does not explain is two or three close modes. Any curve can be approximated by
 * enough damped sinusoids, so further modes are accepted only if they leave nothing but the noise floor or make separate peaks, and if they decay and have
 * clearly different frequencies. A decay in two stages therefore stays one mode.
 */
final class ModeSplitter {
    private static final int MAX_ADDED = 2;

    /** Modes that make separate peaks are accepted if they lower the residual by this factor. */
    private static final double DECISIVE_GAIN = 10;

    /** Even when only noise is left, they must have explained this many times the noise power of a bin. */
    private static final double MIN_GAIN_OVER_BIN_NOISE = 40;

    private static final double MIN_SEPARATION_SD = 4;

    /** Modes are distinct if their frequencies differ by at least this share of the difference of their decay rates. */
    private static final double MIN_SEPARATION_PER_DAMPING = 0.15;

    private ModeSplitter() {}

    /** Returns a fit with more modes if one is justified, and otherwise the given one. */
    static BandFit splitIfJustified(BandFit fit, int length, double floor, Function<List<Mode>, BandFit> refit) {
        BandFit larger = fit;
        List<FittedMode> modes = fit.withUncertainty(floor);
        for (int added = 0; added < MAX_ADDED && !modes.stream().allMatch(FittedMode::explainsItsPeak); added++) {
            larger = guesses(larger, length)
                    .map(refit)
                    .min(Comparator.comparingDouble(each -> each.cost))
                    .orElseThrow();
            modes = larger.withUncertainty(floor);
            List<Mode> all = larger.modes;
            boolean leavesNoise = modes.stream().allMatch(FittedMode::leavesOnlySteadyNoise)
                    && fit.cost - larger.cost > MIN_GAIN_OVER_BIN_NOISE * 2 * larger.cost / larger.residual.length;
            boolean makeSeparatePeaks = larger.cost * DECISIVE_GAIN < fit.cost
                    && all.stream()
                            .allMatch(one -> all.stream()
                                    .allMatch(other -> one.equals(other) || one.isResolvedFrom(other, length)));
            if ((leavesNoise || makeSeparatePeaks) && areDistinct(modes)) {
                return larger;
            }
        }
        return fit;
    }

    /** The guesses split the mode nearest to the worst bin, or put a narrow or a broad one at that bin. */
    private static Stream<List<Mode>> guesses(BandFit fit, int length) {
        double binRad = 2 * Math.PI / length;
        double worst = fit.worstBin() * binRad;
        Mode nearest = fit.modes.stream()
                .min(Comparator.comparingDouble(mode -> Math.abs(mode.omega() - worst)))
                .orElseThrow();
        double sigma = Math.min(nearest.sigma(), -1.0 / length);
        double shift = 0.3 * (binRad - sigma);
        return Stream.of(
                        List.of(
                                new Mode(sigma, nearest.omega() - shift, 0, 0),
                                new Mode(sigma, nearest.omega() + shift, 0, 0)),
                        List.of(nearest, new Mode(sigma, worst + shift / 2, 0, 0)),
                        List.of(nearest, new Mode(sigma - 4 * binRad, worst, 0, 0)))
                .map(pair -> Stream.concat(fit.modes.stream().filter(mode -> !mode.equals(nearest)), pair.stream())
                        .toList());
    }

    private static boolean areDistinct(List<FittedMode> modes) {
        return modes.stream()
                .allMatch(one -> one.mode().sigma() < 3 * one.sigmaSd()
                        && modes.stream()
                                .filter(other -> !other.equals(one))
                                .allMatch(other -> Math.abs(one.mode().omega()
                                                - other.mode().omega())
                                        > Math.max(
                                                MIN_SEPARATION_SD * Math.hypot(one.omegaSd(), other.omegaSd()),
                                                MIN_SEPARATION_PER_DAMPING
                                                        * Math.abs(one.mode().sigma()
                                                                - other.mode().sigma()))));
    }
}
