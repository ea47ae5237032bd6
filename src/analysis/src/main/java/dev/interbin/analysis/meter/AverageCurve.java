package dev.interbin.analysis.meter;

import dev.interbin.analysis.Trace;
import dev.interbin.engine.SpectralPoint;
import dev.interbin.engine.Units;
import dev.interbin.engine.meter.AverageSpectrum;
import dev.interbin.engine.meter.FrequencyBand;
import dev.interbin.engine.meter.Weighting;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A named average spectrum with its display settings. The mean trace and the band levels are computed lazily. */
public final class AverageCurve {
    private static final int FLOOR_BINS = 48;
    private static final double TONE_OVER_FLOOR_DB = 15;

    private final String name;
    private final AverageSpectrum spectrum;
    private final AverageDisplay display;
    private volatile @Nullable Trace mean;
    private volatile @Nullable BandLevels bands;

    public AverageCurve(String name, AverageSpectrum spectrum, AverageDisplay display) {
        this.name = name;
        this.spectrum = spectrum;
        this.display = display;
    }

    public String name() {
        return name;
    }

    public AverageSpectrum spectrum() {
        return spectrum;
    }

    public AverageDisplay display() {
        return display;
    }

    /** Returns the bins' means, weighted and calibrated. */
    public Trace mean() {
        Trace known = mean;
        if (known == null) {
            known = trace(spectrum::meanDbfs);
            mean = known;
        }
        return known;
    }

    /** Returns each bin's maximum over all frames, weighted and calibrated. */
    public Trace highest() {
        return trace(spectrum::maxDbfs);
    }

    private Trace trace(IntToDoubleFunction dbfs) {
        float[] amplitudes = new float[spectrum.size()];
        for (int bin = 0; bin < amplitudes.length; bin++) {
            amplitudes[bin] = (float) Units.toAmplitude(shown(dbfs.applyAsDouble(bin), spectrum.frequencyHz(bin)));
        }
        return new Trace(amplitudes, spectrum.frequencyHz(1));
    }

    /** Returns a level in dBFS as it is drawn: with the weighting at its frequency and the calibration applied. */
    public double shown(double dbfs, double hz) {
        return display.weighted(dbfs, hz) + display.calibration().offsetDb();
    }

    /** Returns the band levels in dBFS: weighted, but not calibrated. */
    public BandLevels bands() {
        BandLevels known = bands;
        if (known == null) {
            known = BandLevels.of(spectrum, display.band(), display.perOctave(), display.weighting());
            bands = known;
        }
        return known;
    }

    /**
     * Returns the band that contains {@code hz}, or the strongest bin within {@code reachHz} of it, at its displayed
     * level. The amplitude is NaN if there is no such band or bin.
     */
    public SpectralPoint near(double hz, double reachHz) {
        if (display.isBanded()) {
            List<FrequencyBand> all = bands().bands();
            return IntStream.range(0, all.size())
                    .filter(i -> all.get(i).contains(hz, 0))
                    .mapToObj(i -> new SpectralPoint(
                            all.get(i).centreHz(),
                            Units.toAmplitude(display.calibration()
                                    .level(bands().levelsDbfs().get(i))),
                            0))
                    .findFirst()
                    .orElse(new SpectralPoint(hz, Double.NaN, 0));
        }
        Trace trace = mean();
        double reach = Math.max(reachHz, trace.stepHz() / 2);
        int from = trace.ceiling(hz - reach);
        if (from == trace.size()) {
            return new SpectralPoint(hz, Double.NaN, 0);
        }
        int bin = trace.strongest(from, trace.ceiling(hz + reach));
        return new SpectralPoint(bin * trace.stepHz(), trace.amplitude(bin), 0);
    }

    /**
     * Returns the frequency of the strongest bin in a range, rounded to about a bin, if it is a tone: a local maximum
     * well above the median of the surrounding bins. Always empty when bands are displayed.
     */
    public OptionalDouble toneBetween(double lowHz, double highHz) {
        Trace trace = mean();
        int from = Math.max(1, trace.ceiling(lowHz));
        int to = Math.min(trace.size() - 1, trace.ceiling(highHz) + 1);
        if (display.isBanded() || from >= to) {
            return OptionalDouble.empty();
        }
        int bin = trace.strongest(from, to);
        double[] around = IntStream.range(Math.max(0, bin - FLOOR_BINS), Math.min(trace.size(), bin + FLOOR_BINS))
                .mapToDouble(spectrum::meanDbfs)
                .sorted()
                .toArray();
        double top = spectrum.meanDbfs(bin);
        double before = spectrum.meanDbfs(bin - 1);
        double after = spectrum.meanDbfs(bin + 1);
        if (top < Math.max(before, after) || top < around[around.length / 2] + TONE_OVER_FLOOR_DB) {
            return OptionalDouble.empty();
        }
        double offset = before + after < 2 * top ? 0.5 * (before - after) / (before + after - 2 * top) : 0;
        return OptionalDouble.of(BigDecimal.valueOf((bin + offset) * trace.stepHz())
                .setScale((int) -Math.floor(Math.log10(trace.stepHz())), RoundingMode.HALF_EVEN)
                .doubleValue());
    }

    /** Returns the calibrated level within a band, or NaN if there is only digital silence. */
    double level(FrequencyBand band) {
        return display.calibration().level(spectrum.levelDbfs(band, Weighting.Z));
    }
}
