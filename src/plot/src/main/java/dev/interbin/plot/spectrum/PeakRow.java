package dev.interbin.plot.spectrum;

import dev.interbin.engine.Analysis;
import dev.interbin.engine.Evidence;
import dev.interbin.engine.Method;
import dev.interbin.engine.Peak;
import dev.interbin.engine.SpectralPoint;
import dev.interbin.engine.music.Harmonics;
import dev.interbin.plot.Digits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One partial, as each method sees it. */
public final class PeakRow {
    private static final double SAME_BINS = 0.75;
    private static final double SAME_IF_FLAGGED_BINS = 2;

    /** The error bound assumes a steady tone; a flagged peak is taken to be this many bins off. */
    private static final double FLAGGED_ERROR_BINS = 0.01;

    private final Analysis analysis;
    private final Peak best;
    private final Map<Method, Peak> peaks = new EnumMap<>(Method.class);
    private int harmonic;
    private @Nullable SpectralPoint truth;

    private PeakRow(Analysis analysis, Peak best) {
        this.analysis = analysis;
        this.best = best;
        peaks.put(best.method(), best);
    }

    /** Matches the methods' peaks with each other, with a harmonic series and with known tones. */
    static List<PeakRow> of(Analysis analysis, Optional<Harmonics> series, List<SpectralPoint> truths) {
        NavigableMap<Double, PeakRow> rows = new TreeMap<>();
        List<Peak> bestFirst = new ArrayList<>(analysis.peaks());
        bestFirst.sort(Comparator.comparing(Peak::method)
                .thenComparingDouble(Peak::amplitude)
                .reversed());
        for (Peak peak : bestFirst) {
            nearest(rows, peak.bin(), row -> row.accepts(peak))
                    .ifPresentOrElse(
                            row -> row.peaks.put(peak.method(), peak),
                            () -> rows.putIfAbsent(peak.bin(), new PeakRow(analysis, peak)));
        }
        for (SpectralPoint tone : truths) {
            double bin = tone.frequencyHz() / analysis.unwindowed().binWidthHz();
            nearest(rows, bin, row -> row.truth == null && Math.abs(row.best.bin() - bin) < 1)
                    .ifPresent(row -> row.truth = tone);
        }
        series.ifPresent(found -> rows.values()
                .forEach(row -> row.harmonic = found.numberOf(row.best).orElse(0)));
        return List.copyOf(rows.values());
    }

    private static Optional<PeakRow> nearest(NavigableMap<Double, PeakRow> rows, double bin, Predicate<PeakRow> fits) {
        return rows.subMap(bin - SAME_IF_FLAGGED_BINS, bin + SAME_IF_FLAGGED_BINS).values().stream()
                .filter(fits)
                .min(Comparator.comparingDouble(row -> Math.abs(row.best.bin() - bin)));
    }

    private boolean accepts(Peak peak) {
        boolean flagged = !peak.flags().isEmpty() || !best.flags().isEmpty();
        return !peaks.containsKey(peak.method()) && (flagged || Math.abs(peak.bin() - best.bin()) < SAME_BINS);
    }

    /** Returns the most exact method's peak. */
    public Peak best() {
        return best;
    }

    public Optional<Peak> peak(Method method) {
        return Optional.ofNullable(peaks.get(method));
    }

    /** Returns its peaks in the order that the methods are shown in. */
    public List<Peak> peaks() {
        return FrameView.ORDER.stream()
                .filter(peaks::containsKey)
                .map(peaks::get)
                .toList();
    }

    /** Returns its number in the harmonic series, or 0. */
    public int harmonic() {
        return harmonic;
    }

    /** Returns the tone that it is known to come from. */
    public Optional<SpectralPoint> truth() {
        return Optional.ofNullable(truth);
    }

    /** Returns how far a peak's frequency can be off, unless the partial is not steady enough to tell. */
    public OptionalDouble errorBoundHz(Peak peak) {
        boolean known = peak.frequencySdHz().isPresent()
                || (peak.flags().isEmpty() && best.flags().isEmpty());
        return known ? OptionalDouble.of(analysis.errorBoundHz(peak)) : OptionalDouble.empty();
    }

    /** Returns the decimals of hertz that a peak earns. */
    public int decimals(Peak peak) {
        double floor = errorBoundHz(peak).isPresent()
                ? 0
                : FLAGGED_ERROR_BINS * analysis.unwindowed().binWidthHz();
        double noise = 2
                * analysis.noiseAmplitude(peak.frequencyHz())
                / peak.amplitude()
                * analysis.unwindowed().binWidthHz();
        return Digits.earned(Math.max(
                floor, peak.evidence() instanceof Evidence.ChangingTone ? noise : analysis.errorBoundHz(peak)));
    }

    public String frequencyText(Peak peak) {
        return Digits.fixed(peak.frequencyHz(), decimals(peak));
    }
}
