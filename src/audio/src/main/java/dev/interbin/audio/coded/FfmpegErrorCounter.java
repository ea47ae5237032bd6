package dev.interbin.audio.coded;

import org.bytedeco.ffmpeg.avutil.LogCallback;
import org.bytedeco.ffmpeg.global.avutil;
import org.bytedeco.javacpp.BytePointer;

/** Counts the errors that FFmpeg logs, in place of printing them. Often it gives no other sign of skipping damage. */
final class FfmpegErrorCounter {
    private static final long LARGEST_ALLOCATION = 1 << 27;
    private static final ThreadLocal<int[]> COUNT = ThreadLocal.withInitial(() -> new int[1]);
    private static final LogCallback LOG = new LogCallback() {
        @Override
        public void call(int level, BytePointer message) {
            COUNT.get()[0]++;
        }
    };

    private FfmpegErrorCounter() {}

    /** Sets FFmpeg up; it has to come before any other use. */
    static synchronized void listen() {
        avutil.av_log_set_level(avutil.AV_LOG_ERROR);
        avutil.setLogCallback(LOG);
        avutil.av_max_alloc(LARGEST_ALLOCATION);
    }

    /** Returns how many there have been on this thread. */
    static int count() {
        return COUNT.get()[0];
    }
}
