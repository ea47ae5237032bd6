package dev.interbin.desktop.frame;

import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.source.Source;
import dev.interbin.plot.Axis;
import dev.interbin.plot.PlotOption;
import dev.interbin.plot.PlotStyle;
import dev.interbin.plot.spectrum.FrameView;
import dev.interbin.plot.spectrum.PeakRow;
import dev.interbin.plot.spectrum.Viewport;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** The part of the spectrum in view, and the selected partial. */
public final class SpectrumNavigation {
    /** A frame this much quieter than the loudest is a pause, and is ignored. One this much louder is a new sound, and is fitted afresh. */
    private static final double ANOTHER_SOUND_DB = 20;

    private final Settings settings;
    private final CurrentFrame current;
    private final ReadOnlyObjectWrapper<Viewport> viewport =
            new ReadOnlyObjectWrapper<>(new Viewport(Axis.linear(0, 1), Axis.linear(-120, 0)));
    private final ReadOnlyObjectWrapper<Optional<PeakRow>> selected = new ReadOnlyObjectWrapper<>(Optional.empty());
    private double selectedHz = Double.NaN;
    private int selections;
    private List<Object> fittedTo = List.of();

    /** Whether the user has chosen the frequencies. Until then they fit the sound. */
    private boolean zoomed;

    /** The range of frequencies in which the sound has had partials so far. */
    private Optional<Axis> fitted = Optional.empty();

    private double loudestDbfs;
    private Optional<Runnable> onNextFrame = Optional.empty();

    public SpectrumNavigation(Settings settings, CurrentFrame current) {
        this.settings = settings;
        this.current = current;
        current.result()
                .addListener((property, before, now) ->
                        now.ifPresentOrElse(this::follow, () -> selected.set(Optional.empty())));
        settings.style.addListener((property, before, now) -> current.view().ifPresent(frame -> {
            fitted = before.has(PlotOption.LOG_FREQUENCY) == now.has(PlotOption.LOG_FREQUENCY)
                    ? fitted
                    : Optional.empty();
            place(
                    frame,
                    before.has(PlotOption.DECIBELS) == now.has(PlotOption.DECIBELS)
                            ? viewport.get().level()
                            : initialLevel(frame));
        }));
    }

    private void follow(AnalysedFrame shown) {
        Source source = shown.selection().source();
        List<Object> sound = List.of(
                source.kind(), source.recording().name(), source.recording().sampleRateHz());
        if (!sound.equals(fittedTo)) {
            fittedTo = sound;
            fit();
        }
        onNextFrame.ifPresent(Runnable::run);
        onNextFrame = Optional.empty();
        place(shown.view(), viewport.get().level());
        selected.set(selectedIn(shown.view()));
        selected.get().ifPresent(row -> selectedHz = row.best().frequencyHz());
    }

    /** Sets the axes for a frame. To keep the plot still, a fitted axis only ever widens, when a partial lies outside it. */
    private void place(FrameView frame, Axis level) {
        PlotStyle style = settings.style.get();
        double dbfs = frame.loudestDbfs();
        if (fitted.isEmpty() || dbfs > loudestDbfs + ANOTHER_SOUND_DB) {
            fitted = Viewport.fitting(frame, style);
            loudestDbfs = dbfs;
        } else if (dbfs > loudestDbfs - ANOTHER_SOUND_DB) {
            fitted = fitted.map(
                    old -> widened(old, Viewport.fitting(frame, style).orElse(old)));
            loudestDbfs = Math.max(loudestDbfs, dbfs);
        }
        Axis frequency = zoomed
                ? viewport.get().frequency()
                : settings.initialFrequencyAxis
                        .get()
                        .or(() -> fitted)
                        .orElseGet(() -> Viewport.whole(frame, style).frequency());
        viewport.set(new Viewport(frequency, level).within(frame, style));
    }

    /** A fitted axis has a margin of an octave at each end. An end moves only when little of that margin is left. */
    private static Axis widened(Axis old, Axis wanted) {
        return new Axis(
                wanted.min() < 0.55 * old.min() ? wanted.min() : old.min(),
                wanted.max() > 1.8 * old.max() ? wanted.max() : old.max(),
                old.log());
    }

    private void fit() {
        selectedHz = Double.NaN;
        refit();
    }

    private Axis initialLevel(FrameView frame) {
        PlotStyle style = settings.style.get();
        return settings.initialLevelAxis
                .get()
                .filter(axis -> style.has(PlotOption.DECIBELS))
                .orElseGet(() -> Viewport.whole(frame, style).level());
    }

    /** Returns the axes if the user has chosen them. */
    public Optional<Viewport> zoomed() {
        return Optional.of(viewport.get()).filter(axes -> zoomed);
    }

    /** Goes back to the profile's axes, or fits them to the sound. */
    public void refit() {
        zoomed = false;
        fitted = Optional.empty();
        current.view().ifPresent(frame -> place(frame, initialLevel(frame)));
    }

    /** Fits the view to the next frame, which will be of another sound. */
    public void fitNext() {
        onNextFrame = Optional.of(this::fit);
    }

    /** Sets the frequency axis once the next frame arrives. */
    public void showNext(Axis frequency) {
        showNext(frequency, Optional.empty());
    }

    /** Sets both axes once the next frame arrives. */
    public void showNext(Axis frequency, Optional<Axis> level) {
        onNextFrame = Optional.of(() -> {
            fit();
            setFrequency(frequency);
            level.ifPresent(this::setLevel);
        });
    }

    /** Returns a frame's row for the selected partial. */
    public Optional<PeakRow> selectedIn(FrameView frame) {
        return Double.isNaN(selectedHz) ? Optional.empty() : frame.rowNear(selectedHz);
    }

    /** Returns the selected partial of a frame, or else its strongest. */
    public Optional<PeakRow> featuredIn(FrameView frame) {
        return selectedIn(frame)
                .or(() -> frame.rows().stream()
                        .max(Comparator.comparingDouble(row -> row.best().amplitude())));
    }

    public ReadOnlyObjectProperty<Viewport> viewport() {
        return viewport.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Optional<PeakRow>> selected() {
        return selected.getReadOnlyProperty();
    }

    public Optional<PeakRow> featured() {
        return current.view().flatMap(this::featuredIn);
    }

    /** Selects the partial at a frequency; NaN selects none. */
    public void select(double frequencyHz) {
        selectedHz = frequencyHz;
        selections++;
        selected.set(current.view().flatMap(frame -> frame.rowNear(frequencyHz)));
    }

    /** Counts the times that the user has selected something. */
    public int selections() {
        return selections;
    }

    /** Selects the next partial up or down, and brings it into view. */
    public void selectNext(int direction) {
        current.view()
                .ifPresent(frame -> featured().ifPresent(row -> {
                    int index = frame.rows().indexOf(row) + (selected.get().isPresent() ? direction : 0);
                    reveal(frame.rows().get(Math.max(0, Math.min(frame.rows().size() - 1, index))));
                }));
    }

    public void reveal(PeakRow row) {
        select(row.best().frequencyHz());
        Axis axis = viewport.get().frequency();
        if (!axis.contains(selectedHz)) {
            if (current.view().filter(frame -> axis.span() < 20 * frame.binHz()).isPresent()) {
                zoomToPeak();
            } else {
                setFrequency(axis.panned(axis.fraction(selectedHz) - 0.5));
            }
        }
    }

    public void zoomToPeak() {
        current.view()
                .ifPresent(frame -> featured().ifPresent(row -> {
                    select(row.best().frequencyHz());
                    set(Viewport.around(row.best(), frame, settings.style.get()));
                }));
    }

    /** Returns the frequency of the selected partial, or NaN. */
    public double selectedHz() {
        return selectedHz;
    }

    public void setFrequency(Axis axis) {
        set(new Viewport(axis, viewport.get().level()));
    }

    public void setLevel(Axis axis) {
        set(new Viewport(viewport.get().frequency(), axis));
    }

    public void set(Viewport wanted) {
        zoomed = true;
        current.view().ifPresent(frame -> viewport.set(wanted.within(frame, settings.style.get())));
    }

    /** Fits the view to the sound; if it already is, shows all frequencies. */
    public void reset() {
        if (zoomed) {
            refit();
        } else {
            current.view().ifPresent(frame -> set(Viewport.whole(frame, settings.style.get())));
        }
    }
}
