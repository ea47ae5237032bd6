package dev.interbin.engine.fit;

import dev.interbin.engine.peaks.Candidate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A partial, or a crowd of them that are fitted together, while it is taken out of the residual. */
final class Group {
    /** A band only approximates a change, so one that explained this many times the noise is followed by another. */
    private static final double LARGE_GAIN = 300;

    private static final int WATCHED_BINS = 3;

    /** The peak that it began as; none if it was found only in the residual. */
    final @Nullable Candidate seed;

    private final Residual residual;
    private List<Residual.Imprint> imprints = List.of();
    private List<Path> paths = List.of();
    private double energyWhenSettled = Double.NaN;
    private double noiseWhenSettled;

    /** Takes some paths out of the residual, in the place of other groups. */
    Group(Residual residual, List<Path> paths, @Nullable Candidate seed, List<Group> replaced) {
        this.residual = residual;
        this.seed = seed;
        replace(paths, replaced);
    }

    List<Path> paths() {
        return paths;
    }

    double bin() {
        return paths.get(0).bin();
    }

    boolean sweepsOver(double bin) {
        return paths.stream()
                .anyMatch(path -> bin > path.furthestBin(-1) - Path.LOBE_BINS / 2
                        && bin < path.furthestBin(1) + Path.LOBE_BINS / 2);
    }

    void putBack() {
        imprints.forEach(residual::putBack);
        imprints = List.of();
    }

    private void replace(List<Path> others, List<Group> replaced) {
        // Making an imprint measures the noise, which must not happen while a partial is back in the residual.
        List<Residual.Imprint> fresh = others.stream().map(residual::imprint).toList();
        replaced.forEach(Group::putBack);
        fresh.forEach(residual::takeOut);
        imprints = fresh;
        paths = others;
    }

    /** Returns it as it stands, in a band with enough values for its terms and the next few. */
    Model model() {
        return new Model(
                Band.around(residual, paths, sizeFor(paths.size() * paths.get(0).terms()), false), paths, 0);
    }

    static int sizeFor(int terms) {
        return Band.LEAST_SIZE * (terms <= 5 ? 1 : terms <= 18 ? 2 : 4);
    }

    Orders highestOrders() {
        return paths.size() > 1 ? Orders.HIGHEST_IN_CROWD : Orders.HIGHEST;
    }

    /** Tells whether it has sunk into the noise, since what it began as turned out to belong to another. */
    boolean hasFaded(double leastOfNoise) {
        double amplitude = Math.max(
                paths.get(0).amplitudeAt(-0.5),
                Math.max(paths.get(0).amplitudeAt(0), paths.get(0).amplitudeAt(0.5)));
        return paths.size() == 1
                && (seed == null || amplitude < seed.amplitude() / 2)
                && amplitude * amplitude < leastOfNoise * residual.noise(bin());
    }

    /** Fits again if its bins have changed since it settled, or the noise has fallen far; and tells whether it did. */
    boolean refine(Orders limit) {
        double noise = residual.noise(bin());
        if (Math.abs(energy() - energyWhenSettled) <= 0.1 * energyWhenSettled + noise
                && noise > noiseWhenSettled / 10) {
            return false;
        }
        Model before = model();
        Model after = Descent.from(before, limit);
        if (after.paths != paths) {
            replace(after.paths, List.of(this));
            residual.takeOutOffset(after.offset);
        }
        boolean settled = limit.equals(highestOrders())
                && before.misfit - after.misfit < LARGE_GAIN * after.noise()
                && sizeFor(paths.size() * after.orders.count()) <= before.band.grid.size;
        noiseWhenSettled = noise;
        energyWhenSettled = settled ? energy() : Double.NaN;
        return true;
    }

    private double energy() {
        double sum = 0;
        for (Path path : paths) {
            sum += residual.energy(
                    (int) path.furthestBin(-1) - WATCHED_BINS + 1, (int) path.furthestBin(1) + WATCHED_BINS);
        }
        return sum;
    }
}
