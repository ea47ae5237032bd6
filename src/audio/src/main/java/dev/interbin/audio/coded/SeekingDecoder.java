package dev.interbin.audio.coded;

import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Decodes a recording from any sample position. Not thread-safe.
 *
 * <p>A segment is valid only if it decodes to as many samples as the {@link SegmentIndex} counted; otherwise it reads
 * as NaN. In a lossy codec both neighbours must pass too, because frames overlap and damage is often detected late.
 */
final class SeekingDecoder implements AutoCloseable {
    private final SegmentIndex segments;
    private @Nullable SequentialDecoder sequential;
    private DecodedSegment block;
    private DecodedSegment ahead;

    /** The segment in {@link #block}, or null before the first read and after a failed one. */
    private @Nullable Segment current;

    private int index;
    private boolean complete;
    private boolean valid;

    SeekingDecoder(SegmentIndex segments) {
        this.segments = segments;

        this.block = new DecodedSegment(segments.format);
        this.ahead = new DecodedSegment(segments.format);
    }

    /** Tells whether decoding forward reaches a position sooner than seeking would. */
    boolean isJustBefore(long position) {
        return current != null
                && position >= current.start()
                && sequential != null
                && position - current.end() < 2 * preRoll(sequential);
    }

    private double preRoll(SequentialDecoder source) {
        return source.decoder().preRollSamples(segments.format.rateHz());
    }

    int read(long first, int count, double[][] into) throws IOException {
        int done = 0;
        while (done < count) {
            long at = first + done;
            Segment segment =
                    current != null && at >= current.start() && at < current.end() ? current : decodeSegmentAt(at);
            if (segment == null) {
                break;
            }
            int step = (int) Math.min(count - done, segment.end() - at);
            for (int channel = 0; channel < block.samples.length; channel++) {
                if (valid) {
                    int from = (int) (segment.skipped() + at - segment.start());
                    System.arraycopy(block.samples[channel], from, into[channel], done, step);
                } else {
                    Arrays.fill(into[channel], done, done + step, Double.NaN);
                }
            }
            done += step;
        }
        return done;
    }

    private @Nullable Segment decodeSegmentAt(long position) throws IOException {
        int target = segments.indexAt(position);
        if (target < 0) {
            return null;
        }
        Segment segment = segments.segment(target);
        SequentialDecoder source = sequential;
        boolean samePart = source != null && source.part.equals(segment.part());
        boolean skipsSeek = samePart && isJustBefore(position);
        current = null;
        if (source == null || !samePart) {
            close();
            source = new SequentialDecoder(segments, segment.part());
            sequential = source;
        }
        if (!skipsSeek) {
            seekBefore(source, target);
        }
        while (index < target) {
            advance(source);
        }
        if (block.mismatchedFormat != null) {
            segments.formatChangesAt(segment.start(), block.mismatchedFormat);
        }
        current = segment;
        return segment;
    }

    /**
     * Seeks far enough back that the segment before the target, which the target's validity depends on, decodes
     * exactly.
     */
    private void seekBefore(SequentialDecoder source, int target) throws IOException {
        int first = target;
        for (long lead = 0; lead < preRoll(source) && !segments.segment(first).beginsPart(); ) {
            first--;
            lead += first < target - 1 ? segments.segment(first).decoded() : 0;
        }
        source.moveTo(first);
        source.decode(first, ahead);
        index = first - 1;
        complete = true;
    }

    private void advance(SequentialDecoder source) throws IOException {
        DecodedSegment spare = block;
        block = ahead;
        ahead = spare;
        Segment segment = segments.segment(++index);
        int lag = source.decoder().maxLagSamples();
        boolean nextComplete = true;
        if (segments.continuesAt(index + 1)) {
            source.decode(index + 1, ahead);
            if (shortfall(segment, block) > 0 && shortfall(segment, block) <= lag) {
                block.takeFrom(ahead, (int) shortfall(segment, block));
            }
            nextComplete = isComplete(segments.segment(index + 1), ahead, lag);
        }
        boolean previousComplete = complete;
        complete = isComplete(segment, block, 0);
        valid = complete && (source.decoder().isLossless() || (previousComplete && nextComplete));
    }

    private static long shortfall(Segment segment, DecodedSegment decoded) {
        return segment.decoded() - decoded.count;
    }

    private static boolean isComplete(Segment segment, DecodedSegment decoded, int lag) {
        long shortfall = shortfall(segment, decoded);
        return !segment.damaged() && decoded.mismatchedFormat == null && shortfall >= 0 && shortfall <= lag;
    }

    @Override
    public void close() {
        if (sequential != null) {
            sequential.close();
            sequential = null;
        }
    }
}
