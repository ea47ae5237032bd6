package dev.interbin.engine.fit;

import dev.interbin.engine.peaks.Frame;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Other accounts of a hump than its members as they stand: one partial that sweeps over all of it, or a crowd of
 * steady or decaying tones. The lowest cost wins.
 */
final class Rivals {
    /** More groups than this are a series of partials, not one partial or a crowd. */
    private static final int MOST_GROUPS = 10;

    /** A glide, and a vibrato. */
    private static final int[] SEED_ORDERS = {2, 4};

    /** A band shows a change only to about this share of the misfit's energy; later steps make it exact. */
    private static final double BAND_ERROR = 0.01;

    /** What a true model leaves is within this many times the noise. */
    private static final double EXPLAINED = 2;

    /** Each tone of a crowd has this many times the noise's power at the centre, as a peak at the gate does. */
    private static final double AUDIBLE = 30;

    /** Tones count as two only if they lie so many deviations apart. */
    private static final double RESOLVED = 3;

    /**
     * The same in a sound that wavers elsewhere. A vibrato is a crowd of side bands too, and so is a partial with its
     * echo; but their tones go on down into the noise, so the last are never resolved this clearly.
     */
    private static final double RESOLVED_AMID_WAVERING = 50;

    /** A first guess that is this much worse than the members is not worth refining. */
    private static final double HOPELESS = 30;

    private final Band band;
    private final double misfit;

    private @Nullable Model best;
    private double lowestCost;

    private Rivals(Band band, List<Path> paths) {
        this.band = band;
        this.misfit = band.misfit(paths);
        // A rival must do more than take the next step that the members would take anyway.
        this.lowestCost = band.cost(misfit, Model.terms(paths)) - Descent.SETTLED;
    }

    /** Returns a model that costs less than a hump's members do, if one is found. */
    static Optional<Model> best(Residual residual, Hump hump, boolean amidWavering) {
        List<Path> paths = new ArrayList<>();
        hump.members.forEach(group -> paths.addAll(group.paths()));
        double noise =
                (hump.high - hump.low + 3) * Frame.HANN_NOISE_BINS * residual.noise((hump.low + hump.high) / 2.0);
        boolean explained = residual.energy(hump.low - 1, hump.high + 1) < EXPLAINED * noise;
        if (paths.isEmpty()
                || hump.members.size() > MOST_GROUPS
                || (explained && paths.size() == 1 && !paths.get(0).wavers())) {
            return Optional.empty();
        }
        // The hump's feet already hold the main lobes, which a band would allow for again.
        double low = Math.min(hump.low + 1, hump.high);
        double high = Math.max(hump.high - 1, low);
        Rivals rivals = new Rivals(new Band(residual, low, high, 2 * Band.LEAST_SIZE, false, paths), paths);
        // A single path that explains nearly all has nothing to gain from a new start.
        if (!rivals.band.isMirrored()
                && (paths.size() > 1 || rivals.misfit > BAND_ERROR * rivals.band.energy(rivals.band.values))) {
            rivals.tryOnePath();
        }
        if (paths.size() == 1) {
            // The member is judged after the steps that it has yet to take, as its rivals are.
            rivals.lowestCost = Math.min(
                    rivals.lowestCost,
                    Descent.from(new Model(rivals.band, paths, 0), Orders.HIGHEST)
                            .cost());
        }
        rivals.tryCrowds(low, high, amidWavering);
        return Optional.ofNullable(rivals.best);
    }

    private void offer(Model rival) {
        if (rival.cost() < lowestCost) {
            best = rival;
            lowestCost = rival.cost();
        }
    }

    private void tryOnePath() {
        Arrays.stream(SEED_ORDERS)
                .mapToObj(order -> PathSeed.of(band, order))
                .filter(Model::isSound)
                .min(Comparator.comparingDouble(Model::cost))
                .ifPresent(seed -> offer(Descent.from(seed, Orders.HIGHEST)));
    }

    /** A crowd claims to be all that there is, so it has to explain the band down to the noise. */
    private void tryCrowds(double low, double high, boolean amidWavering) {
        double noise = band.floor + BAND_ERROR * misfit / band.bins;
        double resolved = amidWavering ? RESOLVED_AMID_WAVERING : RESOLVED;
        // K tones have 1/K of the energy each and lie about 1/K of the hump apart, so resolving them takes K³ as much.
        double most = Math.min(
                CrowdSeed.MOST_TONES, Math.cbrt(band.energy(band.values) / band.floor / (resolved * resolved)));
        CrowdSeed seeds = new CrowdSeed(band, low, high, noise);
        List<Path> fewer = List.of();
        for (int count = 2; count <= most && canAfford(count); count++) {
            boolean growing = !fewer.isEmpty();
            Model crowd = seeds.of(count, fewer)
                    .filter(seed -> growing || seed.misfit < HOPELESS * misfit)
                    .sorted(Comparator.comparingDouble(Model::cost))
                    .limit(growing ? Long.MAX_VALUE : 1)
                    .filter(seed -> !amidWavering || isResolved(seed, band.floor, resolved / 2))
                    .map(seed -> Descent.from(seed, seed.orders))
                    .min(Comparator.comparingDouble(Model::cost))
                    .map(seed -> Descent.from(seed, Orders.HIGHEST_IN_CROWD))
                    .orElse(null);
            // A crowd is worth growing while something is unexplained, and it is within a tone's price of the best.
            boolean promising = crowd != null
                    && !amidWavering
                    && misfit > EXPLAINED * band.floor * band.bins
                    && crowd.cost() < lowestCost + band.cost(0, Orders.STEADY.count());
            fewer = crowd != null && promising ? crowd.paths : List.of();
            if (crowd != null && crowd.misfitPerBin() < EXPLAINED * noise) {
                if (isResolved(crowd, crowd.noise(), resolved)) {
                    offer(crowd);
                } else if (amidWavering || crowd.misfitPerBin() < EXPLAINED * band.floor) {
                    return;
                }
            }
        }
    }

    private boolean canAfford(int tones) {
        return band.cost(band.floor * band.bins / 2, tones * Orders.STEADY.count()) < lowestCost;
    }

    private static boolean isResolved(Model crowd, double noise, double deviationsApart) {
        double[] deviations = Deviations.of(crowd, noise);
        for (int i = 0; i < deviations.length; i++) {
            if (Math.pow(crowd.paths.get(i).amplitudeAt(0), 2) < AUDIBLE * noise) {
                return false;
            }
            for (int j = 0; j < i; j++) {
                if (!(Math.abs(crowd.paths.get(i).bin() - crowd.paths.get(j).bin())
                        > deviationsApart * (deviations[i] + deviations[j]))) {
                    return false;
                }
            }
        }
        return true;
    }
}
