package dev.interbin.audio.device;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.PcmDecoder;
import dev.interbin.audio.Problem;
import dev.interbin.audio.Recording;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.DoubleAccumulator;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.TargetDataLine;
import org.jspecify.annotations.Nullable;

/**
 * Records from an input device and keeps the last minute, which stays readable after recording stops or fails. Only the
 * capture thread uses the line, so a device that blocks cannot stall other threads.
 */
public final class Capture implements Recording {
    private static final int KEPT_SECONDS = 60;
    /** Room for the longest frame, and for what arrives while it is read. */
    private static final int MIN_KEPT_SAMPLES = 5 << 18;

    /** The cap on samples summed over all channels. Only a large audio interface gets less than a minute from it. */
    private static final int MAX_KEPT_VALUES = 100_000_000;

    private static final int POLL_MILLIS = 4;
    private static final int WATCHDOG_MILLIS = 100;
    private static final int MAX_IDLE_CHECKS = 15;
    private static final double CLIP_LEVEL = 0.999;

    private final InputLine input;
    private final AudioFormat format;
    private final PcmDecoder decoder;
    private final RingBuffer buffer;
    private final CountDownLatch released = new CountDownLatch(1);
    private final DoubleAccumulator loudest = new DoubleAccumulator(Math::max, 0);
    private final AtomicLong dropped = new AtomicLong();
    private volatile long lastSound;
    private volatile long lastClip = -1;
    private volatile boolean running = true;
    private volatile @Nullable Throwable failure;

    private Capture(InputLine input) {
        this.input = input;
        this.format = input.line().getFormat();
        this.decoder = new PcmDecoder(format);
        this.buffer = new RingBuffer(
                format.getChannels(), Math.max(MIN_KEPT_SAMPLES, Math.min(MAX_KEPT_VALUES / format.getChannels(), (int)
                        (format.getSampleRate() * KEPT_SECONDS))));
    }

    public static Capture start(SoundSystem system, InputRequest request) throws Problem {
        InputLine input = Timeout.call(
                tr("microphone"),
                () -> InputLine.open(system, request),
                late -> late.line().close());
        Capture capture = new Capture(input);
        Timeout.start("capture", capture::record);
        Timeout.start("capture-watch", capture::watch);
        return capture;
    }

    /**
     * Polls the line. A blocking read would sleep for a quarter of the line's buffer, and that buffer has to be long.
     */
    private void record() {
        try (TargetDataLine line = input.line()) {
            int frameBytes = format.getFrameSize();
            byte[] bytes = new byte[line.getBufferSize()];
            double[][] samples = new double[channels()][bytes.length / frameBytes];
            line.start();
            long lastRead = System.nanoTime();
            long lastPoll = lastRead;
            while (running) {
                int waiting = line.available();
                long now = System.nanoTime();
                long elapsed = samplesIn(now - lastRead);
                // ALSA and Core Audio report an overrun as a full buffer, but DirectSound's wraps around and looks
                // empty.
                long unreadSamples = waiting >= bytes.length ? elapsed : samplesIn(now - lastPoll);
                lastPoll = now;
                if (unreadSamples >= samples[0].length && end() > start()) {
                    // The line overflowed, and does not say which samples it kept.
                    line.flush();
                    waiting = Math.min(line.available(), bytes.length);
                    lastRead = now;
                    recordOverrun(line, bytes, waiting, elapsed);
                    continue;
                }
                int count = waiting < frameBytes
                        ? 0
                        : line.read(bytes, 0, Math.min(waiting, bytes.length) / frameBytes * frameBytes) / frameBytes;
                if (count > 0) {
                    lastRead = now;
                    decoder.decode(bytes, count, samples, 0);
                    store(samples, count);
                } else {
                    Timeout.pause(POLL_MILLIS);
                }
            }
        } catch (RuntimeException | Error defect) {
            // A line that fails does not throw. It stops delivering sound, which the watchdog detects.
            fail(defect);
        } finally {
            released.countDown();
        }
    }

    private long samplesIn(long nanos) {
        return (long) (nanos * 1e-9 * sampleRateHz());
    }

    /**
     * Records an overrun as a gap. A dead line also reports a full buffer but delivers nothing; the watchdog handles
     * that.
     */
    private void recordOverrun(TargetDataLine line, byte[] bytes, int waiting, long elapsed) {
        if (waiting < bytes.length || line.read(bytes, 0, bytes.length) > 0) {
            buffer.appendGap(elapsed);
            dropped.addAndGet(elapsed);
        }
    }

    private void store(double[][] samples, int count) {
        double peak = 0;
        for (double[] channel : samples) {
            for (int n = 0; n < count; n++) {
                peak = Math.max(peak, Math.abs(channel[n]));
            }
        }
        loudest.accumulate(peak);
        if (peak > 0) {
            lastSound = end() + count;
        }
        if (peak >= CLIP_LEVEL) {
            lastClip = end() + count;
        }
        buffer.append(samples, count);
    }

    /**
     * The watchdog: fails the capture if no samples arrive. It counts its own wake-ups rather than elapsed time, so
     * that a suspended computer is not mistaken for a dead device.
     */
    private void watch() {
        long seen = 0;
        int idle = 0;
        while (running) {
            Timeout.pause(WATCHDOG_MILLIS);
            long received = end() - droppedSamples();
            idle = received > seen ? 0 : idle + 1;
            seen = Math.max(seen, received);
            if (idle >= MAX_IDLE_CHECKS) {
                fail(
                        new Problem(
                                name(),
                                "the device stopped delivering sound; check that it is plugged in and the sound server is running"));
            }
        }
    }

    private void fail(Throwable cause) {
        if (running) {
            failure = cause;
            running = false;
        }
    }

    public boolean isRunning() {
        return running;
    }

    /** Returns the failure that stopped the capture, if any: a {@link Problem}, or else a defect. */
    public Optional<Throwable> failure() {
        return Optional.ofNullable(failure);
    }

    /** Throws the failure that stopped the capture, if any. */
    public void throwIfFailed() throws Problem {
        Throwable cause = failure;
        if (cause instanceof Problem problem) {
            throw problem;
        }
        if (cause != null) {
            throw new IllegalStateException("the capture thread failed", cause);
        }
    }

    /** Returns the largest sample magnitude since the last call. */
    public double takePeak() {
        return loudest.getThenReset();
    }

    /** Tells whether a sample reached full scale in the last three seconds. */
    public boolean isClipping() {
        return lastClip >= 0 && end() - lastClip < 3 * sampleRateHz();
    }

    public long droppedSamples() {
        return dropped.get();
    }

    /** Waits up to 500 ms after {@link #close} for the device to be released, and tells whether it was. */
    public boolean awaitRelease() {
        try {
            return released.await(500, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    @Override
    public List<String> notices() {
        List<String> notices = new ArrayList<>(input.notices());
        if (end() - droppedSamples() - lastSound >= sampleRateHz()) {
            notices.add(
                    "the input is pure digital silence; check that it is not muted and that Interbin has the system's microphone permission");
        }
        return notices;
    }

    @Override
    public String name() {
        return input.name();
    }

    @Override
    public double sampleRateHz() {
        return format.getSampleRate();
    }

    @Override
    public int channels() {
        return format.getChannels();
    }

    @Override
    public String encoding() {
        return decoder.describe();
    }

    /** Returns the word length at which the input is open. */
    public int bits() {
        return format.getSampleSizeInBits();
    }

    @Override
    public long start() {
        return buffer.start();
    }

    @Override
    public long end() {
        return buffer.end();
    }

    @Override
    public int read(long first, int count, double[][] into) {
        return buffer.read(first, count, into);
    }

    /** Stops recording, without waiting for the device. */
    @Override
    public void close() {
        running = false;
    }
}
