package dev.interbin.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.interbin.audio.Recording;
import dev.interbin.audio.Sounds;
import dev.interbin.audio.file.AudioFiles;
import dev.interbin.audio.file.WavWriter;
import dev.interbin.engine.compare.LogSweep;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompareCommandsTest extends CommandFixture {
    private static final int RATE_HZ = 8000;

    private final Random random = new Random(1);
    private final double[] noise = DoubleStream.generate(() -> 0.1 * random.nextGaussian())
            .limit(4 * RATE_HZ)
            .toArray();

    private static DoubleUnaryOperator played(double[] samples, double factor, int delay) {
        return t -> {
            int n = (int) Math.round(t * RATE_HZ) - delay;
            return n >= 0 && n < samples.length ? factor * samples[n] : 0;
        };
    }

    private void write(String name, double seconds, DoubleUnaryOperator... channels) throws IOException {
        try (OutputStream file = Files.newOutputStream(folder.resolve(name))) {
            WavWriter.write(Sounds.of(seconds, channels), file, fraction -> {});
        }
    }

    private List<NamedCsvRecord> rows(String command) {
        assertThat(run(command)).as(err::toString).isZero();
        return CsvReader.builder().ofNamedCsvRecord(out.toString()).stream().toList();
    }

    private NamedCsvRecord rowAt1kHz(String command, String column) {
        return rows(command).stream()
                .filter(row -> number(row, column) == 1000)
                .findFirst()
                .orElseThrow();
    }

    private static double number(NamedCsvRecord row, String column) {
        return Double.parseDouble(row.getField(column));
    }

    @BeforeEach
    void writeACopy() throws IOException {
        write("original.wav", 4, played(noise, 1, 0));
        write("copy.wav", 4, played(noise, -0.5, 100));
    }

    @Test
    void compareAlignsCopiesAndLeavesOtherSoundsEmpty() {
        List<NamedCsvRecord> rows = rows("compare @copy.wav @tone.wav --reference @original.wav");
        assertThat(out.toString()).startsWith("file,delay_s,speed_ppm,gain_db,polarity,residual_db,");
        assertThat(rows.get(0).getFields().subList(1, 5)).containsExactly("0.012500000", "0.0000", "-6.0206", "-1");
        assertThat(number(rows.get(0), "residual_db")).isLessThan(-140);
        assertThat(rows.get(1).getFields().subList(1, 6)).containsOnly("");
        assertThat(err.toString()).contains("tone.wav", "not a copy of the reference");
        // The delay is that between the files, whatever the range.
        assertThat(number(
                        rows("compare @copy.wav --reference @original.wav --from 2")
                                .get(0),
                        "delay_s"))
                .isEqualTo(0.0125);
    }

    @Test
    void responseComparesTwoChannelsAndTakesOffTheMicrophone() throws IOException {
        write("two.wav", 4, played(noise, 1, 0), played(noise, 0.5, 100));
        NamedCsvRecord row = rowAt1kHz("response @two.wav --reference-channel 1", "frequency_hz");
        assertThat(out.toString()).startsWith("frequency_hz,gain_db,phase_rad,coherence,gain_sd_db,delay_s,");
        assertThat(row.getFields().subList(1, 4)).map(Double::valueOf).containsExactly(-6.0206, 0.0, 1.0);
        assertThat(number(row, "delay_s")).isEqualTo(0.0125);

        Files.writeString(folder.resolve("mic.txt"), "250 0\n4000 4\n");
        assertThat(number(
                        rowAt1kHz("response @two.wav --reference-channel 1 --microphone @mic.txt", "frequency_hz"),
                        "gain_db"))
                .isCloseTo(-8.0206, within(0.005));
    }

    @Test
    void theImpulseResponseKeepsItsGain() throws IOException {
        assertThat(run("response @copy.wav --reference @original.wav -o @impulse.wav"))
                .isZero();
        try (Recording impulse = AudioFiles.open(folder.resolve("impulse.wav"))) {
            double[] samples = Sounds.samples(impulse);
            assertThat(Arrays.stream(samples).min().orElseThrow()).isCloseTo(-0.5, within(1e-4));
            assertThat(Arrays.stream(samples).map(sample -> sample * sample).sum())
                    .isCloseTo(0.25, within(1e-4));
        }
    }

    @Test
    void responseNamesClipping() throws IOException {
        double[] sweep = new LogSweep(1, 1).samples(RATE_HZ, 0.5);
        write("sweep.wav", 4, played(sweep, 1, 0));
        write("clipped.wav", 4, played(sweep, 3, 100).andThen(sample -> Math.max(-1, Math.min(1, sample))));
        rows("response @clipped.wav --reference @sweep.wav");
        assertThat(err.toString()).contains("clipped");
    }

    @Test
    void reverbReadsTheSameRoomFromItsImpulseResponseAndFromASweep() throws IOException {
        double[] room = IntStream.range(0, RATE_HZ)
                .mapToDouble(n -> noise[n] * Math.pow(10, -3.0 * n / RATE_HZ / 0.6))
                .toArray();
        write("room.wav", 2, played(room, 1, 800));
        double t30 = number(rowAt1kHz("reverb @room.wav", "centre_hz"), "t30_s");
        assertThat(out.toString()).startsWith("centre_hz,edt_s,t20_s,t30_s,c50_db,c80_db,flags,");
        assertThat(t30).isCloseTo(0.6, within(0.04));
        // Thirds from 50 Hz to 3.15 kHz lie below Nyquist.
        assertThat(rows("reverb @room.wav --bands 3")).hasSize(19);

        double[] sweep = new LogSweep(2, 1).samples(RATE_HZ, 0.05);
        write("sweep.wav", 5, played(sweep, 1, 0));
        write("heard.wav", 5, played(MathArrays.convolve(sweep, room), 1, 100));
        assertThat(number(rowAt1kHz("reverb @heard.wav --reference @sweep.wav", "centre_hz"), "t30_s"))
                .isCloseTo(t30, within(0.003));
    }

    @Test
    void plotOverlaysFilesOrFillsAFolder() throws IOException {
        assertThat(run("plot @original.wav @copy.wav --average -o @both.svg")).isZero();
        assertThat(Files.readString(folder.resolve("both.svg"))).contains("original.wav", "copy.wav");
        Files.createDirectory(folder.resolve("pictures"));
        assertThat(run("plot @original.wav @copy.wav --format svg -o @pictures"))
                .isZero();
        assertThat(folder.resolve("pictures").toFile().list()).containsExactlyInAnyOrder("original.svg", "copy.svg");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "compare @copy.wav|--reference",
                "compare @copy.wav --reference-channel 1|choose one other channel",
                "response @copy.wav --reference @original.wav --smoothing 5|--smoothing",
                "response @copy.wav --reference @original.wav -o @original.wav|original.wav",
                "reverb @copy.wav --reference @original.wav|the reference is not a sweep",
                "reverb @tone.wav|not an impulse response"
            })
    void refusesWithTheReason(String command, String reason) {
        assertThat(run(command)).isNotZero();
        assertThat(err.toString()).contains(reason);
    }
}
