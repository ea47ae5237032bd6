package dev.interbin.engine.meter;

import dev.interbin.engine.Units;
import dev.interbin.engine.meter.PowerSpectralDensity.LocalMaximum;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Picks the test tone, or a standard pair, among the peaks of a spectrum. It starts from the strongest peak, goes down
 * to its fundamental, and prefers another tone if that fundamental is mains hum or lies outside the band. All ratios
 * are of power.
 */
final class ToneSearch {
    /** A peak is a tone if it is this far above the noise beside it. */
    private static final double MIN_PEAK_TO_FLOOR = 100;

    /** A tone that was asked for is looked for within this share of its frequency. */
    private static final double WANTED_TOLERANCE = 0.03;

    /** A harmonic up to this one may be louder than its fundamental, as from a small loudspeaker. */
    static final int MAX_DOMINANT_HARMONIC = 3;

    /** It may be 20 dB louder; or 10 dB, if the fundamental could be hum beside a test tone of 100 to 180 Hz. */
    private static final double HARMONIC_OVER_FUNDAMENTAL = 100;

    private static final double HARMONIC_OVER_MAINS = 10;

    /** Another tone is preferred to hum, or to a tone outside the band, if it is within 20 dB of that. */
    private static final double MAX_RATIO_PASSED_OVER = 100;

    /** If the band leaves out the hum, the other tone may be 60 dB weaker. */
    private static final double MAX_RATIO_OF_HUM_OUTSIDE = 1e6;

    /** A higher multiple of a tone counts as a separate tone if it is 10 dB above the two multiples on each side. */
    static final double ABOVE_NEIGHBOURS = 10;

    private static final int MAX_CANDIDATES = 500;

    private final PowerSpectralDensity spectrum;
    private final double binHz;
    private final FrequencyBand band;

    ToneSearch(PowerSpectralDensity spectrum, double binHz, FrequencyBand band) {
        this.spectrum = spectrum;
        this.binHz = binHz;
        this.band = band;
    }

    /** Returns the strongest peak near a frequency, as a single tone. */
    Optional<TestTones> near(double wantedHz) {
        return strongest(hz -> Math.abs(hz - wantedHz) <= Math.max(WANTED_TOLERANCE * wantedHz, 2 * binHz))
                .map(this::single);
    }

    /** Returns what most likely is the test signal. */
    Optional<TestTones> likeliest() {
        return strongest(hz -> true)
                .map(this::fundamentalOf)
                .map(tone -> likelierThan(tone).map(this::fundamentalOf).orElse(tone))
                .map(tone -> {
                    TestTones single = single(tone);
                    List<Double> passedOver = Stream.concat(Stream.of(tone.hz()), single.louderHz().stream())
                            .toList();
                    return pair(tone, List.of(tone.hz()), List.of())
                            .or(() -> pair(tone, passedOver, single.louderHz()))
                            .orElse(single);
                });
    }

    private Optional<LocalMaximum> strongest(DoublePredicate acceptsHz) {
        return spectrum.highest(hz -> hz >= TestTones.MIN_CYCLES * binHz && acceptsHz.test(hz));
    }

    private boolean isSignificant(LocalMaximum peak) {
        return peak.density() > MIN_PEAK_TO_FLOOR * spectrum.noiseFloor(peak.hz(), binHz);
    }

    /** Returns the tones above a density, strongest first. */
    private Stream<LocalMaximum> tonesAbove(double density, FrequencyBand within) {
        return spectrum.maximaAbove(density)
                .filter(peak -> peak.hz() >= TestTones.MIN_CYCLES * binHz && within.contains(peak.hz(), 0))
                .limit(MAX_CANDIDATES)
                .filter(this::isSignificant);
    }

    private TestTones single(LocalMaximum tone) {
        return new TestTones(
                TestSignal.SINE,
                List.of(tone.hz()),
                tone.hz(),
                tonesAbove(tone.density(), FrequencyBand.ALL)
                        .map(LocalMaximum::hz)
                        .filter(hz -> hz != tone.hz())
                        .toList());
    }

    /** Returns the tone of which a peak is a low harmonic, or else the peak. */
    private LocalMaximum fundamentalOf(LocalMaximum peak) {
        for (int harmonic = MAX_DOMINANT_HARMONIC; harmonic > 1; harmonic--) {
            double lowHz = peak.hz() / harmonic;
            double most = MainsHum.fundamentalOf(lowHz).isPresent() ? HARMONIC_OVER_MAINS : HARMONIC_OVER_FUNDAMENTAL;
            Optional<LocalMaximum> below = strongest(hz -> Math.abs(hz - lowHz) <= binHz / 2)
                    .filter(low -> most * low.density() > peak.density() && isSignificant(low));
            if (below.isPresent()) {
                return below.get();
            }
        }
        return peak;
    }

    /** Returns a weaker tone in the band that is no harmonic of this one, if this one is hum or outside the band. */
    private Optional<LocalMaximum> likelierThan(LocalMaximum tone) {
        OptionalDouble mainsHz = MainsHum.fundamentalOf(tone.hz());
        boolean inside = band.contains(tone.hz(), binHz);
        if (inside && mainsHz.isEmpty()) {
            return Optional.empty();
        }
        double maxRatio = mainsHz.isPresent() && !inside ? MAX_RATIO_OF_HUM_OUTSIDE : MAX_RATIO_PASSED_OVER;
        return tonesAbove(tone.density() / maxRatio, band)
                .filter(other -> !isHarmonic(other, mainsHz.orElse(tone.hz())))
                .findFirst();
    }

    /** The error of the fundamental, about a tenth of a bin, grows with the harmonic's number. */
    private boolean isHarmonic(LocalMaximum peak, double fundamentalHz) {
        double number = Math.rint(peak.hz() / fundamentalHz);
        if (number < 1 || Math.abs(peak.hz() - number * fundamentalHz) > binHz * (1 + 0.1 * number)) {
            return false;
        }
        return number <= MAX_DOMINANT_HARMONIC
                || IntStream.of(-2, -1, 1, 2)
                        .anyMatch(step -> ABOVE_NEIGHBOURS * spectrum.maximum(peak.hz() + step * fundamentalHz, binHz)
                                > peak.density());
    }

    /** Returns the pair that a tone makes with the strongest peak not in {@code exceptHz}, if that is a standard pair. */
    private Optional<TestTones> pair(LocalMaximum tone, List<Double> exceptHz, List<Double> louderHz) {
        return strongest(hz -> exceptHz.stream().allMatch(other -> Math.abs(hz - other) > 3 * binHz))
                .filter(this::isSignificant)
                .flatMap(second -> {
                    LocalMaximum low = tone.hz() < second.hz() ? tone : second;
                    LocalMaximum high = tone.hz() < second.hz() ? second : tone;
                    double strongerHz = low.density() > high.density() ? low.hz() : high.hz();
                    return kindOfPair(low.hz(), high.hz(), Units.powerToDecibels(low.density() / high.density()))
                            .map(kind -> new TestTones(kind, List.of(low.hz(), high.hz()), strongerHz, louderHz));
                });
    }

    private static Optional<TestSignal> kindOfPair(double lowHz, double highHz, double lowOverHighDb) {
        // SMPTE's levels are 1:1 to 10:1, and a loudspeaker may weaken the low tone.
        boolean smpte =
                lowHz <= 505 && highHz >= Math.max(1990, 7.9 * lowHz) && lowOverHighDb > -10 && lowOverHighDb < 23;
        // Any high tone has hum beside it. So a low tone that may be hum needs a standard high tone, or the ratio of
        // 4:1.
        boolean standard = Math.abs(highHz / 7000 - 1) < 0.01 || Math.abs(highHz / 8000 - 1) < 0.01;
        boolean intended = MainsHum.fundamentalOf(lowHz).isEmpty()
                || (standard && lowOverHighDb > -1)
                || Math.abs(lowOverHighDb - Units.toDecibels(4)) < 0.5;
        boolean ccif =
                lowHz >= 1990 && highHz - lowHz >= 39 && highHz <= 1.21 * lowHz && Math.abs(lowOverHighDb) <= 6.5;
        return smpte && intended
                ? Optional.of(TestSignal.SMPTE)
                : ccif ? Optional.of(TestSignal.CCIF) : Optional.empty();
    }
}
