package dev.interbin.desktop.shell;

import static dev.interbin.language.Text.tr;

import dev.interbin.desktop.controls.Bar;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.frame.FrameControls;
import dev.interbin.desktop.source.Source;
import dev.interbin.desktop.source.Sources;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ToggleButton;
import org.controlsfx.control.SegmentedButton;
import org.kordamp.ikonli.feather.Feather;

/** The row of controls that chooses the source, the view and the frame. */
final class MainBar extends Bar {

    MainBar(Workbench bench, Commands commands, Workspace workspace) {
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

        Button options = Ui.iconButton(
                "Options", Feather.SLIDERS, "Threshold, noise margin, A4 and more (Ctrl+,)", commands::showOptions);
        Button export = Ui.button(
                "Export",
                Feather.DOWNLOAD,
                "Export what this view shows (Ctrl+E)",
                () -> workspace.view.getValue().export());
        Ui.watch(() -> export.setDisable(sources.current().get().isEmpty()), sources.current());
        SegmentedButton views = Ui.segments(
                workspace.entries,
                each -> Ui.named(
                        new ToggleButton(each.name()),
                        tr("{0} view", tr(each.name())),
                        tr(each.question()) + " (" + workspace.keyOf(each) + ")"),
                workspace.chosen,
                each -> each.equals(workspace.chosen.getValue()),
                workspace::choose);
        Node length = FrameControls.length(bench.settings(), bench.session());
        Ui.watch(() -> length.setVisible(workspace.chosen.getValue().usesFrame()), workspace.chosen);
        getChildren()
                .addAll(
                        Ui.button("Open", Feather.FOLDER, "Open an audio file (Ctrl+O)", commands.source::open),
                        kinds,
                        commands.playback.playButton(),
                        Ui.spring(),
                        views,
                        Ui.spring(),
                        FrameControls.channel(sources, bench.session()),
                        length,
                        options,
                        export);
    }
}
