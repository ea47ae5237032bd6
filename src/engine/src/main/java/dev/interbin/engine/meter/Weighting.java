package dev.interbin.engine.meter;

import dev.interbin.engine.Units;
import java.util.List;
import java.util.Locale;

/** The frequency weightings of IEC 61672-1, from its formulas. Each is 0 dB at 1 kHz. */
public enum Weighting {
    /** Flat. */
    Z(List.of()),
    /** Approximates the ear's sensitivity at low levels: −19.1 dB at 100 Hz. */
    A(List.of(20.598997, 20.598997, 107.65265, 737.86223)),
    /** Approximates the ear's sensitivity at high levels: −3 dB at 31.6 Hz and 8 kHz. */
    C(List.of(20.598997, 20.598997));

    private static final double LOW_PASS_HZ = 12_194.217;

    @SuppressWarnings("ImmutableEnumChecker") // made by List.of
    private final List<Double> highPassesHz;

    private final double atReference;

    Weighting(List<Double> highPassesHz) {
        this.highPassesHz = highPassesHz;
        this.atReference = shape(1000);
    }

    /** Returns the name used on the command line and in stored settings. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns its gain at a frequency, and no less than {@link Units#SILENCE_DBFS}. */
    public double gainDb(double frequencyHz) {
        return Units.powerToDecibels(powerGain(frequencyHz));
    }

    double powerGain(double frequencyHz) {
        return shape(frequencyHz) / atReference;
    }

    /** Returns the corners of its first-order high passes. */
    List<Double> highPassesHz() {
        return highPassesHz;
    }

    private double shape(double hz) {
        double lowPass = highPassesHz.isEmpty() ? 1 : 1 / (1 + hz * hz / (LOW_PASS_HZ * LOW_PASS_HZ));
        double gain = lowPass * lowPass;
        for (int i = 0; i < highPassesHz.size(); i++) {
            double corner = highPassesHz.get(i);
            gain *= hz * hz / (hz * hz + corner * corner);
        }
        return gain;
    }
}
