package dev.interbin.engine.meter;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The frequencies between two edges. Whatever lies above a sound's Nyquist frequency is empty.
 *
 * @param lowHz the lower edge, 0 or more
 * @param highHz the upper edge, which may be infinite
 */
public record FrequencyBand(double lowHz, double highHz) {
    /** 20 Hz to 20 kHz. */
    public static final FrequencyBand AUDIO = new FrequencyBand(20, 20_000);

    /** Everything. */
    public static final FrequencyBand ALL = new FrequencyBand(0, Double.POSITIVE_INFINITY);

    /** The numbers of bands in an octave that {@link #octaves} takes. */
    public static final List<Integer> OCTAVE_FRACTIONS = List.of(1, 3, 6, 12, 24);

    /** In the base-ten system an octave is this many decades. */
    private static final double OCTAVE = 0.3;

    /** A band is named after a round figure that lies up to 1% from its centre: 19.95 Hz is the band of 20 Hz. */
    private static final double NAMING = 1.01;

    private static final double LOWEST_CENTRE_HZ = 1;

    /** Throws {@link IllegalArgumentException} unless the edges are in order. */
    public FrequencyBand {
        if (!(lowHz >= 0 && highHz > lowHz)) {
            throw new IllegalArgumentException("a band must begin at 0 Hz or more, and its higher edge comes second");
        }
    }

    /** Returns the geometric mean of the edges. */
    public double centreHz() {
        return Math.sqrt(lowHz * highHz);
    }

    /** Returns the round figure after which an octave or third-octave band is named, such as 125 for 125.9 Hz (ISO 266). */
    public double nominalHz() {
        long step = Math.round(10 * Math.log10(centreHz()));
        return List.of(100, 125, 160, 200, 250, 315, 400, 500, 630, 800).get(Math.floorMod(step, 10))
                * Math.pow(10, (double) Math.floorDiv(step, 10))
                / 100;
    }

    /** Returns the distance between the edges. */
    public double widthHz() {
        return highHz - lowHz;
    }

    /**
     * Throws {@link UnmeasurableSignalException} if the whole band lies above the Nyquist frequency of this sample rate.
     */
    public void requireBelowNyquist(double sampleRateHz) {
        if (!(2 * lowHz < sampleRateHz && Double.isFinite(sampleRateHz))) {
            throw new UnmeasurableSignalException("the band lies above the sound, which ends at half its sample rate");
        }
    }

    /** Tells whether a frequency lies in it, or no further than a tolerance outside. */
    public boolean contains(double frequencyHz, double toleranceHz) {
        return frequencyHz >= lowHz - toleranceHz && frequencyHz <= highHz + toleranceHz;
    }

    /**
     * Returns the base-ten fractional-octave bands of IEC 61260-1 whose centres lie in this band, from 1 Hz up to a sound's
     * Nyquist frequency. With an odd number in an octave 1 kHz is a centre, and with an even number an edge.
     *
     * @throws IllegalArgumentException unless {@code perOctave} is one of {@link #OCTAVE_FRACTIONS}
     */
    public List<FrequencyBand> octaves(int perOctave, double sampleRateHz) {
        if (!OCTAVE_FRACTIONS.contains(perOctave)) {
            throw new IllegalArgumentException("an octave has 1, 3, 6, 12 or 24 bands, not " + perOctave);
        }
        double step = OCTAVE / perOctave;
        double offset = perOctave % 2 == 0 ? 0.5 : 0;
        double from = Math.log10(Math.max(LOWEST_CENTRE_HZ, lowHz) / NAMING / 1000) / step - offset;
        double to = Math.log10(Math.min(highHz * NAMING, sampleRateHz / 2) / 1000) / step - offset;
        return IntStream.rangeClosed((int) Math.ceil(from), (int) Math.floor(to))
                .mapToObj(x -> new FrequencyBand(
                        1000 * Math.pow(10, (x + offset - 0.5) * step), 1000 * Math.pow(10, (x + offset + 0.5) * step)))
                .toList();
    }

    static FrequencyBand around(double hz, double reachHz) {
        return new FrequencyBand(Math.max(0, hz - reachHz), hz + reachHz);
    }
}
