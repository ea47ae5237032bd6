package dev.interbin.engine.fit;

import dev.interbin.engine.dsp.Cholesky;
import java.util.List;

/**
 * Finds starting values for one frequency-modulated tone, in closed form. The phase difference between consecutive
 * samples of a subband is the instantaneous frequency. A polynomial fitted to those differences needs no phase
 * unwrapping, and follows a glide or a vibrato over any number of bins.
 */
final class PhaseDifferenceInitialiser {
    private PhaseDifferenceInitialiser() {}

    static SubbandModel initialModel(Subband band, int phaseOrder) {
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
        double[] phase = new double[phaseOrder + 1];
        System.arraycopy(new Cholesky(matrix).solve(right, phaseOrder), 0, phase, 1, phaseOrder);
        phase[1] += Math.PI * band.centreBin;
        return SubbandModel.withFittedAmplitudes(band, List.of(new PolynomialSinusoid(new double[1], phase)));
    }
}
