package dev.interbin.desktop.playback;

import javafx.animation.PauseTransition;

/** Runs an update at once while the cursor stands still, and at most once in an interval while it moves. */
public final class Throttle implements Runnable {
    private final Transport transport;
    private final Runnable update;
    private final PauseTransition wait;

    public Throttle(Transport transport, double millis, Runnable update) {

        this.transport = transport;
        this.update = update;
        this.wait = new PauseTransition(javafx.util.Duration.millis(millis));
        wait.setOnFinished(event -> transport.runBetweenFrames(update));
    }

    @Override
    public void run() {

        if (transport.isMoving()) {
            wait.play();
        } else {
            wait.stop();
            update.run();
        }
    }
}
