package dev.interbin.desktop.playback;

import static dev.interbin.language.Text.tr;

import atlantafx.base.theme.Styles;
import dev.interbin.desktop.controls.Dialogs;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.source.Document;
import dev.interbin.desktop.source.Sources;
import dev.interbin.plot.Digits;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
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
        Button play = Ui.button("Play", Feather.PLAY, "Play or pause; freeze live sound (Space)", transport::toggle);
        // A fixed width keeps its neighbours still when its text changes.
        Ui.nowAndOnChange(
                () -> play.setPrefWidth(
                        play.getContentDisplay() == ContentDisplay.GRAPHIC_ONLY ? Region.USE_COMPUTED_SIZE : 84),
                play.contentDisplayProperty());
        Ui.nowAndOnChange(
                () -> {
                    boolean live = sources.live().get().isPresent();
                    play.setDisable(sources.current().get().isEmpty() || sources.isRecording.get());
                    play.setText(live ? tr("Freeze") : transport.isMoving() ? tr("Pause") : tr("Play"));
                    play.setAccessibleText(play.getText());
                    ((FontIcon) play.getGraphic()).setIconCode(transport.isMoving() ? Feather.PAUSE : Feather.PLAY);
                },
                sources.current(),
                sources.live(),
                sources.isRecording,
                transport.moving());
        return play;
    }

    public static Node part(Playback playback, Sources sources) {
        ToggleButton whole = Ui.toggle("Original", "Play the sound as it is");
        whole.textProperty()
                .bind(sources.version()
                        .map(now ->
                                sources.document().filter(Document::isEdited).isPresent()
                                        ? tr("Edited")
                                        : tr("Original")));
        ToggleButton found = Ui.named(
                new ToggleButton(), "Peaks alone", "Play only the sinusoids that were found, or the selected tracks");
        found.textProperty().bind(playback.sinusoids().map(kind -> switch (kind) {
            case PEAKS -> tr("Peaks");
            case TRACKS -> tr("Tracks");
            case PARTIALS -> tr("Partials");
        }));
        SegmentedButton choice = Ui.buttonGroup(
                List.of(Playback.Part.values()),
                value -> switch (value) {
                    case ORIGINAL -> whole;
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

    public static Node speed(Playback playback) {
        Node box = Ui.sized(
                Ui.choice(
                        "Speed",
                        "The speed of playback. The pitch stays the same",
                        List.of(1.0, 0.9, 0.8, 0.7, 0.6, 0.5, 0.35, 0.25),
                        speed -> "×" + Digits.plain(speed),
                        playback.speed),
                66);
        return Ui.row(Ui.caption("Speed", box), box);
    }

    /** Returns the switch for hearing the input. It warns of feedback before it switches on. */
    public static Node monitor(InputMonitor monitor, Dialogs dialogs) {
        CheckBox box = Ui.named(
                new CheckBox("Hear input"),
                "Hear input",
                "Play the input on the output. Use headphones: loudspeakers can feed back");
        Ui.nowAndOnChange(() -> box.setSelected(monitor.on.get()), monitor.on);
        box.setOnAction(event -> {
            box.setSelected(false);
            if (monitor.on.get()) {
                monitor.on.set(false);
            } else {
                dialogs.confirm(
                        "Hear input",
                        tr(
                                "If the microphone picks up your loudspeakers, the sound feeds back and can howl very loudly. Use headphones, and turn the volume down first."),
                        Ui.button(
                                "Switch on",
                                Feather.HEADPHONES,
                                "Play the input on the output",
                                () -> monitor.on.set(true)));
            }
        });
        return box;
    }
}
