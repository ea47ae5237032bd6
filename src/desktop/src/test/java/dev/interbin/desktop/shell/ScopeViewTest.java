package dev.interbin.desktop.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interbin.engine.Method;
import dev.interbin.synthesis.Preset;
import dev.interbin.synthesis.Voice;
import java.io.IOException;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class ScopeViewTest extends WindowFixture {
    @Test
    void aPresetOpensItsFlowerWhichMovesWhileItPlaysAndIsSavedAsAPicture() throws IOException {
        interact(() -> bench.tones.load(Preset.TEMPERED_FIFTH));
        awaitText("#scope-heading", "Fifth  2:3   −2.0¢", "narrow, beating at 0.74 Hz", "186 ms");
        clickOn("#play");
        await(() -> bench.selection.centreSeconds() > 0.3);
        interact(() -> bench.tones.load(Preset.TENTH));
        clickOn("#play").clickOn("#tape");
        awaitText("#scope-heading", "Major third and an octave  2:5   pure");
        await(() -> !textOf("#scope-heading").contains("ms"));
        answer = folder.resolve("tape.svg");
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.P);
        assertThat(saved().split("<polygon", -1)).hasSizeGreaterThan(100);
    }

    @Test
    void theChosenMethodDecidesWhatIsLeft() {
        interact(() -> {
            bench.settings.view.set("Scope");
            bench.tones.voices.setAll(Voice.sine(443, -6), Voice.noise(-86));
        });
        awaitText("#scope-heading", "A4 +12¢", "residual −80 dB");
        clickOn("#bin");
        await(() -> bench.settings.analysis.get().methods().contains(Method.BIN));
        // The bin is 0.146 off, so within 12 ms of the centre the phases part by up to 0.119 rad: an RMS of −23.3 dB.
        awaitText("#scope-heading", "residual −23 dB");
    }
}
