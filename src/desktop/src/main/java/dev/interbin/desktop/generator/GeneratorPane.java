package dev.interbin.desktop.generator;

import static dev.interbin.language.Text.tr;

import atlantafx.base.theme.Styles;
import dev.interbin.desktop.controls.NumberField;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.synthesis.Voice;
import dev.interbin.synthesis.Waveform;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The generator's list of tones, which takes the timeline's place. */
public final class GeneratorPane extends ListView<Voice> {
    private final Messages messages;

    public GeneratorPane(Messages messages, Tones tones) {
        super(tones.voices);
        this.messages = messages;
        Ui.identify(this, "Tones", "The generator’s tones. Each can also be dragged in the spectrum.");
        getStyleClass().addAll("tones", "edge-to-edge");
        setFixedCellSize(27);
        setPlaceholder(Ui.label("No tones. Add one, or choose a preset.", "muted"));
        setCellFactory(list -> new VoiceCell());
    }

    /** The controls for one voice. */
    private final class VoiceCell extends ListCell<Voice> {
        private final ObjectProperty<Voice> voice = new SimpleObjectProperty<>(Voice.noise(0));
        private final HBox controls;

        VoiceCell() {
            ComboBox<Waveform> shape = Ui.choice(
                    "Shape",
                    "Square, saw and triangle are band-limited",
                    FXCollections.observableArrayList(Waveform.values()),
                    Ui::word,
                    voice,
                    () -> voice.get().shape(),
                    value -> change(now -> now.withShape(value)
                            .withFrequencyHz(value.isNoise() ? 0 : now.frequencyHz() > 0 ? now.frequencyHz() : 440)));
            NumberField frequency = new NumberField(
                    "Tone frequency",
                    "The fundamental’s frequency; or drag the tone in the spectrum",
                    96,
                    messages::fail,
                    value -> change(
                            now -> now.withFrequencyHz(NumberField.within(value, 0.1, 96_000, "the frequency"))));
            NumberField level = new NumberField(
                    "Tone level",
                    "The fundamental’s level; noise has the power of a sine of this level",
                    64,
                    messages::fail,
                    value -> change(now -> now.withLevelDbfs(NumberField.within(value, -300, 20, "the level"))));
            NumberField phase = new NumberField(
                    "Tone phase",
                    "The phase of a cosine at time 0",
                    64,
                    messages::fail,
                    value -> change(now -> now.withPhaseRad(NumberField.within(value, -1000, 1000, "the phase"))));
            CheckBox mute = Ui.named(new CheckBox("Mute"), "Mute", "Leave this tone out");
            Ui.link(
                    mute.selectedProperty(),
                    voice,
                    () -> voice.get().muted(),
                    value -> change(now -> now.withMuted(value)));
            Button remove = Ui.iconButton(
                    "Remove tone",
                    Feather.X,
                    "Remove this tone",
                    () -> getItems().remove(getIndex()));
            remove.getStyleClass().add(Styles.FLAT);
            Ui.watch(
                    () -> {
                        boolean noise = voice.get().shape().isNoise();
                        frequency.setDisable(noise);
                        phase.setDisable(noise);
                        frequency.show(
                                noise ? Double.NaN : Math.rint(1e5 * voice.get().frequencyHz()) / 1e5);
                        level.show(Math.rint(100 * voice.get().levelDbfs()) / 100);
                        phase.show(
                                noise
                                        ? Double.NaN
                                        : Math.rint(1000 * voice.get().phaseRad()) / 1000);
                    },
                    voice);
            controls = Ui.row(
                    shape,
                    frequency,
                    Ui.caption("Hz", frequency),
                    level,
                    Ui.caption("dBFS", level),
                    phase,
                    Ui.caption(tr("rad"), phase),
                    mute,
                    remove);
        }

        private void change(UnaryOperator<Voice> change) {
            if (!isEmpty()) {
                getItems().set(getIndex(), change.apply(voice.get()));
            }
        }

        @Override
        protected void updateItem(@Nullable Voice item, boolean empty) {
            super.updateItem(item, empty);
            if (item != null && !empty) {
                voice.set(item);
            }
            setGraphic(empty ? null : controls);
        }
    }
}
