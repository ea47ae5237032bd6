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

    private final double cost;

    private SubbandModel(
            Subband band,
            List<PolynomialSinusoid> sinusoids,
            double dcOffset,
            double[][] samples,
            double[] residualValues) {
        this.band = band;
        this.sinusoids = sinusoids;
        this.orders = PolynomialOrders.of(sinusoids.get(0));
        this.dcOffset = dcOffset;
        this.samples = samples;
        this.residualValues = residualValues;
        this.residualEnergy = band.energy(residualValues);
        this.cost = band.cost(residualEnergy, PolynomialSinusoid.parameterCount(sinusoids));
    }

    /** Returns the model of the sinusoids that were added back into a subband. */
    static SubbandModel current(Subband band) {
        return new SubbandModel(band, band.restored, 0, band.restoredSamples, band.residualValues);
    }

    static SubbandModel of(Subband band, List<PolynomialSinusoid> sinusoids, double dcOffset) {
        return of(band, sinusoids, dcOffset, band.sample(sinusoids));
    }

    private static SubbandModel of(
            Subband band, List<PolynomialSinusoid> sinusoids, double dcOffset, double[][] samples) {
        double[] residualValues = band.values.clone();
        for (int i = 0; i < samples.length; i++) {
            band.add(samples[i], i < sinusoids.size() ? -1 : -dcOffset, residualValues);
        }
        return new SubbandModel(band, sinusoids, dcOffset, samples, residualValues);
    }

    /**
     * Returns the model in which the sinusoids keep their shapes, and get their amplitudes and phases by linear least
     * squares.
     */
    static SubbandModel withFittedAmplitudes(Subband band, List<PolynomialSinusoid> shapes) {
        double[][] samples = band.sample(shapes);
        Parameter[] parameters = band.parameters(new PolynomialOrders(0, 0), shapes.size());
        double[] right =
                NormalEquations.rightSide(NormalEquations.correlate(band, samples, 0, band.values), parameters);
        double[] solved =
                new NormalEquations(band, samples, 0).factor(parameters).solve(right, right.length);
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
        return of(band, sinusoids, band.containsDc() ? solved[0] : 0, samples);
    }

    double cost() {
        return cost;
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

    Parameter[] unknowns(PolynomialOrders wanted) {
        return band.parameters(wanted, sinusoids.size());
    }

    /** Returns the residual's correlations for {@link NormalEquations#rightSide}. */
    double[][] correlations(int highestOrder) {
        return NormalEquations.correlate(band, samples, highestOrder, residualValues);
    }
}
