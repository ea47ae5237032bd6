package dev.interbin.engine.meter;

import dev.interbin.engine.dsp.Windows;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;

/** The level of a whole sound within a band, without its DC offset. Every sample counts equally. */
final class BandLevel {
    private static final int HOPS_PER_FRAME = 4;

    private BandLevel() {}

    /** Returns nothing if too many samples are missing. */
    static Optional<Double> dbfs(Signal sound, double rateHz, FrequencyBand band, Weighting weighting) {
        int hop = (int) Math.min(
                        Integer.highestOneBit(BlockLayout.defaultLength(rateHz)),
                        IntactRun.longest(sound).length())
                / HOPS_PER_FRAME;
        if (hop == 0) {
            return Optional.empty();
        }
        int length = hop * HOPS_PER_FRAME;
        SpectrumAverager averager =
                new SpectrumAverager(Windows::hann, length, Integer.highestOneBit(2 * length - 1), rateHz);
        averager.addAll(withoutMean(sound, length), hop);
        return averager.result().map(spectrum -> spectrum.levelDbfs(band, weighting));
    }

    /** Subtracts the mean. The mean of a constant signal is exact, so that gives digital silence. */
    private static Signal withoutMean(Signal sound, int chunk) {
        DoubleSummaryStatistics all = new DoubleSummaryStatistics();
        for (long first = 0; first < sound.length(); first += chunk) {
            Arrays.stream(sound.read(first, (int) Math.min(chunk, sound.length() - first)))
                    .filter(Double::isFinite)
                    .forEach(all);
        }
        double mean = Math.max(all.getMin(), Math.min(all.getMax(), all.getAverage()));
        return new Signal() {
            @Override
            public long length() {
                return sound.length();
            }

            @Override
            public double[] read(long first, int count) {
                return Arrays.stream(sound.read(first, count))
                        .map(sample -> sample - mean)
                        .toArray();
            }
        };
    }
}
