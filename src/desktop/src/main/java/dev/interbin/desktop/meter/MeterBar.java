package dev.interbin.desktop.meter;

import static dev.interbin.language.Text.tr;

import atlantafx.base.theme.Styles;
import dev.interbin.analysis.meter.AverageDisplay;
import dev.interbin.audio.Recording;
import dev.interbin.desktop.controls.Bar;
import dev.interbin.desktop.controls.NumberField;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.pins.PinsPane;
import dev.interbin.desktop.send.SendPane;
import dev.interbin.desktop.view.ViewContext;
import dev.interbin.desktop.view.Workbench;
import dev.interbin.engine.meter.FrequencyBand;
import dev.interbin.engine.meter.Weighting;
import dev.interbin.plot.meter.ToneQuantities;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ToggleButton;
import org.kordamp.ikonli.feather.Feather;

/** The controls of the Meter's Test tone and Levels modes. */
final class MeterBar extends Bar {
    private static final List<FrequencyBand> BANDS = List.of(
            FrequencyBand.AUDIO,
            new FrequencyBand(20, 22_000),
            new FrequencyBand(20, 40_000),
            new FrequencyBand(20, 80_000),
            new FrequencyBand(400, 20_000),
            new FrequencyBand(300, 3400),
            FrequencyBand.ALL);

    MeterBar(ViewContext context, Meter meter, boolean ofLevels, Node plot) {
        super("view-controls");
        MeterSettings settings = meter.settings;
        Workbench bench = context.bench();
        ComboBox<Integer> bands = Ui.choice(
                "Bands",
                "The average spectrum, or the levels of fractional-octave bands",
                Stream.concat(Stream.of(AverageDisplay.BINS), FrequencyBand.OCTAVE_FRACTIONS.stream())
                        .toList(),
                count -> count == AverageDisplay.BINS ? tr("Spectrum") : tr("1/{0} octave", count),
                meter.perOctave(ofLevels));
        ComboBox<Optional<FrequencyBand>> band = Ui.choice(
                "Band",
                "The frequencies that count for distortion and noise. Automatic is 20 Hz to 20 kHz, or all at a sample rate above 384 kHz",
                Ui.orNone(Stream.concat(BANDS.stream(), settings.band.get().stream())
                        .distinct()
                        .toList()),
                each -> each.map(ToneQuantities::band).orElse(tr("Automatic band")),
                settings.band);

        Node speed = Ui.buttonGroup(
                List.of(false, true),
                slow -> slow
                        ? Ui.toggle("Slow", "Slow time weighting: a time constant of 1 s")
                        : Ui.toggle("Fast", "Fast time weighting: a time constant of 0.125 s"),
                settings.slow);
        getChildren().addAll(Ui.sized(bands, 112), ofLevels ? speed : Ui.sized(band, 134), weighting(meter));
        if (!ofLevels) {
            getChildren().add(toneField(meter, bench));
        }
        getChildren()
                .addAll(
                        whileLive(
                                bench,
                                Ui.iconButton(
                                        "Restart",
                                        Feather.ROTATE_CCW,
                                        "Restart the averages and Leq (R)",
                                        meter::restart)),
                        Ui.spacer(),
                        send(context),
                        Ui.button(
                                "Calibrate",
                                Feather.TARGET,
                                "Turn dBFS into dB SPL or dBV",
                                () -> context.dialogs()
                                        .popOver("#calibrate", () -> new CalibrationPane(meter, context))),
                        PinsPane.pinButton(plot, meter.comparison::pin));
    }

    static Node weighting(Meter meter) {
        return Ui.buttonGroup(
                List.of(Weighting.values()),
                each -> Ui.named(
                        new ToggleButton(each.name()),
                        tr("{0} weighting", each.name()),
                        switch (each) {
                            case Z -> "No weighting";
                            case A -> "Weighted like the ear at low levels";
                            case C -> "Weighted like the ear at high levels";
                        }),
                meter.settings.weighting);
    }

    static Node toneField(Meter meter, Workbench bench) {
        NumberField tone = new NumberField(
                        "Test tone in Hz",
                        "The tone to measure, and its nominal frequency. Click its peak or type its frequency; leave this empty to detect it automatically",
                        72,
                        meter.toneHz,
                        bench.messages::fail)
                .limit(0.01, Recording.MAX_RATE_HZ / 2.0)
                .allowEmpty();
        tone.setPromptText(tr("auto"));
        Button anyTone = Ui.iconButton(
                "Find the tone",
                Feather.X,
                "Let the Meter find the test tone again",
                () -> meter.toneHz.set(Double.NaN));
        Ui.nowAndOnChange(() -> Ui.setShown(anyTone, !meter.toneHz.get().isNaN()), meter.toneHz);
        return Ui.row(Ui.caption("Tone", tone), tone, anyTone);
    }

    static Node send(ViewContext context) {
        Workbench bench = context.bench();
        Button send = Ui.button(
                "Send",
                Feather.VOLUME_2,
                "Play a test signal while the input is measured",
                () -> context.dialogs()
                        .popOver(
                                "#send",
                                () -> new SendPane(bench.settings, bench.sender, bench.measurement, bench.messages)));
        Ui.nowAndOnChange(
                () -> send.pseudoClassStateChanged(
                        Styles.STATE_ACCENT, bench.sender.signal.get().isPresent()),
                bench.sender.signal);
        return whileLive(bench, send);
    }

    static Node whileLive(Workbench bench, Node control) {
        Ui.nowAndOnChange(() -> Ui.setShown(control, bench.selection.isLive()), bench.sources.live());
        return control;
    }
}
