package dev.interbin.desktop.spectrum;

import dev.interbin.desktop.frame.Session;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.source.Source;
import dev.interbin.engine.Units;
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
    /** A frame this much quieter is a pause, which widens no view; one this much louder ends the room's noise. */
    private static final double ANOTHER_SOUND_DB = 20;

    private final Settings settings;
    private final Session session;
    private final ReadOnlyObjectWrapper<Viewport> viewport =
            new ReadOnlyObjectWrapper<>(new Viewport(Axis.linear(0, 1), Axis.linear(-120, 0)));
    private final ReadOnlyObjectWrapper<Optional<PeakRow>> selected = new ReadOnlyObjectWrapper<>(Optional.empty());
    private double selectedHz = Double.NaN;
    private int selections;
    private List<Object> fittedTo = List.of();

    /** Whether the user has chosen the frequencies. Until then they fit the sound. */
    private boolean zoomed;

    /** The frequencies that the sound has taken up so far. */
    private Optional<Axis> fitted = Optional.empty();

    private double loudestDbfs;
    private Optional<Runnable> onNextFrame = Optional.empty();

    public SpectrumNavigation(Settings settings, Session session) {
        this.settings = settings;
        this.session = session;
        session.shown()
                .addListener((property, before, now) ->
                        now.ifPresentOrElse(this::follow, () -> selected.set(Optional.empty())));
        settings.style.addListener((property, before, now) -> session.frame().ifPresent(frame -> {
            fitted = before.has(PlotOption.LOG_FREQUENCY) == now.has(PlotOption.LOG_FREQUENCY)
                    ? fitted
                    : Optional.empty();
            place(
                    frame,
                    before.has(PlotOption.DECIBELS) == now.has(PlotOption.DECIBELS)
                            ? viewport.get().level()
                            : homeLevel(frame));
        }));
    }

    private void follow(Session.Shown shown) {
        Source source = shown.source();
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

    /** Further frames widen a fitted view only for a partial outside it, and never narrow it, so that it stays calm. */
    private void place(FrameView frame, Axis level) {
        PlotStyle style = settings.style.get();
        double dbfs = frame.rows().stream()
                .mapToDouble(row -> row.best().magnitudeDbfs())
                .max()
                .orElse(Units.SILENCE_DBFS);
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
                : settings.homeHz
                        .get()
                        .or(() -> fitted)
                        .orElseGet(() -> Viewport.whole(frame, style).frequency());
        viewport.set(new Viewport(frequency, level).within(frame, style));
    }

    /** A fitted view has an octave of room at each end, and keeps a little of it. */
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

    private Axis homeLevel(FrameView frame) {
        PlotStyle style = settings.style.get();
        return settings.homeDbfs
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
        session.frame().ifPresent(frame -> place(frame, homeLevel(frame)));
    }

    /** Fits the view to the next frame, which will be of another sound. */
    public void fitNext() {
        onNextFrame = Optional.of(this::fit);
    }

    /** Shows some frequencies of the next frame. */
    public void showNext(Axis frequency) {
        onNextFrame = Optional.of(() -> {
            fit();
            setFrequency(frequency);
        });
    }

    /** Returns the selected partial as it is in some frame. */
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
        return session.frame().flatMap(this::featuredIn);
    }

    /** Selects the partial at a frequency; NaN selects none. */
    public void select(double frequencyHz) {
        selectedHz = frequencyHz;
        selections++;
        selected.set(session.frame().flatMap(frame -> frame.rowNear(frequencyHz)));
    }

    /** Counts the times that the user has selected something. */
    int selections() {
        return selections;
    }

    /** Selects the next partial up or down, and brings it into view. */
    public void selectNext(int direction) {
        session.frame()
                .ifPresent(frame -> featured().ifPresent(row -> {
                    int index = frame.rows().indexOf(row) + (selected.get().isPresent() ? direction : 0);
                    reveal(frame.rows().get(Math.max(0, Math.min(frame.rows().size() - 1, index))));
                }));
    }

    public void reveal(PeakRow row) {
        select(row.best().frequencyHz());
        Axis axis = viewport.get().frequency();
        if (!axis.contains(selectedHz)) {
            if (session.frame()
                    .filter(frame -> axis.span() < 20 * frame.binHz())
                    .isPresent()) {
                zoomToPeak();
            } else {
                setFrequency(axis.panned(axis.fraction(selectedHz) - 0.5));
            }
        }
    }

    public void zoomToPeak() {
        session.frame()
                .ifPresent(frame -> featured().ifPresent(row -> {
                    select(row.best().frequencyHz());
                    set(Viewport.around(row.best(), frame, settings.style.get()));
                }));
    }

    /** Zooms about the selected partial if it is in view, or else about the middle. */
    public void zoom(double factor) {
        Axis axis = viewport.get().frequency();
        setFrequency(axis.zoomed(axis.contains(selectedHz) ? axis.fraction(selectedHz) : 0.5, factor));
    }

    public void setFrequency(Axis axis) {
        set(new Viewport(axis, viewport.get().level()));
    }

    public void setLevel(Axis axis) {
        set(new Viewport(viewport.get().frequency(), axis));
    }

    public void set(Viewport wanted) {
        zoomed = true;
        session.frame().ifPresent(frame -> viewport.set(wanted.within(frame, settings.style.get())));
    }

    /** Fits the view to the sound; if it already is, shows all frequencies. */
    public void reset() {
        if (zoomed) {
            refit();
        } else {
            session.frame().ifPresent(frame -> set(Viewport.whole(frame, settings.style.get())));
        }
    }
}
