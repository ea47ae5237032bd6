package dev.interbin.desktop.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.interbin.audio.device.FakeSound;
import dev.interbin.desktop.source.Source;
import dev.interbin.plot.spectrum.PeakRow;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class GeneratorWindowTest extends WindowFixture {
    @BeforeEach
    void chooseTheGenerator() {
        clickOn("#generator");
        await(() -> roundedHz().equals(List.of(440L)));
    }

    @Test
    void toneFollowsTheMouseAndTheTableKnowsItsTruth() {
        drag(at(440, -60)).dropTo(at(1000, -60));
        double hz = bench.tones.voices.get(0).frequencyHz();
        assertThat(hz).isCloseTo(1000, within(15.0));
        await(() -> roundedHz().equals(List.of(Math.round(hz))));
        PeakRow row = bench.navigation.featured().orElseThrow();
        assertThat(row.trueTone().orElseThrow().phaseRad()).isCloseTo(row.best().phaseRad(), within(1e-3));
    }

    @Test
    void beatsPresetIsSeparatedByTheFit() {
        clickOn("#presets").clickOn("Beats");
        await(() -> roundedHz().equals(List.of(440L, 444L)));
        assertThat(textOf("#details")).contains("beat 4.00 times a second");
    }

    @Test
    void typedListIsSavedAndOpenedAgain() throws IOException {
        enter("#tone-frequency", "523,25");
        answer = folder.resolve("tones.csv");
        clickOn("#save-list");
        assertThat(saved()).contains("523.250000000");
        clickOn("#tone");
        await(() -> roundedHz().size() == 2);
        clickOn("#open-list");
        await(() -> roundedHz().equals(List.of(523L)));
    }

    @Test
    void takesAFilesPeaksInOneClickAndPlaysThemQuietly() throws IOException {
        openTones();
        clickOn("#to-generator");
        await(() -> bench.sources.is(Source.Kind.GENERATOR) && roundedHz().equals(List.of(443L, 1329L)));
        clickOn("#play");
        FakeSound.await(() -> sound.played.size() > 40_000);
        ShortBuffer heard = ByteBuffer.wrap(sound.played.toByteArray())
                .order(ByteOrder.LITTLE_ENDIAN)
                .asShortBuffer();
        assertThat(IntStream.range(0, heard.limit()).map(heard::get).max().orElseThrow() / 32_768.0)
                .isBetween(0.05, 0.101);
    }
}
