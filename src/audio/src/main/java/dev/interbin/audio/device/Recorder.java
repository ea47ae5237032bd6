package dev.interbin.audio.device;

import dev.interbin.audio.Problem;
import dev.interbin.audio.file.GrowingWavFile;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Copies a running {@link Capture} to a WAV file as the samples arrive, on its own thread and in constant memory. The
 * capture holds a minute, so the disk may stall for that long without loss. Recording ends with {@link #stop}, with
 * the capture, or with a failure to write; the file is complete up to then in each case.
 */
public final class Recorder {
    private static final int POLL_MILLIS = 50;
    private static final int BLOCK_SAMPLES = 1 << 14;

    private final Capture capture;
    private final long first;
    private final CompletableFuture<Optional<Problem>> ended = new CompletableFuture<>();
    private volatile long last = Long.MAX_VALUE;
    private final AtomicLong position;

    /** Starts recording at a sample of the capture. It returns at once; the file must not exist yet. */
    public Recorder(Capture capture, long firstSample, Path path) {
        this.capture = capture;
        this.first = firstSample;
        this.position = new AtomicLong(firstSample);
        Timeout.start("recorder", () -> {
            try {
                record(path);
                ended.complete(Optional.empty());
            } catch (IOException e) {
                ended.complete(Optional.of(Problem.of(path.toString(), e)));
            } catch (RuntimeException | Error e) {
                ended.completeExceptionally(e);
            }
        });
    }

    private void record(Path path) throws IOException {
        FileChannel channel = FileChannel.open(path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        try (GrowingWavFile wav = new GrowingWavFile(
                channel, capture.channels(), (int) capture.sampleRateHz(), Math.min(24, capture.bits()))) {
            double[][] samples = new double[capture.channels()][BLOCK_SAMPLES];
            long synced = position.get();
            while (position.get() < last) {
                boolean running = capture.isRunning();
                int count = capture.read(
                        position.get(), (int) Math.max(0, Math.min(BLOCK_SAMPLES, last - position.get())), samples);
                wav.append(samples, count);
                position.addAndGet(count);
                // Once a second the data is forced to the disk, so that a power cut loses no more than that.
                if (position.get() - synced >= capture.sampleRateHz()) {
                    channel.force(false);
                    synced = position.get();
                }
                if (count < BLOCK_SAMPLES) {
                    if (!running) {
                        break;
                    }
                    Timeout.pause(POLL_MILLIS);
                }
            }
        }
    }

    /** Returns how much has been written. */
    public double seconds() {
        return (position.get() - first) / capture.sampleRateHz();
    }

    /** Ends the recording at the newest sample. The rest is still written after this returns. */
    public void stop() {
        last = Math.min(last, capture.end());
    }

    /** Completes when the file is closed, with the failure to write if there was one. */
    public CompletableFuture<Optional<Problem>> ended() {
        return ended;
    }
}
