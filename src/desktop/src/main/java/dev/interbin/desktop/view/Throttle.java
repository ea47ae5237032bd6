package dev.interbin.desktop.view;

import dev.interbin.desktop.model.Workbench;
import javafx.animation.PauseTransition;

/** Runs an update at once while the frames stand still, and only a few times a second while they move: nobody reads faster. */
final class Throttle implements Runnable {
    private final Workbench bench;
    private final Runnable update;
    private final PauseTransition wait;
    private boolean hadFrame;

    Throttle(Workbench bench, double millis, Runnable update) {
        this.bench = bench;
        this.update = update;
        this.wait = new PauseTransition(javafx.util.Duration.millis(millis));
        wait.setOnFinished(event -> bench.whenQuiet(update));
    }

    @Override
    public void run() {
        // A source's first spectrum should not have to wait for the panels.
        boolean first = !hadFrame && bench.session().frame().isPresent();
        hadFrame = bench.session().frame().isPresent();
        if (bench.isMoving() || first) {
            wait.play();
        } else {
            wait.stop();
            update.run();
        }
    }
}
