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
        this.band = band;
        this.paths = paths;
        this.orders = Orders.of(paths.get(0));
        this.offset = offset;
        this.samples = new double[paths.size() + (band.holdsDc() ? 1 : 0)][];
        this.rest = band.values.clone();
        for (int i = 0; i < samples.length; i++) {
            samples[i] = band.sample(i < paths.size() ? paths.get(i) : Path.steady(0, 1, 0));
            band.add(samples[i], i < paths.size() ? -1 : -offset, rest);
        }
        this.misfit = band.energy(rest);
    }

    /** Gives paths the amplitudes and starting phases that fit best, which is a linear problem. */
    static Model scaled(Band band, List<Path> shapes) {
        Model unit = new Model(band, shapes, 0);
        Moments moments = new Moments(band, unit.samples, 0, false);

        List<Moments.Term> terms = unit.unknowns(new Orders(0, 0));
        double[] right = Moments.rightSide(moments.correlate(band.values), terms);
        double[] solved = moments.factor(terms).solve(right, right.length);
        List<Path> paths = new ArrayList<>();
        for (int i = 0; i < shapes.size(); i++) {
            double real = solved[terms.indexOf(new Moments.Term(i, false, 0))];
            double imaginary = solved[terms.indexOf(new Moments.Term(i, true, 0))];
            double[] level = shapes.get(i).level.clone();
            double[] phase = shapes.get(i).phase.clone();
            level[0] += Math.log(real * real + imaginary * imaginary) / 2;
            phase[0] += Math.atan2(imaginary, real);
            paths.add(new Path(level, phase));
        }
        return new Model(band, paths, band.holdsDc() ? solved[0] : 0);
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
