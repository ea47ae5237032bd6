package dev.interbin.engine.fit;

import java.util.ArrayList;
import java.util.List;

/**
 * The orders of the log-amplitude and phase polynomials, which all sinusoids of one model share.
 *
 * @param level 0 for a steady level, 1 for a decay
 * @param phase 1 for a steady frequency, 2 for a glide
 */
record PolynomialOrders(int level, int phase) {
    static final PolynomialOrders STEADY = new PolynomialOrders(0, 1);

    /** Enough for more than a whole cycle of vibrato in the frame. */
    static final PolynomialOrders HIGHEST = new PolynomialOrders(8, SubbandGrid.HIGHEST_PHASE_ORDER);

    /** The limit for a multi-tone model. With higher orders, one of its close tones could imitate another. */
    static final PolynomialOrders HIGHEST_MULTI_TONE = new PolynomialOrders(1, 2);

    static PolynomialOrders of(PolynomialSinusoid sinusoid) {
        return new PolynomialOrders(sinusoid.logAmplitude.length - 1, sinusoid.phase.length - 1);
    }

    /** Tells whether its {@link #parameters} are the first of those of some orders that are at least as high. */
    boolean isPrefixOf(PolynomialOrders higher) {
        return (level == higher.level || level >= phase - 1) && (phase == higher.phase || phase >= level);
    }

    boolean includes(Parameter parameter) {
        return parameter.order() <= (parameter.isPhase() ? phase : level);
    }

    int highest() {
        return Math.max(level, phase);
    }

    /** Returns the number of parameters of one sinusoid. */
    int parameterCount() {
        return level + phase + 2;
    }

    /**
     * Returns the orders to try next: two higher, since a change that is even or odd about the centre skips an order.
     */
    PolynomialOrders next(PolynomialOrders limit) {
        return new PolynomialOrders(
                Math.max(level, Math.min(limit.level, level + 2)), Math.max(phase, Math.min(limit.phase, phase + 2)));
    }

    /** Lists the parameters by rising order. A DC offset comes first, with the index after the last sinusoid's. */
    Parameter[] parameters(int sinusoids, boolean offset) {

        List<Parameter> parameters = new ArrayList<>(sinusoids * parameterCount() + 1);
        if (offset) {
            parameters.add(Parameter.ofLevel(sinusoids, 0));
        }
        for (int order = 0; order <= highest(); order++) {
            for (int sinusoid = 0; sinusoid < sinusoids && order <= phase; sinusoid++) {
                parameters.add(Parameter.ofPhase(sinusoid, order));
            }
            for (int sinusoid = 0; sinusoid < sinusoids && order <= level; sinusoid++) {
                parameters.add(Parameter.ofLevel(sinusoid, order));
            }
        }
        return parameters.toArray(new Parameter[0]);
    }
}
