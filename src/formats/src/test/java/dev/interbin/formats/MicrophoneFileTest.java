package dev.interbin.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.interbin.audio.Problem;
import dev.interbin.engine.meter.MicrophoneResponse;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MicrophoneFileTest {
    @TempDir
    Path folder;

    private MicrophoneResponse read(String text, Charset charset) throws IOException {
        return MicrophoneFile.read(Files.writeString(folder.resolve("mic.txt"), text, charset))
                .response();
    }

    /** The layouts of miniDSP, Dayton and REW, and as spreadsheets save them. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"Sens Factor =-.6667dB, AGain =18dB, SERNO: 7000000\"\n\"Auto-generated 90-degree calibration file\"\n10.000\t-4.5000\n1000.000\t0.0000\n10000.000\t2.5000\n",
                "*1000Hz\t-38.6\r\n\r\n10.00\t-4.5\r\n1000.00\t0.0\r\n10000.00\t2.5\r\n",
                "* Measurement data measured by REW\n* Freq(Hz) SPL(dB) Phase(degrees)\n0 -9 0\n10 -4.5 31.2\n1000 0 0\n10000 2.5 -12\n",
                "Freq(Hz), SPL(dB), Phase(degrees)\n10, -4.5, 0\n1000, 0, 0\n1e4, 2.5, 0",
                "Hz,dB\n10000,2.5\n1000,0\n10,−4.5\n",
                "\"Hz\",\"dB\"\n10,\"-4,5\"\n\"1000\",\"0\"\n10000,\"2,5\"\n",
                "\uFEFFHz;dB\n10,0;-4,5\n1000,0;0\n10000,0;2,5\n;\n"
            })
    void readsTheFilesThatPeopleHave(String text) throws IOException {
        for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16)) {
            MicrophoneResponse response = read(text, charset);
            assertThat(response.frequenciesHz()).containsExactly(10, 1000, 10_000);
            // The gain is linear in log frequency between the points, and constant beyond them.
            assertThat(DoubleStream.of(1, 100, 1000, 20_000)
                            .map(response::gainDb)
                            .toArray())
                    .containsExactly(new double[] {-4.5, -2.25, 0, 2.5}, within(1e-12));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "10 1/20 x/30 2|line 2",
                "10 85/20 86|a measurement",
                "10;1/1 000,5;2|line 2",
                "10,1/\"1,000.5\",2|line 2",
                "10 1/20 2/10 3|listed before",
                "Dear customer|not a calibration file",
                "10 1|not a calibration file"
            })
    void namesWhatIsWrong(String lines, String message) {
        assertThatThrownBy(() -> read(lines.replace('/', '\n'), StandardCharsets.UTF_8))
                .isInstanceOf(Problem.class)
                .hasMessageContaining(message);
    }
}
