package dev.interbin.desktop.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.interbin.audio.Recording;
import dev.interbin.audio.Sounds;
import dev.interbin.audio.file.AudioFiles;
import dev.interbin.desktop.compare.DifferenceModel;
import dev.interbin.desktop.compare.ReverbModel;
import dev.interbin.desktop.pins.Pin;
import dev.interbin.desktop.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class CompareViewTest extends WindowFixture {
    private final double[] noise = DoubleStream.generate(new Random(1)::nextGaussian)
            .limit(24_000)
            .map(sample -> 0.1 * sample)
            .toArray();

    @Override
    void prepare(Settings settings) {
        settings.view.set("Compare");
        settings.showsPanel.set(Optional.of(true));
    }

    private DoubleUnaryOperator noise(double factor, int delay) {
        return t -> Math.round(8000 * t) < delay ? 0 : factor * noise[(int) Math.round(8000 * t) - delay];
    }

    private void openCopyAndReference() throws IOException {
        open("original.wav", Sounds.of(3, noise(1, 0)));
        Path original = answer;
        open("copy.wav", Sounds.of(3, noise(-0.5, 100)));
        answer = original;
        clickOn("#open-reference");
        awaitText("#figures", "Delay|ms|12.500", "Gain|dB|−6.021", "inverted");
    }

    @Test
    void alignsACopyAndSwitchesWhatIsHeard() throws IOException {
        openCopyAndReference();
        DifferenceModel model = bench.model(DifferenceModel.class);
        clickOn("#over-time").type(KeyCode.A);
        await(() -> model.heard.get() == DifferenceModel.Heard.REFERENCE);
        push(KeyCode.SHIFT, KeyCode.A);
        await(() -> model.heard.get() == DifferenceModel.Heard.RESIDUAL);

        // Saving writes what is heard.
        answer = folder.resolve("residual.wav");
        push(KeyCode.SHORTCUT, KeyCode.S);
        saved();
        try (Recording residual = AudioFiles.open(answer)) {
            assertThat(Arrays.stream(Sounds.samples(residual))
                            .map(Math::abs)
                            .max()
                            .orElseThrow())
                    .isLessThan(1e-6);
        }
        type(KeyCode.F2);
        await(() -> model.heard.get() == DifferenceModel.Heard.SOUND);
    }

    @Test
    void pinsAResponseAndCorrectsItForTheMicrophone() throws IOException {
        openCopyAndReference();
        interact(() -> bench.settings.view.set("Response"));
        awaitText("#figures", "12.500", "−6.02|at 1 kHz");
        clickOn("#pin");
        enter("#pin-name", "Uncorrected");

        answer = Files.writeString(folder.resolve("mic.txt"), "250 0\n4000 4\n");
        clickOn("#measure").clickOn("#microphone-file");
        awaitText("#figures", "−8.02|at 1 kHz", "mic.txt");
        assertThat(ask(() -> bench.pins.responses().stream().map(Pin::label).toList()))
                .containsExactly("Uncorrected");
    }

    @Test
    void measuresTheDecayOfAClapAndExportsIt() throws IOException {
        interact(() -> bench.settings.view.set("Reverberation"));
        open(
                "clap.wav",
                Sounds.of(3, t -> noise(1, 0).applyAsDouble(t) * (t < 0.1 ? 0 : Math.pow(10, -3 * (t - 0.1) / 2))));
        await(() -> bench.model(ReverbModel.class).task.result().get().isPresent());
        answer = folder.resolve("bands.csv");
        clickOn("#export").clickOn("#bands-as-csv");
        String[] row = saved().lines()
                .filter(line -> line.startsWith("1000."))
                .findFirst()
                .orElseThrow()
                .split(",", -1);
        assertThat(Double.parseDouble(row[3])).isCloseTo(2, within(0.1));
    }
}
