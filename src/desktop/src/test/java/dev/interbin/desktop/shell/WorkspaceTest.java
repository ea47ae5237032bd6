package dev.interbin.desktop.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interbin.desktop.controls.View;
import java.util.List;
import javafx.scene.Scene;
import javafx.scene.control.SplitPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.junit.jupiter.api.Test;

class WorkspaceTest extends WindowFixture {
    @Test
    void choosingAnotherViewSwapsThePlotsAndThePanel() {
        interact(() -> {
            View first = MainWindow.views(bench).get(0);
            View second = MainWindow.views(bench).get(0);
            Workspace workspace = new Workspace(bench.settings(), bench.sources(), new Region(), new Region(), first);
            Scene scene = new Scene(
                    new VBox(
                            new MainBar(
                                    bench, new Commands(stage, bench, this), List.of(first, second), workspace.view),
                            workspace),
                    1200,
                    700);
            scene.getRoot().applyCss();
            scene.getRoot().layout();
            ((ToggleButton) scene.getRoot().lookupAll("#spectrum").stream()
                            .filter(node -> node instanceof ToggleButton button && !button.isSelected())
                            .findFirst()
                            .orElseThrow())
                    .fire();
            assertThat(workspace.getItems()).contains(second.panel()).doesNotContain(first.panel());
            assertThat(((SplitPane) workspace.getItems().get(0)).getItems())
                    .contains(second.plots())
                    .doesNotContain(first.plots());
        });
    }
}
