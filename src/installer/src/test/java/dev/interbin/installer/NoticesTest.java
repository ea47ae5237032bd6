package dev.interbin.installer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class NoticesTest {
    private static final Path NOTICES = Path.of("../../packaging/licenses/THIRD-PARTY.md");

    private static String versionIn(String pom, String before) throws IOException {
        return Pattern.compile(before + "([^<]+)<")
                .matcher(Files.readString(Path.of(pom)))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    @Test
    void theVersionsAreThoseThatAreBuiltIn() throws IOException {
        String[] ffmpeg = versionIn("../../pom.xml", "<ffmpeg.version>").split("-", -1);
        assertThat(Files.readString(NOTICES))
                .contains(
                        "| FFmpeg | " + ffmpeg[0] + " |",
                        "| JavaCPP | " + ffmpeg[1] + " |",
                        "| OpenJFX | " + versionIn("../desktop/pom.xml", "javafx-controls</artifactId>\\s*<version>")
                                + " |");
    }

    @Test
    void theRuntimeIsNamedWithItsSource() throws IOException {
        assertThat(RuntimeNotice.fillIn(
                        Files.readString(NOTICES), Runtime.Version.parse("17.0.15+6-Debian-1"), "Debian"))
                .contains(
                        "| Java runtime | 17.0.15+6-Debian-1, built by Debian | https://github.com/openjdk/jdk17u, at the tag `jdk-17.0.15+6`");
    }
}
