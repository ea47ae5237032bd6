package dev.interbin.desktop.tuner;

import static dev.interbin.language.Text.tr;

import dev.interbin.desktop.controls.Bar;
import dev.interbin.desktop.controls.NumberField;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.engine.music.Temperament;
import dev.interbin.plot.Digits;
import dev.interbin.plot.PlotOption;
import dev.interbin.plot.PlotStyle;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;

/** The controls for A4, the temperament and the transposition, which apply to all views. */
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

    TuningBar(Settings settings, Messages messages) {
        super("view-controls");
        Node a4 = new NumberField(
                        "Pitch of A4",
                        "In hertz. A4 keeps this frequency in every temperament",
                        60,
                        settings.a4Hz,
                        messages::fail)
                .limit(100, 1000);
        Node temperament = Ui.sized(
                Ui.choice(
                        "Temperament",
                        "How the twelve notes are tuned",
                        List.of(Temperament.values()),
                        Temperament::label,
                        settings.temperament),
                190);
        Node tonic = Ui.sized(
                Ui.choice(
                        "Tonic",
                        "The sounding note that the temperament is built on",
                        IntStream.range(0, 12).boxed().toList(),
                        pitchClass -> tonicName(pitchClass, settings.style.get()),
                        settings.tonic),
                84);
        tonic.disableProperty().bind(settings.temperament.isEqualTo(Temperament.EQUAL));
        List<Integer> steps = Stream.of(
                        Stream.of(0),
                        INSTRUMENTS.keySet().stream().sorted(),
                        IntStream.rangeClosed(-12, 12).boxed())
                .flatMap(Function.identity())
                .distinct()
                .toList();
        Node transposition = Ui.sized(
                Ui.choice(
                        "Transposition",
                        "Names the notes as they are written for an instrument",
                        steps,
                        TuningBar::transpositionName,
                        settings.transposition),
                180);
        getChildren()
                .addAll(
                        Ui.caption("A4", a4),
                        a4,
                        Ui.caption("Temperament", temperament),
                        temperament,
                        Ui.caption(tr("on"), tonic),
                        tonic,
                        Ui.caption("Notation", transposition),
                        transposition);
    }

    private static String transpositionName(int semitones) {
        return INSTRUMENTS.getOrDefault(
                semitones,
                tr(Math.abs(semitones) == 1 ? "{0} semitone" : "{0} semitones", Digits.signed(semitones, 0)));
    }

    private static String tonicName(int pitchClass, PlotStyle style) {
        return Stream.of(false, true)
                .map(flats -> style.with(PlotOption.FLATS, flats).pitchClassName(pitchClass))
                .distinct()
                .collect(Collectors.joining("/"));
    }
}
