package dev.interbin.desktop.view;

import dev.interbin.analysis.Span;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.place.Place;
import dev.interbin.desktop.place.PlaceFile;
import dev.interbin.desktop.selection.UiSelection;
import dev.interbin.desktop.source.Document;
import dev.interbin.desktop.source.Source;
import dev.interbin.plot.PlotOption;
import dev.interbin.plot.spectrum.Viewport;
import java.io.IOException;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import javafx.animation.PauseTransition;
import javafx.application.Platform;

/** Notes the user's {@link Place} in each sound, and returns to it when that sound shows again. */
final class PlaceKeeper {
    private final Workbench bench;
    private final PauseTransition saveDelay = new PauseTransition(javafx.util.Duration.seconds(1));

    /** The documents that have been shown. A stored view is restored only when a file is opened. */
    private final Set<Document> shown = Collections.newSetFromMap(new WeakHashMap<>());

    PlaceKeeper(Workbench bench) {
        this.bench = bench;

        saveDelay.setOnFinished(event -> keep());
        bench.tasks.onClose(saveDelay::stop);
        bench.sources.beforeLeaving(this::keep);
        bench.sources
                .current()
                .addListener((property, before, now) -> now.filter(
                                source -> before.filter(source::hasSameDocument).isEmpty())
                        .ifPresent(this::restore));
        // The cursor, range and zoom are saved once they have stayed the same for a second.
        Ui.onChange(
                saveDelay::playFromStart,
                bench.selection.observe(now -> now),
                bench.settings.view,
                bench.timeline.time(),
                bench.timeline.frequency(),
                bench.navigation.viewport());
        // Markers are saved at once, because during playback the cursor never stays the same.
        bench.sources.version().addListener((property, before, now) -> {
            if (bench.sources
                    .document()
                    .filter(document -> document.undoable().isPresent()
                            || document.redoable().isPresent())
                    .isPresent()) {
                Platform.runLater(this::keep);
            }
        });
    }

    private boolean inDecibels() {
        return bench.settings.shows(PlotOption.DECIBELS).get();
    }

    private void keep() {
        UiSelection now = bench.selection.get().orElse(null);
        if (now == null || now.isLive() || now.source().kind() == Source.Kind.GENERATOR) {
            return;
        }
        Document document = now.source().document();
        // Until the sound's first frame has arrived, the Spectrum still has the last sound's axes.
        boolean hasFrame = bench.frame.view().isPresent();
        Optional<Viewport> spectrum = bench.navigation.zoomed();
        Place place = new Place(
                bench.settings.view.get(),
                now.channel(),
                now.cursorSeconds(),
                now.range(),
                bench.timeline.zoomedTime(),
                bench.timeline.zoomedFrequency(),
                hasFrame ? spectrum.map(Viewport::frequency) : document.place().flatMap(Place::spectrumHz),
                hasFrame
                        ? spectrum.filter(axes -> inDecibels()).map(Viewport::level)
                        : document.place().flatMap(Place::spectrumDbfs),
                document.version().markers());
        try {
            document.keep(place);
        } catch (IOException e) {
            bench.messages.notice(PlaceFile.describeFailure(now.source().title(), e));
        }
    }

    /** What no longer lies within a file that has changed is left out. */
    private void restore(Source source) {
        boolean isOpened = shown.add(source.document());
        source.document().place().ifPresent(place -> {
            if (place.channel().number() >= 0
                    && place.channel().number() <= source.recording().channels()) {
                bench.selection.setChannel(place.channel());
            }
            bench.selection.setRange(place.range()
                    .filter(range -> range.fromSeconds() < source.endSeconds())
                    .map(range -> new Span(range.fromSeconds(), Math.min(range.toSeconds(), source.endSeconds()))));
            bench.selection.moveTo(
                    place.cursorSeconds() <= source.endSeconds() ? place.cursorSeconds() : source.firstSeconds());
            place.timeAxis().filter(axis -> axis.min() < source.endSeconds()).ifPresent(bench.timeline::setTime);
            place.spectrogramHz().ifPresent(bench.timeline::setFrequency);
            place.spectrumHz()
                    .ifPresent(hz ->
                            bench.navigation.showNext(hz, place.spectrumDbfs().filter(axis -> inDecibels())));
            if (isOpened) {
                bench.settings.view.set(place.view());
            }
        });
    }
}
