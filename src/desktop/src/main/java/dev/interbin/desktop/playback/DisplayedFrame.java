package dev.interbin.desktop.playback;

import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.frame.Session;
import dev.interbin.desktop.source.Sources;
import dev.interbin.plot.spectrum.FrameView;
import java.util.Optional;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/**
 * The frame that all figures are quoted from: the table's, the panel's and the plot's labels. It is the
 * frame on show, except while sound runs; then it is renewed only as often as one can read.
 */
public final class DisplayedFrame {
    private static final double RENEWAL_MILLIS = 200;

    private final ReadOnlyObjectWrapper<Optional<Session.Shown>> shown = new ReadOnlyObjectWrapper<>(Optional.empty());

    private final ReadOnlyBooleanWrapper running = new ReadOnlyBooleanWrapper();

    public DisplayedFrame(Sources sources, Session session, Playback playback, Transport transport) {
        Ui.watch(
                new Throttle(transport, RENEWAL_MILLIS, () -> {
                    running.set(transport.isMoving());
                    shown.set(session.shown().get());
                }),
                session.shown(),
                sources.live(),
                playback.playing());
    }

    public ReadOnlyObjectProperty<Optional<Session.Shown>> shown() {
        return shown.getReadOnlyProperty();
    }

    public Optional<FrameView> frame() {
        return shown.get().map(Session.Shown::view);
    }

    /** Is true while further frames are about to follow. */
    public ReadOnlyBooleanProperty running() {
        return running.getReadOnlyProperty();
    }
}
