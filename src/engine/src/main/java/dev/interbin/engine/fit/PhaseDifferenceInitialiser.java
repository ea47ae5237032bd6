package dev.interbin.engine.fit;

import dev.interbin.engine.dsp.Cholesky;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds starting values for one frequency-modulated tone, in closed form. The phase difference between consecutive
 * samples of a subband is the instantaneous frequency. A polynomial fitted to those differences needs no phase
 * unwrapping, and follows a glide or a vibrato over any number of bins.
 */
final class PhaseDifferenceInitialiser {
    /** The phase orders of the starting models, rising: 2 for a glide, and 4 for a vibrato. */
    private static final int[] PHASE_ORDERS = {2, 4};

    private PhaseDifferenceInitialiser() {}

    /** Returns those starting models that are valid. */
    static List<SubbandModel> initialModels(Subband band) {
        int phaseOrder = PHASE_ORDERS[PHASE_ORDERS.length - 1];
        double[] times = band.grid.times;
        double[] values = band.values;
        double[][] matrix = new double[phaseOrder][phaseOrder];
        double[] right = new double[phaseOrder];
        double[] row = new double[phaseOrder];
        for (int m = 1; m < times.length; m++) {
            double real = values[2 * m] * values[2 * m - 2] + values[2 * m + 1] * values[2 * m - 1];
            double imaginary = values[2 * m + 1] * values[2 * m - 2] - values[2 * m] * values[2 * m - 1];
            double weight = Math.sqrt(real * real + imaginary * imaginary);
            double phaseDifference = Math.atan2(imaginary, real);
            double late = 1;
            double early = 1;
            for (int i = 0; i < phaseOrder; i++) {
                late *= times[m];
                early *= times[m - 1];
                row[i] = late - early;
                right[i] += weight * row[i] * phaseDifference;
                for (int j = 0; j <= i; j++) {
                    matrix[i][j] += weight * row[i] * row[j];
                }
            }
        }
        Cholesky equations = new Cholesky(matrix);
        List<SubbandModel> models = new ArrayList<>();
        for (int order : PHASE_ORDERS) {
            double[] phase = new double[order + 1];
            System.arraycopy(equations.solve(right, order), 0, phase, 1, order);
            phase[1] += Math.PI * band.centreBin;
            SubbandModel model =
                    SubbandModel.withFittedAmplitudes(band, List.of(new PolynomialSinusoid(new double[1], phase)));
            if (model.isValid()) {
                models.add(model);
            }
        }
        return models;
    }
}
