package dev.interbin.formats.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.interbin.audio.Problem;
import dev.interbin.audio.Sounds;
import dev.interbin.engine.Method;
import dev.interbin.formats.SynthesisFiles;
import dev.interbin.formats.Tables;
import dev.interbin.formats.table.TableFormat;
import dev.interbin.synthesis.SynthesisInput;
import dev.interbin.synthesis.Voice;
import dev.interbin.synthesis.Waveform;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SynthesisCsvReaderTest {
    @TempDir
    Path folder;

    private SynthesisInput read(String text, Charset charset) throws IOException {
        return SynthesisFiles.read(
                Files.writeString(folder.resolve("list.csv"), text.replace("|", "\n"), charset),
                null,
                new Sounds.Notices());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "frequency_hz,magnitude_dbfs|440.25,-6|880,-12.5",
                "frequency_hz;magnitude_dbfs\r|440,25;-6\r|880;-12,5\r|",
                "Level (dBFS)\tFrequency (Hz)|−6\t440.25|-12.5\t880",
                "My tones, 2 of them||FREQUENCY_HZ,Magnitude_dBFS,|,,|440.25, -6 ,||880,-12.5,",
                "sep=,|\"frequency_hz\",\"level\"|\"440,25\",\"-6\"|\"8,8E+02\",\"-12,5\""
            })
    void spreadsheetFormsGiveTheSameTones(String text) throws IOException {
        for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
            for (String mark : List.of("", "\uFEFF")) {
                assertThat(read(mark + text, charset).voices())
                        .containsExactly(Voice.sine(440.25, -6), Voice.sine(880, -12.5));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "frequency_hz,level|440,25,-6 # line 2: it has 3 cells",
                "t|frequency_hz|440|abc # line 4: frequency_hz is 'abc'",
                "frequency_hz;level|1.000;-6 # line 2: '1.000' could be",
                "frequency_hz|1,000 # line 2: '1,000' could be",
                "frequency_hz;level|440,5;-6|880.5;-6 # line 3: '880.5' has another decimal mark",
                "frequency_hz|-5 # line 2: frequency_hz must be above 0",
                "frequency_hz,magnitude_dbfs,amplitude|440,-12,0.5 # line 2: magnitude_dbfs and amplitude disagree",
                "frequency_hz,Frequency|1,2 # line 1: two columns",
                "hz|440 # no header line",
                "frequency_hz # no rows",
                "file,frequency_hz|a,1|b,2 # line 3: the list holds the peaks of several files",
                "frequency_hz,phase_turns|1,1 # unit of column phase_turns",
                "time_s,frequency_hz|1e12,440 # line 2: time_s must be"
            })
    void ambiguityIsRefusedWithItsLineAndCause(String text, String message) {
        assertThatThrownBy(() -> read(text, StandardCharsets.UTF_8))
                .isInstanceOf(Problem.class)
                .hasMessageContaining(message);
    }

    @Test
    void mostExactMethodIsTheDefault() throws IOException {
        assertThat(read("method,frequency_hz|pmi,1|fit,2|qifft,3|fit,4", StandardCharsets.UTF_8)
                        .voices())
                .extracting(Voice::frequencyHz)
                .containsExactly(2.0, 4.0);
        assertThat(SynthesisFiles.read(folder.resolve("list.csv"), Method.PMI, new Sounds.Notices())
                        .voices())
                .extracting(Voice::frequencyHz)
                .containsExactly(1.0);
    }

    @ParameterizedTest
    @EnumSource
    void toneListComesBackAsItWasSaved(CsvStyle style) throws IOException {
        List<Voice> voices = List.of(new Voice(Waveform.SAW, 110.125, -9.5, 1.25, true), Voice.noise(-60));
        assertThat(read(Tables.text(TableFormat.CSV, style, ToneTable.TABLE, voices), StandardCharsets.UTF_8)
                        .voices())
                .isEqualTo(voices);
    }

    @Test
    void absurdLengthIsRefusedBeforeAnyWork() throws IOException {
        SynthesisInput late = read("time_s,frequency_hz|0,440|9000000,440", StandardCharsets.UTF_8);
        assertThatThrownBy(() -> late.sound(OptionalInt.empty(), OptionalDouble.empty(), new Sounds.Notices()))
                .hasMessageContaining("too long for a WAV");
        SynthesisInput many = read("frequency_hz" + "|440".repeat(9000), StandardCharsets.UTF_8);
        assertThatThrownBy(() -> many.sound(OptionalInt.empty(), OptionalDouble.of(3600), new Sounds.Notices()))
                .hasMessageContaining("too long to compute");
    }
}
