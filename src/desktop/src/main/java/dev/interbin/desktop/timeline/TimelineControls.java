package dev.interbin.desktop.timeline;

import static dev.interbin.language.Text.tr;

import atlantafx.base.theme.Styles;
import dev.interbin.analysis.Span;
import dev.interbin.desktop.controls.NumberField;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.frame.Session;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.playback.DisplayedFrame;
import dev.interbin.desktop.playback.Playback;
import dev.interbin.desktop.playback.Transport;
import dev.interbin.plot.Digits;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import org.kordamp.ikonli.feather.Feather;

/** The chosen time and range, as text. */
public final class TimelineControls {
    private final Messages messages;
    private final Session session;
    private final Playback playback;
    private final Transport transport;
    private final DisplayedFrame reading;

    public TimelineControls(
            Messages messages, Session session, Playback playback, Transport transport, DisplayedFrame reading) {
        this.reading = reading;
        this.messages = messages;
        this.session = session;
        this.playback = playback;
        this.transport = transport;
    }

    public Node time() {
        NumberField time = new NumberField(
                "Time",
                "The frame’s centre. ← and → step through the frames",
                72,
                messages::fail,
                value -> transport.goTo(NumberField.within(value, 0, 1e9, "the time")));
        Ui.watch(
                () -> reading.shown()
                        .get()
                        .ifPresent(shown ->
                                time.show(Math.rint(1000 * shown.input().timeSeconds()) / 1000)),
                reading.shown());
        return Ui.row(Ui.caption("Time", time), time, Ui.label(tr("s"), "muted"));
    }

    public Node range() {
        Label text = Ui.label("", "muted");
        CheckBox loop = Ui.named(new CheckBox("Loop"), "Loop", "Play the range over and over");
        loop.selectedProperty().bindBidirectional(playback.loops);
        Button clear =
                Ui.iconButton("Clear range", Feather.X, "Clear the range", () -> session.range.set(Optional.empty()));
        clear.getStyleClass().add(Styles.FLAT);
        Ui.watch(
                () -> {
                    Optional<Span> range = session.range.get();
                    text.setText("  ·   "
                            + range.map(span -> tr(
                                            "Range {0} to {1} s",
                                            Digits.fixed(span.fromSeconds(), 3), Digits.fixed(span.toSeconds(), 3)))
                                    .orElse(tr("Shift+drag on the timeline chooses a range")));
                    Ui.setShown(loop, range.isPresent());
                    Ui.setShown(clear, range.isPresent());
                },
                session.range);
        return Ui.row(text, clear, loop);
    }
}
