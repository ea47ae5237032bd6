package dev.interbin.desktop.playback;

import dev.interbin.desktop.frame.Session;
import dev.interbin.desktop.source.Source;
import dev.interbin.desktop.source.Sources;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import javafx.animation.AnimationTimer;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;

/** Moves from frame to frame: by itself while sound plays or is heard, and in steps when it is asked to. */
public final class Transport implements AutoCloseable {
    private static final long FRAME_NANOS = 30_000_000;

    private final Sources sources;
    private final Session session;
    private final Playback playback;
    private final List<Runnable> betweenFrames = new ArrayList<>();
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
                betweenFrames.forEach(Runnable::run);
            }
        }
    };

    public Transport(Sources sources, Session session, Playback playback) {
        this.sources = sources;
        this.session = session;
        this.playback = playback;
        sources.live().addListener((property, before, now) -> wind());
        playback.playing().addListener((property, before, now) -> wind());
    }

    /** Runs an action after each live frame, in a pulse of its own. */
    public void afterEachLiveFrame(Runnable action) {
        betweenFrames.add(action);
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

    @Override
    public void close() {
        clock.stop();
    }
}
