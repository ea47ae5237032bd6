package dev.interbin.audio.device;

import dev.interbin.audio.Recording;

/** Lets a {@link Capture} be read like a file: a read blocks until its samples have arrived or the capture ends. */
public final class BlockingCapture implements Recording {
    private static final int POLL_MILLIS = 5;
    private static final double MONITOR_LAG_SECONDS = 0.2;

    private final Capture capture;
    private final long limit;
    private final Runnable onRead;
    private long maxLag = Long.MAX_VALUE;
    private long skipped;

    /** Ends after {@code limit} samples, and calls {@code onRead} after each read. */
    public BlockingCapture(Capture capture, long limit, Runnable onRead) {
        this.capture = capture;
        this.limit = limit;
        this.onRead = onRead;
    }

    /** Returns the capture for listening to. Whenever its one reader falls behind, it skips ahead, so the delay stays short. */
    public static BlockingCapture forMonitoring(Capture capture) {
        BlockingCapture sound = new BlockingCapture(capture, Long.MAX_VALUE, () -> {});
        sound.maxLag = capture.sampleAt(MONITOR_LAG_SECONDS);
        return sound;
    }

    @Override
    public int read(long position, int count, double[][] into) {
        if (capture.end() - position - skipped > maxLag) {
            skipped = capture.end() - position - maxLag / 4;
        }
        long first = position + skipped;
        while (capture.isRunning() && capture.end() < Math.min(limit, first + count)) {
            Timeout.pause(POLL_MILLIS);
        }
        onRead.run();
        return capture.read(first, (int) Math.max(0, Math.min(count, limit - first)), into);
    }

    @Override
    public String name() {
        return capture.name();
    }

    @Override
    public double sampleRateHz() {
        return capture.sampleRateHz();
    }

    @Override
    public int channels() {
        return capture.channels();
    }

    @Override
    public String encoding() {
        return capture.encoding();
    }

    @Override
    public long end() {
        return capture.isRunning() ? limit : Math.min(limit, capture.end());
    }
}
