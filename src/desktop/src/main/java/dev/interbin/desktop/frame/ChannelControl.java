package dev.interbin.desktop.frame;

import dev.interbin.audio.ChannelChoice;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.source.Sources;
import java.util.List;
import java.util.stream.IntStream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;

/** Chooses among the channels that the source has. */
public final class ChannelControl {
    private ChannelControl() {}

    /** Returns the box after its caption. */
    public static List<Node> of(Sources sources, Session session) {
        ObservableList<ChannelChoice> lanes = FXCollections.observableArrayList(ChannelChoice.MIX);
        Ui.watch(
                () -> {
                    int channels = sources.current()
                            .get()
                            .map(source -> source.recording().channels())
                            .orElse(1);
                    lanes.removeIf(lane -> lane.number() > channels);
                    IntStream.rangeClosed(lanes.size(), channels)
                            .mapToObj(ChannelChoice::new)
                            .forEach(lanes::add);
                },
                sources.current());
        ComboBox<ChannelChoice> channel = Ui.choice(
                "Channel",
                "One channel, or the mean of all",
                lanes,
                lane -> lane.number() == 0 ? "Mix" : lane.toString(),
                session.channel,
                session.channel::get,
                session.channel::set);
        return List.of(Ui.caption("Channel", channel), Ui.sized(channel, 60));
    }
}
