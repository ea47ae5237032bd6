package dev.interbin.engine.fit;

import dev.interbin.engine.dsp.Cholesky;
import dev.interbin.engine.dsp.Vectors;
import java.util.ArrayList;
import java.util.List;

/**
 * Fits a {@link SubbandModel} by Gauss-Newton iteration with step halving. Each iteration also chooses the polynomial
 * orders that minimise the cost of the linearised model.
 */
final class GaussNewton {
    private static final int MAX_STEPS = 20;
    private static final int MAX_HALVINGS = 4;

    /** The iteration has converged once a step lowers the cost by less than this, in units of the noise variance. */
    static final double CONVERGENCE_GAIN = 4;

    private final SubbandModel model;
    private final NormalEquations moments;
    private final double[][] correlations;
    private final PolynomialOrders trialOrders;

    /** The factorised equations for the trial orders. */
    private final Cholesky equations;

    private GaussNewton(SubbandModel model, PolynomialOrders trialOrders) {
        this.model = model;
        this.trialOrders = trialOrders;
        this.moments = new NormalEquations(model.band, model.samples, trialOrders.highest());
        this.correlations = model.correlations(trialOrders.highest());
        this.equations = moments.factor(model.unknowns(trialOrders));
    }

    /** Iterates from a starting model until it converges, with polynomial orders up to {@code limit}. */
    static SubbandModel minimise(SubbandModel start, PolynomialOrders limit) {
        SubbandModel model = start;
        for (int i = 0; i < MAX_STEPS; i++) {
            PolynomialOrders next = model.orders.next(limit);
            // Higher orders are tried only while the residual keeps enough degrees of freedom to estimate the noise.
            GaussNewton iteration = new GaussNewton(
                    model,
                    model.sinusoids.size() * next.parameterCount() < 1.2 * model.band.effectiveBins
                            ? next
                            : model.orders);
            SubbandModel better = iteration.step(iteration.chooseOrders());
            boolean converged = better.orders.equals(model.orders) && model.cost() - better.cost() < CONVERGENCE_GAIN;
            model = better;
            if (converged) {
                break;
            }
        }
        return model;
    }

    /** Takes one step, and keeps the orders. */
    static SubbandModel singleStep(SubbandModel model) {
        return new GaussNewton(model, model.orders).step(model.orders);
    }

    private double coefficient(Parameter parameter) {
        if (parameter.sinusoid() == model.sinusoids.size()) {
            return model.dcOffset;
        }
        PolynomialSinusoid sinusoid = model.sinusoids.get(parameter.sinusoid());
        double[] polynomial = parameter.isPhase() ? sinusoid.phase : sinusoid.logAmplitude;
        return parameter.order() < polynomial.length ? polynomial[parameter.order()] : 0;
    }

    /** Returns the equations' right side, for a model whose coefficients above some orders have been set to zero. */
    private double[] rightSide(Parameter[] parameters, PolynomialOrders kept) {
        double[] right = NormalEquations.rightSide(correlations, parameters);
        if (kept.level() < model.orders.level() || kept.phase() < model.orders.phase()) {
            for (Parameter dropped : model.unknowns(model.orders)) {
                double value = kept.includes(dropped) ? 0 : coefficient(dropped);
                for (int i = 0; i < right.length && value != 0; i++) {
                    right[i] += value * moments.entry(parameters[i], dropped);
                }
            }
        }
        return right;
    }

    /**
     * Returns the orders with the lowest linearised cost. The amplitude and phase parameters are nearly orthogonal, so
     * the energies that they explain can be added.
     */
    private PolynomialOrders chooseOrders() {
        Parameter[] parameters = model.unknowns(trialOrders);

        double[] gains = equations.forwardSubstitute(rightSide(parameters, trialOrders));
        double least = Math.max(0, model.residualEnergy - Vectors.dot(gains, gains, gains.length));
        double[] shares = equations.forwardSubstitute(rightSide(parameters, PolynomialOrders.STEADY));
        // Element j is the energy that is lost if the polynomial ends at order j.
        double[] lostByLevel = new double[trialOrders.level() + 1];
        double[] lostByPhase = new double[trialOrders.phase() + 1];
        for (int i = 0; i < shares.length; i++) {
            double[] lost = parameters[i].isPhase() ? lostByPhase : lostByLevel;
            for (int order = 0; order < parameters[i].order(); order++) {
                lost[order] += shares[i] * shares[i];
            }
        }
        PolynomialOrders best = model.orders;
        double lowest = Double.POSITIVE_INFINITY;
        for (int level = 0; level <= trialOrders.level(); level++) {
            for (int phase = 1; phase <= trialOrders.phase(); phase++) {
                double cost = model.band.cost(
                        least + lostByLevel[level] + lostByPhase[phase], model.sinusoids.size() * (level + phase));
                if (cost < lowest) {
                    lowest = cost;
                    best = new PolynomialOrders(level, phase);
                }
            }
        }
        return best;
    }

    /**
     * Returns the model after a step, which is halved until it lowers the cost; or the unchanged model if none does.
     */
    private SubbandModel step(PolynomialOrders orders) {
        Parameter[] parameters = model.unknowns(orders);
        // The first rows of a Cholesky factor are the factor for the first unknowns.
        Cholesky factor = orders.isPrefixOf(trialOrders) ? equations : moments.factor(parameters);
        double[] change = factor.solve(rightSide(parameters, orders), parameters.length);
        boolean drops = orders.level() < model.orders.level() || orders.phase() < model.orders.phase();
        for (int halvings = 0; halvings <= (drops ? 0 : MAX_HALVINGS); halvings++) {
            SubbandModel moved = moved(orders, parameters, change, Math.scalb(1.0, -halvings));
            if (moved.cost() <= model.cost() && moved.isValid()) {
                return moved;
            }
        }
        return orders.equals(model.orders) ? model : step(model.orders);
    }

    private SubbandModel moved(PolynomialOrders orders, Parameter[] parameters, double[] change, double stepLength) {
        int count = model.sinusoids.size();
        double[][] polynomials = new double[2 * count][];
        for (int i = 0; i < count; i++) {
            polynomials[2 * i] = new double[orders.level() + 1];
            polynomials[2 * i + 1] = new double[orders.phase() + 1];
        }
        double offset = 0;
        for (int i = 0; i < change.length; i++) {
            Parameter parameter = parameters[i];
            double value = coefficient(parameter) + stepLength * change[i];
            if (parameter.sinusoid() == count) {
                offset = value;
            } else {
                polynomials[parameter.polynomial()][parameter.order()] = value;
            }
        }
        List<PolynomialSinusoid> sinusoids = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            sinusoids.add(new PolynomialSinusoid(polynomials[2 * i], polynomials[2 * i + 1]));
        }
        // With several close tones, a small step in frequency needs a large one in the amplitudes, so those are solved
        // again.
        return sinusoids.size() > 1
                ? SubbandModel.withFittedAmplitudes(model.band, sinusoids)
                : SubbandModel.of(model.band, sinusoids, offset);
    }
}
