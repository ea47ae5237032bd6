package dev.interbin.desktop.view;

import atlantafx.base.theme.Styles;
import dev.interbin.audio.Track;
import dev.interbin.audio.device.InputRequest;
import dev.interbin.desktop.model.Playback;
import dev.interbin.desktop.model.Settings;
import dev.interbin.desktop.model.Source;
import dev.interbin.desktop.model.Sources;
import dev.interbin.desktop.model.Tones;
import dev.interbin.desktop.model.Workbench;
import dev.interbin.export.Span;
import dev.interbin.export.sound.Preset;
import dev.interbin.export.sound.Voice;
import dev.interbin.plot.Digits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Slider;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import org.controlsfx.control.SegmentedButton;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The controls that belong to the current source. */
final class SourceBar extends HBox {

    private final Workbench bench;
    private final Commands commands;
    private final Map<String, Node> parts = new HashMap<>();

    SourceBar(Workbench bench, Commands commands) {
        this.bench = bench;
        this.commands = commands;
        getStyleClass().add("bar");
        Ui.watch(this::arrange, bench.sources().current(), bench.sources().live());
    }

    /** Each part is built when it is first needed, which shortens the start. */
    private void arrange() {
        Sources sources = bench.sources();
        List<Node> shown = new ArrayList<>();
        BiConsumer<String, Supplier<Node>> add =
                (name, build) -> shown.add(parts.computeIfAbsent(name, key -> build.get()));
        if (sources.is(Source.Kind.MICROPHONE)) {
            add.accept("input", this::input);
        } else if (sources.is(Source.Kind.GENERATOR)) {
            add.accept("tones", this::tones);
        }
        if (sources.live().get().isPresent()) {
            add.accept("channels", this::allChannels);
            add.accept("meter", () -> new LevelMeter(bench).node());
        } else if (sources.current().get().isPresent()) {
            add.accept("time", this::time);
            if (sources.is(Source.Kind.FILE)) {
                if (sources.openFile().isPresent() && !tracks().isEmpty()) {
                    add.accept("track", this::track);
                }
                add.accept("range", this::range);
            }
            add.accept("spring", Ui::spring);
            if (sources.is(Source.Kind.MICROPHONE)) {
                add.accept("heard", this::heard);
            }
            if (!sources.is(Source.Kind.GENERATOR)) {
                add.accept(
                        "take",
                        () -> Ui.button(
                                "To generator",
                                Feather.CORNER_UP_RIGHT,
                                "Make this frame’s peaks the generator’s tones (Ctrl+G)",
                                bench.tones()::takePeaks));
                add.accept("part", this::part);
            }
            add.accept("volume", this::volume);
        }
        if (!getChildren().equals(shown)) {
            getChildren().setAll(shown);
        }
        Ui.setShown(this, !shown.isEmpty());
    }

    private Node time() {
        NumberField time = new NumberField(
                "Time",
                "The frame’s centre. ← and → step through the frames",
                72,
                bench.messages(),
                value -> bench.goTo(NumberField.within(value, 0, 1e9, "the time")));
        Ui.watch(
                new Throttle(
                        bench,
                        130,
                        () -> time.show(Math.rint(1000 * bench.session().centreSeconds()) / 1000)),
                bench.session().shown(),
                bench.session().seconds());
        return Ui.row(Ui.caption("Time", time), time, Ui.label("s", "muted"));
    }

    private List<Track> tracks() {
        return bench.sources()
                .current()
                .get()
                .map(source -> source.recording().tracks())
                .orElse(List.of());
    }

    private Node track() {
        ComboBox<Track> box = Ui.named(new ComboBox<>(), "Track", "Which of the file’s sound tracks to analyse");
        box.setPrefWidth(170);
        Supplier<Integer> shown = () -> bench.sources()
                .current()
                .get()
                .map(source -> source.recording().track())
                .orElse(1);
        Ui.watch(
                () -> {
                    box.setValue(null);
                    box.getItems().setAll(tracks());
                    box.getSelectionModel().select(shown.get() - 1);
                },
                bench.sources().current());
        box.valueProperty().addListener((property, before, now) -> {
            if (now != null && now.number() != shown.get()) {
                bench.sources().chooseTrack(now.number());
            }
        });
        return Ui.row(Ui.caption("Track", box), box);
    }

    private Node range() {
        Label text = Ui.label("", "muted");
        CheckBox loop = Ui.named(new CheckBox("Loop"), "Loop", "Play the range over and over");
        loop.selectedProperty().bindBidirectional(bench.playback().loops);
        Button clear = Ui.iconButton(
                "Clear range",
                Feather.X,
                "Clear the range",
                () -> bench.session().range.set(Optional.empty()));
        clear.getStyleClass().add(Styles.FLAT);
        Ui.watch(
                () -> {
                    Optional<Span> range = bench.session().range.get();
                    text.setText("  ·   "
                            + range.map(span -> "Range " + Digits.fixed(span.fromSeconds(), 3) + " to "
                                            + Digits.fixed(span.toSeconds(), 3) + " s")
                                    .orElse("Shift+drag on the timeline chooses a range"));
                    Ui.setShown(loop, range.isPresent());
                    Ui.setShown(clear, range.isPresent());
                },
                bench.session().range);
        return Ui.row(text, clear, loop);
    }

    private Node part() {
        ObjectProperty<Playback.Part> part = bench.playback().part;
        SegmentedButton choice = Ui.segments(
                List.of(Playback.Part.values()),
                value -> switch (value) {
                    case ORIGINAL -> Ui.toggle("Original", "Play the sound as it is");
                    case PEAKS ->
                        Ui.named(new ToggleButton("Peaks"), "Peaks alone", "Play only the sinusoids that were found");
                    case RESIDUAL -> Ui.toggle("Residual", "Play what is left without them");
                },
                part,
                value -> part.get() == value,
                part::set);
        return Ui.row(Ui.caption("Hear", choice), choice);
    }

    private Node volume() {
        Slider volume = Ui.named(new Slider(0, 1, 1), "Volume", "The volume of playback");
        volume.setPrefWidth(80);
        volume.setBlockIncrement(0.1);
        volume.getStyleClass().add(Styles.SMALL);
        volume.valueProperty().bindBidirectional(bench.playback().volume);
        return Ui.row(new FontIcon(Feather.VOLUME_2), volume);
    }

    private Node input() {
        Settings settings = bench.settings();
        ComboBox<String> device = Ui.choice(
                "Device",
                "The input to listen to",
                bench.sources().devices(),
                name -> name.isEmpty() ? "Default input" : name,
                settings.device,
                settings.device::get,
                settings.device::set);

        device.setPrefWidth(180);
        device.setMinWidth(100);
        device.setOnShowing(event -> bench.sources().listDevices());
        return Ui.row(
                device,
                Ui.choice(
                        "Rate",
                        "The sample rate to ask the device for. At any but its own, the system resamples",
                        FXCollections.observableArrayList(
                                InputRequest.OWN_RATE,
                                8000,
                                16_000,
                                22_050,
                                32_000,
                                44_100,
                                48_000,
                                88_200,
                                96_000,
                                192_000),
                        rate -> rate == InputRequest.OWN_RATE ? "Own rate" : Digits.plain(rate / 1000.0) + " kHz",
                        settings.rateHz,
                        settings.rateHz::get,
                        settings.rateHz::set));
    }

    private Node allChannels() {
        CheckBox all = Ui.named(
                new CheckBox("All channels"),
                "All channels",
                "Record every channel of an interface, not only the first two");
        all.selectedProperty().bindBidirectional(bench.settings().allInputs);
        return all;
    }

    private Node heard() {
        return Ui.row(
                Ui.button("Save WAV", Feather.SAVE, "Save the last minute that was heard", commands::saveSound),
                Ui.button(
                        "Replay",
                        Feather.PLAY,
                        "Play what was heard, from this frame or over the range",
                        bench.playback()::start));
    }

    private Node tones() {
        Tones tones = bench.tones();
        MenuButton presets = Ui.named(
                new MenuButton("Presets"),
                "Presets",
                "Replace the list by one that shows something; this also sets the frame");
        for (Preset preset : Preset.values()) {
            presets.getItems().add(Menus.item(preset.label(), "", () -> tones.load(preset)));
        }
        presets.getItems().addAll(new SeparatorMenuItem(), Menus.item("Back to the list before", "", tones::restore));
        return Ui.row(
                Ui.button("Tone", Feather.PLUS, "Add a tone", tones::addTone),
                Ui.button("Noise", Feather.PLUS, "Add white noise", () -> tones.voices.add(Voice.noise(-60))),
                presets,
                Ui.button("Open list", Feather.FOLDER, "Open a tone list", commands::openTones),
                Ui.button("Save list", Feather.SAVE, "Save the tone list", commands::saveTones));
    }
}
