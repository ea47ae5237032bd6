package dev.interbin.desktop.view;

import dev.interbin.audio.ChannelChoice;
import dev.interbin.desktop.model.Settings;
import dev.interbin.desktop.model.Source;
import dev.interbin.desktop.model.Sources;
import dev.interbin.desktop.model.Workbench;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Window;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import org.controlsfx.control.SegmentedButton;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The row of controls that chooses the source and the analysis. */
final class MainBar extends HBox {
    private final Workbench bench;

    MainBar(Workbench bench, Commands commands) {
        this.bench = bench;
        Settings settings = bench.settings();
        Sources sources = bench.sources();
        getStyleClass().addAll("bar", "main-bar");
        SegmentedButton kinds = Ui.segments(
                List.of(Source.Kind.values()),
                kind -> switch (kind) {
                    case FILE -> Ui.toggle("File", "Analyse a file (Ctrl+1)");
                    case MICROPHONE -> Ui.toggle("Microphone", "Analyse live sound (Ctrl+2)");
                    case GENERATOR -> Ui.toggle("Generator", "Analyse tones whose true values are known (Ctrl+3)");
                },
                sources.current(),
                sources::is,
                commands::choose);

        ObservableList<Integer> lengths = FXCollections.observableArrayList(
                IntStream.rangeClosed(6, 20).mapToObj(power -> 1 << power).toList());
        Ui.watch(
                () -> {
                    int place = Collections.binarySearch(
                            lengths, settings.analysis.get().frameLength());
                    if (place < 0) {
                        lengths.add(-place - 1, settings.analysis.get().frameLength());
                    }
                },
                settings.analysis);
        ComboBox<Integer> frame = Ui.choice(
                "Frame",
                "Samples in a frame. A longer one has narrower bins, and blurs time more. Options takes other lengths",
                lengths,
                String::valueOf,
                settings.analysis,
                () -> settings.analysis.get().frameLength(),
                value -> settings.change(now -> now.withFrameLength(value)));
        ComboBox<Window> window = Ui.choice(
                "Window",
                "The taper applied before QIFFT. PMI and the fit use none",
                FXCollections.observableArrayList(Window.values()),
                Window::label,
                settings.analysis,
                () -> settings.analysis.get().window(),
                value -> settings.change(now -> now.withWindow(value)));
        ComboBox<Integer> padding = Ui.choice(
                "Pad",
                "Zero padding. More of it shrinks QIFFT’s bias",
                FXCollections.observableArrayList(IntStream.rangeClosed(1, AnalysisSettings.MAX_PADDING)
                        .boxed()
                        .toList()),
                value -> "×" + value,
                settings.analysis,
                () -> settings.analysis.get().padding(),
                value -> settings.change(now -> now.withPadding(value)));
        ObservableList<ChannelChoice> lanes = FXCollections.observableArrayList(ChannelChoice.MIX);
        Ui.watch(
                () -> {
                    int channels = sources.current()
                            .get()
                            .map(source -> source.recording().channels())
                            .orElse(1);
                    lanes.removeIf(lane -> lane.number() > channels);
                    IntStream.rangeClosed(lanes.size(), channels)
                            .mapToObj(ChannelChoice::new)
                            .forEach(lanes::add);
                },
                sources.current());
        ComboBox<ChannelChoice> channel = Ui.choice(
                "Channel",
                "One channel, or the mean of all",
                lanes,
                lane -> lane.number() == 0 ? "Mix" : lane.toString(),
                bench.session().channel,
                bench.session().channel::get,
                bench.session().channel::set);
        // Measuring every entry for its width would slow the start.
        Map.of(frame, 84, window, 130, padding, 58, channel, 60).forEach((box, width) -> {
            box.getProperties().put("comboBoxRowsToMeasureWidth", 1);
            box.setPrefWidth(width);
        });
        Button options = Ui.iconButton(
                "Options", Feather.SLIDERS, "Threshold, noise margin, A4 and more (Ctrl+,)", commands::showOptions);
        Button export = Ui.button("Export", Feather.DOWNLOAD, "Export peaks as CSV (Ctrl+E)", commands::exportPeaks);
        Ui.watch(() -> export.setDisable(sources.current().get().isEmpty()), sources.current());
        getChildren()
                .addAll(
                        Ui.button("Open", Feather.FOLDER, "Open an audio file (Ctrl+O)", commands::open),
                        kinds,
                        playButton(),
                        Ui.spring(),
                        Ui.caption("Frame", frame),
                        frame,
                        Ui.caption("Window", window),
                        window,
                        Ui.caption("Pad", padding),
                        padding,
                        Ui.caption("Channel", channel),
                        channel,
                        options,
                        Ui.spring(),
                        export);
    }

    private Button playButton() {
        Sources sources = bench.sources();
        Button play = Ui.button(
                "Play", Feather.PLAY, "Play or pause; with the microphone, freeze or go live (Space)", bench::toggle);
        play.setPrefWidth(80);
        Ui.watch(
                () -> {
                    boolean live = sources.live().get().isPresent();
                    play.setDisable(sources.current().get().isEmpty());
                    play.setText(
                            live
                                    ? "Freeze"
                                    : bench.isMoving()
                                            ? "Pause"
                                            : sources.is(Source.Kind.MICROPHONE) ? "Go live" : "Play");
                    play.setAccessibleText(play.getText());
                    ((FontIcon) play.getGraphic()).setIconCode(bench.isMoving() ? Feather.PAUSE : Feather.PLAY);
                },
                sources.current(),
                sources.live(),
                bench.playback().playing());
        return play;
    }
}
