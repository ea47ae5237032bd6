package dev.interbin.engine.sinefit;

import dev.interbin.engine.dsp.Phasor;
import java.util.ArrayList;
import java.util.List;

/** The harmonics and intermodulation products of two tones. */
final class IntermodulationProducts implements DistortionProducts {
    private static final int HIGHEST_ORDER = 5;

    private final DriftingTone low;
    private final DriftingTone high;
    private final List<ProductOrder> orders = new ArrayList<>();
    private final double[] amplitudes;

    /**
     * Lists the products up to the fifth order. Of those that are too close to tell apart, it keeps the lowest order.
     */
    IntermodulationProducts(DriftingTone low, DriftingTone high, double lowCycles, double highCycles) {
        this.low = low;
        this.high = high;
        List<Double> taken = new ArrayList<>(List.of(0.0, lowCycles, highCycles));
        for (int order = 2; order <= HIGHEST_ORDER; order++) {
            for (int m = -order; m <= order; m++) {
                for (int sign = -1; sign <= 1; sign += 2) {
                    int n = sign * (order - Math.abs(m));
                    double cycles = m * lowCycles + n * highCycles;
                    if (cycles > 0
                            && cycles <= DistortionProducts.maxCycles(low.phases().length)
                            && taken.stream().allMatch(other -> Math.abs(other - cycles) >= MIN_SEPARATION_CYCLES)) {
                        taken.add(cycles);
                        orders.add(new ProductOrder(m, n));
                    }
                }
            }
        }
        amplitudes = new double[2 * orders.size()];
    }

    @Override
    public List<ProductOrder> orders() {
        return orders;
    }

    @Override
    public double[] amplitudes() {
        return amplitudes;
    }

    @Override
    public void subtractFrom(double[] residual) {
        double[] phasor = new double[2];
        for (int i = 0; i < orders.size(); i++) {
            ProductOrder order = orders.get(i);
            for (int n = 0; n < residual.length; n++) {
                Phasor.put(low.gains()[n], phase(order, n), phasor, 0);
                residual[n] -= amplitudes[2 * i] * phasor[0] - amplitudes[2 * i + 1] * phasor[1];
            }
        }
    }

    @Override
    public double[] correlate(double[] weighted) {
        double[] sums = new double[amplitudes.length];
        double[] phasor = new double[2];
        for (int i = 0; i < orders.size(); i++) {
            ProductOrder order = orders.get(i);
            for (int n = 0; n < weighted.length; n++) {
                Phasor.put(weighted[n], phase(order, n), phasor, 0);
                sums[2 * i] += phasor[0];
                sums[2 * i + 1] -= phasor[1];
            }
        }
        return sums;
    }

    private double phase(ProductOrder order, int n) {
        return order.low() * low.phases()[n] + order.high() * high.phases()[n];
    }
}
