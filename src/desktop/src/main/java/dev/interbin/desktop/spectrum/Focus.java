package dev.interbin.desktop.spectrum;

import dev.interbin.desktop.frame.Session;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.source.Source;
import dev.interbin.plot.Axis;
import dev.interbin.plot.Look;
import dev.interbin.plot.Show;
import dev.interbin.plot.spectrum.PeakRow;
import dev.interbin.plot.spectrum.Viewport;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** The part of the spectrum in view, and the selected partial. */
public final class Focus {
    private final Settings settings;
    private final Session session;
    private final ReadOnlyObjectWrapper<Viewport> viewport =
            new ReadOnlyObjectWrapper<>(new Viewport(Axis.linear(0, 1), Axis.linear(-120, 0)));
    private final ReadOnlyObjectWrapper<Optional<PeakRow>> selected = new ReadOnlyObjectWrapper<>(Optional.empty());
    private double selectedHz = Double.NaN;
    private boolean zoomed;
    private List<Object> fittedTo = List.of();

    public Focus(Settings settings, Session session) {
        this.settings = settings;
        this.session = session;
        session.shown()
                .addListener((property, before, now) ->
                        now.ifPresentOrElse(this::follow, () -> selected.set(Optional.empty())));
        settings.look.addListener((property, before, now) -> session.frame().ifPresent(frame -> {
            Viewport whole = Viewport.whole(frame, now);
            boolean sameLevels = before.has(Show.DECIBELS) == now.has(Show.DECIBELS);
            viewport.set(new Viewport(
                            (zoomed ? viewport.get() : whole).frequency(),
                            (sameLevels ? viewport.get() : whole).level())
                    .within(frame, now));
        }));
    }

    /** A new sound is shown whole. Further frames keep the view, so that it does not jump about. */
    private void follow(Session.Shown shown) {
        Source source = shown.source();
        List<Object> sound = List.of(
                source.kind(), source.recording().name(), source.recording().sampleRateHz());
        if (!sound.equals(fittedTo)) {
            fittedTo = sound;
            selectedHz = Double.NaN;
            reset();
        }
        Look look = settings.look.get();
        viewport.set(new Viewport(
                        zoomed ? viewport.get().frequency() : Viewport.usual(shown.view(), look),
                        viewport.get().level())
                .within(shown.view(), look));
        selected.set(Double.isNaN(selectedHz) ? Optional.empty() : shown.view().rowNear(selectedHz));
        selected.get().ifPresent(row -> selectedHz = row.best().frequencyHz());
    }

    public ReadOnlyObjectProperty<Viewport> viewport() {
        return viewport.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Optional<PeakRow>> selected() {
        return selected.getReadOnlyProperty();
    }

    /** Returns the selected partial, or else the strongest. */
    public Optional<PeakRow> featured() {
        return selected.get()
                .or(() -> session.frame()
                        .flatMap(frame -> frame.rows().stream()
                                .max(Comparator.comparingDouble(
                                        row -> row.best().amplitude()))));
    }

    /** Selects the partial at a frequency; NaN selects none. */
    public void select(double frequencyHz) {
        selectedHz = frequencyHz;
        selected.set(session.frame().flatMap(frame -> frame.rowNear(frequencyHz)));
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
                setFrequency(axis.panned(axis.share(selectedHz) - 0.5));
            }
        }
    }

    public void zoomToPeak() {
        session.frame()
                .ifPresent(frame -> featured().ifPresent(row -> {
                    select(row.best().frequencyHz());
                    set(Viewport.around(row.best(), frame, settings.look.get()));
                }));
    }

    /** Zooms about the selected partial if it is in view, or else about the middle. */
    public void zoom(double factor) {
        Axis axis = viewport.get().frequency();
        setFrequency(axis.zoomed(axis.contains(selectedHz) ? axis.share(selectedHz) : 0.5, factor));
    }

    public void setFrequency(Axis axis) {
        set(new Viewport(axis, viewport.get().level()));
    }

    public void setLevel(Axis axis) {
        set(new Viewport(viewport.get().frequency(), axis));
    }

    public void set(Viewport wanted) {
        zoomed = true;
        session.frame().ifPresent(frame -> viewport.set(wanted.within(frame, settings.look.get())));
    }

    public void reset() {
        zoomed = false;
        session.frame().ifPresent(frame -> viewport.set(Viewport.whole(frame, settings.look.get())));
    }
}
