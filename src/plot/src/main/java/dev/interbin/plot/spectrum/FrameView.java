package dev.interbin.plot.spectrum;

import dev.interbin.analysis.Trace;
import dev.interbin.analysis.spectrum.FramePartials;
import dev.interbin.engine.Analysis;
import dev.interbin.engine.Method;
import dev.interbin.engine.Peak;
import dev.interbin.engine.SpectralPoint;
import dev.interbin.engine.Units;
import dev.interbin.engine.music.Harmonics;
import dev.interbin.engine.music.SoundingNote;
import dev.interbin.plot.PlotOption;
import dev.interbin.plot.PlotStyle;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** One analysed frame, prepared for plotting and listing. Slow to construct and quick to draw. Immutable. */
public final class FrameView {
    /** The order in which the methods are shown. */
    public static final List<Method> ORDER = Stream.concat(
                    Stream.of(Method.BIN, Method.QIFFT), Arrays.stream(Method.values()))
            .distinct()
            .toList();

    final Bins windowed;
    final Bins unwindowed;
    final List<SpectralPoint> pmiSpectrum;

    private final Analysis analysis;
    private final List<SpectralPoint> trueTones;
    private final Optional<Harmonics> harmonics;
    private final List<PeakRow> rows;
    private final List<SoundingNote> notes;
    private final int sidePeaks;

    /** Creates a view from a frame's samples, their analysis, and the true tones if those are known. */
    public FrameView(double[] samples, Analysis analysis, PlotStyle style, List<SpectralPoint> trueTones) {
        this.analysis = analysis;
        this.trueTones = trueTones.stream()
                .sorted(Comparator.comparingDouble(SpectralPoint::frequencyHz))
                .toList();
        this.windowed = new Bins(analysis.windowed(), samples, style);
        this.unwindowed = new Bins(analysis.unwindowed(), samples, style);
        this.pmiSpectrum = style.has(PlotOption.PMI_SPECTRUM) ? analysis.pmiSpectrum() : List.of();
        FramePartials partials = FramePartials.of(analysis.peaks(), analysis.settings());
        this.harmonics = partials.harmonics();
        this.notes = partials.notes();
        List<PeakRow> all = PeakRow.of(analysis, partials, trueTones);
        this.rows = style.has(PlotOption.SIDE_PEAKS)
                ? all
                : all.stream().filter(row -> !row.isSidePeak()).toList();
        this.sidePeaks = (int) all.stream().filter(PeakRow::isSidePeak).count();
    }

    /** Copies a view, with its phases referred to the frame's start. */
    private FrameView(FrameView other) {
        analysis = other.analysis;
        trueTones = other.trueTones;
        windowed = other.windowed.referredToStart();
        unwindowed = other.unwindowed.referredToStart();
        pmiSpectrum = other.pmiSpectrum;
        harmonics = other.harmonics;
        notes = other.notes;
        rows = other.rows;
        sidePeaks = other.sidePeaks;
    }

    FrameView withPhaseAtStart() {
        return isPhaseAtStart() ? this : new FrameView(this);
    }

    /** Returns how many weak side peaks there are, whether or not they are among the rows. */
    public int sidePeaks() {
        return sidePeaks;
    }

    public Analysis analysis() {
        return analysis;
    }

    public Trace trace() {
        return windowed.trace;
    }

    public List<SpectralPoint> trueTones() {
        return trueTones;
    }

    public Optional<Harmonics> harmonics() {
        return harmonics;
    }

    /** Returns the notes that the partials belong to, from the lowest up. */
    public List<SoundingNote> notes() {
        return notes;
    }

    /** Returns the partials by rising frequency, with the side peaks if the style asks for those. */
    public List<PeakRow> rows() {
        return rows;
    }

    /** Returns the level of the strongest partial, or silence if there is none. */
    public double loudestDbfs() {
        return rows.stream()
                .mapToDouble(row -> row.best().magnitudeDbfs())
                .max()
                .orElse(Units.SILENCE_DBFS);
    }

    /** Returns the width of an unpadded bin. */
    public double binHz() {
        return analysis.unwindowed().binWidthHz();
    }

    public double nyquistHz() {
        return analysis.unwindowed().sampleRateHz() / 2;
    }

    /** Returns the partial nearest to a frequency, if one lies within two bins or one per cent of it. */
    public Optional<PeakRow> rowNear(double frequencyHz) {
        ToDoubleFunction<PeakRow> distance = row -> Math.abs(row.best().frequencyHz() - frequencyHz);
        return rows.stream()
                .min(Comparator.comparingDouble(distance))
                .filter(row -> distance.applyAsDouble(row) < Math.max(2 * binHz(), 0.01 * frequencyHz));
    }

    /** Returns a peak's phase, referred to the same moment as in the plot. */
    public double phaseRad(Peak peak) {
        return windowed.refer(peak.phaseRad(), peak.frequencyHz());
    }

    /** Tells whether phases refer to the frame's start rather than its centre. */
    public boolean isPhaseAtStart() {
        return windowed.atStart;
    }

    /** Returns the bins that a method reads. */
    Bins binsOf(Method method) {
        return method == Method.PMI ? unwindowed : windowed;
    }
}
