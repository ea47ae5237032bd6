package dev.interbin.engine.fit;

import dev.interbin.engine.dsp.Polynomials;
import java.util.ArrayList;
import java.util.List;

/** One or more sinusoids as a model of a {@link Subband}, with the residual that they leave. Immutable. */
final class SubbandModel {
    /**
     * A sinusoid has diverged if it grows by this factor between the subband's outermost sample and the frame's end.
     */
    private static final double MAX_EDGE_GROWTH = 8;

    final Subband band;
    final List<PolynomialSinusoid> sinusoids;
    final PolynomialOrders orders;

    /** The DC offset, which is fitted with the sinusoids if the subband contains DC. */
    final double dcOffset;

    /** Each sinusoid's samples, followed by those of a constant if the subband contains DC. */
    final double[][] samples;

    final double[] residualValues;
    final double residualEnergy;

    SubbandModel(Subband band, List<PolynomialSinusoid> sinusoids, double dcOffset) {
        this(band, sinusoids, dcOffset, sample(band, sinusoids));
    }

    private SubbandModel(Subband band, List<PolynomialSinusoid> sinusoids, double dcOffset, double[][] samples) {
        this.band = band;
        this.sinusoids = sinusoids;
        this.orders = PolynomialOrders.of(sinusoids.get(0));
        this.dcOffset = dcOffset;
        this.samples = samples;
        this.residualValues = band.values.clone();
        for (int i = 0; i < samples.length; i++) {
            band.add(samples[i], i < sinusoids.size() ? -1 : -dcOffset, residualValues);
        }
        this.residualEnergy = band.energy(residualValues);
    }

    private static double[][] sample(Subband band, List<PolynomialSinusoid> sinusoids) {
        double[][] samples = new double[sinusoids.size() + (band.containsDc() ? 1 : 0)][];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = band.sample(i < sinusoids.size() ? sinusoids.get(i) : PolynomialSinusoid.steady(0, 1, 0));
        }
        return samples;
    }

    /**
     * Returns the model in which the sinusoids keep their shapes, and get their amplitudes and phases by linear least
     * squares.
     */
    static SubbandModel withFittedAmplitudes(Subband band, List<PolynomialSinusoid> shapes) {
        double[][] samples = sample(band, shapes);
        NormalEquations equations = new NormalEquations(band, samples, 0, false);
        List<NormalEquations.Parameter> parameters =
                new PolynomialOrders(0, 0).parameters(shapes.size(), band.containsDc());
        double[] solved = equations
                .factor(parameters)
                .solve(NormalEquations.rightSide(equations.correlate(band.values), parameters), parameters.size());
        List<PolynomialSinusoid> sinusoids = new ArrayList<>(shapes.size());
        // The unknowns are ordered: the DC offset, the imaginary parts, the real parts.
        int first = band.containsDc() ? 1 : 0;
        for (int i = 0; i < shapes.size(); i++) {
            double imaginary = solved[first + i];
            double real = solved[first + shapes.size() + i];
            sinusoids.add(shapes.get(i).times(real, imaginary));
            double[] values = samples[i];
            for (int m = 0; m < values.length; m += 2) {
                double old = values[m];
                values[m] = old * real - values[m + 1] * imaginary;
                values[m + 1] = old * imaginary + values[m + 1] * real;
            }
        }
        return new SubbandModel(band, sinusoids, band.containsDc() ? solved[0] : 0, samples);
    }

    /** Returns the total number of parameters of some sinusoids. */
    static int parameterCount(List<PolynomialSinusoid> sinusoids) {
        int parameters = 0;
        for (PolynomialSinusoid sinusoid : sinusoids) {
            parameters += sinusoid.parameterCount();
        }
        return parameters;
    }

    double cost() {
        return band.cost(residualEnergy, parameterCount(sinusoids));
    }

    /** Tells whether every sinusoid stays inside the subband and does not diverge at the frame's ends. */
    boolean isValid() {
        double lastSeen = band.grid.times[band.grid.size - 1];
        for (PolynomialSinusoid sinusoid : sinusoids) {
            double seen = Math.max(
                    sinusoid.logAmplitude[0],
                    Math.max(
                            Polynomials.value(sinusoid.logAmplitude, -lastSeen),
                            Polynomials.value(sinusoid.logAmplitude, lastSeen)));
            double ends =
                    Math.max(Polynomials.value(sinusoid.logAmplitude, -1), Polynomials.value(sinusoid.logAmplitude, 1));
            if (!band.contains(sinusoid) || !(ends - seen < Math.log(MAX_EDGE_GROWTH))) {
                return false;
            }
        }
        return Double.isFinite(residualEnergy);
    }

    /**
     * Returns the residual as a noise power in one unwindowed bin. Each fitted parameter has absorbed half a bin's
     * noise.
     */
    double residualPerBin() {
        return residualEnergy / Math.max(1, band.effectiveBins - sinusoids.size() * orders.parameterCount() / 2.0);
    }

    double noise() {
        return Math.max(band.noiseFloor, residualPerBin());
    }

    List<NormalEquations.Parameter> unknowns(PolynomialOrders wanted) {
        return wanted.parameters(sinusoids.size(), band.containsDc());
    }
}
