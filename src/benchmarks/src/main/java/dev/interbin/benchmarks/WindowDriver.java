package dev.interbin.benchmarks;

import dev.interbin.audio.device.SoundSystem;
import dev.interbin.desktop.Desktop;
import dev.interbin.desktop.settings.Folders;
import dev.interbin.desktop.shell.Views;
import dev.interbin.desktop.view.Workbench;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.stage.Stage;

/** The real window with fresh settings, driven from another thread. */
final class WindowDriver {
    private static final int POLL_MILLIS = 2;
    private static final int MAX_POLLS = 15_000;

    final Workbench bench;
    final Stage stage;

    private WindowDriver(SoundSystem sound, Folders folders, Optional<Path> file) {
        bench = Views.newWorkbench(folders, sound);
        stage = Desktop.open(bench, file);
        stage.getScene().getRoot().setMouseTransparent(true);
    }

    static WindowDriver start(SoundSystem sound, Optional<Path> file) throws IOException {
        Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> {
            System.err.println(failure);
            System.exit(1);
        });
        Path folder = Files.createTempDirectory(Files.createDirectories(Path.of("target", "benchmarks")), "user");
        return CompletableFuture.supplyAsync(
                        () -> new WindowDriver(sound, new Folders(folder, folder), file), Desktop::start)
                .join();
    }

    <T> T ask(Supplier<T> question) {
        return CompletableFuture.supplyAsync(question, Platform::runLater).join();
    }

    void act(Runnable action) {
        CompletableFuture.runAsync(action, Platform::runLater).join();
    }

    void await(BooleanSupplier condition) throws InterruptedException {
        for (int i = 0; !ask(condition::getAsBoolean); i++) {
            if (i == MAX_POLLS) {
                throw new IllegalStateException("the window is stuck: "
                        + ask(() -> bench.messages.shown().toString()));
            }
            Thread.sleep(POLL_MILLIS);
        }
    }

    /** Waits for a frame and then for two pulses, since the second cannot end before the first is on the screen. */
    void awaitSpectrum() throws InterruptedException {
        await(() -> bench.frame.view().isPresent());
        CountDownLatch pulses = new CountDownLatch(2);
        Runnable count = () -> {
            pulses.countDown();
            Platform.requestNextPulse();
        };
        act(() -> {
            stage.getScene().addPostLayoutPulseListener(count);
            Platform.requestNextPulse();
        });
        pulses.await();
        act(() -> stage.getScene().removePostLayoutPulseListener(count));
    }
}
