package dev.interbin.desktop.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.interbin.audio.device.FakeSound;
import dev.interbin.desktop.settings.Profile;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.settings.SettingsFile;
import dev.interbin.engine.Window;
import dev.interbin.plot.Axis;
import java.io.IOException;
import javafx.scene.control.TextField;
import org.junit.jupiter.api.Test;

class ProfilesTest extends WindowFixture {
    private void choose(String item) {
        clickOn("_Profile").clickOn(item);
    }

    @Test
    void aProfileSetsTheViewTheAnalysisAndAxesThatOutlastTheFile() throws IOException {
        interact(() -> bench.settings.view.set("Tuner"));
        choose("Mains hum");
        openTones();
        await(() -> bench.frame.length() == 65_536);
        assertThat(bench.settings.view.get()).isEqualTo("Spectrum");
        assertThat(bench.navigation.viewport().get().frequency().max()).isCloseTo(1000, within(1e-6));
        assertThat(bench.navigation.viewport().get().level().min()).isCloseTo(-160, within(1e-6));
        choose("Standard");
        await(() -> bench.navigation.viewport().get().frequency().max() > 1329 && bench.settings.autoFrame.get());
    }

    @Test
    void ownProfilesAreSavedRenamedDeletedAndStored() throws IOException {
        openTones();
        interact(() -> {
            bench.settings.windowFunction.set(Window.KAISER);
            bench.navigation.setFrequency(Axis.linear(400, 500));
        });
        choose("_Save, rename or delete…");
        enter("#profile-name", "a = b; ü");
        enter("#profile-name", "a = b; ü");
        assertThat(lookup(".danger").queryLabeled().getText()).contains("already");
        enter("#profile-name", "other");
        clickOn("other").clickOn("#delete").clickOn("#undo").clickOn("other").clickOn("#delete");
        TextField name = lookup("#profile-name").query();
        clickOn("a = b; ü").interact(() -> name.setText("x_y: =ü")).clickOn("#rename");
        interact(stage::close);

        Settings later = new Settings();
        new SettingsFile(folder.resolve("settings.properties"), later).load();
        assertThat(later.profiles).containsOnlyKeys("x_y: =ü");
        Settings fresh = new Settings();
        new Profile("", later.profiles.get("x_y: =ü")).applyTo(fresh);
        assertThat(fresh.analysis.get().window()).isEqualTo(Window.KAISER);
        assertThat(fresh.initialFrequencyAxis.get().orElseThrow().min()).isCloseTo(400, within(1e-6));
    }

    @Test
    void soundGoesToTheChosenOutputAndOneThatIsGoneIsNamed() throws IOException {
        openTones();
        clickOn("_Source").clickOn("Output _device");
        await(() -> lookup("Headphones").tryQuery().isPresent());
        moveTo("The system’s default").clickOn("Headphones").clickOn("#play");
        FakeSound.await(() -> sound.tried.contains("Headphones") && sound.played.size() > 0);
        interact(() -> bench.settings.output.set("Old DAC"));
        awaitText("#messages", "Old DAC: this output is gone");
    }
}
