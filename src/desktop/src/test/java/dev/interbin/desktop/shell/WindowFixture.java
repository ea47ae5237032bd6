package dev.interbin.desktop.shell;

import dev.interbin.audio.device.FakeSound;
import dev.interbin.desktop.controls.FilePicker;
import dev.interbin.desktop.spectrum.SpectrumPane;
import dev.interbin.desktop.timeline.TimelinePane;
import dev.interbin.plot.Axis;
import dev.interbin.plot.Grid;
import dev.interbin.plot.time.TimelineFigure;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import org.junit.jupiter.api.BeforeEach;

/** Opens the real window with fake devices, and answers its file dialogs. */
abstract class WindowFixture extends WorkbenchFixture implements FilePicker {
    Stage stage;

    @BeforeEach
    void openWindow() {
        interact(() -> {
            stage = new Stage();
            stage.setX(0);
            stage.setY(0);
            new MainWindow(stage, bench, this).show();
        });
    }

    @Override
    void quit() {
        stage.close();
    }

    @Override
    void openAnswer() {
        clickOn("#open");
    }

    @Override
    void openTones() throws IOException {
        super.openTones();
        await(() -> bench.timeline.image().get().isPresent());
    }

    @Override
    public Optional<Path> open(String kind, List<String> extensions, Optional<Path> start) {
        return Optional.ofNullable(answer);
    }

    @Override
    public Optional<Path> save(String title, String name, Optional<Path> start) {
        return Optional.ofNullable(answer);
    }

    /** Returns the place on the screen of a frequency and level. */
    Point2D at(double hz, double dbfs) {
        SpectrumPane pane = lookup("#spectrum").query();
        return ask(() -> {
            Grid grid = pane.figure().orElseThrow().magnitude(pane.box());
            return pane.localToScreen(grid.x(hz), grid.y(dbfs));
        });
    }

    Point2D atSeconds(double seconds) {
        TimelinePane pane = lookup("#timeline").query();
        return ask(() -> pane.localToScreen(
                new Grid(
                                TimelineFigure.waveformBox(pane.box(), bench.settings.style.get()),
                                bench.timeline.time().get(),
                                Axis.linear(0, 1))
                        .x(seconds),
                20));
    }

    String textOf(String query) {
        Node node = lookup(query).query();
        return ask(() -> Stream.concat(Stream.of(node), node.lookupAll(".label").stream())
                .filter(Labeled.class::isInstance)
                .map(label -> ((Labeled) label).getText())
                .collect(Collectors.joining("|")));
    }

    /** Waits until a node is in the window and shows all the texts. */
    void awaitText(String query, String... texts) {
        await(() -> lookup(query).tryQuery().isPresent());
        FakeSound.await(() -> Stream.of(texts).allMatch(textOf(query)::contains));
    }

    void enter(String query, String text) {
        TextField field = lookup(query).query();
        clickOn(field).interact(() -> field.setText(text)).type(KeyCode.ENTER);
    }
}
