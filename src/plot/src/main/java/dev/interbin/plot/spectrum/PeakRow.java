package dev.interbin.plot.spectrum;

import dev.interbin.analysis.spectrum.FramePartials;
import dev.interbin.engine.Analysis;
import dev.interbin.engine.Evidence;
import dev.interbin.engine.Method;
import dev.interbin.engine.Partial;
import dev.interbin.engine.Peak;
import dev.interbin.engine.PeakFlag;
import dev.interbin.engine.SpectralPoint;
import dev.interbin.plot.Digits;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** One partial in the peak list, with its harmonic number, its true value if known, and its justified precision. */
public final class PeakRow {
    /** The error bound assumes a steady tone; a flagged peak is taken to be this many bins off. */
    private static final double FLAGGED_ERROR_BINS = 0.01;

    /** Smaller changes within a frame shift no method's estimate by more than that method's own bias. */
    private static final double NOTICEABLE_DB = 0.5;

    private static final double NOTICEABLE_BINS = 0.05;

    private final Analysis analysis;
    private final Partial partial;
    private final int harmonic;
    private final boolean isSidePeak;
    private @Nullable SpectralPoint trueTone;

    private PeakRow(Analysis analysis, FramePartials.Row row) {
        this.analysis = analysis;
        this.partial = row.partial();
        this.harmonic = row.harmonic();
        this.isSidePeak = row.isSidePeak();
    }

    /** Builds the rows, and assigns each true tone to the nearest row within one bin. */
    static List<PeakRow> of(Analysis analysis, FramePartials partials, List<SpectralPoint> trueTones) {
        List<PeakRow> rows =
                partials.rows().stream().map(row -> new PeakRow(analysis, row)).toList();
        for (SpectralPoint tone : trueTones) {
            double bin = tone.frequencyHz() / analysis.unwindowed().binWidthHz();
            rows.stream()
                    .filter(row -> row.trueTone == null && Math.abs(row.best().bin() - bin) < 1)
                    .min(Comparator.comparingDouble(row -> Math.abs(row.best().bin() - bin)))
                    .ifPresent(row -> row.trueTone = tone);
        }
        return rows;
    }

    /** Returns the most accurate method's peak. */
    public Peak best() {
        return partial.best();
    }

    public Optional<Peak> peak(Method method) {
        return partial.peak(method);
    }

    /** Returns its peaks in the order that the methods are shown in. */
    public List<Peak> peaks() {
        return FrameView.ORDER.stream().flatMap(method -> peak(method).stream()).toList();
    }

    /** Returns its number in the harmonic series, or 0. */
    public int harmonic() {
        return harmonic;
    }

    /** Tells whether it is a weak side peak. A generated tone never is. */
    public boolean isSidePeak() {
        return isSidePeak && trueTone == null;
    }

    /** Returns the generated tone that this partial comes from, if known. */
    public Optional<SpectralPoint> trueTone() {
        return Optional.ofNullable(trueTone);
    }

    /** Tells whether the partial changes enough within the frame to matter, and not merely enough to be measured. */
    public boolean changes() {
        if (!(best().evidence() instanceof Evidence.ChangingTone tone)) {
            return best().flags().contains(PeakFlag.UNSTEADY);
        }
        double binHz = analysis.unwindowed().binWidthHz();
        return Math.abs(tone.decayDbPerSecond()) / binHz > NOTICEABLE_DB
                || Math.max(tone.highestHz() - tone.lowestHz(), tone.sdHz()) / binHz > NOTICEABLE_BINS;
    }

    /** Returns the bound on a peak's frequency error, or empty if the partial is too unsteady to give one. */
    public OptionalDouble errorBoundHz(Peak peak) {
        if (peak.frequencySdHz().isPresent()) {
            return OptionalDouble.of(analysis.errorBoundHz(peak));
        }
        if (!peak.flags().isEmpty() || changes() || best().flags().contains(PeakFlag.BEATING)) {
            return OptionalDouble.empty();
        }
        // The other methods average over the frame, so add the small range that the tone sweeps.
        double sweepHz =
                best().evidence() instanceof Evidence.ChangingTone tone ? tone.highestHz() - tone.lowestHz() : 0;
        return OptionalDouble.of(analysis.errorBoundHz(peak) + sweepHz);
    }

    /** Returns how many decimals of a peak's frequency in Hz its accuracy justifies. */
    public int decimals(Peak peak) {
        double floor = FLAGGED_ERROR_BINS * analysis.unwindowed().binWidthHz();
        return Digits.decimalsFor(errorBoundHz(peak).orElseGet(() -> Math.max(floor, analysis.errorBoundHz(peak))));
    }

    public String frequencyText(Peak peak) {
        return Digits.fixed(peak.frequencyHz(), decimals(peak));
    }
}
