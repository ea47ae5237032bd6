package dev.interbin.engine.fit;

import java.util.ArrayList;
import java.util.List;

/** Gauss-Newton steps on a model. Each step also chooses the orders, by the cost that the linearised model would have. */
final class Descent {
    private static final int MOST_STEPS = 20;
    private static final int MOST_HALVINGS = 4;

    /** A step that gains less than this many times the noise's variance is the last. */
    static final double SETTLED = 4;

    private final Model model;
    private final Moments moments;
    private final double[][] correlations;
    private final Orders tried;

    private Descent(Model model, Orders tried) {
        this.model = model;
        this.tried = tried;
        this.moments = new Moments(model.band, model.samples, tried.highest(), false);
        this.correlations = moments.correlate(model.rest);
    }

    /** Returns the best model that can be reached from one, with orders up to a limit. */
    static Model from(Model start, Orders limit) {
        Model model = start;
        for (int i = 0; i < MOST_STEPS; i++) {
            Orders next = model.orders.next(limit);
            // The misfit must keep enough freedom to show the noise.
            Descent descent =
                    new Descent(model, model.paths.size() * next.count() < 1.2 * model.band.bins ? next : model.orders);
            Model better = descent.step(descent.choose());
            boolean settled = better.orders.equals(model.orders) && model.cost() - better.cost() < SETTLED;
            model = better;
            if (settled) {
                break;
            }
        }
        return model;
    }

    /** Takes one step, and keeps the orders. */
    static Model once(Model model) {
        return new Descent(model, model.orders).step(model.orders);
    }

    private double coefficient(Moments.Term term) {
        if (term.path() == model.paths.size()) {
            return model.offset;
        }
        Path path = model.paths.get(term.path());
        double[] polynomial = term.phase() ? path.phase : path.level;
        return term.order() < polynomial.length ? polynomial[term.order()] : 0;
    }

    private static boolean isWithin(Moments.Term term, Orders orders) {
        return term.order() <= (term.phase() ? orders.phase() : orders.level());
    }

    /** Returns the equations' right side, for a model whose coefficients above some orders have been set to zero. */
    private double[] rightSide(List<Moments.Term> terms, Orders kept) {
        double[] right = Moments.rightSide(correlations, terms);
        if (kept.level() < model.orders.level() || kept.phase() < model.orders.phase()) {
            for (Moments.Term dropped : model.unknowns(model.orders)) {
                double value = isWithin(dropped, kept) ? 0 : coefficient(dropped);
                for (int i = 0; i < right.length && value != 0; i++) {
                    right[i] += value * moments.entry(terms.get(i), dropped);
                }
            }
        }
        return right;
    }

    /** Level and phase barely affect each other, so what an order of one explains does not depend on the other's. */
    private Orders choose() {
        List<Moments.Term> terms = model.unknowns(tried);
        Cholesky equations = moments.factor(terms);
        double[] gains = equations.shares(rightSide(terms, tried));
        double least = Math.max(0, model.misfit - Cholesky.dot(gains, gains, gains.length));
        double[] shares = equations.shares(rightSide(terms, Orders.STEADY));
        double[][] lostBelow = new double[2][tried.highest() + 1];
        for (int i = 0; i < shares.length; i++) {
            for (int order = 0; order < terms.get(i).order(); order++) {
                lostBelow[terms.get(i).phase() ? 1 : 0][order] += shares[i] * shares[i];
            }
        }
        Orders best = model.orders;
        double lowest = Double.POSITIVE_INFINITY;
        for (int level = 0; level <= tried.level(); level++) {
            for (int phase = 1; phase <= tried.phase(); phase++) {
                double cost = model.band.cost(
                        least + lostBelow[0][level] + lostBelow[1][phase], model.paths.size() * (level + phase));
                if (cost < lowest) {
                    lowest = cost;
                    best = new Orders(level, phase);
                }
            }
        }
        return best;
    }

    /** Returns the model after a step, which is shortened until it lowers the cost; or the model as it was. */
    private Model step(Orders orders) {
        List<Moments.Term> terms = model.unknowns(orders);
        double[] change = moments.factor(terms).solve(rightSide(terms, orders), terms.size());
        boolean drops = orders.level() < model.orders.level() || orders.phase() < model.orders.phase();
        for (int halvings = 0; halvings <= (drops ? 0 : MOST_HALVINGS); halvings++) {
            Model moved = moved(orders, terms, change, Math.scalb(1.0, -halvings));
            if (moved.cost() <= model.cost() && moved.isSound()) {
                return moved;
            }
        }
        return orders.equals(model.orders) ? model : step(model.orders);
    }

    private Model moved(Orders orders, List<Moments.Term> terms, double[] change, double share) {
        List<Path> paths = new ArrayList<>(model.paths.size());
        for (int i = 0; i < model.paths.size(); i++) {
            paths.add(new Path(new double[orders.level() + 1], new double[orders.phase() + 1]));
        }
        double offset = 0;
        for (int i = 0; i < change.length; i++) {
            Moments.Term term = terms.get(i);
            double value = coefficient(term) + share * change[i];
            if (term.path() == paths.size()) {
                offset = value;
            } else {
                (term.phase() ? paths.get(term.path()).phase : paths.get(term.path()).level)[term.order()] = value;
            }
        }
        // In a crowd a small step in frequency calls for a large one in the amplitudes, so those are solved anew.
        return paths.size() > 1 ? Model.scaled(model.band, paths) : new Model(model.band, paths, offset);
    }
}
