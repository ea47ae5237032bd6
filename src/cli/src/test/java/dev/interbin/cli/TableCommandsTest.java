package dev.interbin.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.interbin.audio.device.FakeSound;
import dev.interbin.audio.device.SoundSystem;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What all commands that write a table have in common. */
class TableCommandsTest extends CommandFixture {
    /** Returns every value of a JSON by its path, as in "/rows/0/time_s"; null is an empty text. */
    private static Map<String, String> values(String json) throws IOException {
        Map<String, String> values = new LinkedHashMap<>();
        try (JsonParser parser = new JsonFactory().createParser(json)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token.isScalarValue()) {
                    values.put(
                            parser.getParsingContext().pathAsPointer().toString(),
                            token == JsonToken.VALUE_NULL ? "" : parser.getText());
                }
            }
        }
        return values;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "peaks",
                "partials",
                "spectrum",
                "pitch",
                "notes",
                "tracks",
                "measure",
                "average",
                "average --bands 1"
            })
    void jsonHoldsTheCellsOfTheCsvWithTheSettingsAndTheNotices(String command) throws IOException {
        String words = command + " @tone.wav @absent.wav --to 0.3 --channel all";
        assertThat(run(words + " --threads 1")).isOne();
        List<NamedCsvRecord> rows =
                CsvReader.builder().ofNamedCsvRecord(out.toString()).stream().toList();
        assertThat(run(words + " --format json")).isOne();
        String json = out.toString();
        Map<String, String> values = values(json);
        assertThat(rows).isNotEmpty();
        for (int i = 0; i < rows.size(); i++) {
            for (String name : rows.get(i).getHeader()) {
                assertThat(values.remove("/rows/" + i + "/" + name))
                        .as(name)
                        .isEqualTo(rows.get(i).getField(name));
            }
        }
        assertThat(values.keySet()).noneMatch(path -> path.startsWith("/rows/"));
        assertThat(values).containsEntry("/format_version", "1").containsEntry("/settings/to", "0.3");
        assertThat(values.entrySet().stream()
                        .filter(each -> each.getKey().startsWith("/notices/"))
                        .map(each -> "interbin: " + each.getValue()))
                .containsExactlyElementsOf(err.toString().lines().toList());
        assertThat(run(words + " -o @out.json")).isOne();
        assertThat(folder.resolve("out.json")).hasContent(json);
    }

    @Test
    void listenWritesJsonToo() throws IOException {
        assertThat(run("listen --seconds 0.2 --format json")).isZero();
        assertThat(Double.parseDouble(values(out.toString()).get("/rows/0/frequency_hz")))
                .isCloseTo(FakeSound.TONE_HZ, within(0.02));
    }

    @ParameterizedTest
    @ValueSource(strings = {"pitch", "notes", "measure", "average"})
    void bothSpellingsOfTheFrequencyLimitsAgree(String command) {
        run(command + " @tone.wav");
        String usual = out.toString();
        assertThat(run(command + " @tone.wav --band 500-2k")).isZero();
        String limited = out.toString();
        assertThat(run(command + " @tone.wav --min-hz 500 --max-hz 2000")).isZero();
        assertThat(out.toString()).isEqualTo(limited).isNotEqualTo(usual);
    }

    @Test
    void helpLeavesOutOptionsThatAreOnlyTolerated() {
        run("average --help");
        assertThat(out.toString()).contains("--frame").doesNotContain("--method", "--pad", "--threads");
        assertThat(run("average @tone.wav --method fit")).isZero();
        assertThat(err.toString()).contains("--method has no effect");
    }

    @Test
    void verbosePrintsTheStackTraceOfADefect() {
        sound = (SoundSystem) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {SoundSystem.class},
                (system, method, arguments) -> List.of(1));
        assertThat(run("devices")).isOne();
        assertThat(err.toString()).contains("internal error", "--verbose").hasLineCount(1);
        assertThat(run("devices --verbose")).isOne();
        assertThat(err.toString()).contains("ClassCastException", "at dev.interbin.cli.DevicesCommand");
    }

    @Test
    void theShortFormHasOneRowForAPartial() {
        assertThat(run("peaks @tone.wav --at 0.5 --short --method qifft,fit")).isZero();
        assertThat(out.toString().lines())
                .satisfiesExactly(
                        header -> assertThat(header)
                                .isEqualTo("time_s,harmonic,note,cents,qifft_hz,fit_hz,fit_sd_hz,qifft_dbfs,fit_dbfs"),
                        row -> assertThat(row).matches("0\\.500000,1,A4,0\\.98,440\\.2\\d+,440\\.250000,.*,-20\\.000"));
    }
}
