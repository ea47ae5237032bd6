package dev.interbin.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class OutputFileTest {
    private static final Map<FileKind, String> STARTS = Map.of(
            FileKind.LABELS,
            "0.500000\t1.000000\tverse\n",
            FileKind.CSV,
            "time_s,frequency_hz\r\n0,440\r\n",
            FileKind.JSON,
            "{\"version\":\"1.2.0\",\"format_version\":1,",
            FileKind.SPEAR,
            "par-text-partials-format\n",
            FileKind.SDIF,
            "SDIF\0\0\0\b",
            FileKind.MIDI,
            "MThd\0\0\0\6",
            FileKind.WAV,
            "RIFF$\0\0\0WAVEfmt ",
            FileKind.PNG,
            "\u0089PNG\r\n\u001a\n\0",
            FileKind.SVG,
            "<?xml version=\"1.0\"?>\n<svg>");

    @TempDir
    Path folder;

    private Path file(String name, String bytes) throws IOException {
        return Files.writeString(folder.resolve(name), bytes, StandardCharsets.ISO_8859_1);
    }

    @ParameterizedTest
    @EnumSource(FileKind.class)
    void replacesOnlyItsOwnKindWhateverTheName(FileKind kind) throws IOException {
        for (String name : List.of("take", "take.dat", "take." + kind.extension())) {
            for (FileKind present : FileKind.values()) {
                Path target = file(name, STARTS.get(present));
                if (present == kind) {
                    OutputFile.of(target, kind, List.of()).write(out -> out.write('x'));
                    assertThat(target).hasContent("x");
                } else {
                    assertThatThrownBy(() -> OutputFile.of(target, kind, List.of()))
                            .hasMessageContaining("is not " + kind.label());
                }
            }
            OutputFile.of(file(name, ""), kind, List.of()).write(out -> out.write('y'));
            assertThat(folder.resolve(name)).hasContent("y");
        }
    }

    @Test
    void aCaptureOfSamplesIsNotReplacedByResults() throws IOException {
        Path capture = file("scope.csv", "time_s,volts\n" + "0.1,0.5\n".repeat(9));
        assertThatThrownBy(() -> OutputFile.of(capture, FileKind.CSV, List.of()))
                .hasMessageContaining("not overwritten");
        Path results = file("old.csv", "time_s,frequency_hz\n" + "0.1,440\n".repeat(9));
        OutputFile.of(results, FileKind.CSV, List.of()).write(out -> out.write('x'));
        assertThat(results).hasContent("x");
    }

    @Test
    void aSpreadsheetsTableIsReplacedButProseIsNot() throws IOException {
        Path table = Files.writeString(folder.resolve("t.csv"), "My tones\nHz;dB\n", StandardCharsets.UTF_16);
        OutputFile.of(table, FileKind.CSV, List.of()).write(out -> out.write('x'));
        assertThat(table).hasContent("x");
        Path prose = file("notes.txt", "Take two, with the piano's lid open\n");
        assertThatThrownBy(() -> OutputFile.of(prose, FileKind.CSV, List.of())).hasMessageContaining("is not CSV");
    }

    @ParameterizedTest
    @CsvSource({"CSV, a.WAV", "CSV, a.flac", "CSV, a.xlsx", "CSV, a.mid", "WAV, a.csv", "WAV, a.mp3", "PNG, a.jpg"})
    void refusesTheEndingOfAnotherFormat(FileKind kind, String name) {
        assertThatThrownBy(() -> OutputFile.of(folder.resolve(name), kind, List.of()))
                .hasMessageContaining("ends in ." + kind.extension());
    }

    @Test
    void refusesItsOwnInputUnderAnyName() throws IOException {
        Path input = file("in.wav", STARTS.get(FileKind.WAV));
        Path alias = Files.createLink(folder.resolve("alias"), input);
        assertThatThrownBy(() -> OutputFile.of(alias, FileKind.WAV, List.of(input)))
                .hasMessageContaining("this is the input");
    }
}
