package dev.interbin.desktop.timeline;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.Span;
import dev.interbin.desktop.controls.Bar;
import dev.interbin.desktop.controls.DerivedProperty;
import dev.interbin.desktop.controls.NumberField;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.playback.DisplayedFrame;
import dev.interbin.desktop.playback.Playback;
import dev.interbin.desktop.playback.Transport;
import dev.interbin.desktop.selection.SelectionState;
import dev.interbin.desktop.selection.UiSelection;
import dev.interbin.plot.Digits;
import java.util.Optional;
import javafx.beans.property.Property;
import javafx.scene.Node;
import javafx.scene.control.Label;

/** The text controls for the cursor's time and the range. */
public final class TimelineControls {
    private TimelineControls() {}

    public static Node time(DisplayedFrame frame, SelectionState selection, Transport transport, Messages messages) {
        Property<Double> seconds = new DerivedProperty<>(
                () -> frame.result()
                        .get()
                        .map(shown -> Math.rint(1000
                                        * (selection.usesFrames.get()
                                                ? shown.input().timeSeconds()
                                                : selection.centreSeconds()))
                                / 1000)
                        .orElse(Double.NaN),
                transport::goTo,
                frame.result(),
                selection.usesFrames);
        NumberField time = new NumberField(
                        "Time", "The frame’s centre. ← and → step through the frames", 72, seconds, messages::fail)
                .limit(0, 1e9);
        return Ui.row(Ui.caption("Time", time), time, Ui.label(tr("s"), "muted"));
    }

    public static Node range(SelectionState selection, Playback playback) {
        Label text = Ui.label("", "muted");
        Label hint = Ui.label("", "muted");
        Node loop = Ui.checkBox("Loop", "Loop", "Play the range over and over", playback.loops);
        Node clear = Ui.closeButton("Clear range", "Clear the range", () -> selection.setRange(Optional.empty()));
        Ui.nowAndOnChange(
                () -> {
                    Optional<Span> range = selection.range();
                    hint.setText(range.isPresent() ? "" : "·   " + tr("Shift+drag on the timeline chooses a range"));
                    text.setText(range.map(span -> "  ·   "
                                    + tr(
                                            "Range {0} to {1} s",
                                            Digits.fixed(span.fromSeconds(), 3), Digits.fixed(span.toSeconds(), 3)))
                            .orElse(""));
                    Ui.setShown(loop, range.isPresent());
                    Ui.setShown(clear, range.isPresent());
                },
                selection.observe(UiSelection::range));
        return Ui.row(text, Bar.optional(hint), clear, loop);
    }
}
