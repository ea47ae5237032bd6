package dev.interbin.desktop.playback;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.Problem;
import dev.interbin.audio.device.SoundSystem;
import dev.interbin.audio.device.Timeout;
import dev.interbin.desktop.background.BackgroundTask;
import dev.interbin.desktop.background.Tasks;
import dev.interbin.desktop.controls.MenuItems;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.settings.Settings;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Menu;

/** The menu that chooses where sound is played. */
public final class OutputMenu extends Menu {
    private final Settings settings;

    private final SoundSystem sound;
    private final BackgroundTask lister;
    private List<String> names = List.of();

    public OutputMenu(Settings settings, Tasks tasks, SoundSystem sound) {
        super(tr("Output _device"));
        this.settings = settings;

        this.sound = sound;
        this.lister = tasks.create("outputs");
        Ui.nowAndOnChange(this::fill, settings.output);
    }

    /** Lists the devices again. Call it when the parent menu opens, so that the list is ready when this one does. */
    public void refresh() {
        lister.submit(listener -> Timeout.outputs(sound), found -> {
            if (!found.equals(names)) {
                names = found;
                fill();
            }
        });
    }

    private void fill() {
        getItems()
                .setAll(Stream.of(List.of(""), names, List.of(settings.output.get()))
                        .flatMap(List::stream)
                        .distinct()
                        .map(name -> MenuItems.option(
                                name.isEmpty() ? tr("The system’s default") : Problem.oneLine(name),
                                settings.output,
                                name))
                        .toList());
    }
}
