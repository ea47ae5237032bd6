package dev.interbin.engine.fit;

import dev.interbin.engine.dsp.Cholesky;
import dev.interbin.engine.dsp.Vectors;
import java.util.ArrayList;
import java.util.List;

/** Gauss-Newton steps on a model. Each step also chooses the orders, by the cost that the linearised model would have. */
final class GaussNewton {
    private static final int MAX_STEPS = 20;
    private static final int MAX_HALVINGS = 4;

    /** A step that gains less than this many times the noise's variance is the last. */
    static final double CONVERGENCE_GAIN = 4;

    private final SubbandModel model;
    private final NormalEquations moments;
    private final double[][] correlations;
    private final PolynomialOrders trialOrders;

    private GaussNewton(SubbandModel model, PolynomialOrders trialOrders) {
        this.model = model;
        this.trialOrders = trialOrders;
        this.moments = new NormalEquations(model.band, model.samples, trialOrders.highest(), false);
        this.correlations = moments.correlate(model.residualValues);
    }

    /** Returns the best model that can be reached from one, with orders up to a limit. */
    static SubbandModel minimise(SubbandModel start, PolynomialOrders limit) {
        SubbandModel model = start;
        for (int i = 0; i < MAX_STEPS; i++) {
            PolynomialOrders next = model.orders.next(limit);
            // The misfit must keep enough freedom to show the noise.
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

    private double coefficient(NormalEquations.Parameter term) {
        if (term.sinusoid() == model.sinusoids.size()) {
            return model.dcOffset;
        }
        PolynomialSinusoid sinusoid = model.sinusoids.get(term.sinusoid());
        double[] polynomial = term.phase() ? sinusoid.phase : sinusoid.logAmplitude;
        return term.order() < polynomial.length ? polynomial[term.order()] : 0;
    }

    private static boolean isWithin(NormalEquations.Parameter term, PolynomialOrders orders) {
        return term.order() <= (term.phase() ? orders.phase() : orders.level());
    }

    /** Returns the equations' right side, for a model whose coefficients above some orders have been set to zero. */
    private double[] rightSide(List<NormalEquations.Parameter> terms, PolynomialOrders kept) {
        double[] right = NormalEquations.rightSide(correlations, terms);
        if (kept.level() < model.orders.level() || kept.phase() < model.orders.phase()) {
            for (NormalEquations.Parameter dropped : model.unknowns(model.orders)) {
                double value = isWithin(dropped, kept) ? 0 : coefficient(dropped);
                for (int i = 0; i < right.length && value != 0; i++) {
                    right[i] += value * moments.entry(terms.get(i), dropped);
                }
            }
        }
        return right;
    }

    /** Level and phase barely affect each other, so what an order of one explains does not depend on the other's. */
    private PolynomialOrders chooseOrders() {
        List<NormalEquations.Parameter> terms = model.unknowns(trialOrders);
        Cholesky equations = moments.factor(terms);
        double[] gains = equations.forwardSubstitute(rightSide(terms, trialOrders));
        double least = Math.max(0, model.residualEnergy - Vectors.dot(gains, gains, gains.length));
        double[] shares = equations.forwardSubstitute(rightSide(terms, PolynomialOrders.STEADY));
        double[][] lostBelow = new double[2][trialOrders.highest() + 1];
        for (int i = 0; i < shares.length; i++) {
            for (int order = 0; order < terms.get(i).order(); order++) {
                lostBelow[terms.get(i).phase() ? 1 : 0][order] += shares[i] * shares[i];
            }
        }
        PolynomialOrders best = model.orders;
        double lowest = Double.POSITIVE_INFINITY;
        for (int level = 0; level <= trialOrders.level(); level++) {
            for (int phase = 1; phase <= trialOrders.phase(); phase++) {
                double cost = model.band.cost(
                        least + lostBelow[0][level] + lostBelow[1][phase], model.sinusoids.size() * (level + phase));
                if (cost < lowest) {
                    lowest = cost;
                    best = new PolynomialOrders(level, phase);
                }
            }
        }
        return best;
    }

    /** Returns the model after a step, which is shortened until it lowers the cost; or the model as it was. */
    private SubbandModel step(PolynomialOrders orders) {
        List<NormalEquations.Parameter> terms = model.unknowns(orders);
        double[] change = moments.factor(terms).solve(rightSide(terms, orders), terms.size());
        boolean drops = orders.level() < model.orders.level() || orders.phase() < model.orders.phase();
        for (int halvings = 0; halvings <= (drops ? 0 : MAX_HALVINGS); halvings++) {
            SubbandModel moved = moved(orders, terms, change, Math.scalb(1.0, -halvings));
            if (moved.cost() <= model.cost() && moved.isValid()) {
                return moved;
            }
        }
        return orders.equals(model.orders) ? model : step(model.orders);
    }

    private SubbandModel moved(
            PolynomialOrders orders, List<NormalEquations.Parameter> terms, double[] change, double stepLength) {
        List<PolynomialSinusoid> sinusoids = new ArrayList<>(model.sinusoids.size());
        for (int i = 0; i < model.sinusoids.size(); i++) {
            sinusoids.add(new PolynomialSinusoid(new double[orders.level() + 1], new double[orders.phase() + 1]));
        }
        double offset = 0;
        for (int i = 0; i < change.length; i++) {
            NormalEquations.Parameter term = terms.get(i);
            double value = coefficient(term) + stepLength * change[i];
            if (term.sinusoid() == sinusoids.size()) {
                offset = value;
            } else {
                (term.phase() ? sinusoids.get(term.sinusoid()).phase : sinusoids.get(term.sinusoid()).logAmplitude)
                        [term.order()] = value;
            }
        }
        // In a crowd a small step in frequency calls for a large one in the amplitudes, so those are solved anew.
        return sinusoids.size() > 1
                ? SubbandModel.withFittedAmplitudes(model.band, sinusoids)
                : new SubbandModel(model.band, sinusoids, offset);
    }
}
