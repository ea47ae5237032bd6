package dev.interbin.desktop.settings;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.Problem;
import dev.interbin.desktop.background.BackgroundTask;
import dev.interbin.desktop.background.Tasks;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.language.Text;
import java.nio.file.Path;
import java.util.Map;
import javafx.animation.PauseTransition;

/** Loads the settings, and saves them soon after each change and at the end. */
public final class SettingsStore implements AutoCloseable {
    private final SettingsFile file;
    private final BackgroundTask saver;
    private final PauseTransition saveSoon = new PauseTransition(javafx.util.Duration.seconds(1));

    public SettingsStore(Path path, Settings settings, Messages messages, Tasks tasks) {
        file = new SettingsFile(path, settings);
        saver = tasks.create("settings");
        try {
            file.load();
        } catch (Problem e) {
            messages.fail(e);
        }
        Text.use(settings.language.get());
        saveSoon.setOnFinished(event -> {
            Map<String, String> snapshot = file.snapshot();
            saver.submit(
                    listener -> file.save(snapshot),
                    saved -> {},
                    failure -> messages.notice(tr("settings cannot be saved: {0}", failure.getMessage())));
        });
        settings.registry.onChange(saveSoon::playFromStart);
    }

    @Override
    public void close() {
        saveSoon.stop();

        try {
            file.save(file.snapshot());
        } catch (Problem e) {
            System.err.println("interbin: " + e.getMessage());
        }
    }
}
