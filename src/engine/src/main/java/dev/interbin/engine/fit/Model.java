package dev.interbin.engine.fit;

import java.util.ArrayList;
import java.util.List;

/** One path or a crowd of them, set against a band. Immutable. */
final class Model {
    /** A path that grows this many times beyond the last value that the band has of it is running away. */
    private static final double RUNAWAY = 8;

    final Band band;
    final List<Path> paths;
    final Orders orders;

    /** A constant that is fitted along with the paths near DC. */
    final double offset;

    /** Each path's values, and near DC those of a constant. */
    final double[][] samples;

    final double[] rest;
    final double misfit;

    Model(Band band, List<Path> paths, double offset) {
        this(band, paths, offset, sample(band, paths));
    }

    private Model(Band band, List<Path> paths, double offset, double[][] samples) {
        this.band = band;
        this.paths = paths;
        this.orders = Orders.of(paths.get(0));
        this.offset = offset;
        this.samples = samples;
        this.rest = band.values.clone();
        for (int i = 0; i < samples.length; i++) {
            band.add(samples[i], i < paths.size() ? -1 : -offset, rest);
        }
        this.misfit = band.energy(rest);
    }

    private static double[][] sample(Band band, List<Path> paths) {
        double[][] samples = new double[paths.size() + (band.holdsDc() ? 1 : 0)][];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = band.sample(i < paths.size() ? paths.get(i) : Path.steady(0, 1, 0));
        }
        return samples;
    }

    /** Gives paths the amplitudes and starting phases that fit best, which is a linear problem. */
    static Model scaled(Band band, List<Path> shapes) {
        double[][] samples = sample(band, shapes);
        Moments moments = new Moments(band, samples, 0, false);
        List<Moments.Term> terms = new Orders(0, 0).terms(shapes.size(), band.holdsDc());
        double[] solved =
                moments.factor(terms).solve(Moments.rightSide(moments.correlate(band.values), terms), terms.size());
        List<Path> paths = new ArrayList<>(shapes.size());
        // After the offset come all the phases' unknowns, and then all the levels'.
        int first = band.holdsDc() ? 1 : 0;
        for (int i = 0; i < shapes.size(); i++) {
            double imaginary = solved[first + i];
            double real = solved[first + shapes.size() + i];
            paths.add(shapes.get(i).times(real, imaginary));
            double[] values = samples[i];
            for (int m = 0; m < values.length; m += 2) {
                double old = values[m];
                values[m] = old * real - values[m + 1] * imaginary;
                values[m + 1] = old * imaginary + values[m + 1] * real;
            }
        }
        return new Model(band, paths, band.holdsDc() ? solved[0] : 0, samples);
    }

    /** Returns how many unknowns some paths have. */
    static int terms(List<Path> paths) {
        int terms = 0;
        for (Path path : paths) {
            terms += path.terms();
        }
        return terms;
    }

    double cost() {
        return band.cost(misfit, terms(paths));
    }

    /** Tells whether the band can vouch for all that the paths do. */
    boolean isSound() {
        double lastSeen = band.grid.times[band.grid.size - 1];
        for (Path path : paths) {
            double seen = Math.max(
                    path.level[0], Math.max(Path.value(path.level, -lastSeen), Path.value(path.level, lastSeen)));
            double ends = Math.max(Path.value(path.level, -1), Path.value(path.level, 1));
            if (!band.holds(path) || !(ends - seen < Math.log(RUNAWAY))) {
                return false;
            }
        }
        return Double.isFinite(misfit);
    }

    /** Returns the noise power in one unwindowed bin that the misfit stands for. Each term has taken half a bin's. */
    double misfitPerBin() {
        return misfit / Math.max(1, band.bins - paths.size() * orders.count() / 2.0);
    }

    double noise() {
        return Math.max(band.floor, misfitPerBin());
    }

    List<Moments.Term> unknowns(Orders wanted) {
        return wanted.terms(paths.size(), band.holdsDc());
    }
}
