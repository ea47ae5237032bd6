package dev.interbin.desktop.tuner;

import static dev.interbin.language.Text.tr;

import dev.interbin.desktop.controls.Bar;
import dev.interbin.desktop.controls.NumberField;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.engine.music.Note;
import dev.interbin.engine.music.Temperament;
import dev.interbin.engine.music.Tuning;
import dev.interbin.plot.Digits;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.scene.control.ComboBox;

/** The controls for what notes are called and measured from. They hold in every view. */
final class TuningBar extends Bar {
    /** The transpositions of common instruments, in semitones above the sound. */
    private static final Map<Integer, String> INSTRUMENTS = Map.of(
            0,
            "As it sounds",
            2,
            "In Bb: clarinet, trumpet",
            3,
            "In A: clarinet",
            5,
            "In G: alto flute",
            7,
            "In F: horn",
            9,
            "In Eb: alto sax",
            12,
            "Octave up: guitar, bass",
            14,
            "In Bb: tenor sax",
            21,
            "In Eb: baritone sax",
            -12,
            "Octave down: piccolo");

    private final Settings settings;

    TuningBar(Settings settings, Messages messages) {
        this.settings = settings;
        getStyleClass().add("view-controls");
        NumberField a4 = new NumberField(
                "Pitch of A4",
                "In hertz. It stays where it is in every temperament",
                60,
                messages::fail,
                hz -> settings.tune(now -> now.withA4Hz(NumberField.within(hz, 100, 1000, "A4"))));
        Ui.watch(() -> a4.show(tuning().a4Hz()), settings.style);
        ComboBox<Temperament> temperament = choice(
                "Temperament",
                "How the twelve notes are tuned",
                List.of(Temperament.values()),
                Temperament::label,
                Tuning::temperament,
                Tuning::withTemperament,
                190);
        ComboBox<Integer> tonic = choice(
                "Tonic",
                "The sounding note that the temperament is built on",
                IntStream.range(0, 12).boxed().toList(),
                TuningBar::tonicName,
                Tuning::tonic,
                Tuning::withTonic,
                84);
        Ui.watch(() -> tonic.setDisable(tuning().temperament() == Temperament.EQUAL), settings.style);
        List<Integer> steps = Stream.concat(
                        Stream.of(0),
                        Stream.concat(
                                INSTRUMENTS.keySet().stream().sorted(),
                                IntStream.rangeClosed(-12, 12).boxed()))
                .distinct()
                .toList();
        ComboBox<Integer> transposition = choice(
                "Transposition",
                "Names the notes as they are written for an instrument",
                steps,
                semitones -> INSTRUMENTS.getOrDefault(
                        semitones,
                        tr(Math.abs(semitones) == 1 ? "{0} semitone" : "{0} semitones", Digits.signed(semitones, 0))),
                Tuning::transposition,
                Tuning::withTransposition,
                180);
        getChildren()
                .addAll(
                        Ui.caption("A4", a4),
                        a4,
                        Ui.caption("Temperament", temperament),
                        temperament,
                        Ui.caption(tr("on"), tonic),
                        tonic,
                        Ui.caption("Written", transposition),
                        transposition);
    }

    private Tuning tuning() {
        return settings.style.get().tuning();
    }

    private static String tonicName(int pitchClass) {
        Note note = new Note(60 + pitchClass, 0);
        return (note.isBlackKey() ? note.name() + "/" + note.flatName() : note.name()).replace("4", "");
    }

    private <T> ComboBox<T> choice(
            String name,
            String tip,
            List<T> values,
            Function<T, String> text,
            Function<Tuning, T> get,
            BiFunction<Tuning, T, Tuning> set,
            int width) {
        return Ui.sized(
                Ui.choice(
                        name,
                        tip,
                        FXCollections.observableArrayList(values),
                        text,
                        settings.style,
                        () -> get.apply(tuning()),
                        value -> settings.tune(now -> set.apply(now, value))),
                width);
    }
}
