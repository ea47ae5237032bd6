package dev.interbin.desktop;

import dev.interbin.audio.device.JavaSound;
import dev.interbin.desktop.model.SettingsFile;
import dev.interbin.desktop.model.Workbench;
import dev.interbin.desktop.view.MainWindow;
import dev.interbin.desktop.view.NativeFilePicker;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;

/** Starts JavaFX and shows the window. */
public final class Desktop {
    private Desktop() {}

    /**
     * Returns when the window has been closed.
     *
     * @throws UnsupportedOperationException if there is no display
     */
    public static void show(Optional<Path> file) {
        // Grey text is placed between pixels, which spaces small letters evenly and matches the plots.
        System.getProperties().putIfAbsent("prism.lcdtext", "false");
        CompletableFuture<Boolean> closed = new CompletableFuture<>();
        Platform.startup(() -> {
            try {
                Workbench bench = new Workbench(SettingsFile.usualPlace(), new JavaSound());
                Thread.setDefaultUncaughtExceptionHandler((thread, failure) ->
                        Platform.runLater(() -> bench.messages().fail(failure)));
                file.ifPresent(bench.sources()::open);
                Stage stage = new Stage();
                new MainWindow(stage, bench, new NativeFilePicker(stage)).show();
                stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> closed.complete(true));
            } catch (RuntimeException | Error e) {
                closed.completeExceptionally(e);
            }
        });
        closed.join();
    }
}
