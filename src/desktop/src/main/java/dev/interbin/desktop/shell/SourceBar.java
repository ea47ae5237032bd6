package dev.interbin.desktop.shell;

import dev.interbin.desktop.controls.Bar;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.generator.GeneratorControls;
import dev.interbin.desktop.playback.LevelMeter;
import dev.interbin.desktop.playback.PlaybackControls;
import dev.interbin.desktop.source.Source;
import dev.interbin.desktop.source.SourceControls;
import dev.interbin.desktop.source.Sources;
import dev.interbin.desktop.timeline.TimelineControls;
import dev.interbin.desktop.view.Workbench;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import javafx.scene.Node;
import org.kordamp.ikonli.feather.Feather;

/** The controls that belong to the current source. */
final class SourceBar extends Bar {

    private final Workbench bench;
    private final Commands commands;
    private final Map<String, Node> parts = new HashMap<>();

    SourceBar(Workbench bench, Commands commands) {
        super("bar");
        this.bench = bench;
        this.commands = commands;

        Ui.nowAndOnChange(this::arrange, bench.sources.current(), bench.sources.live());
    }

    /** Each part is built when it is first needed, which shortens the start. */
    private void arrange() {
        Sources sources = bench.sources;
        List<Node> shown = new ArrayList<>();
        BiConsumer<String, Supplier<Node>> add =
                (name, build) -> shown.add(parts.computeIfAbsent(name, key -> build.get()));
        if (sources.is(Source.Kind.MICROPHONE)) {
            add.accept("input", () -> SourceControls.input(bench.settings, sources));
        } else if (sources.is(Source.Kind.GENERATOR)) {
            add.accept("tones", () -> GeneratorControls.row(bench.tones, commands.openTones, commands.saveTones));
        }
        if (sources.live().get().isPresent()) {
            add.accept("channels", () -> SourceControls.allChannels(bench.settings));
            add.accept("meter", () -> LevelMeter.create(bench.settings, sources, bench.frame, bench.transport));
        } else if (sources.current().get().isPresent()) {
            add.accept(
                    "time",
                    () -> TimelineControls.time(bench.displayed, bench.selection, bench.transport, bench.messages));
            if (sources.is(Source.Kind.FILE)) {
                if (sources.openFile().isPresent()
                        && !sources.current().get().get().recording().tracks().isEmpty()) {
                    add.accept("track", () -> SourceControls.track(sources));
                }
                add.accept("range", () -> TimelineControls.range(bench.selection, bench.playback));
            }
            add.accept("spring", Ui::spacer);
            if (sources.is(Source.Kind.MICROPHONE)) {
                add.accept("heard", this::frozenSound);
            }
            if (!sources.is(Source.Kind.GENERATOR)) {
                add.accept(
                        "take",
                        () -> commands.takePeaks.button(
                                "To generator",
                                Feather.CORNER_UP_RIGHT,
                                "Make this frame’s peaks the generator’s tones"));
                add.accept("part", () -> PlaybackControls.part(bench.playback));
            }
            add.accept("volume", () -> PlaybackControls.volume(bench.playback));
        }
        if (!getChildren().equals(shown)) {
            getChildren().setAll(shown);
        }
        Ui.setShown(this, !shown.isEmpty());
    }

    private Node frozenSound() {
        return Ui.row(
                commands.saveSound.button("Save WAV", Feather.SAVE, "Save the last minute that was heard"),
                PlaybackControls.replayButton(bench.playback));
    }
}
