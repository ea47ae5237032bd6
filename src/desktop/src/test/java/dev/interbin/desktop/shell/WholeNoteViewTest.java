package dev.interbin.desktop.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.interbin.audio.Sounds;
import dev.interbin.desktop.note.WholeNoteModel;
import dev.interbin.desktop.playback.Playback;
import dev.interbin.desktop.tuner.Tuner;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.control.TextField;
import org.junit.jupiter.api.Test;

class WholeNoteViewTest extends WindowFixture {
    /** 300 Hz at 40 dB/s from 0.2 s, and 700 Hz at 20 dB/s from 1.2 s. */
    private static double twoStrikes(double t) {
        return (t < 0.2 ? 0 : 0.4 * Math.pow(10, -2 * (t - 0.2)) * Math.cos(2 * Math.PI * 300 * t))
                + (t < 1.2 ? 0 : 0.4 * Math.pow(10, 1.2 - t) * Math.cos(2 * Math.PI * 700 * t));
    }

    @Test
    void offersOneOfSeveralNotesAndExportsAndPlaysIt() throws IOException {
        open("two.wav", Sounds.of(2.5, WholeNoteViewTest::twoStrikes));
        interact(() -> bench.selection.moveTo(0.5));
        clickOn("#whole-note");
        awaitText("#note-kind", "Several notes");
        clickOn("#take-the-note-at-the-cursor");
        awaitText("#note-kind", "A strike");
        answer = folder.resolve("partials.csv");
        clickOn("#export");
        clickOn("#partials-as-csv");
        assertThat(saved().lines().skip(1))
                .singleElement()
                .asString()
                .containsPattern(",(300\\.0000|299\\.9999).*,(40\\.000|39\\.999)");
        interact(() -> bench.playback.part.set(Playback.Part.RESIDUAL));
        assertThat(ask(() -> bench.playback.heard().suffix())).isEqualTo("residual");
        double[] residual = Sounds.samples(ask(() ->
                bench.playback.heard().from(bench.selection.get().orElseThrow().recording())));
        assertThat(Arrays.stream(residual, 1700, 9000).map(Math::abs).max().orElseThrow())
                .isLessThan(1e-4);
    }

    @Test
    void aNoteOfTheTunerOpensInOneStep() throws IOException {
        interact(() -> bench.settings.view.set("Tuner"));
        open("two.wav", Sounds.of(2.5, WholeNoteViewTest::twoStrikes));
        interact(() -> bench.selection.moveTo(0.5));
        await(() -> bench.model(Tuner.class).reading().get().isPresent());
        clickOn("#partials");
        await(() -> bench.model(WholeNoteModel.class)
                .note()
                .filter(note -> note.partials().size() == 1)
                .isPresent());
        assertThat(bench.model(WholeNoteModel.class)
                        .note()
                        .orElseThrow()
                        .partials()
                        .get(0)
                        .frequencyHz())
                .isCloseTo(300, within(0.05));
    }

    @Test
    void asksForTheRateOfAColumnOfSamples() throws IOException {
        answer = Files.write(
                folder.resolve("column.txt"),
                IntStream.range(0, 5000)
                        .mapToObj(n -> String.valueOf(3 * Math.sin(2 * Math.PI * 0.0317 * n)))
                        .toList());
        clickOn("#open");
        await(() -> lookup("#sample-rate").tryQuery().isPresent());
        TextField rate = lookup("#sample-rate").query();
        interact(() -> rate.setText("10000"));
        clickOn("#read-the-samples");
        await(() -> roundedHz().equals(List.of(317L)));
    }
}
