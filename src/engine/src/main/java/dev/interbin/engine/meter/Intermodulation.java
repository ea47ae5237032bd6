package dev.interbin.engine.meter;

import dev.interbin.engine.sinefit.ProductOrder;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * IMD of the second and third order, as in IEC 60268-3: products of one order add as amplitudes, and the orders as
 * powers. For SMPTE the products are the sidebands of the high tone, relative to that tone. For CCIF they are the
 * difference tone and the pair beside the tones, relative to the sum of both amplitudes.
 */
final class Intermodulation {
    private static final List<List<ProductOrder>> SMPTE = List.of(
            List.of(new ProductOrder(-1, 1), new ProductOrder(1, 1)),
            List.of(new ProductOrder(-2, 1), new ProductOrder(2, 1)));
    private static final List<List<ProductOrder>> CCIF =
            List.of(List.of(new ProductOrder(-1, 1)), List.of(new ProductOrder(2, -1), new ProductOrder(-1, 2)));

    private Intermodulation() {}

    /** Returns nothing if one of the products could not be fitted. */
    static Optional<Ratio> of(
            TestSignal signal, List<BlockResult.Tone> tones, Map<ProductOrder, CoherentAverage> sums) {
        double high = Math.sqrt(tones.get(1).power());
        double reference = signal == TestSignal.SMPTE
                ? high
                : high + Math.sqrt(tones.get(0).power());
        double found = 0;
        double variance = 0;
        double twoSigmaBound = 0;
        double threeSigmaBound = 0;
        for (List<ProductOrder> orders : signal == TestSignal.SMPTE ? SMPTE : CCIF) {
            double sum = 0;
            double seen = 0;
            double noise = 0;
            for (ProductOrder order : orders) {
                CoherentAverage product = sums.get(order);
                if (product == null) {
                    return Optional.empty();
                }
                double amplitude = Math.sqrt(Math.max(0, product.power())) / reference;
                sum += product.isSignificant(sums.size()) ? amplitude : 0;
                seen += amplitude;
                noise += product.noise() / 2 / (reference * reference);
            }
            found += sum * sum;
            variance += 4 * sum * sum * noise;
            twoSigmaBound += Math.pow(seen + 2 * Math.sqrt(noise), 2);
            threeSigmaBound += Math.pow(seen + 3 * Math.sqrt(noise), 2);
        }
        return Optional.of(Ratio.of(found, Math.sqrt(variance), twoSigmaBound, threeSigmaBound));
    }
}
