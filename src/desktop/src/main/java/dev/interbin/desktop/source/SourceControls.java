package dev.interbin.desktop.source;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.Recording;
import dev.interbin.audio.Track;
import dev.interbin.audio.device.InputRequest;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.plot.Digits;
import java.util.List;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;

/** The controls that choose a file's sound track and an input device. */
public final class SourceControls {
    private static final List<Integer> RATES_HZ =
            List.of(InputRequest.NATIVE_RATE, 8000, 16_000, 22_050, 32_000, 44_100, 48_000, 88_200, 96_000, 192_000);

    private SourceControls() {}

    public static Node track(Sources sources) {
        ComboBox<Track> box = Ui.named(new ComboBox<>(), "Track", "Which of the file’s sound tracks to analyse");
        box.setPrefWidth(170);
        Supplier<Recording> recording = () -> sources.document().orElseThrow().original();
        Ui.nowAndOnChange(
                () -> {
                    box.setValue(null);
                    box.getItems().setAll(recording.get().tracks());
                    box.getSelectionModel().select(recording.get().track() - 1);
                },
                sources.current());
        box.valueProperty().addListener((property, before, now) -> {
            if (now != null && now.number() != recording.get().track()) {
                sources.chooseTrack(now.number());
            }
        });
        return Ui.row(Ui.caption("Track", box), box);
    }

    public static Node device(Settings settings, Sources sources) {
        ComboBox<String> device = Ui.choice(
                "Device",
                "The input to listen to",
                sources.devices(),
                name -> name.isEmpty() ? tr("Default input") : name,
                settings.device);
        device.setPrefWidth(180);
        device.setMinWidth(100);
        device.setOnShowing(event -> sources.listDevices());
        return device;
    }

    /** Returns the device, rate and channels. They cannot be changed during a recording. */
    public static Node input(Settings settings, Sources sources) {
        Node row = Ui.row(
                device(settings, sources),
                Ui.choice(
                        "Rate",
                        "The sample rate to request. If it is not the device’s own rate, the system resamples",
                        RATES_HZ,
                        rate -> rate == InputRequest.NATIVE_RATE
                                ? tr("Device’s rate")
                                : tr("{0} kHz", Digits.plain(rate / 1000.0)),
                        settings.rateHz),
                Ui.checkBox(
                        "All channels",
                        "All channels",
                        "Record every channel of an interface, not only the first two",
                        settings.allInputs));
        row.disableProperty().bind(sources.isRecording);
        return row;
    }
}
