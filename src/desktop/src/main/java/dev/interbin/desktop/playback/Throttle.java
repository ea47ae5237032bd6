package dev.interbin.desktop.playback;

import dev.interbin.desktop.frame.Session;
import javafx.animation.PauseTransition;

/** Runs an update at once while the frames stand still, and only a few times a second while they move: nobody reads faster. */
public final class Throttle implements Runnable {
    private final Session session;
    private final Transport transport;
    private final Runnable update;
    private final PauseTransition wait;
    private boolean hadFrame;

    public Throttle(Session session, Transport transport, double millis, Runnable update) {
        this.session = session;
        this.transport = transport;
        this.update = update;
        this.wait = new PauseTransition(javafx.util.Duration.millis(millis));
        wait.setOnFinished(event -> transport.whenQuiet(update));
    }

    @Override
    public void run() {
        // A source's first spectrum should not have to wait for the panels.
        boolean first = !hadFrame && session.frame().isPresent();
        hadFrame = session.frame().isPresent();
        if (transport.isMoving() || first) {
            wait.play();
        } else {
            wait.stop();
            update.run();
        }
    }
}
