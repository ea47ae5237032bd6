package dev.interbin.desktop.shell;

import dev.interbin.audio.Recording;
import dev.interbin.audio.Sounds;
import dev.interbin.audio.device.FakeSound;
import dev.interbin.audio.file.AudioFiles;
import dev.interbin.audio.file.WavWriter;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.settings.Folders;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.source.Source;
import dev.interbin.desktop.view.Workbench;
import dev.interbin.engine.Analyser;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Method;
import dev.interbin.language.Language;
import dev.interbin.language.Text;
import dev.interbin.synthesis.Generator;
import dev.interbin.synthesis.Voice;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** Creates the models with fake sound devices, and no window. They still live on the JavaFX thread. */
abstract class WorkbenchFixture extends FxRobot {
    @TempDir
    Path folder;

    final FakeSound sound = new FakeSound();
    Workbench bench;

    /** The file that was last opened or is next saved. */
    volatile Path answer;

    @BeforeEach
    void createModels() throws Exception {
        FxToolkit.registerPrimaryStage();
        interact(() -> {
            Locale.setDefault(Locale.Category.DISPLAY, systemLanguage());
            bench = Views.newWorkbench(new Folders(folder, folder.resolve("data")), sound);
            bench.settings.setFrameLength(4096);
            prepare(bench.settings);
        });
    }

    @AfterEach
    void closeAll() throws Throwable {
        sound.server.countDown();
        interact(this::quit);
        Text.use(Language.ENGLISH);
        WaitForAsyncUtils.checkException();
        FakeSound.await(() -> sound.openLines.get() == 0);
    }

    /** Ends the models, and creates them again from what they stored. */
    void restart() {
        interact(() -> {
            bench.close();
            bench = Views.newWorkbench(new Folders(folder, folder.resolve("data")), sound);
        });
    }

    /** Returns the strongest peaks of the last saved WAV file, in whole hertz, followed by its length in milliseconds. */
    List<Long> savedHzAndMillis() throws IOException {
        saved();
        try (Recording read = AudioFiles.open(answer)) {
            Stream<Long> hertz = new Analyser(AnalysisSettings.defaults()
                            .withFrameLength(16_384)
                            .withThresholdDbfs(-66)
                            .withMethods(Method.QIFFT))
                            .analyse(Arrays.copyOfRange(Sounds.samples(read), 8000, 8000 + 16_384), read.sampleRateHz())
                            .peaks(Method.QIFFT)
                            .stream()
                            .map(peak -> Math.round(peak.frequencyHz()))
                            .sorted();
            return Stream.concat(hertz, Stream.of(Math.round(1000 * read.endSeconds())))
                    .toList();
        }
    }

    void quit() {
        bench.close();
    }

    /** Writes a sound to a file, and opens that. */
    void open(String name, Recording recording) throws IOException {
        answer = folder.resolve(name);
        try (OutputStream out = Files.newOutputStream(answer)) {
            WavWriter.write(recording, out, fraction -> {});
        }
        openAnswer();
    }

    void openAnswer() {
        Path file = answer;
        interact(() -> bench.sources.open(file));
        await(() ->
                bench.sources.is(Source.Kind.FILE) && bench.sources.openFile().equals(Optional.of(file)));
    }

    /** Opens four seconds of 443 Hz with a third harmonic at a tenth of its amplitude. */
    void openTones() throws IOException {
        open(
                "tones.wav",
                new Generator(
                        List.of(Voice.sine(443, -6), Voice.sine(1329, -26), Voice.noise(-80)), 44_100, 4 * 44_100));
        await(() -> roundedHz().size() == 2);
    }

    /** Returns the texts of the messages that the banner would show. */
    String messages() {
        return ask(() ->
                bench.messages.shown().stream().map(Messages.Message::text).collect(Collectors.joining("|")));
    }

    Locale systemLanguage() {
        return Locale.ENGLISH;
    }

    /** Sets what a test class needs before anything is opened. */
    void prepare(Settings settings) {}

    <T> T ask(Callable<T> question) {
        return WaitForAsyncUtils.waitForAsyncFx(20_000, question);
    }

    void await(Callable<Boolean> condition) {
        FakeSound.await(() -> ask(condition));
        WaitForAsyncUtils.waitForFxEvents();
    }

    /** Returns the frame's tones, without the spurs that rounding the fake input to 16 bits can leave. */
    List<Long> roundedHz() {
        return bench.frame.view().stream()
                .flatMap(frame -> frame.rows().stream())
                .filter(row -> row.best().magnitudeDbfs() > -110)
                .map(row -> Math.round(row.best().frequencyHz()))
                .toList();
    }

    String saved() throws IOException {
        await(() -> bench.messages.status().get().startsWith("Saved " + answer.getFileName()));
        return Files.readString(answer, StandardCharsets.ISO_8859_1);
    }
}
