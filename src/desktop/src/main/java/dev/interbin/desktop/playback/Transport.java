package dev.interbin.desktop.playback;

import dev.interbin.analysis.Span;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.selection.SelectionState;
import dev.interbin.desktop.source.Sources;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import javafx.animation.AnimationTimer;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;

/** Moves the cursor: continuously during playback and live input, and in steps on request. */
public final class Transport implements AutoCloseable {
    private static final long FRAME_NANOS = 30_000_000;

    private final Sources sources;
    private final SelectionState selection;
    private final Playback playback;
    private final List<Runnable> afterLiveFrame = new ArrayList<>();
    private final Queue<Runnable> deferred = new ArrayDeque<>();
    private final ReadOnlyBooleanWrapper moving = new ReadOnlyBooleanWrapper();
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
                Optional.ofNullable(deferred.poll()).ifPresent(Runnable::run);
            } else if (!scrolled && sources.live().get().isPresent()) {
                // The spectrum and the timeline take turns, which halves the work in each pulse.
                scrolled = true;
                afterLiveFrame.forEach(Runnable::run);
            }
        }
    };

    public Transport(Sources sources, SelectionState selection, Playback playback) {
        this.sources = sources;
        this.selection = selection;
        this.playback = playback;
        Ui.onChange(this::startOrStopClock, sources.live(), playback.playing());
    }

    /** Runs an action after each live frame, in a pulse of its own. */
    public void afterEachLiveFrame(Runnable action) {
        afterLiveFrame.add(action);
    }

    private void startOrStopClock() {
        moving.set(isMoving());
        if (isMoving()) {
            clock.start();
        } else {
            clock.stop();
            inputLevel.set(0);
            while (!deferred.isEmpty()) {
                deferred.remove().run();
            }
        }
    }

    private void tick() {
        sources.live().get().ifPresent(capture -> {
            inputLevel.set(Math.max(capture.takePeak(), 0.85 * inputLevel.get()));
            selection.moveTo(capture.endSeconds() - selection.frameSeconds() / 2);
            sources.check(capture);
        });
        playback.follow();
    }

    /** Runs an update now or, while frames are moving, in a pulse that has no new spectrum to draw. */
    public void runBetweenFrames(Runnable update) {
        if (!isMoving()) {
            update.run();
        } else if (!deferred.contains(update)) {
            deferred.add(update);
        }
    }

    /** Holds {@link #isMoving}. */
    public ReadOnlyBooleanProperty moving() {
        return moving.getReadOnlyProperty();
    }

    /** Tells whether sound is playing or live, so that the cursor moves by itself. */
    public boolean isMoving() {
        return sources.live().get().isPresent() || playback.playing().get();
    }

    /** Plays or pauses. Live sound is frozen, which also ends a recording. It never goes live, because that erases frozen sound. */
    public void toggle() {
        if (isMoving()) {
            playback.stop();
            sources.stopListening();
        } else {
            playback.start();
        }
    }

    /** Makes a span the range, and plays it over and over. */
    public void loop(Span span) {
        pause();
        if (!selection.isLive()) {
            selection.setRange(Optional.of(span));
            playback.loops.set(true);
            playback.start();
        }
    }

    /** Stops live input, but not playback. */
    public void freeze() {
        sources.freeze();
    }

    public void pause() {
        playback.stop();
        sources.freeze();
    }

    /** Moves the cursor. Live sound is frozen unless it is being recorded, and playback continues from the new position. */
    public void goTo(double seconds) {
        sources.freeze();
        if (selection.isLive()) {
            return;
        }
        selection.moveTo(seconds);
        playback.restart();
    }

    /** Pauses, and moves by a number of half frames. */
    public void step(double hops) {
        pause();
        selection.moveTo(selection.centreSeconds() + hops * selection.frameSeconds() / 2);
    }

    /** Holds the largest recent sample of live sound. */
    public ReadOnlyDoubleProperty inputLevel() {
        return inputLevel.getReadOnlyProperty();
    }

    @Override
    public void close() {
        playback.stop();
        clock.stop();
    }
}
