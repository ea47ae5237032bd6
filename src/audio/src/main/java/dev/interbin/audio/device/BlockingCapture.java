package dev.interbin.audio.device;

import dev.interbin.audio.Recording;

/** Lets a {@link Capture} be read like a file: a read blocks until its samples have arrived or the capture ends. */
public final class BlockingCapture implements Recording {
    private static final int POLL_MILLIS = 5;

    private final Capture capture;
    private final long limit;
    private final Runnable onRead;

    /** Ends after {@code limit} samples, and calls {@code onRead} after each read. */
    public BlockingCapture(Capture capture, long limit, Runnable onRead) {
        this.capture = capture;
        this.limit = limit;
        this.onRead = onRead;
    }

    @Override
    public int read(long first, int count, double[][] into) {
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
        return limit;
    }
}
