package dev.interbin.desktop.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.Problem;
import dev.interbin.audio.Recording;
import dev.interbin.audio.Sounds;
import dev.interbin.audio.device.FakeSound;
import dev.interbin.audio.file.WavWriter;
import dev.interbin.desktop.playback.HeardSound;
import dev.interbin.desktop.source.Document;
import dev.interbin.desktop.source.Source;
import dev.interbin.engine.tracks.PartialTracker;
import dev.interbin.synthesis.EditedSound;
import dev.interbin.synthesis.TrackChange;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** What becomes of unsaved edits when their file changes on disk. */
class ChangedFileTest extends WorkbenchFixture {
    private Document document;
    private Recording edited;

    @BeforeEach
    void openAndEdit() throws IOException {
        open("tone.wav", Sounds.of(2, Sounds.tone(500, 0.5)));
        document = ask(() -> bench.sources.document().orElseThrow());
        Recording original = document.original();
        edited = EditedSound.edit(
                        original,
                        ChannelChoice.MIX,
                        PartialTracker.tracks(Sounds.samples(original), 8000, PartialTracker.settings(512)),
                        new TrackChange(0, 0, 100),
                        new Sounds.Notices())
                .sound();
        interact(() -> document.setSound("shift", edited));
        await(() -> roundedHz().contains(600L));
    }

    private static Path writeOtherTone(Path path) throws IOException {
        try (OutputStream out = Files.newOutputStream(path)) {
            WavWriter.write(Sounds.of(3, Sounds.tone(1000, 0.5)), out, fraction -> {});
        }
        return path;
    }

    @Test
    void overwritingDropsTheEditsAndSaysWhyAlsoAfterAnotherSource() throws IOException {
        interact(bench.tones::show);
        writeOtherTone(answer);
        await(() -> document.original().endSeconds() == 3);
        assertThat(messages()).contains("edits were dropped: tone.wav was overwritten");
        interact(() -> bench.sources.returnTo(Source.Kind.FILE));
        assertThat(messages()).contains("edits were dropped");
        await(() -> roundedHz().equals(List.of(1000L)));
        assertThat(ask(document::undoable)).isEmpty();
        assertThatThrownBy(() -> Sounds.samples(edited)).isInstanceOf(Problem.class);
    }

    @Test
    void overwritingWithSomethingUnreadableDropsTheEditsToo() throws IOException {
        Files.write(answer, new byte[0]);
        await(() -> !document.isEdited());
        assertThat(messages()).contains("edits were dropped");
    }

    @Test
    void anOverwrittenSoundIsNotSavedBeforeItIsReloaded() throws IOException {
        HeardSound withEdits = ask(bench.playback::heard);
        interact(document::undo);
        HeardSound plain = ask(bench.playback::heard);
        Path target = folder.resolve("saved.wav");
        // Holding the JavaFX thread keeps the reload back.
        ask(() -> {
            writeOtherTone(answer);
            assertThatThrownBy(() -> Sounds.samples(withEdits.from(edited))).hasMessageContaining("no longer fit");
            bench.exports.sound(target, plain);
            return target;
        });
        await(() -> !bench.exports.busy().get());
        assertThat(target).doesNotExist();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS) // which does not let an open file be replaced
    void replacingKeepsTheEditsAndTheOfferToReload() throws IOException {
        Files.move(writeOtherTone(folder.resolve("new.wav")), answer, StandardCopyOption.REPLACE_EXISTING);
        FakeSound.await(() -> messages().contains("reloading it discards"));
        interact(bench.tones::show).interact(() -> bench.sources.returnTo(Source.Kind.FILE));
        assertThat(messages()).contains("reloading it discards");
        await(() -> roundedHz().contains(600L));
        interact(bench.messages::dismiss).interact(document::undo);
        await(() -> roundedHz().equals(List.of(500L)));
        interact(ask(() -> bench.messages.shown().stream()
                .flatMap(message -> message.action().stream())
                .findFirst()
                .orElseThrow()
                .onClick()));
        await(() -> roundedHz().equals(List.of(1000L)));
        assertThat(messages()).doesNotContain("reloading it discards");
    }
}
