package dev.interbin.desktop.source;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.Track;
import dev.interbin.audio.device.InputRequest;
import dev.interbin.audio.file.AudioFiles;
import dev.interbin.desktop.controls.Dialogs;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.plot.Digits;
import java.util.List;
import java.util.function.Supplier;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;

/** The controls that choose a file, a track and an input. */
public final class SourceControls {

    private final Settings settings;
    private final Sources sources;
    private final Dialogs dialogs;

    public SourceControls(Settings settings, Sources sources, Dialogs dialogs) {
        this.settings = settings;
        this.sources = sources;
        this.dialogs = dialogs;
    }

    public void open() {
        dialogs.open("Audio and video", AudioFiles.EXTENSIONS).ifPresent(sources::open);
    }

    public List<Track> tracks() {
        return sources.current()
                .get()
                .map(source -> source.recording().tracks())
                .orElse(List.of());
    }

    public Node track() {
        ComboBox<Track> box = Ui.named(new ComboBox<>(), "Track", "Which of the file’s sound tracks to analyse");
        box.setPrefWidth(170);
        Supplier<Integer> shown = () -> sources.current()
                .get()
                .map(source -> source.recording().track())
                .orElse(1);
        Ui.watch(
                () -> {
                    box.setValue(null);
                    box.getItems().setAll(tracks());
                    box.getSelectionModel().select(shown.get() - 1);
                },
                sources.current());
        box.valueProperty().addListener((property, before, now) -> {
            if (now != null && now.number() != shown.get()) {
                sources.chooseTrack(now.number());
            }
        });
        return Ui.row(Ui.caption("Track", box), box);
    }

    public Node input() {
        ComboBox<String> device = Ui.choice(
                "Device",
                "The input to listen to",
                sources.devices(),
                name -> name.isEmpty() ? tr("Default input") : name,
                settings.device,
                settings.device::get,
                settings.device::set);

        device.setPrefWidth(180);
        device.setMinWidth(100);
        device.setOnShowing(event -> sources.listDevices());
        return Ui.row(
                device,
                Ui.choice(
                        "Rate",
                        "The sample rate to ask the device for. At any but its own, the system resamples",
                        FXCollections.observableArrayList(
                                InputRequest.NATIVE_RATE,
                                8000,
                                16_000,
                                22_050,
                                32_000,
                                44_100,
                                48_000,
                                88_200,
                                96_000,
                                192_000),
                        rate -> rate == InputRequest.NATIVE_RATE
                                ? tr("Own rate")
                                : tr("{0} kHz", Digits.plain(rate / 1000.0)),
                        settings.rateHz,
                        settings.rateHz::get,
                        settings.rateHz::set));
    }

    public Node allChannels() {
        CheckBox all = Ui.named(
                new CheckBox("All channels"),
                "All channels",
                "Record every channel of an interface, not only the first two");
        all.selectedProperty().bindBidirectional(settings.allInputs);
        return all;
    }
}
