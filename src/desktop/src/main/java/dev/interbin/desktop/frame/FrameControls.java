package dev.interbin.desktop.frame;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.ChannelChoice;
import dev.interbin.desktop.controls.Bar;
import dev.interbin.desktop.controls.DerivedProperty;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.selection.SelectionState;
import dev.interbin.desktop.selection.UiSelection;
import dev.interbin.desktop.settings.AnalysisControls;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.plot.Digits;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;

/** The controls for the frame's length and channel. */
public final class FrameControls {
    private FrameControls() {}

    /** Returns the list of lengths, followed by the frame's duration. */
    public static Node length(Settings settings, CurrentFrame frame) {
        ComboBox<Integer> box = Ui.sized(AnalysisControls.frame(settings), 84);
        Label duration = Ui.label("", "muted");
        duration.setId("frame-duration");
        duration.setMinWidth(50);
        // As a caption it gives way in a narrow window.
        duration.setLabelFor(box);
        Ui.nowAndOnChange(
                () -> duration.setText(frame.view()
                        .map(view -> tr("{0} ms", Digits.significant(1000 / view.binHz(), 3)))
                        .orElse("")),
                frame.result());
        // Options has the length too.
        return Ui.row(Ui.caption("Frame", box), Bar.optional(box), duration);
    }

    /** Returns the list of channels, which is hidden for a mono sound. */
    public static Node channel(SelectionState selection) {
        ObservableList<ChannelChoice> choices = FXCollections.observableArrayList(ChannelChoice.MIX);
        ObservableValue<Optional<Integer>> count =
                selection.observe(now -> now.recording().channels());
        Ui.nowAndOnChange(
                () -> {
                    int channels = count.getValue().orElse(1);
                    choices.removeIf(choice -> choice.number() > channels);
                    IntStream.rangeClosed(choices.size(), channels)
                            .mapToObj(ChannelChoice::new)
                            .forEach(choices::add);
                },
                count);
        ComboBox<ChannelChoice> box = Ui.choice(
                "Channel",
                "One channel, or the mean of all",
                choices,
                choice -> choice.number() == 0 ? tr("Mix") : choice.toString(),
                new DerivedProperty<>(
                        selection::channel, selection::setChannel, selection.observe(UiSelection::channel)));
        Node row = Ui.row(Ui.caption("Channel", box), Ui.sized(box, 60));
        Ui.nowAndOnChange(() -> Ui.setShown(row, choices.size() > 2), count);
        return row;
    }
}
