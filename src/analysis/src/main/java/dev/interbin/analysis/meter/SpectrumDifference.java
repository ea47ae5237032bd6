package dev.interbin.analysis.meter;

import dev.interbin.analysis.table.Column;
import dev.interbin.analysis.table.Table;
import dev.interbin.engine.meter.AverageSpectrum;
import dev.interbin.engine.meter.FrequencyBand;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One average spectrum less another, in the bands or in the bins of the coarser. Both are read over the same hertz, so their
 * rates and frames need not agree.
 *
 * @param name which less which
 * @param stretches the bands, or the hertz of each bin from DC on
 * @param db the difference in each; NaN where one of the two has no level
 * @param isBanded whether the stretches are bands
 */
public record SpectrumDifference(String name, List<FrequencyBand> stretches, List<Double> db, boolean isBanded) {
    public static SpectrumDifference of(AverageCurve first, AverageCurve second) {
        AverageSpectrum one = first.spectrum();
        AverageSpectrum other = second.spectrum();
        AverageDisplay shown = first.presentation();
        double rateHz = Math.min(one.sampleRateHz(), other.sampleRateHz());
        double stepHz = Math.max(one.frequencyHz(1), other.frequencyHz(1));
        List<FrequencyBand> stretches = shown.isBanded()
                ? shown.band().octaves(shown.perOctave(), rateHz)
                : IntStream.range(0, (int) Math.max(2, rateHz / 2 / stepHz))
                        .mapToObj(bin -> new FrequencyBand(Math.max(0, bin - 0.5) * stepHz, (bin + 0.5) * stepHz))
                        .toList();
        return new SpectrumDifference(
                first.name() + " − " + second.name(),
                stretches,
                stretches.stream()
                        .map(band -> {
                            FrequencyBand common = new FrequencyBand(
                                    band.lowHz(),
                                    Math.max(Math.nextUp(band.lowHz()), Math.min(band.highHz(), rateHz / 2)));
                            return !shown.isBanded() || (one.resolves(band) && other.resolves(band))
                                    ? first.level(common) - second.level(common)
                                    : Double.NaN;
                        })
                        .toList(),
                shown.isBanded());
    }

    public double frequencyHz(int index) {
        return isBanded
                ? stretches.get(index).centreHz()
                : index * stretches.get(1).widthHz();
    }

    /** Returns its columns. A row is an index. */
    public Table<Integer> table() {
        return Table.of(
                Column.fixed(isBanded ? "centre_hz" : "frequency_hz", 4, this::frequencyHz),
                Column.fixed("difference_db", 4, db::get));
    }
}
