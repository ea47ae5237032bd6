package dev.interbin.desktop.shell;

import dev.interbin.desktop.controls.Bar;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.playback.LevelMeter;
import dev.interbin.desktop.source.Source;
import dev.interbin.desktop.source.Sources;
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
            add.accept("input", commands.source::input);
        } else if (sources.is(Source.Kind.GENERATOR)) {
            add.accept("tones", commands.generator::row);
        }
        if (sources.live().get().isPresent()) {
            add.accept("channels", commands.source::allChannels);
            add.accept(
                    "meter",
                    () -> new LevelMeter(bench.settings(), bench.sources(), bench.session(), bench.transport()).node());
        } else if (sources.current().get().isPresent()) {
            add.accept("time", commands.timeline::time);
            if (sources.is(Source.Kind.FILE)) {
                if (sources.openFile().isPresent() && !commands.source.tracks().isEmpty()) {
                    add.accept("track", commands.source::track);
                }
                add.accept("range", commands.timeline::range);
            }
            add.accept("spring", Ui::spring);
            if (sources.is(Source.Kind.MICROPHONE)) {
                add.accept("heard", this::heard);
            }
            if (!sources.is(Source.Kind.GENERATOR)) {
                add.accept("take", commands.generator::takeButton);
                add.accept("part", commands.playback::part);
            }
            add.accept("volume", commands.playback::volume);
        }
        if (!getChildren().equals(shown)) {
            getChildren().setAll(shown);
        }
        Ui.setShown(this, !shown.isEmpty());
    }

    private Node heard() {
        return Ui.row(
                Ui.button("Save WAV", Feather.SAVE, "Save the last minute that was heard", commands.export::saveSound),
                commands.playback.replayButton());
    }
}
