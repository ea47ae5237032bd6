package dev.interbin.analysis;

/** Limits how often partial results are passed on. The pauses grow with the time spent, since a large result takes long to show. Not thread-safe. */
public final class UpdatePacer {
    private static final long MIN_PAUSE_NANOS = 250_000_000;
    private static final long MAX_PAUSE_NANOS = 3_000_000_000L;

    private final long start = System.nanoTime();
    private long next = start + MIN_PAUSE_NANOS;

    /** Runs an action, unless one has run a short while ago. */
    public void offer(Runnable action) {
        if (System.nanoTime() - next > 0) {
            action.run();
            long now = System.nanoTime();
            next = now + Math.max(MIN_PAUSE_NANOS, Math.min(MAX_PAUSE_NANOS, (now - start) / 10));
        }
    }
}
