package dev.interbin.analysis.compare;

import dev.interbin.analysis.BlockReader;
import dev.interbin.analysis.Driver;
import java.io.IOException;

/** Detects clipping as a run of equal samples at full scale. */
final class Clipping {
    /** So many samples in a row at full scale are clipping. */
    private static final int CLIPPED_RUN = 3;

    private static final double FULL_SCALE = 0.9995;

    private Clipping() {}

    static boolean isIn(Driver driver) throws IOException {
        int[] repeats = {0};
        int[] mostRepeats = {0};
        BlockReader blocks = driver.blocks(driver.selection().firstSample());
        blocks.readTo(driver.selection().endSample(), (samples, offset, count) -> {
            for (int n = offset; n < offset + count; n++) {
                repeats[0] = Math.abs(samples[n]) >= FULL_SCALE
                                && Math.abs(samples[n]) <= 1
                                && (n == 0 || samples[n] == samples[n - 1])
                        ? repeats[0] + 1
                        : 0;
                mostRepeats[0] = Math.max(mostRepeats[0], repeats[0]);
            }
        });
        return mostRepeats[0] + 1 >= CLIPPED_RUN;
    }
}
