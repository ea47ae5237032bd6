package dev.interbin.desktop.playback;

import static dev.interbin.language.Text.tr;

import atlantafx.base.theme.Styles;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.source.Source;
import dev.interbin.desktop.source.Sources;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Slider;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.Region;
import org.controlsfx.control.SegmentedButton;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The controls for listening. */
public final class PlaybackControls {
    private final Sources sources;
    private final Playback playback;
    private final Transport transport;

    public PlaybackControls(Sources sources, Playback playback, Transport transport) {
        this.sources = sources;
        this.playback = playback;
        this.transport = transport;
    }

    public Button playButton() {
        Button play = Ui.button(
                "Play",
                Feather.PLAY,
                "Play or pause; with the microphone, freeze or go live (Space)",
                transport::toggle);
        // Its words change, and the controls beside it should not move.
        Ui.watch(
                () -> play.setPrefWidth(
                        play.getContentDisplay() == ContentDisplay.GRAPHIC_ONLY ? Region.USE_COMPUTED_SIZE : 84),
                play.contentDisplayProperty());
        Ui.watch(
                () -> {
                    boolean live = sources.live().get().isPresent();
                    play.setDisable(sources.current().get().isEmpty());
                    play.setText(
                            live
                                    ? tr("Freeze")
                                    : transport.isMoving()
                                            ? tr("Pause")
                                            : sources.is(Source.Kind.MICROPHONE) ? tr("Go live") : tr("Play"));
                    play.setAccessibleText(play.getText());
                    ((FontIcon) play.getGraphic()).setIconCode(transport.isMoving() ? Feather.PAUSE : Feather.PLAY);
                },
                sources.current(),
                sources.live(),
                playback.playing());
        return play;
    }

    public Node part() {
        ObjectProperty<Playback.Part> part = playback.part;
        ToggleButton found = Ui.named(
                new ToggleButton(), "Peaks alone", "Play only the sinusoids that were found, or the selected tracks");
        found.textProperty().bind(playback.tracks().map(tracks -> tracks.isEmpty() ? tr("Peaks") : tr("Tracks")));
        SegmentedButton choice = Ui.segments(
                List.of(Playback.Part.values()),
                value -> switch (value) {
                    case ORIGINAL -> Ui.toggle("Original", "Play the sound as it is");
                    case PEAKS -> found;
                    case RESIDUAL -> Ui.toggle("Residual", "Play what is left without them");
                },
                part,
                value -> part.get() == value,
                part::set);
        return Ui.row(Ui.caption("Hear", choice), choice);
    }

    public Node volume() {
        Slider volume = Ui.named(new Slider(0, 1, 1), "Volume", "The volume of playback");
        volume.setPrefWidth(80);
        volume.setBlockIncrement(0.1);
        volume.getStyleClass().add(Styles.SMALL);
        volume.valueProperty().bindBidirectional(playback.volume);
        return Ui.row(new FontIcon(Feather.VOLUME_2), volume);
    }

    public Button replayButton() {
        return Ui.button(
                "Replay", Feather.PLAY, "Play what was heard, from this frame or over the range", playback::start);
    }
}
