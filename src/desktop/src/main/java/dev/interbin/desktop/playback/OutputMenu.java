package dev.interbin.desktop.playback;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.Problem;
import dev.interbin.audio.device.SoundSystem;
import dev.interbin.audio.device.Timeout;
import dev.interbin.desktop.background.BackgroundTask;
import dev.interbin.desktop.controls.MenuItems;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.settings.Settings;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Menu;

/** The menu that chooses where sound is played. */
public final class OutputMenu extends Menu {
    private final Settings settings;
    private final Messages messages;
    private final SoundSystem sound;
    private final BackgroundTask lister;
    private List<String> names = List.of();

    public OutputMenu(Settings settings, Messages messages, SoundSystem sound) {
        super(tr("Output _device"));
        this.settings = settings;
        this.messages = messages;
        this.sound = sound;
        this.lister = new BackgroundTask("outputs", messages);
        Ui.watch(this::fill, settings.output);
    }

    /** Looks for devices. Called when the menu above opens, it has usually finished before this one does. */
    public void refresh() {
        lister.submit(
                listener -> Timeout.outputs(sound),
                found -> {
                    if (!found.equals(names)) {
                        names = found;
                        fill();
                    }
                },
                messages::fail);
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
