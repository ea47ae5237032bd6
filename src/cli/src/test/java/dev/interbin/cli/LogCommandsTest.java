package dev.interbin.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.CsvReader;
import dev.interbin.audio.device.FakeSound;
import dev.interbin.audio.file.WavWriter;
import dev.interbin.synthesis.SteppedTone;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LogCommandsTest extends CommandFixture {
    private static List<String> column(String csv, String name) {
        return CsvReader.builder().ofNamedCsvRecord(csv).stream()
                .map(row -> row.getField(name))
                .toList();
    }

    @Test
    void levelsBeginsWithTheAgreedColumnsAndSaysWhyOneIsEmpty() {
        assertThat(run("levels @tone.wav --calibration 100")).isZero();
        assertThat(out.toString())
                .startsWith(
                        "channel,from_s,to_s,leq_dbfs,fast_max_dbfs,peak_dbfs,true_peak_dbfs,dc,loudness_lufs,loudness_range_lu,");
        assertThat(Double.parseDouble(column(out.toString(), "leq_db_spl").get(0)))
                .isCloseTo(80, within(0.01));
        assertThat(column(out.toString(), "loudness_range_lu")).containsExactly("");
        assertThat(err.toString()).contains("needs 3 s");
    }

    @ParameterizedTest
    @CsvSource({"levels, from_s", "measure, interval_from_s", "average --band 400-500 --bands 1, from_s"})
    void intervalsCountFromTheStartOfTheRange(String command, String start) {
        assertThat(run(command + " @tone.wav --from 0.2 --every 0.3")).isZero();
        assertThat(column(out.toString(), start)).containsExactly("0.200000", "0.500000", "0.800000");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "levels @tone.wav --every 0",
                "measure @tone.wav --steps --every 1",
                "listen --log measure --every 45",
                "listen --log peaks"
            })
    void wrongUsageIsRefused(String words) {
        assertThat(run(words)).isEqualTo(2);
        assertThat(err.toString().lines()).hasSize(1);
    }

    @Test
    void aLogIsOnDiskWhileItRunsAndSurvivesAPulledCable() throws Exception {
        Path log = folder.resolve("log.csv");
        CompletableFuture<Integer> exit =
                CompletableFuture.supplyAsync(() -> run("listen --log measure --every 0.25 -o @log.csv"));
        FakeSound.await(() -> log.toFile().length() > 1000);
        fake.unplugged = true;
        assertThat(exit.get(20, TimeUnit.SECONDS)).isEqualTo(1);
        assertThat(Double.parseDouble(
                        column(Files.readString(log), "frequency_hz").get(0)))
                .isCloseTo(FakeSound.TONE_HZ, within(1e-4));
        assertThat(column(Files.readString(log), "clock").stream()
                        .map(OffsetDateTime::parse)
                        .toList())
                .isSorted();
    }

    @Test
    void plotDrawsAReportWithItsConditions() throws IOException {
        assertThat(run("plot @tone.wav --measure --weighting a -o @report.svg")).isZero();
        assertThat(Files.readString(folder.resolve("report.svg")))
                .contains("A weighting", "20 Hz – 20 kHz", "measured from 0.000 to 1.000 s", "440.25", "THD+N (A), dB");
    }

    @Test
    void theSeriesThatIsSentComesBackStepByStep() throws IOException {
        try (OutputStream file = Files.newOutputStream(folder.resolve("steps.wav"))) {
            WavWriter.write(SteppedTone.ofLevels(1000, -3, 8000), file, fraction -> {});
        }
        assertThat(run("measure @steps.wav --steps")).isZero();
        assertThat(column(out.toString(), "level_dbfs").stream()
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .containsExactly(
                        IntStream.range(0, 13)
                                .mapToDouble(step -> -63 + 5 * step)
                                .toArray(),
                        within(1e-3));
    }
}
