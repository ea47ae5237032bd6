package dev.interbin.desktop.playback;

import dev.interbin.audio.device.BlockingCapture;
import dev.interbin.audio.device.Player;
import dev.interbin.audio.device.SoundSystem;
import dev.interbin.desktop.background.BackgroundTask;
import dev.interbin.desktop.background.Tasks;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.source.Sources;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;

/**
 * Plays live sound on the output while it is switched on. The switch is off at every start, because loudspeakers would
 * feed back into the microphone without warning.
 */
public final class InputMonitor {
    public final BooleanProperty on = new SimpleBooleanProperty();

    private final BackgroundTask opener;
    private Optional<Player> player = Optional.empty();

    public InputMonitor(
            Settings settings,
            Sources sources,
            Transport transport,
            Messages messages,
            Tasks tasks,
            SoundSystem sound) {
        opener = tasks.create("monitor");
        tasks.onClose(this::stop);
        Consumer<Throwable> fail = failure -> {
            on.set(false);
            messages.fail(failure);
        };
        transport.afterEachLiveFrame(() -> player.filter(open -> !open.isRunning())
                .flatMap(Player::failure)
                .ifPresent(fail));
        // Other devices may feed back where these did not.
        Ui.onChange(() -> on.set(false), settings.device, settings.output);
        Ui.onChange(
                () -> {
                    stop();
                    String device = settings.output.get();
                    sources.live()
                            .get()
                            .filter(capture -> on.get())
                            .ifPresent(capture -> opener.submit(
                                    listener -> Player.open(
                                            sound,
                                            device,
                                            BlockingCapture.forMonitoring(capture),
                                            0,
                                            Long.MAX_VALUE,
                                            false),
                                    opened -> {
                                        player = Optional.of(opened);
                                        opened.setGain(1);
                                        opened.play();
                                    },
                                    fail));
                },
                on,
                sources.live());
    }

    private void stop() {
        opener.cancel();
        player.ifPresent(Player::close);
        player = Optional.empty();
    }
}
