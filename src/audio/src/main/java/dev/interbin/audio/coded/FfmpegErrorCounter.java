package dev.interbin.audio.coded;

import org.bytedeco.ffmpeg.avutil.LogCallback;
import org.bytedeco.ffmpeg.global.avutil;
import org.bytedeco.javacpp.BytePointer;

/**
 * Counts the errors that FFmpeg logs, instead of printing them. A log line is often the only sign that it skipped
 * damaged data.
 */
final class FfmpegErrorCounter {
    private static final long MAX_ALLOCATION = 1 << 27;
    private static final ThreadLocal<int[]> COUNT = ThreadLocal.withInitial(() -> new int[1]);
    private static final LogCallback LOG = new LogCallback() {
        @Override
        public void call(int level, BytePointer message) {
            COUNT.get()[0]++;
        }
    };

    private FfmpegErrorCounter() {}

    /** Installs the log callback and the allocation limit. Call this before any other use of FFmpeg. */
    static synchronized void install() {
        avutil.av_log_set_level(avutil.AV_LOG_ERROR);
        avutil.setLogCallback(LOG);
        avutil.av_max_alloc(MAX_ALLOCATION);
    }

    /** Returns the number of errors logged on this thread so far. */
    static int count() {
        return COUNT.get()[0];
    }
}
