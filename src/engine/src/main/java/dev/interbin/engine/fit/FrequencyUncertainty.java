package dev.interbin.engine.fit;

import dev.interbin.engine.dsp.Cholesky;
import dev.interbin.engine.dsp.Vectors;
import java.util.List;

/** How far noise moves the frequencies that a model has at the frame's centre. */
final class FrequencyUncertainty {
    private FrequencyUncertainty() {}

    /**
     * Returns each path's standard deviation in bins, for noise of a power in each unwindowed bin. Weighted least squares
     * has the covariance A⁻¹·B·A⁻¹, where A holds the weights and B their squares; with equal weights that is the inverse
     * of Fisher's information.
     */
    static double[] standardDeviations(SubbandModel model, double noise) {
        List<NormalEquations.Parameter> terms = model.unknowns(model.orders);
        Cholesky equations =
                new NormalEquations(model.band, model.samples, model.orders.highest(), false).factor(terms);
        NormalEquations squared = new NormalEquations(model.band, model.samples, model.orders.highest(), true);
        double[] sdBins = new double[model.sinusoids.size()];
        for (int sinusoid = 0; sinusoid < sdBins.length; sinusoid++) {
            double[] row = influence(equations, terms, sinusoid);
            double variance = 0;
            for (int i = 0; i < row.length; i++) {
                for (int j = 0; j <= i; j++) {
                    variance += (i == j ? 1 : 2) * row[i] * row[j] * squared.entry(terms.get(i), terms.get(j));
                }
            }
            sdBins[sinusoid] = equations.isSingular() ? Double.POSITIVE_INFINITY : Math.sqrt(variance * noise / 2);
        }
        return sdBins;
    }

    /** Returns how much each equation's right side moves a path's frequency, in bins. */
    private static double[] influence(Cholesky equations, List<NormalEquations.Parameter> terms, int sinusoid) {
        double[] unit = new double[terms.size()];
        unit[terms.indexOf(new NormalEquations.Parameter(sinusoid, true, 1))] = 1 / Math.PI;
        return equations.solve(unit, unit.length);
    }

    /**
     * Returns how many bins a single path's frequency would move with the next odd term of its phase. A tone that moves
     * has further terms under the noise, and this is the best estimate of the bias from leaving them out.
     */
    static double truncationBias(SubbandModel model) {
        PolynomialOrders higher = new PolynomialOrders(model.orders.level(), (model.orders.phase() + 1) | 1);
        List<NormalEquations.Parameter> terms = model.unknowns(higher);
        NormalEquations moments = new NormalEquations(model.band, model.samples, higher.highest(), false);
        double[] right = NormalEquations.rightSide(moments.correlate(model.residualValues), terms);
        return Vectors.dot(influence(moments.factor(terms), terms, 0), right, right.length);
    }

    /**
     * Returns the noise as a frequency feels it, which is mostly at the frame's ends (H. White's estimator, 1980).
     * Whatever a neighbour's model has missed gathers there too.
     */
    static double robustNoisePower(SubbandModel model) {
        Subband band = model.band;
        double seen = 0;
        double expected = 0;
        for (int m = 0; m < band.grid.size; m++) {
            double influence = band.weighting.weights[m] * band.grid.window[m] * band.grid.times[m];
            double power = Vectors.squaredMagnitude(model.residualValues, m);
            seen += influence * influence * power;
            expected += influence * influence * band.weighting.noise[m];
        }
        return seen
                / expected
                * model.residualPerBin()
                * band.effectiveBins
                / Math.max(model.residualEnergy, Double.MIN_NORMAL);
    }
}
