package dev.interbin.desktop.playback;

import static dev.interbin.language.Text.tr;

import atlantafx.base.theme.Styles;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.source.Source;
import dev.interbin.desktop.source.Sources;
import java.util.List;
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
    private PlaybackControls() {}

    public static Button playButton(Sources sources, Transport transport) {
        Button play = Ui.button(
                "Play",
                Feather.PLAY,
                "Play or pause; with the microphone, freeze or go live (Space)",
                transport::toggle);
        // A fixed width keeps its neighbours still when its text changes.
        Ui.nowAndOnChange(
                () -> play.setPrefWidth(
                        play.getContentDisplay() == ContentDisplay.GRAPHIC_ONLY ? Region.USE_COMPUTED_SIZE : 84),
                play.contentDisplayProperty());
        Ui.nowAndOnChange(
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
                transport.moving());
        return play;
    }

    public static Node part(Playback playback) {
        ToggleButton found = Ui.named(
                new ToggleButton(), "Peaks alone", "Play only the sinusoids that were found, or the selected tracks");
        found.textProperty().bind(playback.tracks().map(tracks -> tracks.isEmpty() ? tr("Peaks") : tr("Tracks")));
        SegmentedButton choice = Ui.buttonGroup(
                List.of(Playback.Part.values()),
                value -> switch (value) {
                    case ORIGINAL -> Ui.toggle("Original", "Play the sound as it is");
                    case PEAKS -> found;
                    case RESIDUAL ->
                        Ui.toggle(
                                "Residual",
                                "Play the sound minus the sinusoids that were found, or minus the selected tracks");
                },
                playback.part);
        return Ui.row(Ui.caption("Hear", choice), choice);
    }

    public static Node volume(Playback playback) {
        Slider volume = Ui.named(new Slider(0, 1, 1), "Volume", "The volume of playback");
        volume.setPrefWidth(80);
        volume.setBlockIncrement(0.1);
        volume.getStyleClass().add(Styles.SMALL);
        volume.valueProperty().bindBidirectional(playback.volume);
        return Ui.row(new FontIcon(Feather.VOLUME_2), volume);
    }

    public static Button replayButton(Playback playback) {
        return Ui.button(
                "Replay", Feather.PLAY, "Play the frozen sound, from the cursor or over the range", playback::start);
    }
}
