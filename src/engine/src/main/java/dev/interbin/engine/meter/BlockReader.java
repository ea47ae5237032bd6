package dev.interbin.engine.meter;

import dev.interbin.engine.sine.Carrier;
import dev.interbin.engine.sine.Order;
import dev.interbin.engine.sine.SineFit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** Parts blocks of one length into tones, products and noise. For one thread. */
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

    /** With fewer samples to spare than this, the noise is not known. */
    private static final int LEAST_SPARE = 6;

    private final FrequencyBand band;
    private final Weighting weighting;
    private final double binHz;
    private final ToneFitter fitter;
    private final Periodogram tapered;
    private final Periodogram flat;
    private final boolean alone;

    /** With {@code alone}, no other blocks overlap it. */
    BlockReader(int length, double rateHz, FrequencyBand band, Weighting weighting, boolean alone) {
        this.band = band;
        this.weighting = weighting;
        this.binHz = rateHz / length;
        this.fitter = new ToneFitter(length, rateHz, band);
        this.tapered = fitter.periodogram().with(Tapers.overlapping(length));
        this.flat = alone ? tapered.with(Tapers.flat(length)) : tapered;
        this.alone = alone;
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
        double constant = Tapers.mean(samples);
        Density spectrum = tapered.of(samples, 0, constant);
        double noise = spectrum.power(band, weighting);
        if (alone) {
            Density even = flat.of(samples, 0, constant);
            double power = even.power(band, weighting);
            noise = agrees(power, noise, even) || 2 * power > even.power(FrequencyBand.ALL, Weighting.Z)
                    ? power
                    : noise;
        }
        return new Block(
                TestSignal.NONE, List.of(), List.of(), spectrum, noise, 1, false, Clipping.atFullScale(samples));
    }

    /** Returns nothing unless the block holds a steady test signal. */
    Optional<Block> tones(double[] samples) {
        return fitter.fit(samples, true).flatMap(found -> read(samples, found.signal(), found.fit()));
    }

    private Optional<Block> read(double[] samples, TestSignal signal, SineFit fit) {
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
        double left = Math.max(0.1, 1 - loss(tapered) * fitted);
        DoubleUnaryOperator floor = hz -> Math.max(least, residual.floor(hz, binHz) / left);
        double perDensity = fitter.periodogram().noiseBandwidthHz();

        double skirts = 0;
        double taken = 0;
        for (int i = 0; i < tones.size(); i++) {
            Block.Tone tone = tones.get(i);
            double own = skirts(residual, tone.hz());
            if (own > MOST_SKIRTS * tone.power()
                    || tone.power() < STANDS_OUT * perDensity * floor.applyAsDouble(tone.hz())) {
                return Optional.empty();
            }
            skirts += own * gain(tone.hz());
            taken += fit.tones().get(i).parameters() / 2.0 * gain(tone.hz()) * floor.applyAsDouble(tone.hz());
        }
        List<Block.Product> products = new ArrayList<>();
        double[] amplitudes = fit.amplitudes();
        for (Order order : fit.orders()) {
            double hz = order.frequency(
                    tones.get(0).hz(), tones.get(tones.size() - 1).hz());
            double density = floor.applyAsDouble(hz);
            int at = 2 * products.size();
            products.add(new Block.Product(order, amplitudes[at], amplitudes[at + 1], perDensity * density));
            taken += gain(hz) * density;
        }

        double noise = residual.power(band, weighting) + loss(tapered) * taken * binHz;
        if (alone) {
            double even = flat.of(fit.residual(), 0, 0).power(band, weighting) + loss(flat) * taken * binHz;
            noise = agrees(even, noise, residual) ? even : noise;
        }
        noise = Math.max(noise, least * residual.nyquistHz());
        double swayOfNoise = 4
                * Math.sqrt(perDensity
                        * floor.applyAsDouble(tones.get(0).hz())
                        / tones.get(0).power());
        boolean wavers = (skirts > noise / 2 && skirts > 1e-15 * tones.get(0).power())
                || courses.get(0).amplitudeSpread() > NOTABLE_AMPLITUDE_SPREAD + swayOfNoise;
        return Optional.of(new Block(
                signal,
                tones,
                products,
                residual,
                samples.length - parameters < LEAST_SPARE ? Double.NaN : noise,
                1 - fitted,
                wavers,
                Clipping.of(samples, fit)));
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

    /**
     * Untapered, every sample of a lone block counts alike and the noise is known best; but strong sound outside the band
     * would leak in. So that reading is taken unless it exceeds the tapered one by more than chance.
     */
    private boolean agrees(double untapered, double taperedPower, Density spectrum) {
        double bins = Math.max(1, (Math.min(band.highHz(), spectrum.nyquistHz()) - band.lowHz()) / binHz);
        return untapered <= taperedPower * (1 + 3 / Math.sqrt(bins));
    }

    /**
     * Returns how many bins' worth of noise each fitted sinusoid takes out of the residual, as seen under a taper v. With
     * the fit's weights w adding up to 1, that is 2N·Σv²w / Σv² − N·Σw²; it would be 1 if both were flat.
     */
    private double loss(Periodogram periodogram) {
        double[] weights = fitter.periodogram().taper();
        double[] taper = periodogram.taper();
        double both = 0;
        double squares = 0;
        for (int n = 0; n < taper.length; n++) {
            both += taper[n] * taper[n] * weights[n];
            squares += taper[n] * taper[n];
        }
        return 2 * taper.length * both / squares - fitter.periodogram().noiseBandwidthHz() / binHz;
    }
}
