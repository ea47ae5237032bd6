package dev.interbin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interbin.audio.Sounds;
import dev.interbin.audio.file.WavWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnusedOptionsTest extends CommandFixture {
    /** Every option of the command is tried, so one that is added later has to be listed here. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "peaks @two.wav",
                "peaks @two.wav --at 0.3",
                "peaks @two.wav --method fit",
                "spectrum @two.wav",
                "spectrum @two.wav --from 0.1",
                "tracks @two.wav",
                "pitch @two.wav",
                "notes @two.wav",
                "levels @two.wav",
                "plot @two.wav --size 500x400",
                "plot @two.wav --size 500x400 --spectrogram"
            })
    void everyOptionChangesTheResultOrIsAnswered(String command) throws IOException {
        Map<String, String> values = new HashMap<>();
        ("--frame 1000,--window blackman,--channel 2,--method bin,--hop 300,--pad 3,--threshold -23,--max-peaks 1,--noise-margin 150,--phase complex,--a4 415,--temperament meantone,--tonic D,--transpose 2,--csv-style semicolon,--from 0.25,--to 0.3,--at 0.15,--track 2,--min-hz 600,--max-hz 300,--min-db -55,--max-db -10,--size 400x300,--theme dark,--linear ,--sharp ,--notes ,--with-tracks ,--spectrogram ,--average ,--bands 3,--band 600-900,--weighting a,--calibration 100,--unit dbv,--format json,--rate 1000,--raw s16le,--channels 2,--microphone @mic.txt,--chords ,--short ,--measure ,--steps ,--tone 1320,--every 0.2")
                .replace(',', '\n')
                .lines()
                .forEach(pair -> values.put(pair.split(" ", -1)[0], pair.strip()));
        try (OutputStream file = Files.newOutputStream(folder.resolve("two.wav"))) {
            WavWriter.write(
                    Sounds.of(
                            0.8,
                            t -> 0.3 * Math.cos(t * (2070 + 40 * t)) + 0.1 * Math.cos(2 * t * (2070 + 40 * t)),
                            Sounds.tone(1320, 0.02)),
                    file,
                    fraction -> {});
        }
        Files.writeString(folder.resolve("mic.txt"), "20 -3\n20000 6\n");
        run(command.split(" ")[0] + " --help");
        List<String> options = Pattern.compile("(?m)^ +(?:-., )?(--[a-z0-9-]+)")
                .matcher(out.toString())
                .results()
                .map(found -> found.group(1))
                .filter(name -> !name.matches("--(help|version|verbose|output|threads)") && !command.contains(name))
                .toList();
        assertThat(values).containsKeys(options.toArray(String[]::new));
        String usual = result(command);
        for (String option : options) {
            assertThat(!result(command + " " + values.get(option)).equals(usual)
                            || err.toString().contains(option + " has no effect"))
                    .as(option)
                    .isTrue();
        }
    }

    private String result(String command) throws IOException {
        boolean picture = command.startsWith("plot");
        int exit = run(command + (picture ? " -o @a.svg" : ""));
        return exit != 0 ? "refused" : picture ? Files.readString(folder.resolve("a.svg")) : out.toString();
    }
}
