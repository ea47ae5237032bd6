package dev.interbin.engine.compare;

import dev.interbin.engine.dsp.Fft;
import dev.interbin.engine.dsp.Ffts;
import dev.interbin.engine.dsp.Windows;
import dev.interbin.engine.meter.Signal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * When a sweep passes each frequency. Any signal counts as a sweep that has each frequency at one time only, even a click.
 *
 * @param secondsPerNeper the time in which a rising logarithmic sweep multiplies its frequency by e; empty for other signals
 * @param endSeconds the time at which the last frequency has passed
 */
record SweepTiming(OptionalDouble secondsPerNeper, double endSeconds) {
    private static final double FRAME_SECONDS = 0.02;
    private static final int LOWEST_BIN = 6;

    /** Bands 30 dB under the strongest lie outside the sweep. */
    private static final double MIN_BAND_SHARE = 1e-3;

    /** The middle half of a typical band's energy lies within this share of a sweep's length. For steady noise it is a half. */
    private static final double MAX_SPREAD = 0.1;

    /** The times by which a half-octave band has had a quarter, a half and three quarters of its energy. */
    private record Band(double logBin, double energy, double early, double middle, double late) {}

    /** Returns the timing, if the samples are a sweep. */
    static Optional<SweepTiming> of(double[] samples, double rateHz) {
        Fft fft = Ffts.holding(Math.max(128, Math.min(FRAME_SECONDS * rateHz, samples.length / 64.0)));
        int hop = fft.length() / 4;
        int[] edges = DoubleStream.concat(
                        DoubleStream.iterate(LOWEST_BIN, bin -> bin < fft.length() / 2.0, bin -> bin * Math.sqrt(2)),
                        DoubleStream.of(fft.length() / 2.0))
                .mapToInt(bin -> (int) bin)
                .toArray();
        double[][] cumulative = new double[edges.length - 1][samples.length / hop + 2];
        double[] window = Windows.hann(fft.length());
        Signal signal = Signal.of(samples);
        for (int frame = 0; frame + 1 < cumulative[0].length; frame++) {
            double[] power = Windows.periodogram(
                    fft, signal.readPadded((long) frame * hop - fft.length() / 2, fft.length()), 0, window);
            for (int band = 0; band < cumulative.length; band++) {
                cumulative[band][frame + 1] = cumulative[band][frame]
                        + Arrays.stream(power, edges[band], edges[band + 1]).sum();
            }
        }
        List<Band> all = IntStream.range(0, cumulative.length)
                .mapToObj(band -> {
                    double[] sums = cumulative[band];
                    DoubleUnaryOperator seconds = share -> (frameOf(sums, share) - 0.5) * hop / rateHz;
                    return new Band(
                            Math.log((edges[band] - 0.5) * (edges[band + 1] - 0.5)) / 2,
                            sums[sums.length - 1],
                            seconds.applyAsDouble(0.25),
                            seconds.applyAsDouble(0.5),
                            seconds.applyAsDouble(0.75));
                })
                .toList();
        double strongest = all.stream().mapToDouble(Band::energy).max().orElseThrow();
        List<Band> bands = all.stream()
                .filter(band -> band.energy > MIN_BAND_SHARE * strongest)
                .toList();
        if (!(new Median()
                        .evaluate(bands.stream()
                                .mapToDouble(band -> band.late - band.early)
                                .toArray())
                < MAX_SPREAD * samples.length / rateHz)) {
            return Optional.empty();
        }
        SimpleRegression line = new SimpleRegression();
        bands.stream()
                .filter(band -> band.energy > 0.3 * strongest)
                .forEach(band -> line.addData(band.logBin, band.middle));
        boolean isLogarithmic = line.getN() >= 5 && line.getSlope() > 0 && line.getRSquare() > 0.998;
        return Optional.of(new SweepTiming(
                isLogarithmic ? OptionalDouble.of(line.getSlope()) : OptionalDouble.empty(),
                bands.stream()
                        .filter(band -> band.energy > 0.1 * strongest)
                        .mapToDouble(band -> 2 * band.late - band.middle)
                        .max()
                        .orElseThrow()));
    }

    /** Returns the fractional index at which cumulative sums reach a share of their total. */
    private static double frameOf(double[] sums, double share) {
        double wanted = share * sums[sums.length - 1];
        int above = 1;
        while (above + 1 < sums.length && sums[above] < wanted) {
            above++;
        }
        return above - (sums[above] - wanted) / (sums[above] - sums[above - 1]);
    }
}
