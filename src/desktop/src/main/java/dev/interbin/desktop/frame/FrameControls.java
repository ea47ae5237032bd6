package dev.interbin.desktop.frame;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.ChannelChoice;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.settings.AnalysisControls;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.source.Sources;
import dev.interbin.plot.Digits;
import java.util.stream.IntStream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;

/** The controls that say what a frame is made of: its length, and its channel. */
public final class FrameControls {
    private FrameControls() {}

    /** Returns the box for the length, with how long that lasts. */
    public static Node length(Settings settings, Session session) {
        ComboBox<Integer> box = Ui.sized(AnalysisControls.frame(settings), 84);
        Label duration = Ui.label("", "muted");
        duration.setId("frame-duration");
        duration.setMinWidth(50);
        Ui.watch(
                () -> duration.setText(session.shown()
                        .get()
                        .map(shown -> tr(
                                "{0} ms", Digits.significant(1000 / shown.view().binHz(), 3)))
                        .orElse("")),
                session.shown());
        return Ui.row(Ui.caption("Frame", box), box, duration);
    }

    /** Returns the box for the channel, which shows only if there are several. */
    public static Node channel(Sources sources, Session session) {
        ObservableList<ChannelChoice> chosenChannels = FXCollections.observableArrayList(ChannelChoice.MIX);
        Ui.watch(
                () -> {
                    int channels = sources.current()
                            .get()
                            .map(source -> source.recording().channels())
                            .orElse(1);
                    chosenChannels.removeIf(chosen -> chosen.number() > channels);
                    IntStream.rangeClosed(chosenChannels.size(), channels)
                            .mapToObj(ChannelChoice::new)
                            .forEach(chosenChannels::add);
                },
                sources.current());
        ComboBox<ChannelChoice> channel = Ui.choice(
                "Channel",
                "One channel, or the mean of all",
                chosenChannels,
                chosen -> chosen.number() == 0 ? tr("Mix") : chosen.toString(),
                session.channel,
                session.channel::get,
                session.channel::set);
        Node row = Ui.row(Ui.caption("Channel", channel), Ui.sized(channel, 60));
        Ui.watch(() -> Ui.setShown(row, chosenChannels.size() > 2), sources.current());
        return row;
    }
}
