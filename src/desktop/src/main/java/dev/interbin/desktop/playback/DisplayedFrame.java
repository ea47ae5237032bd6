package dev.interbin.desktop.playback;

import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.frame.AnalysedFrame;
import dev.interbin.desktop.frame.CurrentFrame;
import dev.interbin.plot.spectrum.FrameView;
import java.util.Optional;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/**
 * The frame whose numbers are displayed in the table, the panel and the plot's labels. It is the current frame, except
 * that while sound runs it is updated only five times a second, so that the numbers can be read.
 */
public final class DisplayedFrame {
    private static final double UPDATE_MILLIS = 200;

    private final ReadOnlyObjectWrapper<Optional<AnalysedFrame>> result = new ReadOnlyObjectWrapper<>(Optional.empty());

    private final ReadOnlyBooleanWrapper running = new ReadOnlyBooleanWrapper();

    public DisplayedFrame(CurrentFrame current, Transport transport) {
        Ui.nowAndOnChange(
                new Throttle(transport, UPDATE_MILLIS, () -> {
                    running.set(transport.isMoving());
                    result.set(current.result().get());
                }),
                current.result(),
                transport.moving());
    }

    public ReadOnlyObjectProperty<Optional<AnalysedFrame>> result() {
        return result.getReadOnlyProperty();
    }

    public Optional<FrameView> view() {
        return result.get().map(AnalysedFrame::view);
    }

    /** Is true while further frames are about to follow. */
    public ReadOnlyBooleanProperty running() {
        return running.getReadOnlyProperty();
    }
}
