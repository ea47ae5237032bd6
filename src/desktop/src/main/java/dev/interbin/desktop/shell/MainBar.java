package dev.interbin.desktop.shell;

import static dev.interbin.language.Text.tr;

import dev.interbin.desktop.controls.Bar;
import dev.interbin.desktop.controls.Command;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.frame.FrameControls;
import dev.interbin.desktop.playback.PlaybackControls;
import dev.interbin.desktop.source.Source;
import dev.interbin.desktop.source.Sources;
import dev.interbin.desktop.takes.TakeControls;
import dev.interbin.desktop.view.ViewDefinition;
import dev.interbin.desktop.view.Workbench;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.ToggleButton;
import org.kordamp.ikonli.feather.Feather;

/** The row of controls that chooses the source, the view and the frame. */
final class MainBar extends Bar {
    MainBar(Workbench bench, Commands commands, Workspace workspace) {
        super("control-row");
        getStyleClass().add("main-bar");
        Sources sources = bench.sources;
        Node kinds = Ui.buttonGroup(
                List.of(Source.Kind.values()),
                kind -> {
                    String keys = commands.choose(kind).keys();
                    return switch (kind) {
                        case FILE -> Ui.toggle("File", Command.withKeys("Analyse a file", keys));
                        case MICROPHONE -> Ui.toggle("Microphone", Command.withKeys("Analyse live sound", keys));
                        case GENERATOR ->
                            Ui.toggle("Generator", Command.withKeys("Analyse tones whose true values are known", keys));
                    };
                },
                sources.current(),
                sources::is,
                kind -> commands.choose(kind).action().run());
        Node views = Ui.buttonGroup(
                Views.GROUPS,
                group -> Ui.named(
                        new ToggleButton(group.view().name()),
                        tr("{0} view", tr(group.view().name())),
                        Command.withKeys(group.view().question(), Views.keyOf(group))),
                workspace.chosen,
                group -> group.modes().contains(workspace.chosen.get()),
                group -> workspace.chosen.set(group.view()));
        Node length = FrameControls.length(bench.settings, bench.frame);
        length.visibleProperty().bind(workspace.chosen.map(view -> view.frames() != ViewDefinition.FrameUse.NONE));
        Button options = commands.options.button("Options", Feather.SLIDERS, "Threshold, noise margin, A4 and more");
        options.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        getChildren()
                .addAll(
                        commands.open.button("Open", Feather.FOLDER, "Open an audio file"),
                        kinds,
                        PlaybackControls.playButton(sources, bench.transport),
                        TakeControls.recordButton(bench.takes, commands.record),
                        Ui.spacer(),
                        views,
                        Ui.spacer(),
                        FrameControls.channel(bench.selection),
                        length,
                        options,
                        commands.export.button("Export", Feather.DOWNLOAD, "Export what this view shows"));
    }
}
