package dev.interbin.engine;

import java.util.Arrays;
import java.util.Objects;

/**
 * Cuts a stream of samples into frames that are one hop apart, for the analyses that take a frame at a time. A frame
 * with a sample that is not finite is left out, and so is an incomplete frame at the end.
 *
 * <pre>{@code
 * Analyser analyser = new Analyser(settings);
 * SampleSink sink = new FrameSplitter(
 *         settings.frameLength(),
 *         settings.hopSamples(),
 *         (frame, firstSample) -> System.out.println(analyser.peaks(frame, 0, 44_100)));
 * }</pre>
 */
public final class FrameSplitter implements SampleSink {
    /** Receives the frames in order. */
    public interface FrameConsumer {
        /** Takes a frame and the position of its first sample in the stream. Do not keep or modify the array. */
        void accept(double[] frame, long firstSample);
    }

    private final double[] frame;
    private final int hopSamples;
    private final FrameConsumer output;
    private long firstSample;

    /** How many samples the next frame has so far. It is negative while samples between two frames are skipped. */
    private int filled;

    /**
     * Creates a splitter whose first frame begins at the first sample.
     *
     * @throws IllegalArgumentException if the length or the hop is less than 1
     */
    public FrameSplitter(int frameLength, int hopSamples, FrameConsumer output) {
        if (frameLength < 1 || hopSamples < 1) {
            throw new IllegalArgumentException("the frame length and the hop must be at least 1");
        }
        this.frame = new double[frameLength];
        this.hopSamples = hopSamples;
        this.output = output;
    }

    @Override
    public void write(double[] samples, int offset, int count) {
        Objects.checkFromIndexSize(offset, count, samples.length);
        for (int n = offset; n < offset + count; n++) {
            if (filled >= 0) {
                frame[filled] = samples[n];
            }
            if (++filled == frame.length) {
                if (Arrays.stream(frame).allMatch(Double::isFinite)) {
                    output.accept(frame, firstSample);
                }
                firstSample += hopSamples;
                filled -= hopSamples;
                System.arraycopy(frame, Math.min(hopSamples, frame.length), frame, 0, Math.max(0, filled));
            }
        }
    }
}
