package dev.interbin.analysis.meter;

import dev.interbin.analysis.table.Column;
import dev.interbin.analysis.table.Table;
import dev.interbin.engine.meter.AverageSpectrum;
import dev.interbin.engine.meter.FrequencyBand;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The difference in dB between two average spectra, per band or per bin of the coarser spectrum. Both are integrated
 * over the same frequency ranges, so their sample rates and frame lengths may differ.
 *
 * @param name the legend's label, such as "left − right"
 * @param ranges the frequency range of each band, or of each bin from DC up
 * @param db the difference in each range; NaN where either spectrum has no level
 * @param isBanded whether the ranges are fractional-octave bands
 */
public record SpectrumDifference(String name, List<FrequencyBand> ranges, List<Double> db, boolean isBanded) {
    public static SpectrumDifference of(AverageCurve first, AverageCurve second) {
        AverageSpectrum one = first.spectrum();
        AverageSpectrum other = second.spectrum();
        AverageDisplay shown = first.display();
        double rateHz = Math.min(one.sampleRateHz(), other.sampleRateHz());
        double stepHz = Math.max(one.frequencyHz(1), other.frequencyHz(1));
        List<FrequencyBand> ranges = shown.isBanded()
                ? shown.band().octaves(shown.perOctave(), rateHz)
                : IntStream.range(0, (int) Math.max(2, rateHz / 2 / stepHz))
                        .mapToObj(bin -> new FrequencyBand(Math.max(0, bin - 0.5) * stepHz, (bin + 0.5) * stepHz))
                        .toList();
        return new SpectrumDifference(
                first.name() + " − " + second.name(),
                ranges,
                ranges.stream()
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
        return isBanded ? ranges.get(index).centreHz() : index * ranges.get(1).widthHz();
    }

    /** Returns the difference at a frequency, or NaN outside all ranges. */
    public double dbAt(double hz) {
        long index = isBanded
                ? ranges.stream().takeWhile(range -> range.highHz() < hz).count()
                : Math.round(hz / frequencyHz(1));
        return index < ranges.size() && hz >= ranges.get(0).lowHz() ? db.get((int) index) : Double.NaN;
    }

    /** Returns the table's columns. Each row is an index into {@link #db}. */
    public Table<Integer> table() {
        return Table.of(
                Column.fixed(isBanded ? "centre_hz" : "frequency_hz", 4, this::frequencyHz),
                Column.fixed("difference_db", 4, db::get));
    }
}
