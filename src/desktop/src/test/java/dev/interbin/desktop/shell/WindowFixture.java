package dev.interbin.desktop.shell;

import dev.interbin.audio.device.FakeSound;
import dev.interbin.audio.file.WavWriter;
import dev.interbin.desktop.controls.FilePicker;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.spectrum.SpectrumPane;
import dev.interbin.desktop.timeline.TimelinePane;
import dev.interbin.desktop.view.Workbench;
import dev.interbin.language.Language;
import dev.interbin.language.Text;
import dev.interbin.plot.Axis;
import dev.interbin.plot.Grid;
import dev.interbin.plot.time.TimelineFigure;
import dev.interbin.synthesis.Generator;
import dev.interbin.synthesis.Voice;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** Opens the real window with fake devices, and answers its file dialogs. */
abstract class WindowFixture extends FxRobot implements FilePicker {
    @TempDir
    Path folder;

    final FakeSound sound = new FakeSound();
    Workbench bench;
    Stage stage;
    volatile Path answer;

    @BeforeEach
    void openWindow() throws Exception {
        FxToolkit.registerPrimaryStage();
        interact(() -> {
            Locale.setDefault(Locale.Category.DISPLAY, systemLanguage());
            bench = Views.newWorkbench(folder.resolve("settings.properties"), sound);
            bench.settings.setFrameLength(4096);
            prepare(bench.settings);
            stage = new Stage();
            stage.setX(0);
            stage.setY(0);
            new MainWindow(stage, bench, this).show();
        });
    }

    Locale systemLanguage() {
        return Locale.ENGLISH;
    }

    /** Sets what a test class needs before the window opens. */
    void prepare(Settings settings) {}

    @AfterEach
    void closeWindow() throws Throwable {
        sound.server.countDown();
        interact(stage::close);
        Text.use(Language.ENGLISH);
        WaitForAsyncUtils.checkException();
        FakeSound.await(() -> sound.openLines.get() == 0);
    }

    @Override
    public Optional<Path> open(String kind, List<String> extensions, Optional<Path> start) {
        return Optional.ofNullable(answer);
    }

    @Override
    public Optional<Path> save(String title, String name, Optional<Path> start) {
        return Optional.ofNullable(answer);
    }

    <T> T ask(Callable<T> question) {
        return WaitForAsyncUtils.waitForAsyncFx(20_000, question);
    }

    void await(Callable<Boolean> condition) {
        FakeSound.await(() -> ask(condition));
        WaitForAsyncUtils.waitForFxEvents();
    }

    /** Opens four seconds of 443 Hz with a third harmonic at a tenth of its amplitude. */
    void openTones() throws IOException {
        answer = folder.resolve("tones.wav");
        try (OutputStream out = Files.newOutputStream(answer)) {
            WavWriter.write(
                    new Generator(
                            List.of(Voice.sine(443, -6), Voice.sine(1329, -26), Voice.noise(-80)), 44_100, 4 * 44_100),
                    out,
                    fraction -> {});
        }
        clickOn("#open");
        await(() -> bench.timeline.image().get().isPresent() && roundedHz().size() == 2);
    }

    List<Long> roundedHz() {
        return bench.frame.view().stream()
                .flatMap(frame -> frame.rows().stream())
                .map(row -> Math.round(row.best().frequencyHz()))
                .toList();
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

    String saved() throws IOException {
        await(() -> bench.messages.status().get().equals("Saved " + answer.getFileName()));
        return Files.readString(answer, StandardCharsets.ISO_8859_1);
    }
}
