package dev.interbin.audio.file;

import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads a compressed track at exact sample positions. It decodes one block ahead, because damage is often noticed
 * only after the block in which it began.
 */
final class Cursor implements AutoCloseable {
    /** A lossy decoder needs this much of what came before to give the same samples as when it started at the top. */
    private static final double RUN_UP_SECONDS = 0.5;

    /** A longer jump is taken for a wrong timestamp, so that a small file cannot claim years of missing sound. */
    private static final double LONGEST_GAP_SECONDS = 600;

    private final Container source;
    private final TrackMap map;
    private Decoder decoder;
    private Block block = new Block();
    private Block ahead = new Block();
    private boolean hasAhead;
    private boolean usable;

    /** Samples from here to {@link #start} are missing, and the block fills the rest up to {@link #end}. */
    private long readableFrom;

    private long start;
    private long end;

    /** Opens the track at its top. The first cursor of a file has no map yet, and makes it. */
    Cursor(Container source, @Nullable TrackMap known) throws IOException {
        this.source = source;
        this.decoder = new Decoder(source);
        try {
            hasAhead = decoder.next(ahead);
            if (!hasAhead) {
                throw AudioFiles.noSamples(source.file());
            }
            AudioFiles.checkLimits(source.file(), ahead.rateHz, ahead.samples.length);
        } catch (IOException e) {
            decoder.close();
            throw e;
        }
        this.map = known == null ? new TrackMap(decoder, ahead) : known;
    }

    TrackMap map() {
        return map;
    }

    /** Tells whether a position is reached sooner by decoding on than by seeking. */
    boolean isJustBefore(long position) {
        return position >= readableFrom && position - end < 3 * runUp();
    }

    private long runUp() {
        return (long) (RUN_UP_SECONDS * Math.max(map.rateHz, 32_000));
    }

    int read(long first, int count, double[][] into) throws IOException {
        if (!isJustBefore(first)) {
            seek(first);
        }
        int done = 0;
        while (done < count && (first + done < end || advance())) {
            long at = first + done;
            int step = (int) Math.max(0, Math.min(count - done, (at < start ? start : end) - at));
            for (int channel = 0; step > 0 && channel < map.channels; channel++) {
                if (at < start || !usable) {
                    Arrays.fill(into[channel], done, done + step, Double.NaN);
                } else {
                    System.arraycopy(block.samples[channel], (int) (at - start), into[channel], done, step);
                }
            }
            done += step;
        }
        return done;
    }

    private boolean advance() throws IOException {
        if (!hasAhead) {
            map.endsAt(end);
            return false;
        }
        Block spare = block;
        block = ahead;
        ahead = spare;
        hasAhead = decoder.next(ahead);
        readableFrom = end;
        start = end + gapBefore(block);
        end = start + Math.round((double) block.count * map.rateHz / block.rateHz);
        usable = block.rateHz == map.rateHz && block.samples.length == map.channels;
        if (!usable) {
            map.formatChangesAt(start, block);
        }
        usable &= !(block.followsDamage && start > 0) && !(hasAhead && ahead.followsDamage);
        map.saw(start, block);
        return true;
    }

    private long gapBefore(Block next) {
        long gap = next.hasTimestamp() ? map.position(next.timestamp) - end : 0;
        if (gap < -map.jitter() || gap > LONGEST_GAP_SECONDS * map.rateHz) {
            map.distrustTimestamps();
            return 0;
        }
        return gap > map.jitter() || (next.followsDamage && gap > 0) ? gap : 0;
    }

    private void seek(long target) throws IOException {
        if (map.trustsTimestamps()) {
            for (long back = runUp(); back < Math.min(target, map.length()); back *= 4) {
                long before = Math.min(target, map.length()) - back;
                if (landAt(map.timestamp(before)) && map.position(ahead.timestamp) <= target - runUp() / 2) {
                    resume(map.position(ahead.timestamp));
                    return;
                }
            }
        } else {
            Map.Entry<Long, Long> anchor = map.checkpoint(target);
            if (target >= readableFrom && (anchor == null || anchor.getKey() <= end)) {
                return;
            }
            if (anchor != null && anchor.getKey() > 2 * runUp() && find(anchor.getValue(), anchor.getKey())) {
                return;
            }
        }
        // Only a fresh start drops the encoder's delay in every format.
        Decoder fresh = new Decoder(source);
        decoder.close();
        decoder = fresh;
        hasAhead = decoder.next(ahead);
        resume(0);
    }

    private boolean find(long timestamp, long position) throws IOException {
        if (landAt(map.timestamp(map.position(timestamp) - runUp()))) {
            while (hasAhead && ahead.timestamp < timestamp) {
                hasAhead = decoder.next(ahead);
            }
        }
        resume(position);
        return hasAhead && ahead.timestamp == timestamp;
    }

    /** The first block after a seek is skipped, since its timestamp is unreliable in some formats. */
    private boolean landAt(long timestamp) throws IOException {
        hasAhead = decoder.seek(timestamp) && decoder.next(ahead) && decoder.next(ahead);
        return hasAhead && ahead.hasTimestamp();
    }

    private void resume(long position) {
        readableFrom = position;
        start = position;
        end = position;
    }

    @Override
    public void close() {
        decoder.close();
    }
}
