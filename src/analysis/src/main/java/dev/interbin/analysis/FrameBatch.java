package dev.interbin.analysis;

import dev.interbin.audio.ChannelReader;
import dev.interbin.audio.Recording;
import dev.interbin.engine.AnalysisSettings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Consecutive frames in one reusable buffer. */
final class FrameBatch {
    private final Recording recording;
    private final ChannelReader reader;
    private final int frameLength;
    private final int hop;
    private final int stride;
    private final double[][] samples;
    private long first;
    private int frames;
    private boolean hasMissing;

    FrameBatch(Recording recording, ChannelReader reader, AnalysisSettings settings, int capacity) {
        this.recording = recording;
        this.reader = reader;
        this.frameLength = settings.frameLength();
        this.hop = settings.hopSamples();
        this.stride = Math.min(hop, frameLength);

        this.samples = new double[reader.channels().size()][(capacity - 1) * stride + frameLength];
    }

    /**
     * Reads up to {@code count} frames. The overlap with the previous batch is copied, so that reads never go
     * backwards.
     */
    int fill(long firstFrame, int count, @Nullable FrameBatch before, MissingSamples missing) throws IOException {
        int kept = before == null ? 0 : frameLength - stride;
        for (int channel = 0; before != null && channel < samples.length; channel++) {
            System.arraycopy(before.samples[channel], before.frames * stride, samples[channel], 0, kept);
        }
        first = firstFrame;
        if (hop <= frameLength) {
            int total = kept + read(first * hop + kept, (count - 1) * hop + frameLength - kept, kept, missing);
            frames = total < frameLength ? 0 : (total - frameLength) / hop + 1;
        } else {
            frames = 0;
            while (frames < count
                    && read((first + frames) * hop, frameLength, frames * stride, missing) == frameLength) {
                frames++;
            }
        }
        hasMissing = missing.reaches(first * hop);
        return frames;
    }

    private int read(long position, int count, int offset, MissingSamples missing) throws IOException {
        int got = reader.read(position, count, samples, offset);
        for (double[] channel : samples) {
            missing.inspect(channel, offset, got, position);
        }
        return got;
    }

    <R> List<R> analyse(FrameWorker<R> worker) {
        List<R> results = new ArrayList<>();
        for (int i = 0; i < frames; i++) {
            long centre = (first + i) * hop + frameLength / 2;
            for (int channel = 0; channel < samples.length; channel++) {
                if (!hasMissing || isIntact(samples[channel], i * stride)) {
                    worker.analyse(
                            new FrameWorker.Frame(
                                    first + i,
                                    centre / recording.sampleRateHz(),
                                    reader.channels().get(channel),
                                    samples[channel],
                                    i * stride),
                            results);
                }
            }
        }
        return results;
    }

    private boolean isIntact(double[] channel, int offset) {
        return Arrays.stream(channel, offset, offset + frameLength).noneMatch(Double::isNaN);
    }
}
