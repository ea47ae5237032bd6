package dev.interbin.engine.fit;

import java.util.List;

/** How far noise moves the frequencies that a model has at the frame's centre. */
final class Deviations {
    private Deviations() {}

    /**
     * Returns each path's standard deviation in bins, for noise of a power in each unwindowed bin. Weighted least squares
     * has the covariance A⁻¹·B·A⁻¹, where A holds the weights and B their squares; with equal weights that is the inverse
     * of Fisher's information.
     */
    static double[] of(Model model, double noise) {
        List<Moments.Term> terms = model.unknowns(model.orders);
        Cholesky equations = new Moments(model.band, model.samples, model.orders.highest(), false).factor(terms);
        Moments squared = new Moments(model.band, model.samples, model.orders.highest(), true);
        double[] deviations = new double[model.paths.size()];
        for (int path = 0; path < deviations.length; path++) {
            double[] row = influence(equations, terms, path);
            double variance = 0;
            for (int i = 0; i < row.length; i++) {
                for (int j = 0; j <= i; j++) {
                    variance += (i == j ? 1 : 2) * row[i] * row[j] * squared.entry(terms.get(i), terms.get(j));
                }
            }
            deviations[path] = equations.isSingular() ? Double.POSITIVE_INFINITY : Math.sqrt(variance * noise / 2);
        }
        return deviations;
    }

    /** Returns how much each equation's right side moves a path's frequency, in bins. */
    private static double[] influence(Cholesky equations, List<Moments.Term> terms, int path) {
        double[] unit = new double[terms.size()];
        unit[terms.indexOf(new Moments.Term(path, true, 1))] = 1 / Math.PI;
        return equations.solve(unit, unit.length);
    }

    /**
     * Returns how many bins a single path's frequency would move with the next odd term of its phase. A tone that moves
     * has further terms under the noise, and this is the best estimate of the bias from leaving them out.
     */
    static double shiftByNextTerm(Model model) {
        Orders higher = new Orders(model.orders.level(), (model.orders.phase() + 1) | 1);
        List<Moments.Term> terms = model.unknowns(higher);
        Moments moments = new Moments(model.band, model.samples, higher.highest(), false);
        double[] right = Moments.rightSide(moments.correlate(model.rest), terms);
        return Cholesky.dot(influence(moments.factor(terms), terms, 0), right, right.length);
    }

    /**
     * Returns the noise as a frequency feels it, which is mostly at the frame's ends (H. White's estimator, 1980).
     * Whatever a neighbour's model has missed gathers there too.
     */
    static double noiseAtTheEnds(Model model) {
        Band band = model.band;
        double seen = 0;
        double expected = 0;
        for (int m = 0; m < band.grid.size; m++) {
            double influence = band.weighting.weights[m] * band.grid.window[m] * band.grid.times[m];
            double power = model.rest[2 * m] * model.rest[2 * m] + model.rest[2 * m + 1] * model.rest[2 * m + 1];
            seen += influence * influence * power;
            expected += influence * influence * band.weighting.noise[m];
        }
        return seen / expected * model.misfitPerBin() * band.bins / Math.max(model.misfit, Double.MIN_NORMAL);
    }
}
