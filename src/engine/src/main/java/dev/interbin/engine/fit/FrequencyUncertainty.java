package dev.interbin.engine.fit;

import dev.interbin.engine.dsp.Cholesky;
import dev.interbin.engine.dsp.Vectors;

/** Computes the standard deviation and bias of the frequencies that a model has at the frame's centre. */
final class FrequencyUncertainty {
    private FrequencyUncertainty() {}

    /**
     * Returns each sinusoid's standard deviation in bins, given the noise power in one unwindowed bin. Weighted least
     * squares has the covariance A⁻¹·B·A⁻¹, where A is the normal matrix and B is the same with squared weights. With
     * equal weights that is the inverse of the Fisher information.
     */
    static double[] standardDeviations(SubbandModel model, double noise) {
        Parameter[] parameters = model.unknowns(model.orders);
        Cholesky equations = new NormalEquations(model.band, model.samples, model.orders.highest()).factor(parameters);
        NormalEquations squared = NormalEquations.covariance(model.band, model.samples, model.orders.highest());
        double[] sdBins = new double[model.sinusoids.size()];
        for (int sinusoid = 0; sinusoid < sdBins.length; sinusoid++) {
            double[] row = influence(equations, parameters, sinusoid);
            double variance = 0;
            for (int i = 0; i < row.length; i++) {
                for (int j = 0; j <= i; j++) {
                    variance += (i == j ? 1 : 2) * row[i] * row[j] * squared.entry(parameters[i], parameters[j]);
                }
            }
            sdBins[sinusoid] = equations.isSingular() ? Double.POSITIVE_INFINITY : Math.sqrt(variance * noise / 2);
        }
        return sdBins;
    }

    /** Returns the row of A⁻¹ that gives a sinusoid's frequency, in bins. */
    private static double[] influence(Cholesky equations, Parameter[] parameters, int sinusoid) {
        double[] unit = new double[parameters.length];
        for (int i = 0; i < unit.length; i++) {
            Parameter parameter = parameters[i];
            unit[i] =
                    parameter.sinusoid() == sinusoid && parameter.isPhase() && parameter.order() == 1 ? 1 / Math.PI : 0;
        }
        return equations.solve(unit, unit.length);
    }

    /**
     * Returns how many bins a single sinusoid's frequency would move if the next odd term of its phase were fitted too.
     * A modulated tone has higher terms that are hidden in the noise, and this estimates the bias from leaving them
     * out.
     */
    static double truncationBias(SubbandModel model) {
        PolynomialOrders higher = new PolynomialOrders(model.orders.level(), (model.orders.phase() + 1) | 1);
        Parameter[] parameters = model.unknowns(higher);
        NormalEquations moments = new NormalEquations(model.band, model.samples, higher.highest());
        double[] right = NormalEquations.rightSide(model.correlations(higher.highest()), parameters);
        return Vectors.dot(influence(moments.factor(parameters), parameters, 0), right, right.length);
    }

    /**
     * Returns the residual's noise power with each sample weighted by its influence on the frequency (H. White's
     * heteroscedasticity-consistent estimator, 1980). That influence is largest at the frame's ends, where the errors
     * of the neighbours' models also gather.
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
