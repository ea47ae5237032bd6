package dev.interbin.desktop.shell;

import dev.interbin.desktop.compare.DifferenceView;
import dev.interbin.desktop.controls.Bar;
import dev.interbin.desktop.controls.Dialogs;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.generator.GeneratorControls;
import dev.interbin.desktop.playback.LevelMeter;
import dev.interbin.desktop.playback.PlaybackControls;
import dev.interbin.desktop.source.Source;
import dev.interbin.desktop.source.SourceControls;
import dev.interbin.desktop.source.Sources;
import dev.interbin.desktop.takes.TakeControls;
import dev.interbin.desktop.timeline.TimelineControls;
import dev.interbin.desktop.view.ViewContext;
import dev.interbin.desktop.view.Workbench;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import org.kordamp.ikonli.feather.Feather;

/** The controls that belong to the current source. */
final class SourceBar extends Bar {

    private final Workbench bench;
    private final Dialogs dialogs;
    private final Commands commands;
    private final ObservableValue<Boolean> isDifference;
    private final Map<String, Node> parts = new HashMap<>();

    SourceBar(ViewContext context, Commands commands) {
        super("control-row");
        this.bench = context.bench();
        this.dialogs = context.dialogs();
        this.commands = commands;
        this.isDifference = bench.isVisible(DifferenceView.DEFINITION.name());

        Ui.nowAndOnChange(this::arrange, bench.sources.current(), bench.sources.live(), isDifference);
    }

    /** Each part is built when it is first needed, which shortens the start. */
    private void arrange() {
        Sources sources = bench.sources;
        List<Node> shown = new ArrayList<>();
        BiConsumer<String, Supplier<Node>> add =
                (name, build) -> shown.add(parts.computeIfAbsent(name, key -> build.get()));
        if (sources.live().get().isPresent()) {
            add.accept("input", () -> SourceControls.input(bench.settings, sources));
        } else if (sources.is(Source.Kind.MICROPHONE)) {
            add.accept(
                    "live",
                    () -> commands.goLive.button("Go live", Feather.MIC, "Listen again. This erases the frozen sound"));
            add.accept("device", () -> SourceControls.device(bench.settings, sources));
        } else if (sources.is(Source.Kind.GENERATOR)) {
            add.accept("tones", () -> GeneratorControls.row(bench.tones, commands.openTones, commands.saveTones));
        }
        if (sources.live().get().isPresent()) {
            add.accept("monitor", () -> PlaybackControls.monitor(bench.monitor, dialogs));
            add.accept("meter", () -> LevelMeter.create(bench.settings, sources, bench.frame, bench.transport));
            add.accept("length", () -> TakeControls.length(bench.takes, bench.displayed.result()));
        } else if (sources.current().get().isPresent()) {
            add.accept(
                    "time",
                    () -> TimelineControls.time(bench.displayed, bench.selection, bench.transport, bench.messages));
            if (!sources.document().orElseThrow().original().tracks().isEmpty()) {
                add.accept("track", () -> SourceControls.track(sources));
            }
            if (!sources.is(Source.Kind.GENERATOR)) {
                add.accept("range", () -> TimelineControls.range(bench.selection, bench.playback));
                add.accept(
                        "marker",
                        () -> commands.addMarker.button(
                                "Marker", Feather.FLAG, "Name the range, or the cursor’s position"));
            }
            add.accept("spacer", Ui::spacer);
            if (sources.is(Source.Kind.MICROPHONE)) {
                add.accept(
                        "save",
                        () -> commands.saveSound.button(
                                "Save WAV", Feather.SAVE, "Save what Play plays: the frozen sound, or its range"));
            }
            if (!sources.is(Source.Kind.GENERATOR)) {
                add.accept(
                        "take",
                        () -> commands.takePeaks.button(
                                "To generator",
                                Feather.CORNER_UP_RIGHT,
                                "Make this frame’s peaks the generator’s tones"));
                // Difference has its own choice of what is heard, where “Residual” means another sound.
                if (!isDifference.getValue()) {
                    add.accept("part", () -> PlaybackControls.part(bench.playback, sources));
                }
                add.accept("speed", () -> PlaybackControls.speed(bench.playback));
            }
            add.accept("volume", () -> PlaybackControls.volume(bench.playback));
        }
        if (!getChildren().equals(shown)) {
            getChildren().setAll(shown);
        }
        Ui.setShown(this, !shown.isEmpty());
    }
}
