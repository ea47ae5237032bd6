package dev.interbin.engine.meter;

import java.util.List;

/**
 * The wow and flutter of a tone, by the two-sigma method of AES6: the peak deviation of its frequency that is exceeded
 * for 5% of the time.
 *
 * @param carrier the tone's mean frequency and level
 * @param weightedPercent the deviation, weighted like the ear, which is most sensitive at 4 Hz
 * @param unweightedPercent the deviation from the mean frequency
 * @param spectrumStepHz the distance between the values of the spectrum
 * @param spectrumPercent the peak deviation at each modulation frequency from 0 up, unweighted. It ends at 200 Hz, or
 *     lower for a carrier below 450 Hz
 */
public record Flutter(
        Line carrier,
        double weightedPercent,
        double unweightedPercent,
        double spectrumStepHz,
        List<Double> spectrumPercent) {
    /** A shorter tone has no figure. */
    public static final double MIN_SECONDS = 5;

    /** Of a longer tone, this much from the middle is measured. */
    public static final double MAX_SECONDS = 60;
}
