package dev.interbin.audio.file;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What is known of where a compressed track's samples lie. Its cursors share it, and add to it as they read. */
final class TrackMap {
    /** Containers stamp lossy sound loosely; a smaller disagreement with the count of samples is no gap. */
    private static final double JITTER_SECONDS = 0.05;

    final int rateHz;
    final int channels;
    final String encoding;

    private final long origin;
    private final double samplesPerTick;
    private final long jitter;
    private final long declared;
    private final NavigableMap<Long, Long> checkpoints = new TreeMap<>();
    private final Set<String> notices = new LinkedHashSet<>();
    private boolean trustsTimestamps;
    private boolean changesFormat;
    private boolean complete;
    private long length;

    TrackMap(Decoder decoder, Block first) {
        rateHz = first.rateHz;
        channels = first.samples.length;
        encoding = decoder.encoding();
        origin = first.hasTimestamp() ? first.timestamp : 0;
        samplesPerTick = decoder.secondsPerTick() * rateHz;
        // Matroska and others count milliseconds, which cannot name a sample.
        trustsTimestamps = first.hasTimestamp() && samplesPerTick < 1 + 1e-9;
        jitter = trustsTimestamps && decoder.isFlac() ? 0 : (long) (JITTER_SECONDS * Math.max(rateHz, 44_100));
        length = Math.max(
                first.count, Math.round(Math.min(0x1p44, decoder.demuxer().seconds() * rateHz)));
        declared = decoder.demuxer().declaresLength() ? length : 0;
    }

    long position(long timestamp) {
        return Math.round((timestamp - origin) * samplesPerTick);
    }

    long timestamp(long position) {
        return origin + (long) (position / samplesPerTick);
    }

    long jitter() {
        return jitter;
    }

    synchronized boolean trustsTimestamps() {
        return trustsTimestamps;
    }

    synchronized void distrustTimestamps() {
        trustsTimestamps = false;
    }

    /** Notes a block whose position was counted. */
    synchronized void saw(long position, Block block) {
        if (!complete) {
            length = Math.max(length, position + block.count);
        }
        Map.Entry<Long, Long> last = checkpoints.lastEntry();
        if (!trustsTimestamps
                && block.hasTimestamp()
                && (last == null || (position >= last.getKey() + rateHz / 2 && block.timestamp > last.getValue()))) {
            checkpoints.put(position, block.timestamp);
        }
    }

    /** Returns the position and timestamp of the last known block at or before a position. */
    synchronized Map.@Nullable Entry<Long, Long> checkpoint(long position) {
        return checkpoints.floorEntry(position);
    }

    synchronized void endsAt(long position) {
        if (!complete && declared - position > 2 * jitter) {
            notices.add(AudioFiles.cutShort(position, declared, rateHz));
        }
        complete = true;
        length = position;
    }

    synchronized void formatChangesAt(long position, Block block) {
        if (!changesFormat) {
            notices.add("the format changes at " + AudioFiles.seconds(position, rateHz) + " to " + block.rateHz
                    + " Hz with " + block.samples.length
                    + " channel(s); that part is left out, so save it as a file of its own");
        }
        changesFormat = true;
    }

    synchronized void notice(String text) {
        notices.add(text);
    }

    synchronized long length() {
        return length;
    }

    synchronized boolean endsBy(long position) {
        return complete && position >= length;
    }

    synchronized List<String> notices() {
        return List.copyOf(notices);
    }
}
