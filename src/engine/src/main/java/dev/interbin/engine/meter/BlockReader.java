package dev.interbin.engine.meter;

import dev.interbin.engine.sine.Carrier;
import dev.interbin.engine.sine.Order;
import dev.interbin.engine.sine.SineFit;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;

/** Splits a block of samples into the test tones, their distortion products and the remaining noise, by least squares. All blocks have one length. For one thread. */
final class BlockReader {
    static final int LEAST_LENGTH = 8;

    /** A fitted sinusoid has to be this many times the power that noise alone would give it. */
    private static final double STANDS_OUT = 50;

    /** Standard deviations within a block, as shares: at the first a tone is no longer steady, and at the second it is mentioned. */
    private static final double MOST_AMPLITUDE_SPREAD = 0.12;

    private static final double NOTABLE_AMPLITUDE_SPREAD = 0.015;
    private static final double MOST_FREQUENCY_SPREAD = 0.01;

    /** Changes too fast for the fit lie this close to the tone, and may hold this share of its power. */
    private static final double SKIRT_HZ = 15;

    private static final double MOST_SKIRTS = 0.01;

    private final FrequencyBand band;
    private final Weighting weighting;
    private final double binHz;
    private final ToneFitter fitter;
    private final NoiseEstimator noises;
    private final Periodogram tapered;

    BlockReader(int length, double rateHz, ToneChoice choice, Weighting weighting) {
        this.band = choice.band();
        this.weighting = weighting;
        this.binHz = rateHz / length;
        this.fitter = new ToneFitter(length, rateHz, choice);
        this.noises = new NoiseEstimator(fitter.periodogram(), binHz, band, weighting);
        this.tapered = noises.tapered();
    }

    double binHz() {
        return binHz;
    }

    /** Returns what turns a summit of a block's residual into a power. */
    double noiseBandwidthHz() {
        return tapered.noiseBandwidthHz();
    }

    /** Takes all of a block for noise. */
    Block noise(double[] samples) {
        Density spectrum = tapered.of(samples, 0, Tapers.mean(samples));
        SampleGrid grid = new SampleGrid(samples);
        return new Block(
                TestSignal.NONE,
                List.of(),
                List.of(),
                spectrum,
                new Block.Noise(spectrum.power(band, weighting), spectrum.power(FrequencyBand.ALL, Weighting.Z), 1, 1),
                grid.bits(),
                Clipping.atFullScale(samples, grid) ? Set.of(Caveat.CLIPPED) : Set.of());
    }

    /** Returns nothing unless the block holds a steady test signal. */
    Optional<Block> tones(double[] samples, Blocks.Place place) {
        return fitter.fit(samples, true).flatMap(found -> read(samples, found.signal(), found.fit(), place));
    }

    private Optional<Block> read(double[] samples, TestSignal signal, SineFit fit, Blocks.Place place) {
        List<Carrier.Course> courses = fit.tones().stream().map(Carrier::course).toList();
        if (!courses.stream()
                .allMatch(course -> course.cycles() >= TestTones.LEAST_CYCLES
                        && 2 * course.cycles() < samples.length
                        && course.amplitudeSpread() < MOST_AMPLITUDE_SPREAD
                        && course.frequencySpread() < MOST_FREQUENCY_SPREAD)) {
            return Optional.empty();
        }
        List<Block.Tone> tones = courses.stream()
                .map(course -> new Block.Tone(course.cycles() * binHz, course.power()))
                .toList();
        int parameters = 1
                + 2 * fit.orders().size()
                + fit.tones().stream().mapToInt(Carrier::parameters).sum();
        double fitted = (double) parameters / samples.length;
        Density residual = tapered.of(fit.residual(), 0, 0);
        double least = SineFit.PRECISION * tones.get(0).power() / residual.nyquistHz();
        double left = Math.max(0.1, 1 - noises.loss(tapered) * fitted);
        DoubleUnaryOperator floor = hz -> Math.max(least, residual.floor(hz, binHz) / left);
        double perDensity = fitter.periodogram().noiseBandwidthHz();

        double skirts = 0;
        List<NoiseEstimator.Absorbed> absorbed = new ArrayList<>();
        for (int i = 0; i < tones.size(); i++) {
            Block.Tone tone = tones.get(i);
            double own = skirts(residual, tone.hz());
            if (own > MOST_SKIRTS * tone.power()
                    || tone.power() < STANDS_OUT * perDensity * floor.applyAsDouble(tone.hz())) {
                return Optional.empty();
            }
            skirts += own * gain(tone.hz());
            absorbed.add(new NoiseEstimator.Absorbed(
                    tone.hz(), fit.tones().get(i).parameters() / 2.0 * floor.applyAsDouble(tone.hz())));
        }
        List<Block.Product> products = new ArrayList<>();
        double[] amplitudes = fit.amplitudes();
        for (Order order : fit.orders()) {
            double hz = order.frequency(
                    tones.get(0).hz(), tones.get(tones.size() - 1).hz());
            double density = floor.applyAsDouble(hz);
            int at = 2 * products.size();
            products.add(new Block.Product(order, amplitudes[at], amplitudes[at + 1], perDensity * density));
            absorbed.add(new NoiseEstimator.Absorbed(hz, density));
        }
        Block.Noise noise = noises.of(fit.residual(), residual, tones, absorbed, parameters, place);
        double swayOfNoise = 4
                * Math.sqrt(perDensity
                        * floor.applyAsDouble(tones.get(0).hz())
                        / tones.get(0).power());
        SampleGrid grid = new SampleGrid(samples);
        Set<Caveat> caveats = EnumSet.noneOf(Caveat.class);
        if ((skirts > noise.inBand() / 2 && skirts > 1e-15 * tones.get(0).power())
                || courses.get(0).amplitudeSpread() > NOTABLE_AMPLITUDE_SPREAD + swayOfNoise) {
            caveats.add(Caveat.UNSTEADY);
        }
        if (Clipping.of(samples, grid, fit)) {
            caveats.add(Caveat.CLIPPED);
        }

        return Optional.of(new Block(signal, tones, products, residual, noise, grid.bits(), caveats));
    }

    private double gain(double hz) {
        return band.contains(hz, 0) ? weighting.powerGain(hz) : 0;
    }

    /** Returns the power close to a tone beyond what noise would put there. */
    private double skirts(Density residual, double hz) {
        FrequencyBand near = ToneFitter.around(hz, Math.min(hz / 3, Math.max(SKIRT_HZ, 4 * binHz)));
        double usual = residual.power(FrequencyBand.ALL, Weighting.Z) / residual.nyquistHz();
        return Math.max(0, residual.power(near, Weighting.Z) - 3 * usual * near.widthHz());
    }
}
