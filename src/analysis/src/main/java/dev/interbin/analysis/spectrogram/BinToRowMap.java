package dev.interbin.analysis.spectrogram;

import java.util.stream.IntStream;

/** Maps FFT bins to pixel rows. Row 0 is the lowest frequency. */
final class BinToRowMap {
    private final double[] edges;
    private final int[] rowOfBin;

    BinToRowMap(Scale frequency, int count, double binHz, int bins) {
        this.edges = IntStream.rangeClosed(0, count)
                .mapToDouble(row -> frequency.value((double) row / count) / binHz)
                .toArray();
        this.rowOfBin = new int[bins + 1];
        int row = 0;
        for (int bin = 0; bin <= bins; bin++) {
            while (row + 1 < count && edges[row + 1] <= bin) {
                row++;
            }
            rowOfBin[bin] = row;
        }
    }

    /** Returns the row of a fractional bin number, or −1 if it is out of view. */
    int of(double bin) {
        if (!(bin >= edges[0] && bin <= edges[edges.length - 1] && bin < rowOfBin.length - 1)) {
            return -1;
        }
        int low = rowOfBin[(int) bin];
        for (int high = rowOfBin[(int) bin + 1]; low < high; ) {
            int middle = (low + high + 1) >>> 1;
            if (edges[middle] <= bin) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /**
     * Raises each row's power to that of its strongest bin. A row with no bin is interpolated in dB between the nearest
     * two.
     */
    void raise(float[] column, double[] powers) {
        int last = powers.length - 1;
        for (int row = 0; row < column.length && edges[row] <= last; row++) {
            int from = (int) Math.ceil(edges[row]);
            int to = (int) Math.min(last, edges[row + 1] + 1e-9);
            double power = 0;
            for (int bin = from; bin <= to; bin++) {
                power = powers[bin] > power ? powers[bin] : power;
            }
            if (from > to && powers[to] > 0) {
                power = powers[to] * Math.pow(powers[from] / powers[to], (edges[row] + edges[row + 1]) / 2 - to);
            }
            column[row] = Math.max(column[row], (float) power);
        }
    }
}
