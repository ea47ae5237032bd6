package dev.interbin.desktop.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.interbin.audio.device.FakeSound;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class LiveWindowTest extends WindowFixture {
    private void listen() {
        clickOn("#microphone");
        await(() -> roundedHz().contains(440L));
    }

    @Test
    void freezesThenReanalysesExportsAndSavesWhatWasHeard() throws IOException {
        listen();
        await(() -> bench.selection.centreSeconds() > 0.5);
        type(KeyCode.SPACE);
        FakeSound.await(() -> sound.openLines.get() == 0);
        interact(() -> bench.settings.setFrameLength(8192));
        await(() -> bench.frame
                .result()
                .get()
                .filter(frame -> frame.input().length() == 8192)
                .isPresent());
        assertThat(bench.messages.shown()).isEmpty();
        assertThat(ask(() -> bench.navigation.featured().orElseThrow().best().frequencyHz()))
                .isCloseTo(FakeSound.TONE_HZ, within(1e-3));
        answer = folder.resolve("live.csv");
        clickOn("#export").clickOn("#whole-recording").clickOn("#choose-file");
        assertThat(saved()).contains("\n2,", ",fit,440.2");
        answer = folder.resolve("heard.wav");
        clickOn("#save-wav");
        assertThat(saved()).startsWith("RIFF").hasSizeGreaterThan(4 * 24_000);
    }

    @Test
    void unpluggedDeviceKeepsTheSoundAndOffersARetry() {
        listen();
        sound.unplugged = true;
        await(() -> !bench.transport.isMoving());
        assertThat(textOf("#messages")).contains("stopped delivering");
        assertThat(ask(this::roundedHz)).contains(440L);
        sound.unplugged = false;
        // A click could miss the button, because the banner is still sliding in.
        interact(lookup("#retry").queryButton()::fire);
        await(bench.transport::isMoving);
        interact(() -> bench.settings.device.set("USB mic"));
        await(() -> stage.getTitle().startsWith("USB mic") && sound.openLines.get() == 1);
    }

    @Test
    void windowClosesWhileTheSoundServerHangs() {
        listen();
        sound.server = new CountDownLatch(1);
        interact(stage::close);
        assertThat(stage.isShowing()).isFalse();
    }

    @Test
    void missingMicrophoneLeavesTheFileOpen() throws IOException {
        openTones();
        sound.names = List.of();
        clickOn("#microphone");
        await(() -> !bench.messages.shown().isEmpty());
        assertThat(textOf("#messages")).contains("no input device");
        assertThat(lookup("#file").<ToggleButton>query().isSelected()).isTrue();
    }
}
