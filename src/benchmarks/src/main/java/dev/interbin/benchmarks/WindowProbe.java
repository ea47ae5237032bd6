package dev.interbin.benchmarks;

import dev.interbin.audio.device.Capture;
import dev.interbin.audio.device.JavaSound;
import dev.interbin.desktop.scope.Scope;
import dev.interbin.desktop.spectrogram.Tracks;
import dev.interbin.desktop.view.Workbench;
import dev.interbin.plot.Axis;
import dev.interbin.plot.spectrogram.SpectrogramImage;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Formatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import javafx.animation.AnimationTimer;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.TargetDataLine;

/** Puts the window through one scenario for {@link WindowBenchmark}. */
public final class WindowProbe {
    private static final int WARM_UP_MILLIS = 15_000;
    private static final int MEASURED_MILLIS = 15_000;

    /** The system's devices, noting when an input was opened; no sample can be older than that. */
    private static final class Stopwatch extends JavaSound {
        private volatile long openedNanos;

        @Override
        public TargetDataLine openInput(String name, AudioFormat format, int bufferBytes)
                throws LineUnavailableException {
            TargetDataLine line = super.openInput(name, format, bufferBytes);
            openedNanos = System.nanoTime();
            return line;
        }
    }

    private WindowProbe() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Stopwatch sound = new Stopwatch();
        boolean live = arguments[0].equals("live");
        WindowDriver window = WindowDriver.start(sound, live ? Optional.empty() : Optional.of(Path.of(arguments[1])));
        if (live) {
            window.act(window.bench.sources::listen);
        }
        window.awaitSpectrum();
        switch (arguments[0]) {
            case "launch" -> say(WindowBenchmark.RESULT + "shown");
            case "pause" -> pause();
            case "zoom" -> zoom(window);
            case "hour" -> hour(window, Path.of(arguments[2]));
            default -> {
                String[] view = arguments[2].split(" ", -1);
                window.act(() -> {
                    window.bench.settings.view.set(view[0]);
                    Arrays.stream(view)
                            .skip(1)
                            .map(Scope.Picture::valueOf)
                            .forEach(window.bench.model(Scope.class).picture::set);
                });
                live(window, sound, Integer.parseInt(arguments[1]), arguments[2]);
            }
        }
        System.exit(0);
    }

    private static void say(String format, Object... values) {
        System.err.println("\n" + new Formatter(Locale.ROOT).format(format, values));
    }

    private static void pause() throws InterruptedException {
        Thread.sleep(WARM_UP_MILLIS);
        Duration before = ProcessHandle.current().info().totalCpuDuration().orElseThrow();
        Thread.sleep(MEASURED_MILLIS);
        say(
                WindowBenchmark.RESULT + "Paused: %.2f%% of a core",
                100.0
                        * ProcessHandle.current()
                                .info()
                                .totalCpuDuration()
                                .orElseThrow()
                                .minus(before)
                                .toMillis()
                        / MEASURED_MILLIS);
    }

    /** Sweeps from the whole spectrum down to a few bins and back, panning all the while, with a new view in every pulse. */
    private static void zoom(WindowDriver window) throws InterruptedException {
        Workbench bench = window.bench;
        window.act(() -> bench.settings.setFrameLength(1 << 20));
        window.await(() -> bench.frame
                .result()
                .get()
                .filter(shown -> shown.input().length() == 1 << 20)
                .isPresent());
        Axis whole = window.ask(() -> bench.navigation.viewport().get().frequency());
        window.act(() -> new AnimationTimer() {
            @Override
            public void handle(long now) {
                bench.navigation.setFrequency(whole.zoomed(
                                whole.fraction(443), Math.pow(10, -2 + 2 * Math.cos(now / 1e9)))
                        .panned(0.2 * Math.sin(now / 3e8)));
            }
        }.start());
        Thread.sleep(WARM_UP_MILLIS);
        say(WindowBenchmark.BEGIN + "Zooming and panning 2^20 points");
        Thread.sleep(MEASURED_MILLIS);
        say(WindowBenchmark.END);
    }

    /** Opens a long file in the Spectrogram, waits until it is refined, and then zooms in and out of it in every pulse. */
    private static void hour(WindowDriver window, Path file) throws InterruptedException {
        Workbench bench = window.bench;
        window.act(() -> bench.settings.view.set("Spectrogram"));
        window.await(() -> !bench.model(Tracks.class).all().isEmpty());
        long begun = System.nanoTime();
        window.act(() -> bench.sources.open(file));
        for (double done : new double[] {0, 0.25, 0.5, 0.75, 1}) {
            window.await(() -> bench.model(Tracks.class)
                    .spectrogram
                    .image()
                    .get()
                    .map(SpectrogramImage::powers)
                    .filter(powers ->
                            powers.done() >= done && powers.toSeconds() > 3000 && powers.column(3000).length > 0)
                    .isPresent());
            if (done == 0 || done == 1) {
                say(
                        WindowBenchmark.RESULT + "An hour's spectrogram, %s: %.2f s; heap %.0f MiB",
                        done == 0 ? "first picture" : "refined",
                        (System.nanoTime() - begun) / 1e9,
                        heapMebibytes());
            }
        }
        Axis whole = window.ask(bench.timeline.time()::get);
        window.act(() -> new AnimationTimer() {
            @Override
            public void handle(long now) {
                bench.timeline.setTime(whole.zoomed(0.4, Math.pow(10, -1.5 + 1.5 * Math.cos(now / 1e9))));
            }
        }.start());
        say(WindowBenchmark.BEGIN + "Zooming an hour's spectrogram");
        Thread.sleep(MEASURED_MILLIS);
        say(WindowBenchmark.END);
    }

    private static void live(WindowDriver window, Stopwatch sound, int seconds, String title)
            throws InterruptedException {
        Workbench bench = window.bench;
        Capture capture = window.ask(() -> bench.sources.live().get().orElseThrow());
        Thread.sleep(WARM_UP_MILLIS);
        double[] delays = new double[100 * seconds];
        AtomicInteger pulses = new AtomicInteger();
        double heapBefore = heapMebibytes();
        // In each pulse: how old is the newest sample of the frame that is being drawn or is on the screen?
        window.act(() -> window.stage
                .getScene()
                .addPostLayoutPulseListener(() -> bench.frame
                        .result()
                        .get()
                        .ifPresent(shown -> delays[pulses.getAndIncrement() % delays.length] = (System.nanoTime()
                                                - sound.openedNanos)
                                        / 1e6
                                - 1000 * (shown.input().start() + shown.input().length()) / capture.sampleRateHz())));
        say(WindowBenchmark.BEGIN + "Live, " + title);
        Thread.sleep(1000L * seconds);
        say(WindowBenchmark.END);
        say(
                WindowBenchmark.RESULT
                        + "After %d s live: heap %.1f MiB, from %.1f MiB; %d samples dropped; still running: %b",
                seconds,
                heapMebibytes(),
                heapBefore,
                capture.droppedSamples(),
                capture.isRunning());
        List<Double> all = window.ask(
                () -> Arrays.stream(delays).limit(pulses.get()).boxed().toList());
        say(
                WindowBenchmark.RESULT + "Age of the newest sample drawn: median %.0f ms, 95th percentile %.0f ms",
                Tools.percentile(all, 0.5),
                Tools.percentile(all, 0.95));
    }

    private static double heapMebibytes() {
        // The serial collector leaves some garbage in place except on every fourth run.
        IntStream.range(0, 4).forEach(i -> ManagementFactory.getMemoryMXBean().gc());
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1048576.0;
    }
}
