package dev.interbin.plot.spectrum;

import dev.interbin.analysis.Trace;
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

    /** Creates a view from a frame's samples, their analysis, and the true tones if those are known. */
    public FrameView(double[] samples, Analysis analysis, PlotStyle style, List<SpectralPoint> trueTones) {
        this.analysis = analysis;
        this.trueTones = trueTones.stream()
                .sorted(Comparator.comparingDouble(SpectralPoint::frequencyHz))
                .toList();
        this.windowed = new Bins(analysis.windowed(), samples, style);
        this.unwindowed = new Bins(analysis.unwindowed(), samples, style);
        this.pmiSpectrum = style.has(PlotOption.PMI_SPECTRUM) ? analysis.pmiSpectrum() : List.of();
        Optional<Harmonics> series =
                analysis.settings().mostExactMethod().flatMap(best -> Harmonics.of(analysis.peaks(best)));
        List<PeakRow> numbered = PeakRow.of(analysis, series, trueTones);
        this.notes = Harmonics.notesOf(numbered.stream().map(PeakRow::best).toList());
        boolean isCoincidence = series.isPresent() && series.get().isCoincidenceOf(notes);
        this.harmonics = isCoincidence ? Optional.empty() : series;
        this.rows = isCoincidence ? PeakRow.of(analysis, harmonics, trueTones) : numbered;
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

    /** Returns the partials by rising frequency. */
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
