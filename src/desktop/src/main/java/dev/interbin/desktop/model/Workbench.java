package dev.interbin.desktop.model;

import dev.interbin.audio.Problem;
import dev.interbin.audio.device.SoundSystem;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import javafx.animation.AnimationTimer;
import javafx.animation.PauseTransition;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.value.ObservableValue;
import javafx.collections.ListChangeListener;

/** Everything behind the window, wired together. It holds no controls, and lives on the UI thread. */
public final class Workbench implements AutoCloseable {
    private static final long FRAME_NANOS = 30_000_000;

    private final Settings settings = new Settings();
    private final Messages messages = new Messages();
    private final SettingsFile file;
    private final Latest saver = new Latest("settings", messages::notice);
    private final PauseTransition saveSoon = new PauseTransition(javafx.util.Duration.seconds(1));
    private final Sources sources;
    private final Session session;
    private final Focus focus;
    private final TimelineModel timeline;
    private final Comparisons comparisons;
    private final Tones tones;
    private final Intonation intonation;
    private final Playback playback;
    private final Exports exports;
    private final Queue<Runnable> chores = new ArrayDeque<>();
    private final ReadOnlyDoubleWrapper inputLevel = new ReadOnlyDoubleWrapper();

    /** Runs only while sound does, so that a paused window takes no time at all. */
    private final AnimationTimer clock = new AnimationTimer() {
        private long last;
        private boolean scrolled;

        @Override
        public void handle(long now) {
            if (now - last >= FRAME_NANOS) {
                last = now;
                scrolled = false;
                tick();
                Optional.ofNullable(chores.poll()).ifPresent(Runnable::run);
            } else if (!scrolled && sources.live().get().isPresent()) {
                // The spectrum and the timeline take turns, which halves the work in each pulse.
                scrolled = true;
                timeline.followLive();
            }
        }
    };

    public Workbench(Path settingsPath, SoundSystem sound) {
        file = new SettingsFile(settingsPath, settings);
        try {
            file.load();
        } catch (Problem e) {
            messages.fail(e);
        }
        sources = new Sources(settings, messages, sound);
        session = new Session(settings, sources, messages);
        focus = new Focus(settings, session);
        timeline = new TimelineModel(settings, sources, session, messages);
        comparisons = new Comparisons(settings, sources, session, messages);
        intonation = new Intonation(settings, sources, session);
        tones = new Tones(settings, sources, session, focus, messages);
        playback = new Playback(settings, sources, session, tones, messages, sound);
        exports = new Exports(settings, sources, session, messages);
        sources.live().addListener((property, before, now) -> wind());
        playback.playing().addListener((property, before, now) -> wind());
        saveSoon.setOnFinished(event -> {
            String snapshot = file.snapshot();
            saver.submit(
                    monitor -> file.save(snapshot),
                    saved -> {},
                    failure -> messages.notice("settings cannot be saved: " + failure.getMessage()));
        });
        for (ObservableValue<?> setting : List.of(
                settings.analysis,
                settings.look,
                settings.csvStyle,
                settings.device,
                settings.rateHz,
                settings.allInputs)) {
            setting.addListener((property, before, now) -> saveSoon.playFromStart());
        }
        settings.recentFiles.addListener((ListChangeListener<Path>) change -> saveSoon.playFromStart());
    }

    private void wind() {
        if (isMoving()) {
            clock.start();
        } else {
            clock.stop();
            inputLevel.set(0);
            while (!chores.isEmpty()) {
                chores.remove().run();
            }
        }
    }

    private void tick() {
        sources.live().get().ifPresent(capture -> {
            inputLevel.set(Math.max(capture.takePeak(), 0.85 * inputLevel.get()));
            session.moveTo(capture.endSeconds() - session.frameSeconds() / 2);
            sources.check(capture);
        });
        playback.follow();
    }

    /** Runs an update now or, while frames are moving, in a pulse that has no new spectrum to draw. */
    public void whenQuiet(Runnable update) {
        if (!isMoving()) {
            update.run();
        } else if (!chores.contains(update)) {
            chores.add(update);
        }
    }

    /** Tells whether frames are following one another by themselves. */
    public boolean isMoving() {
        return sources.live().get().isPresent() || playback.playing().get();
    }

    /** Plays or pauses; with the microphone, freezes or goes live. */
    public void toggle() {
        if (isMoving()) {
            pause();
        } else if (sources.is(Source.Kind.MICROPHONE)) {
            sources.listen();
        } else {
            playback.start();
        }
    }

    public void pause() {
        playback.stop();
        sources.freeze();
    }

    /** Chooses a frame: live sound freezes, and playback goes on from there. */
    public void goTo(double seconds) {
        sources.freeze();
        session.moveTo(seconds);
        playback.restart();
    }

    public void step(double hops) {
        pause();
        session.step(hops);
    }

    /** Holds the largest recent sample of live sound. */
    public ReadOnlyDoubleProperty inputLevel() {
        return inputLevel.getReadOnlyProperty();
    }

    public Settings settings() {
        return settings;
    }

    public Messages messages() {
        return messages;
    }

    public Sources sources() {
        return sources;
    }

    public Session session() {
        return session;
    }

    public Focus focus() {
        return focus;
    }

    public TimelineModel timeline() {
        return timeline;
    }

    public Comparisons comparisons() {
        return comparisons;
    }

    public Intonation intonation() {
        return intonation;
    }

    public Tones tones() {
        return tones;
    }

    public Playback playback() {
        return playback;
    }

    public Exports exports() {
        return exports;
    }

    @Override
    public void close() {
        clock.stop();
        saveSoon.stop();
        saver.close();
        exports.close();
        playback.close();
        tones.close();
        intonation.close();
        comparisons.close();
        timeline.close();
        session.close();
        sources.close();
        try {
            file.save(file.snapshot());
        } catch (Problem e) {
            System.err.println("interbin: " + e.getMessage());
        }
    }
}
