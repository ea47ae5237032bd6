package dev.interbin.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

/** Checks the command line against the options, the columns and the files of each release, as that release gave them. */
class ReleasesTest extends CommandFixture {
    private static final Path RELEASED = Path.of("src", "test", "resources", "released");

    @ParameterizedTest
    @ValueSource(strings = {"1.0", "1.1"})
    void everyOptionIsStillThere(String release) throws IOException {
        Map<String, CommandLine> commands = Main.describe().getSubcommands();
        for (String line : Files.readAllLines(RELEASED.resolve(release).resolve("options.txt"))) {
            List<String> words = List.of(line.split(" "));
            assertThat(commands.get(words.get(0)).getCommandSpec().optionsMap())
                    .as(words.get(0))
                    .containsKeys(words.stream().skip(1).toArray(String[]::new));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.0", "1.1"})
    void everyColumnKeepsItsPlace(String release) throws IOException {
        for (String line : Files.readAllLines(RELEASED.resolve(release).resolve("columns.txt"))) {
            String[] parts = line.split(": ", -1);
            assertThat(run(parts[0] + " @tone.wav")).isZero();
            assertThat(out.toString().lines().findFirst().orElseThrow() + ",")
                    .as(parts[0])
                    .startsWith(parts[1] + ",");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.0/peaks.csv", "1.1/peaks.csv", "1.1/tracks.csv", "1.1/tracks.sdif", "1.1/tracks.txt"})
    void aStoredListGivesItsToneBack(String name) throws IOException {
        Path stored =
                Files.copy(RELEASED.resolve(name), folder.resolve(Path.of(name).getFileName()));
        assertThat(run("synth @" + stored.getFileName() + " -o @back.wav")).isZero();
        assertThat(run("peaks @back.wav --at 0.12 --method fit --max-peaks 1")).isZero();
        assertThat(frequencies()).containsExactly(new double[] {440.25}, within(1e-3));
    }
}
