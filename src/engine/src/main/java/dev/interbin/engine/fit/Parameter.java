package dev.interbin.engine.fit;

/**
 * One polynomial coefficient of a {@link SubbandModel}.
 *
 * @param polynomial 2s for the log amplitude of sinusoid s, and 2s + 1 for its phase
 * @param order its power of τ
 */
record Parameter(int polynomial, int order) {
    static Parameter ofLevel(int sinusoid, int order) {
        return new Parameter(2 * sinusoid, order);
    }

    static Parameter ofPhase(int sinusoid, int order) {
        return new Parameter(2 * sinusoid + 1, order);
    }

    int sinusoid() {
        return polynomial / 2;
    }

    boolean isPhase() {
        return polynomial % 2 == 1;
    }
}
