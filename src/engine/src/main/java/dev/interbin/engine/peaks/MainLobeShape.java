package dev.interbin.engine.peaks;

import dev.interbin.engine.Units;
import dev.interbin.engine.Window;
import dev.interbin.engine.dsp.ParabolaVertex;
import dev.interbin.engine.dsp.WindowedFft;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The bias and curvature of QIFFT's parabola on a window's main lobe, over all positions of a tone between two padded
 * bins.
 *
 * @param worstBiasBins the largest frequency error, in unpadded bins
 * @param worstBiasDb the largest level error
 * @param scallopDb the most by which the largest bin falls short of the tone
 * @param flattestDb the half-curvature closest to zero
 * @param sharpestDb the most negative half-curvature
 */
public record MainLobeShape(
        double worstBiasBins, double worstBiasDb, double scallopDb, double flattestDb, double sharpestDb) {
    /** Below this fraction of a peak's power, its neighbour's is only rounding error. */
    static final double MIN_NEIGHBOUR_RATIO = 1e-18;

    /** Beyond this length the lobe's shape, in bins, no longer changes. */
    private static final int MODEL_LENGTH = 256;

    private static final int STEPS = 32;
    private static final Map<List<Object>, MainLobeShape> CACHE = new ConcurrentHashMap<>();

    public static MainLobeShape of(Window window, int padding, int frameLength) {
        int length = Math.min(frameLength, MODEL_LENGTH);
        return CACHE.computeIfAbsent(List.of(window, padding, length), key -> measure(window, padding, length));
    }

    private static MainLobeShape measure(Window window, int padding, int length) {
        double[] ones = new double[length];
        Arrays.fill(ones, 0.5);
        WindowedFft lobe = new WindowedFft(window, length, 2 * STEPS * padding);
        lobe.transform(ones, 0);
        double biasBins = 0;
        double biasDb = 0;
        double scallop = 0;
        double flattest = Double.NEGATIVE_INFINITY;
        double sharpest = Double.POSITIVE_INFINITY;
        for (int step = -STEPS; step <= STEPS; step++) {
            // A flat top can ripple, so its largest bin need not be the nearest one.
            int top = -step;
            while (Math.abs(top) < 4 * STEPS * padding && lobe.magnitude(top + 2 * STEPS) > lobe.magnitude(top)) {
                top += 2 * STEPS;
            }
            double middle = lobe.magnitude(top);
            ParabolaVertex vertex = ParabolaVertex.of(
                    square(lobe.magnitude(top - 2 * STEPS)),
                    square(middle),
                    square(lobe.magnitude(top + 2 * STEPS)),
                    MIN_NEIGHBOUR_RATIO);
            if (vertex.halfCurvatureDb() < 0 && Math.abs(vertex.offset()) <= 0.5 + 1e-9) {
                biasBins = Math.max(biasBins, Math.abs(top / (2.0 * STEPS) + vertex.offset()) / padding);
                biasDb = Math.max(biasDb, Math.abs(Units.toDecibels(middle) + vertex.riseDb()));
                scallop = Math.max(scallop, -Units.toDecibels(middle));
                flattest = Math.max(flattest, vertex.halfCurvatureDb());
                sharpest = Math.min(sharpest, vertex.halfCurvatureDb());
            }
        }
        return new MainLobeShape(biasBins, biasDb, scallop, flattest, sharpest);
    }

    private static double square(double value) {
        return value * value;
    }
}
