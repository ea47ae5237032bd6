package dev.interbin.engine.sine;

import dev.interbin.engine.fit.Phasor;
import java.util.ArrayList;
import java.util.List;

/** The harmonics and intermodulation products of two tones. */
final class Mixtures implements Products {
    private static final int HIGHEST_ORDER = 5;

    private final Carrier low;
    private final Carrier high;
    private final List<Order> orders = new ArrayList<>();
    private final double[] amplitudes;

    /** Of products that are too close to tell apart it keeps the one of the lowest order. */
    Mixtures(Carrier low, Carrier high, double lowCycles, double highCycles) {
        this.low = low;
        this.high = high;
        List<Double> taken = new ArrayList<>(List.of(0.0, lowCycles, highCycles));
        for (int order = 2; order <= HIGHEST_ORDER; order++) {
            for (int m = -order; m <= order; m++) {
                for (int sign = -1; sign <= 1; sign += 2) {
                    int n = sign * (order - Math.abs(m));
                    double cycles = m * lowCycles + n * highCycles;
                    if (cycles > 0
                            && cycles <= Products.mostCycles(low.phases().length)
                            && taken.stream().allMatch(other -> Math.abs(other - cycles) >= LEAST_DISTANCE)) {
                        taken.add(cycles);
                        orders.add(new Order(m, n));
                    }
                }
            }
        }
        amplitudes = new double[2 * orders.size()];
    }

    @Override
    public List<Order> orders() {
        return orders;
    }

    @Override
    public double[] amplitudes() {
        return amplitudes;
    }

    @Override
    public void subtractFrom(double[] rest) {
        double[] turn = new double[2];
        for (int i = 0; i < orders.size(); i++) {
            Order order = orders.get(i);
            for (int n = 0; n < rest.length; n++) {
                Phasor.put(low.gains()[n], phase(order, n), turn, 0);
                rest[n] -= amplitudes[2 * i] * turn[0] - amplitudes[2 * i + 1] * turn[1];
            }
        }
    }

    @Override
    public double[] correlate(double[] weighted) {
        double[] sums = new double[amplitudes.length];
        double[] turn = new double[2];
        for (int i = 0; i < orders.size(); i++) {
            Order order = orders.get(i);
            for (int n = 0; n < weighted.length; n++) {
                Phasor.put(weighted[n], phase(order, n), turn, 0);
                sums[2 * i] += turn[0];
                sums[2 * i + 1] -= turn[1];
            }
        }
        return sums;
    }

    private double phase(Order order, int n) {
        return order.low() * low.phases()[n] + order.high() * high.phases()[n];
    }
}
