package dev.interbin.desktop.meter;

import static dev.interbin.language.Text.tr;

import atlantafx.base.theme.Styles;
import dev.interbin.analysis.meter.AverageDisplay;
import dev.interbin.audio.Recording;
import dev.interbin.desktop.controls.Bar;
import dev.interbin.desktop.controls.Dialogs;
import dev.interbin.desktop.controls.NumberField;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.settings.MeterSettings;
import dev.interbin.desktop.source.Sources;
import dev.interbin.engine.meter.FrequencyBand;
import dev.interbin.engine.meter.Weighting;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ToggleButton;
import org.kordamp.ikonli.feather.Feather;

/** The Meter's controls. */
final class MeterBar extends Bar {
    private static final List<FrequencyBand> BANDS = List.of(
            FrequencyBand.AUDIO,
            new FrequencyBand(20, 22_000),
            new FrequencyBand(20, 40_000),
            new FrequencyBand(20, 80_000),
            new FrequencyBand(400, 20_000),
            new FrequencyBand(300, 3400),
            FrequencyBand.ALL);

    MeterBar(MeterSettings settings, Sources sources, Messages messages, Dialogs dialogs, MeterParts parts) {
        getStyleClass().add("view-controls");
        ComboBox<Integer> bands = Ui.choice(
                "Bands",
                "The average spectrum, or the levels of fractional-octave bands",
                FXCollections.observableArrayList(
                        Stream.concat(Stream.of(AverageDisplay.BINS), FrequencyBand.OCTAVE_FRACTIONS.stream())
                                .toList()),
                count -> count == AverageDisplay.BINS ? tr("Spectrum") : tr("1/{0} octave", count),
                settings.perOctave,
                settings.perOctave::get,
                settings.perOctave::set);
        ComboBox<Optional<FrequencyBand>> band = Ui.choice(
                "Band",
                "The frequencies that count for distortion and noise. Automatic is 20 Hz to 20 kHz, or all at a sample rate above 384 kHz",
                FXCollections.observableArrayList(Stream.of(
                                Stream.of(Optional.<FrequencyBand>empty()),
                                BANDS.stream().map(Optional::of),
                                Stream.of(settings.band.get()))
                        .flatMap(Function.identity())
                        .distinct()
                        .toList()),
                each -> each.map(Quantities::band).orElse(tr("Automatic band")),
                settings.band,
                settings.band::get,
                settings.band::set);
        Node weighting = Ui.segments(
                List.of(Weighting.values()),
                each -> Ui.named(
                        new ToggleButton(each.name()),
                        tr("{0} weighting", each.name()),
                        switch (each) {
                            case Z -> "No weighting";
                            case A -> "Weighted like the ear at low levels";
                            case C -> "Weighted like the ear at high levels";
                        }),
                settings.weighting,
                each -> each == settings.weighting.get(),
                settings.weighting::set);
        Node speed = Ui.segments(
                List.of(false, true),
                slow -> slow
                        ? Ui.toggle("Slow", "The level follows the sound within 1 s")
                        : Ui.toggle("Fast", "The level follows the sound within 0.125 s"),
                settings.slow,
                slow -> slow == settings.slow.get(),
                settings.slow::set);
        NumberField tone = new NumberField(
                "Test tone in Hz",
                "The tone to measure. Click its peak or type its frequency; leave this empty to detect it automatically",
                72,
                messages::fail,
                value -> parts.meter()
                        .toneHz
                        .set(OptionalDouble.of(
                                NumberField.within(value, 0.01, Recording.MAX_RATE_HZ / 2.0, "the frequency"))));
        tone.whenEmptied(() -> parts.meter().toneHz.set(OptionalDouble.empty()));
        tone.setPromptText(tr("auto"));
        tone.setMinWidth(USE_PREF_SIZE);
        Button anyTone = Ui.iconButton(
                "Find the tone",
                Feather.X,
                "Let the Meter find the test tone again",
                () -> parts.meter().toneHz.set(OptionalDouble.empty()));
        Ui.watch(
                () -> {
                    tone.show(parts.meter().toneHz.get().orElse(Double.NaN));
                    Ui.setShown(anyTone, parts.meter().toneHz.get().isPresent());
                },
                parts.meter().toneHz);
        Button restart = Ui.iconButton(
                "Restart", Feather.ROTATE_CCW, "Start the averages and Leq anew (R)", parts.meter()::restart);
        Button send = Ui.button(
                "Send",
                Feather.VOLUME_2,
                "Play a test signal while the input is measured",
                () -> dialogs.popOver("#send", () -> new SendPane(settings, parts.sender(), messages)));
        Ui.watch(
                () -> Stream.of(restart, send)
                        .forEach(button ->
                                Ui.setShown(button, sources.live().get().isPresent())),
                sources.live());
        Ui.watch(
                () -> send.pseudoClassStateChanged(
                        Styles.STATE_ACCENT, parts.sender().signal.get().isPresent()),
                parts.sender().signal);
        getChildren()
                .addAll(
                        Ui.sized(bands, 112),
                        Ui.sized(band, 134),
                        weighting,
                        speed,
                        Ui.caption("Tone", tone),
                        tone,
                        anyTone,
                        restart,
                        Ui.spring(),
                        send,
                        Ui.button(
                                "Calibrate",
                                Feather.TARGET,
                                "Turn dBFS into dB SPL or dBV",
                                () -> dialogs.popOver(
                                        "#calibrate",
                                        () -> new CalibrationPane(parts.meter(), parts.calibrations(), messages))),
                        Ui.button(
                                "Pin", Feather.BOOKMARK, "Keep this spectrum for comparison (P)", parts.sheets()::pin));
    }
}
