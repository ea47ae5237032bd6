package dev.interbin.desktop.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.settings.SettingsFile;
import dev.interbin.desktop.spectrum.PeakTable;
import dev.interbin.desktop.spectrum.SpectrumPane;
import dev.interbin.plot.Box;
import dev.interbin.plot.PlotOption;
import dev.interbin.plot.spectrum.SpectrumFigure;
import java.io.IOException;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.TableColumn;
import javafx.scene.layout.Region;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;

class SmallWindowTest extends WindowFixture {
    @Override
    void prepare(Settings settings) {
        settings.width.set(1024.0);
        settings.height.set(640.0);
    }

    private void assertPlotsHaveHalf() {
        SpectrumPane pane = lookup("#spectrum").query();
        assertThat(ask(() -> {
                    SpectrumFigure figure = pane.figure().orElseThrow();
                    Box magnitude = figure.magnitude(pane.box()).box();
                    return magnitude.width() * (figure.phase(pane.box()).box().bottom() - magnitude.y());
                }))
                .isGreaterThan(1024 * 640 / 2.0);
    }

    @Test
    void plotsHaveHalfTheWindowForEverySource() throws IOException {
        openTones();
        assertPlotsHaveHalf();
        clickOn("#generator");
        await(() -> roundedHz().equals(List.of(440L)));
        assertPlotsHaveHalf();
        clickOn("#microphone");
        await(() -> bench.transport.isMoving() && roundedHz().contains(440L));
        assertPlotsHaveHalf();
    }

    /** Drags the divider that lies at an offset from a node's top left corner. */
    private void dragDivider(Node beside, double x, double y, double right, double down) {
        Point2D start = ask(() -> beside.localToScreen(x, y));
        drag(start).dropTo(start.add(right, down));
        WaitForAsyncUtils.waitForFxEvents();
    }

    @Test
    void noDividerCutsAColumnAndTheLayoutIsRemembered() throws IOException {
        openTones();
        clickOn("#table");
        PeakTable table = lookup("#peaks").query();
        dragDivider(table, -2, 60, 300, 0);
        assertThat(table.getWidth())
                .isGreaterThanOrEqualTo(table.getVisibleLeafColumns().stream()
                        .mapToDouble(TableColumn::getWidth)
                        .sum());
        double narrowest = table.getWidth();
        dragDivider(table, -2, 60, -80, 0);
        assertThat(table.getWidth()).isCloseTo(narrowest + 80, within(3.0));
        Region timeline = lookup("#timeline").query();
        dragDivider(timeline, 300, timeline.getHeight() + 1, 0, 100);
        await(() -> bench.timeline.spectrogram().get().isPresent());
        interact(stage::close);

        Settings later = new Settings();
        new SettingsFile(folder.resolve("settings.properties"), later).load();
        assertThat(later.showsPanel.get()).contains(true);
        assertThat(later.panelWidth.get()).isCloseTo(narrowest + 80, within(3.0));
        assertThat(later.spectrogramHeight.get()).isCloseTo(152, within(3.0));
        assertThat(later.style.get().has(PlotOption.SPECTROGRAM)).isTrue();
    }
}
