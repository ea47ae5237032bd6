package dev.interbin.plot.meter;

import dev.interbin.analysis.Trace;
import dev.interbin.analysis.meter.AverageCurve;
import dev.interbin.analysis.meter.MeterSnapshot;
import dev.interbin.engine.Units;
import dev.interbin.engine.meter.FrequencyBand;
import dev.interbin.plot.Axis;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Chooses axes that fit all the spectra of a {@link MeterSnapshot}. */
public final class MeterAxes {
    private static final double LOWEST_HZ = 10;
    private static final double STEP_DB = 10;

    /** The largest range shown below the strongest level. Anything lower is rounding noise. */
    private static final double MAX_BINS_RANGE_DB = 200;

    private static final double MAX_BANDS_RANGE_DB = 150;

    /** Single noise bins dip very low, so the axis ignores this fraction of the lowest bins. */
    private static final double IGNORED_FRACTION = 0.03;

    private MeterAxes() {}

    public static Axis frequency(MeterSnapshot snapshot) {
        DoubleSummaryStatistics edges = snapshot.curves().stream()
                .flatMapToDouble(curve -> snapshot.display().isBanded()
                        ? curve.bands().bands().stream()
                                .flatMapToDouble(band -> DoubleStream.of(band.lowHz(), band.highHz()))
                        : binsEnds(curve))
                .summaryStatistics();
        return edges.getCount() == 0
                ? new Axis(LOWEST_HZ, 24_000, true)
                : new Axis(edges.getMin(), edges.getMax(), true);
    }

    private static DoubleStream binsEnds(AverageCurve curve) {
        FrequencyBand band = curve.display().band();
        double top = Math.min(band.highHz(), curve.spectrum().sampleRateHz() / 2);
        return DoubleStream.of(band.lowHz() > 0 ? band.lowHz() : Math.min(LOWEST_HZ, top / 100), top);
    }

    public static Axis level(MeterSnapshot snapshot) {
        boolean banded = snapshot.display().isBanded();
        double top = Double.NEGATIVE_INFINITY;
        double bottom = Double.POSITIVE_INFINITY;
        for (AverageCurve curve : snapshot.curves()) {
            double[] levels = levels(curve).filter(Double::isFinite).sorted().toArray();
            if (levels.length > 0) {
                top = Math.max(top, levels[levels.length - 1]);
                bottom = Math.min(bottom, levels[banded ? 0 : (int) (IGNORED_FRACTION * levels.length)]);
            }
        }
        double offset = snapshot.display().calibration().offsetDb();
        if (!(top > offset + Units.SILENCE_DBFS + MAX_BINS_RANGE_DB / 2)) {
            return Axis.linear(offset - 140, offset);
        }
        bottom = Math.max(bottom, top - (banded ? MAX_BANDS_RANGE_DB : MAX_BINS_RANGE_DB));
        double room = Math.max(3, 0.07 * (top - bottom));
        return Axis.linear(STEP_DB * Math.floor((bottom - 8) / STEP_DB), STEP_DB * Math.ceil((top + room) / STEP_DB));
    }

    private static DoubleStream levels(AverageCurve curve) {
        if (curve.display().isBanded()) {
            return curve.bands().levelsDbfs().stream()
                    .mapToDouble(curve.display().calibration()::level);
        }
        Trace trace = curve.mean();
        int stride = Math.max(1, trace.size() / 1024);
        return IntStream.concat(
                        IntStream.range(0, trace.size() / stride).map(i -> i * stride),
                        IntStream.of(trace.strongest(0, trace.size())))
                .mapToDouble(bin -> Units.toDecibels(trace.amplitude(bin)));
    }
}
