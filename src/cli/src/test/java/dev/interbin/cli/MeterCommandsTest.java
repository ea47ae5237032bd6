package dev.interbin.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeterCommandsTest extends CommandFixture {
    private void synth(String name, String rows, double seconds) throws IOException {
        Files.writeString(folder.resolve("list.csv"), "frequency_hz,magnitude_dbfs,shape\n" + rows);
        assertThat(run("synth @list.csv --rate 48000 -o @" + name + " --seconds " + seconds))
                .isZero();
    }

    private List<String> column(String name) {
        return CsvReader.builder().ofNamedCsvRecord(out.toString()).stream()
                .map(row -> row.getField(name))
                .toList();
    }

    private double number(String name, int row) {
        return Double.parseDouble(column(name).get(row));
    }

    @Test
    void measureListsARowForEachFileAndSaysWhatItCannotGive() throws IOException {
        synth("amp.wav", "1000,-6\n3000,-66\n,-86,noise\n", 1);
        synth("hiss.wav", ",-60,noise\n", 1);
        assertThat(run("measure @amp.wav @hiss.wav @missing.wav --band all")).isOne();
        assertThat(out.toString())
                .startsWith(
                        "file,channel,frequency_hz,level_dbfs,thd_db,thd_n_db,sinad_db,snr_db,sfdr_db,enob_bits,noise_dbfs,imd_db,");
        assertThat(number("thd_db", 0)).isCloseTo(-60, within(0.02));
        assertThat(number("snr_db", 0)).isCloseTo(80, within(0.1));
        assertThat(column("thd_db").get(1)).isEmpty();
        assertThat(number("noise_dbfs", 1)).isCloseTo(-60, within(0.1));
        assertThat(err.toString())
                .contains("hiss.wav: there is no steady test tone", "missing.wav")
                .doesNotContain("amp.wav");
    }

    @Test
    void aLimitIsFlaggedAndACalibrationAddsColumns() throws IOException {
        synth("clean.wav", "100,-20\n,-80,noise\n", 2);
        assertThat(run("measure @clean.wav --from 0.5 --weighting a --calibration 114"))
                .isZero();
        assertThat(column("flags")).containsExactly("thd-limit sfdr-limit");
        assertThat(err.toString()).contains("THD is an upper limit");
        assertThat(column("weighting")).containsExactly("a");
        assertThat(number("from_s", 0)).isEqualTo(0.5);
        assertThat(number("level_db_spl", 0)).isCloseTo(94, within(0.01));
        assertThat(number("leq_db_spl", 0)).isCloseTo(94 - 19.14, within(0.05));
    }

    @Test
    void aToneOutsideTheBandIsFlaggedAndHasNoRatios() {
        assertThat(run("measure @tone.wav --band 2k-5k")).isZero();
        assertThat(column("flags").get(0)).contains("outside-band");
        assertThat(Stream.of("thd_db", "thd_n_db", "sinad_db", "snr_db", "sfdr_db", "enob_bits")
                        .flatMap(name -> column(name).stream()))
                .containsOnly("");
    }

    @Test
    void aChosenToneIsMeasuredAndTheOtherIsFlagged() throws IOException {
        synth("two.wav", "700,-10\n1100,-20\n2200,-70\n", 1);
        assertThat(run("measure @two.wav --tone 1100")).isZero();
        assertThat(number("thd_db", 0)).isCloseTo(-50, within(0.02));
        assertThat(column("flags")).containsExactly("second-tone");
        assertThat(err.toString()).contains("700.0 Hz", "--tone").hasLineCount(1);
    }

    @Test
    void aCaptureAtMegahertzIsMeasuredAtAllFrequencies() throws IOException {
        Files.writeString(folder.resolve("list.csv"), "frequency_hz,magnitude_dbfs\n10000,-1\n1234567,-61\n");
        assertThat(run("synth @list.csv --rate 10000000 --seconds 0.005 -o @adc.wav"))
                .isZero();
        assertThat(run("measure @adc.wav")).isZero();
        assertThat(number("sfdr_db", 0)).isCloseTo(60, within(0.1));
        assertThat(number("band_high_hz", 0)).isEqualTo(5e6);
    }

    @Test
    void averageListsEveryBin() throws IOException {
        synth("bin.wav", "1500,-12\n", 0.5);
        assertThat(run("average @bin.wav --frame 1024")).isZero();
        assertThat(out.toString())
                .startsWith("frequency_hz,mean_dbfs,max_dbfs,density_dbfs_hz\r\n")
                .hasLineCount(514);
        assertThat(number("mean_dbfs", 32)).isCloseTo(-12, within(1e-3));
        assertThat(number("density_dbfs_hz", 32)).isCloseTo(-12 - 10 * Math.log10(1.5 * 48_000 / 1024), within(1e-3));
    }

    @Test
    void bandsChooseAFrameForTheLowestAndStayEmptyIfTheSoundIsTooShort() throws IOException {
        synth("low.wav", "19.953,-10\n25.119,-30\n,-50,pink\n", 4);
        assertThat(run("average @low.wav --bands 3")).isZero();
        assertThat(out.toString())
                .startsWith("centre_hz,low_hz,high_hz,level_dbfs\r\n")
                .hasLineCount(32);
        assertThat(number("level_dbfs", 0)).isCloseTo(-10, within(0.05));
        assertThat(number("level_dbfs", 1)).isCloseTo(-30, within(0.2));
        assertThat(number("level_dbfs", 28)).isCloseTo(-50 + 10 * Math.log10(0.1 / Math.log10(2400)), within(0.2));
        assertThat(run("average @low.wav --bands 3 --to 0.2")).isZero();
        assertThat(column("level_dbfs").get(0)).isEmpty();
        assertThat(err.toString()).contains("too narrow");
        assertThat(run("average @low.wav --bands 3 --band 100-20k")).isZero();
        assertThat(err.toString()).contains("below or above these bands");
    }

    @ParameterizedTest
    @CsvSource({
        "measure --band 500-20, 2, --band",
        "measure --band wide, 2, --band",
        "measure --weighting b, 2, --weighting",
        "measure --tone 0, 2, --tone",
        "measure --calibration NaN, 2, --calibration",
        "average --bands 2, 2, --bands",
        "measure --band 30k-40k, 1, above the sound",
        "average --band 30k-40k, 1, leaves nothing",
        "measure --from 5, 1, after the sound ends",
        "plot -o @a.png --average --at 1, 2, --average"
    })
    void refusalsNameTheirCause(String words, int code, String cause) {
        assertThat(run(words + " @tone.wav")).isEqualTo(code);
        assertThat(err.toString()).contains(cause).hasLineCount(1);
        assertThat(out.size()).isZero();
    }

    @Test
    void plotDrawsTheAverageAndTheBands() throws IOException {
        assertThat(run("plot @tone.wav --average -o @a.svg")).isZero();
        assertThat(Files.readString(folder.resolve("a.svg"))).contains("Mean", "Highest", "dBFS");
        assertThat(run("plot @tone.wav --bands 1 --weighting a --calibration 100 -o @a.svg"))
                .isZero();
        assertThat(Files.readString(folder.resolve("a.svg"))).contains("1/1 octave", "dB SPL (A)");
    }
}
