package dev.interbin.desktop;

import dev.interbin.audio.device.JavaSound;
import dev.interbin.desktop.controls.NativeFilePicker;
import dev.interbin.desktop.settings.Folders;
import dev.interbin.desktop.shell.MainWindow;
import dev.interbin.desktop.shell.Views;
import dev.interbin.desktop.view.Workbench;
import dev.interbin.engine.Analyser;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Method;
import dev.interbin.engine.music.Tuning;
import dev.interbin.language.Text;
import dev.interbin.plot.PlotStyle;
import dev.interbin.plot.Theme;
import dev.interbin.plot.picture.BitmapSurface;
import dev.interbin.plot.spectrum.FrameView;
import dev.interbin.synthesis.Preset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import javafx.application.Platform;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;

/** Starts JavaFX and shows the window. */
public final class Desktop {
    private static final boolean IS_MAC = System.getProperty("os.name", "").startsWith("Mac");

    private Desktop() {}

    /**
     * Returns when the window has been closed.
     *
     * @throws UnsupportedOperationException if there is no display
     */
    public static void show(Optional<Path> file) {
        CompletableFuture<Boolean> closed = new CompletableFuture<>();
        start(() -> {
            try {
                Workbench bench = Views.newWorkbench(Folders.ofUser(), new JavaSound());
                open(bench, file).addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> closed.complete(true));
                if (IS_MAC) {
                    OpenWith.listen(bench.sources::open);
                }
            } catch (RuntimeException | Error e) {
                closed.completeExceptionally(e);
            }
        });
        closed.join();
    }

    /** Starts JavaFX, and runs an action on its thread. */
    public static void start(Runnable action) {
        // Greyscale antialiasing matches the text in the plots, and has no colour fringes.
        System.getProperties().putIfAbsent("prism.lcdtext", "false");
        Text.useMacKeyNames(IS_MAC);
        // Starting the toolkit keeps one core busy; the other meanwhile compiles the analysis.
        ForkJoinPool.commonPool().execute(() -> {
            double[] chord = new double[AnalysisSettings.defaults().frameLength()];
            Arrays.setAll(chord, n -> Math.sin(0.1 * n) + Math.sin(0.3 * n + 1e-6 * n * n));
            new FrameView(
                    chord,
                    new Analyser(AnalysisSettings.defaults().withMethods(Method.values()))
                            .analyse(chord, Preset.RATE_HZ),
                    PlotStyle.defaults(Theme.DARK, Tuning.STANDARD),
                    List.of());
        });
        Platform.startup(() -> {
            // This loads the plots' font. On macOS, Java 2D would take over the main thread if it started before
            // JavaFX.
            ForkJoinPool.commonPool().execute(() -> new BitmapSurface(64, 16, 1).text("0", 0, 12, Theme.DARK.text()));
            action.run();
        });
    }

    /** Shows the window. The file is already being read while that is built. */
    public static Stage open(Workbench bench, Optional<Path> file) {
        Thread.setDefaultUncaughtExceptionHandler(
                (thread, failure) -> Platform.runLater(() -> bench.messages.fail(failure)));
        file.ifPresent(bench.sources::open);
        Stage stage = new Stage();
        new MainWindow(stage, bench, new NativeFilePicker(stage)).show();
        return stage;
    }
}
