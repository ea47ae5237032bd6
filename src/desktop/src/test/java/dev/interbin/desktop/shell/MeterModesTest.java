package dev.interbin.desktop.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.interbin.audio.Recording;
import dev.interbin.audio.SampleArray;
import dev.interbin.audio.device.FakeSound;
import dev.interbin.desktop.meter.Meter;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.engine.meter.Weighting;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MeterModesTest extends WindowFixture {
    private static final int RATE_HZ = 16_000;

    @Override
    void prepare(Settings settings) {
        settings.view.set("Meter");
        settings.showsPanel.set(Optional.of(true));
    }

    private void open(double seconds, DoubleUnaryOperator sound) {
        Recording recording = new SampleArray(
                "sound",
                RATE_HZ,
                IntStream.range(0, (int) (seconds * RATE_HZ))
                        .mapToDouble(n -> sound.applyAsDouble((double) n / RATE_HZ))
                        .toArray());
        interact(() -> bench.sources.openComputed(recording, () -> {}));
    }

    @Test
    void soundWithNoTestToneOpensInLevels() {
        Random random = new Random(1);
        open(4, t -> 0.1 * random.nextGaussian());
        awaitText("#figures", "Loudness|LUFS", "True peak", "LZeq|dBFS|−17.0");
        assertThat(ask(bench.settings.view::get)).isEqualTo("Levels");
        awaitText("#all-figures", "Value");
    }

    @Test
    void silenceHasNoPeakLevel() {
        open(4, t -> 0);
        awaitText("#figures", "True peak|dBTP|–");
        assertThat(textOf("#figures")).doesNotContain("400");
    }

    @Test
    void aSteppedToneShowsTheStepAtTheCursor() {
        open(4, t -> 0.5 * Math.sin(2 * Math.PI * 250 * (1 + (int) t) * t));
        awaitText("#figures", "of 4");
        interact(() -> bench.selection.moveTo(2.5));
        awaitText("#figures", "step 3 of 4", "750.000");
        assertThat(lookup("#tone-chart").query().isVisible()).isTrue();
    }

    @Test
    void overTimeGivesTheMeanAndTheExtremes() {
        open(4, t -> 0.1 * Math.cos(2 * Math.PI * (1000 + 0.01 * t) * t));
        awaitText("#figures", "Frequency");
        clickOn("#over-time");
        awaitText("#figures", "Frequency|Hz|1000.040|mean; 1000.010 to 1000.070");
    }

    @Test
    void aLiveLogRunsOnInAnotherViewAndReachesTheDisk() throws IOException {
        clickOn("#microphone");
        await(bench.selection::isLive);

        clickOn("#over-time");
        awaitText("#figures", "440.25");
        interact(() -> bench.settings.view.set("Spectrum"));
        interact(() -> bench.model(Meter.class).settings.weighting.set(Weighting.A));
        File logs = bench.folders.data().resolve("logs").toFile();
        FakeSound.await(
                () -> logs.isDirectory() && Arrays.stream(logs.listFiles()).anyMatch(file -> file.length() > 3000));
        assertThat(Files.readAllLines(logs.listFiles()[0].toPath()).stream()
                        .skip(1)
                        .map(line -> Double.parseDouble(line.split(",", -1)[2])))
                .hasSizeGreaterThan(5)
                .allSatisfy(dbfs -> assertThat(dbfs).isCloseTo(-6.02, within(0.01)));
        interact(() -> bench.settings.view.set("Meter"));
        awaitText("#figures", "LZeq", "is saved in");
    }
}
