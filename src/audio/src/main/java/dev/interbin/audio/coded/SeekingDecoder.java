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
    private final SegmentIndex timeline;
    private @Nullable SequentialDecoder playhead;
    private DecodedSegment block;
    private DecodedSegment ahead;

    /** The segment in {@link #block}, or null before the first read and after a failed one. */
    private @Nullable Segment current;

    private int index;
    private boolean whole;
    private boolean sound;

    SeekingDecoder(SegmentIndex timeline) {
        this.timeline = timeline;

        this.block = new DecodedSegment(timeline.format);
        this.ahead = new DecodedSegment(timeline.format);
    }

    /** Tells whether decoding forward reaches a position sooner than seeking would. */
    boolean isJustBefore(long position) {
        return current != null
                && position >= current.start()
                && playhead != null
                && position - current.end() < 2 * runUp(playhead);
    }

    private double runUp(SequentialDecoder head) {
        return head.decoder().memorySamples(timeline.format.rateHz());
    }

    int read(long first, int count, double[][] into) throws IOException {
        int done = 0;
        while (done < count) {
            long at = first + done;
            Segment stretch = current != null && at >= current.start() && at < current.end() ? current : reach(at);
            if (stretch == null) {
                break;
            }
            int step = (int) Math.min(count - done, stretch.end() - at);
            for (int channel = 0; channel < block.samples.length; channel++) {
                if (sound) {
                    int from = (int) (stretch.skipped() + at - stretch.start());
                    System.arraycopy(block.samples[channel], from, into[channel], done, step);
                } else {
                    Arrays.fill(into[channel], done, done + step, Double.NaN);
                }
            }
            done += step;
        }
        return done;
    }

    private @Nullable Segment reach(long position) throws IOException {
        int target = timeline.indexAt(position);
        if (target < 0) {
            return null;
        }
        Segment stretch = timeline.stretch(target);
        SequentialDecoder head = playhead;
        boolean samePart = head != null && head.part.equals(stretch.part());
        boolean decodesOn = samePart && isJustBefore(position);
        current = null;
        if (head == null || !samePart) {
            close();
            head = new SequentialDecoder(timeline, stretch.part());
            playhead = head;
        }
        if (!decodesOn) {
            start(head, target);
        }
        while (index < target) {
            advance(head);
        }
        if (block.foreign != null) {
            timeline.formatChangesAt(stretch.start(), block.foreign);
        }
        current = stretch;
        return stretch;
    }

    /**
     * Seeks far enough back that the segment before the target, which the target's validity depends on, decodes
     * exactly.
     */
    private void start(SequentialDecoder head, int target) throws IOException {
        int first = target;
        for (long lead = 0; lead < runUp(head) && !timeline.stretch(first).beginsPart(); ) {
            first--;
            lead += first < target - 1 ? timeline.stretch(first).decoded() : 0;
        }
        head.moveTo(first);
        head.decode(first, ahead);
        index = first - 1;
        whole = true;
    }

    private void advance(SequentialDecoder head) throws IOException {
        DecodedSegment spare = block;
        block = ahead;
        ahead = spare;
        Segment stretch = timeline.stretch(++index);
        int lag = head.decoder().mostLag();
        boolean wholeAhead = true;
        if (timeline.continuesAt(index + 1)) {
            head.decode(index + 1, ahead);
            if (owed(stretch, block) > 0 && owed(stretch, block) <= lag) {
                block.takeFrom(ahead, (int) owed(stretch, block));
            }
            wholeAhead = isWhole(timeline.stretch(index + 1), ahead, lag);
        }
        boolean wholeBefore = whole;
        whole = isWhole(stretch, block, 0);
        sound = whole && (head.decoder().isLossless() || (wholeBefore && wholeAhead));
    }

    private static long owed(Segment stretch, DecodedSegment decoded) {
        return stretch.decoded() - decoded.count;
    }

    private static boolean isWhole(Segment stretch, DecodedSegment decoded, int lag) {
        long owed = owed(stretch, decoded);
        return !stretch.damaged() && decoded.foreign == null && owed >= 0 && owed <= lag;
    }

    @Override
    public void close() {
        if (playhead != null) {
            playhead.close();
            playhead = null;
        }
    }
}
