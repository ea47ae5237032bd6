package dev.interbin.desktop.generator;

import static dev.interbin.language.Text.tr;

import dev.interbin.desktop.controls.DerivedProperty;
import dev.interbin.desktop.controls.NumberField;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.synthesis.Voice;
import dev.interbin.synthesis.Waveform;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;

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
            Node shape = Ui.choice(
                    "Shape",
                    "Square, saw and triangle are band-limited",
                    List.of(Waveform.values()),
                    Ui::word,
                    field(
                            Voice::shape,
                            (now, value) -> now.withShape(value)
                                    .withFrequencyHz(
                                            value.isNoise() ? 0 : now.frequencyHz() > 0 ? now.frequencyHz() : 440)));
            Node frequency = new NumberField(
                            "Tone frequency",
                            "The fundamental’s frequency; or drag the tone in the spectrum",
                            96,
                            field(
                                    now -> now.shape().isNoise()
                                            ? Double.NaN
                                            : Math.rint(1e5 * now.frequencyHz()) / 1e5,
                                    Voice::withFrequencyHz),
                            messages::fail)
                    .limit(0.1, 96_000);
            Node level = new NumberField(
                            "Tone level",
                            "The fundamental’s level; noise has the power of a sine of this level",
                            64,
                            field(now -> Math.rint(100 * now.levelDbfs()) / 100, Voice::withLevelDbfs),
                            messages::fail)
                    .limit(-300, 20);
            Node phase = new NumberField(
                            "Tone phase",
                            "The phase of a cosine at time 0",
                            64,
                            field(
                                    now -> now.shape().isNoise() ? Double.NaN : Math.rint(1000 * now.phaseRad()) / 1000,
                                    Voice::withPhaseRad),
                            messages::fail)
                    .limit(-1000, 1000);
            Ui.nowAndOnChange(
                    () -> Stream.of(frequency, phase)
                            .forEach(field ->
                                    field.setDisable(voice.get().shape().isNoise())),
                    voice);
            controls = Ui.row(
                    shape,
                    frequency,
                    Ui.caption("Hz", frequency),
                    level,
                    Ui.caption("dBFS", level),
                    phase,
                    Ui.caption(tr("rad"), phase),
                    Ui.checkBox("Mute", "Mute", "Leave this tone out", field(Voice::muted, Voice::withMuted)),
                    Ui.closeButton(
                            "Remove tone", "Remove this tone", () -> getItems().remove(getIndex())));
        }

        /** Returns one field of this cell's voice. Setting it replaces the voice in the list. */
        private <V> Property<V> field(Function<Voice, V> get, BiFunction<Voice, V, Voice> with) {
            return new DerivedProperty<>(
                    () -> get.apply(voice.get()),
                    value -> {
                        if (!isEmpty()) {
                            getItems().set(getIndex(), with.apply(voice.get(), value));
                        }
                    },
                    voice);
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
