package dev.interbin.engine.meter;

import dev.interbin.engine.Units;
import java.util.List;
import java.util.Optional;

/**
 * The test tones that a spectrum suggests.
 *
 * @param signal their kind
 * @param frequenciesHz where they are, in rising order
 * @param strongestHz which of those is the strongest
 */
record TestTones(TestSignal signal, List<Double> frequenciesHz, double strongestHz) {
    /** Fewer cycles than this cannot be told from DC and the second harmonic. */
    static final double LEAST_CYCLES = 2.75;

    /** A tone in the band is preferred to one outside that has up to this many times its power. */
    private static final double HOME_ADVANTAGE = 100;

    /** A second tone counts if it is this far above the noise beside it. */
    private static final double STANDS_OUT = 100;

    static Optional<TestTones> in(Density spectrum, double binHz, FrequencyBand band) {
        return spectrum.highest(hz -> hz >= LEAST_CYCLES * binHz)
                .map(top -> band.contains(top.hz(), binHz) ? top : inside(spectrum, binHz, band, top))
                .map(first -> spectrum.highest(
                                hz -> hz >= LEAST_CYCLES * binHz && Math.abs(hz - first.hz()) > 3 * binHz)
                        .filter(second -> second.density() > STANDS_OUT * spectrum.floor(second.hz(), binHz))
                        .flatMap(second -> pair(first, second))
                        .orElse(new TestTones(TestSignal.SINE, List.of(first.hz()), first.hz())));
    }

    private static Density.Summit inside(Density spectrum, double binHz, FrequencyBand band, Density.Summit outside) {
        return spectrum.highest(hz -> hz >= LEAST_CYCLES * binHz && band.contains(hz, 0))
                .filter(top -> HOME_ADVANTAGE * top.density() > outside.density())
                .filter(top -> Math.abs(Math.IEEEremainder(top.hz(), outside.hz())) > 2 * binHz)
                .orElse(outside);
    }

    private static Optional<TestTones> pair(Density.Summit first, Density.Summit second) {
        Density.Summit low = first.hz() < second.hz() ? first : second;
        Density.Summit high = first.hz() < second.hz() ? second : first;
        double lowOverHighDb = Units.powerToDecibels(low.density() / high.density());
        // SMPTE's levels are 1:1 to 10:1, and a loudspeaker may weaken the low tone.
        boolean smpte = low.hz() <= 505
                && high.hz() >= Math.max(1990, 7.9 * low.hz())
                && lowOverHighDb > -10
                && lowOverHighDb < 23;
        boolean ccif = low.hz() >= 1990
                && high.hz() - low.hz() >= 39
                && high.hz() <= 1.21 * low.hz()
                && Math.abs(lowOverHighDb) <= 6.5;
        return Optional.of(new TestTones(
                        smpte ? TestSignal.SMPTE : TestSignal.CCIF, List.of(low.hz(), high.hz()), first.hz()))
                .filter(tones -> smpte || ccif);
    }
}
