package dev.interbin.runs;

import dev.interbin.audio.LaneReader;
import dev.interbin.audio.Recording;
import dev.interbin.engine.AnalysisSettings;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Consecutive frames in one buffer, which is filled again and again. */
final class Batch {
    private final Recording recording;
    private final LaneReader reader;
    private final int frameLength;
    private final int hop;
    private final int stride;
    private final double[][] samples;
    private long first;
    private int frames;
    private boolean damaged;

    Batch(Recording recording, LaneReader reader, AnalysisSettings settings, int capacity) {
        this.recording = recording;
        this.reader = reader;
        this.frameLength = settings.frameLength();
        this.hop = settings.hopSamples();
        this.stride = Math.min(hop, frameLength);

        this.samples = new double[reader.lanes().size()][(capacity - 1) * stride + frameLength];
    }

    /** Reads up to {@code count} frames. Their overlap with the batch before is copied, so reading only goes forward. */
    int fill(long firstFrame, int count, @Nullable Batch before, Damage damage) throws IOException {
        int kept = before == null ? 0 : frameLength - stride;
        for (int lane = 0; before != null && lane < samples.length; lane++) {
            System.arraycopy(before.samples[lane], before.frames * stride, samples[lane], 0, kept);
        }
        first = firstFrame;
        if (hop <= frameLength) {
            int total = kept + read(first * hop + kept, (count - 1) * hop + frameLength - kept, kept, damage);
            frames = total < frameLength ? 0 : (total - frameLength) / hop + 1;
        } else {
            frames = 0;
            while (frames < count
                    && read((first + frames) * hop, frameLength, frames * stride, damage) == frameLength) {
                frames++;
            }
        }
        damaged = damage.reaches(first * hop);
        return frames;
    }

    private int read(long position, int count, int offset, Damage damage) throws IOException {
        int got = reader.read(position, count, samples, offset);
        for (double[] lane : samples) {
            damage.inspect(lane, offset, got, position);
        }
        return got;
    }

    <T> T feed(FrameSink<T> sink) {
        for (int i = 0; i < frames; i++) {
            long centre = (first + i) * hop + frameLength / 2;
            for (int lane = 0; lane < samples.length; lane++) {
                if (!damaged || isSound(samples[lane], i * stride)) {
                    sink.accept(
                            new FrameSink.Place(
                                    first + i,
                                    centre / recording.sampleRateHz(),
                                    reader.lanes().get(lane)),
                            samples[lane],
                            i * stride);
                }
            }
        }
        return sink.take();
    }

    private boolean isSound(double[] lane, int offset) {
        return Arrays.stream(lane, offset, offset + frameLength).noneMatch(Double::isNaN);
    }
}
