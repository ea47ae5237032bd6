package dev.interbin.desktop.messages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interbin.audio.Problem;
import dev.interbin.desktop.controls.InvalidEntry;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MessagesTest {
    @TempDir
    Path folder;

    @Test
    void anUnexpectedArgumentIsADefectAndIsLoggedOnce() throws IOException {
        Messages messages = new Messages(new DefectLog(folder.resolve("new/errors.log")));
        RuntimeException defect = new IllegalArgumentException("index -1");
        messages.fail(defect);
        messages.fail(defect);
        messages.fail(new Problem("a.wav", "the file is empty"));
        assertThat(messages.shown())
                .extracting(Messages.Message::text)
                .hasSize(2)
                .first()
                .asString()
                .startsWith("Internal error");
        assertThat(messages.log().text())
                .containsOnlyOnce("index -1")
                .contains("at dev.interbin.desktop.messages.MessagesTest")
                .doesNotContain("a.wav");
        assertThat(Messages.describe(new InvalidEntry("give a number"))).isEqualTo("Give a number.");
    }

    @Test
    void theLogKeepsItsNewestQuarterMillionCharacters() throws IOException {
        DefectLog log = new DefectLog(folder.resolve("errors.log"));
        for (int i = 0; i < 8; i++) {
            log.add(new IllegalStateException("x".repeat(50_000) + " number " + i));
        }
        assertThat(log.text()).hasSize(1 << 18).contains("number 7").doesNotContain("number 0");
    }
}
