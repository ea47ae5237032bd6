package dev.interbin.formats.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.interbin.analysis.Selection;
import dev.interbin.analysis.Span;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.Recording;
import dev.interbin.audio.Sounds;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Method;
import dev.interbin.engine.SpectralPoint;
import dev.interbin.formats.SynthesisFiles;
import dev.interbin.formats.Tables;
import dev.interbin.synthesis.Generator;
import dev.interbin.synthesis.ResidualSound;
import dev.interbin.synthesis.Resynthesis;
import dev.interbin.synthesis.Voice;
import dev.interbin.synthesis.Waveform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SynthesisTest {
    private static final AnalysisSettings SETTINGS =
            AnalysisSettings.defaults().withFrameLength(512).withHopSamples(64).withMethods(Method.QIFFT, Method.FIT);
    private static final DoubleUnaryOperator NOTE =
            t -> 0.4 * Math.exp(-t) * Math.cos(2 * Math.PI * 441.3 * t + Math.sin(30 * t))
                    + 0.1 * Math.cos(2 * Math.PI * 1503 * t);

    private static double residualDb(double[] samples, DoubleUnaryOperator trueTone) {
        double error = IntStream.range(512, samples.length - 512)
                .mapToDouble(n -> Math.pow(samples[n] - trueTone.applyAsDouble(n / 8000.0), 2))
                .average()
                .orElseThrow();
        return 10 * Math.log10(error / 0.04);
    }

    @Test
    void exportedPeaksComeBackAsTheSoundInTimeAndChannel(@TempDir Path folder) throws IOException {
        Path list = folder.resolve("list.csv");
        Files.writeString(
                list,
                Tables.peaks(
                        new Selection(Sounds.of(1, Sounds.tone(300, 0.1), NOTE), ChannelChoice.ALL, Span.WHOLE),
                        SETTINGS,
                        CsvStyle.SEMICOLON,
                        1,
                        new Sounds.Notices()));
        Recording sound = SynthesisFiles.read(list, null, new Sounds.Notices())
                .sound(OptionalInt.of(8000), OptionalDouble.empty(), new Sounds.Notices());
        assertThat(sound.end()).isEqualTo(8000);
        assertThat(sound.channels()).isEqualTo(2);
        assertThat(residualDb(Sounds.samples(sound), NOTE)).isLessThan(-45);
    }

    @Test
    void peaksAloneAreTheNoteAndTheResidualIsWhatIsLeft() throws IOException {
        AnalysisSettings settings = SETTINGS.withFrameLength(256);
        assertThat(residualDb(Sounds.samples(new Resynthesis(Sounds.of(1, NOTE), ChannelChoice.MIX, settings)), NOTE))
                .isLessThan(-30);
        assertThat(residualDb(
                        Sounds.samples(new ResidualSound(
                                Sounds.of(1, NOTE),
                                ChannelChoice.MIX,
                                new Resynthesis(Sounds.of(1, NOTE), ChannelChoice.MIX, settings))),
                        t -> 0))
                .isLessThan(-30);
    }

    @Test
    void waveformsMatchTheirIdealShapes() throws IOException {
        // An eighth of a period in; each ideal wave is scaled so that its fundamental has amplitude 1.
        Map<Waveform, Double> expected = Map.of(
                Waveform.SINE,
                Math.sqrt(0.5),
                Waveform.SQUARE,
                Math.PI / 4,
                Waveform.TRIANGLE,
                Math.PI * Math.PI / 16,
                Waveform.SAW,
                3 * Math.PI / 8);
        for (Waveform shape : expected.keySet()) {
            assertThat(Sounds.samples(new Generator(List.of(new Voice(shape, 5, 0, 0, false)), 8000, 201))[200])
                    .as(shape.id())
                    .isCloseTo(expected.get(shape), within(0.003));
        }
        assertThat(new Generator(List.of(new Voice(Waveform.SQUARE, 1000, 0, 0, false)), 8000, 1).trueTonesAt(0))
                .extracting(SpectralPoint::frequencyHz)
                .containsExactly(1000.0, 3000.0);
    }

    @Test
    void noiseIsWhiteAndHasTheStatedPower() throws IOException {
        double[] noise = Sounds.samples(
                new Generator(List.of(Voice.noise(-20), Voice.sine(100, 0).withMuted(true)), 8000, 100_000));
        assertThat(Arrays.stream(noise).map(x -> x * x).average().orElseThrow()).isCloseTo(0.005, withinPercentage(2));
        assertThat(IntStream.range(1, noise.length)
                        .mapToDouble(n -> noise[n] * noise[n - 1])
                        .average()
                        .orElseThrow())
                .isCloseTo(0, within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "frequency_hz,amplitude,decay_db_s,glide_hz_s\n500,0.5,20,300",
                "time_s,frequency_hz,amplitude,decay_db_s,glide_hz_s\n0,500,0.5,20,300\n1,800,0.05,20,300"
            })
    void decayAndGlideArePlayed(String text, @TempDir Path folder) throws IOException {
        Recording sound = SynthesisFiles.read(
                        Files.writeString(folder.resolve("list.csv"), text), null, new Sounds.Notices())
                .sound(OptionalInt.of(8000), OptionalDouble.of(1), new Sounds.Notices());
        assertThat(residualDb(
                        Sounds.samples(sound),
                        t -> 0.5 * Math.pow(10, -t) * Math.cos(2 * Math.PI * (500 + 150 * t) * t)))
                .isLessThan(-150);
    }

    @Test
    void swellIsBoundedAndAGlidePastNyquistFallsSilent(@TempDir Path folder) throws IOException {
        Path list = Files.writeString(
                folder.resolve("list.csv"), "frequency_hz,amplitude,decay_db_s,glide_hz_s\n3000,0.01,-1e9,2000");
        double[] samples = Sounds.samples(SynthesisFiles.read(list, null, new Sounds.Notices())
                .sound(OptionalInt.of(8000), OptionalDouble.of(1), new Sounds.Notices()));
        assertThat(Arrays.stream(samples).max().orElseThrow()).isCloseTo(0.1, within(1e-3));
        assertThat(Arrays.copyOfRange(samples, 4300, 8000)).containsOnly(0);
    }
}
