package dev.interbin.audio.coded;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.CommonMessages;
import dev.interbin.audio.container.FilePart;
import java.io.IOException;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Scans the packets of one {@link FilePart} once, and groups them into {@link Segment}s with sample positions. */
final class PacketScanner implements AutoCloseable {
    private static final double SEGMENT_SECONDS = 0.1;

    /** In no lossy codec does a damaged packet affect more neighbouring samples than this. */
    private static final int MIN_SEGMENT_SAMPLES = 4096;

    /** Bounds a decoder's buffer if packets turn out to hold more samples than were counted. */
    private static final int MAX_SEGMENT_PACKETS = 4096;

    private final PacketReader reader;
    private final SampleCounter counter;
    private final GapDetector gaps;
    private final Consumer<String> notices;
    private final long partStart;
    private int recordingRateHz;
    private long position;
    private long counted;
    private long toSkip;
    private boolean hasJumped;

    /**
     * Creates a scanner whose first segment starts at sample {@code position}. Positions are counted at
     * {@code recordingRateHz}, or at the part's own rate if that is 0.
     */
    PacketScanner(FilePart part, int track, long position, int recordingRateHz, Consumer<String> notices)
            throws IOException {
        this.reader = FormatDetector.open(part, track);
        try {
            this.counter = new SampleCounter(part.file(), reader.source().codec());
        } catch (IOException e) {
            reader.close();
            throw e;
        }
        this.gaps = new GapDetector(reader.source().hasSampleNumbers());
        this.notices = notices;
        this.partStart = position;
        this.position = position;
        this.recordingRateHz = recordingRateHz;
    }

    Packets source() {
        return reader.source();
    }

    Decoder decoder() {
        return counter.decoder;
    }

    /** Returns the next segment, or null after the last. */
    @Nullable
    Segment next() throws IOException {
        if (!reader.hasPacket()) {
            return null;
        }
        SegmentBuilder builder = new SegmentBuilder(reader.landmark());
        do {
            addPacket(builder);
        } while (reader.hasPacket() && !isFinished(builder, reader.packet()));
        long length =
                Math.round((double) builder.kept * recordingRateHz / rateHz() + builder.lostSeconds * recordingRateHz);
        Segment segment = new Segment(
                reader.opener(),
                builder.landmark,
                builder.packets,
                builder.decoded,
                builder.skipped,
                position,
                length,
                builder.damaged || (gaps.hasCertainLoss() && !reader.hasPacket()));
        position += length;
        if (!reader.hasPacket() && recordingRateHz > 0) {
            checkEnd();
        }
        return segment;
    }

    private int rateHz() {
        Decoder.Format format = counter.decoder.format();
        return format == null ? 1 : format.rateHz();
    }

    private void addPacket(SegmentBuilder builder) throws IOException {
        Packet packet = reader.packet();
        int count = counter.count(packet);
        reader.advance();
        if (!reader.hasPacket()) {
            count = counter.finish(packet, count);
        } else if (count == PacketLengthRule.JUNK && counted > 0) {
            gaps.suspect(Packet.LossSign.LOSS, packet, (double) counted / rateHz());
        }
        count = Math.max(0, count);
        toSkip = packet.skip > 0 ? packet.skip : toSkip;
        if (counted == 0 && count > 0) {
            toSkip = Math.max(toSkip, counter.decoder.delay());
            recordingRateHz = recordingRateHz > 0 ? recordingRateHz : rateHz();
        }
        builder.add(count, packet.discarded ? count : Math.min(count, toSkip), packet.padding);
        toSkip = Math.max(0, toSkip - count);
        counted += count;
        if (reader.hasPacket() && counted > 0) {
            applyFinding(gaps.before(reader.packet(), (double) counted / rateHz(), (double) count / rateHz()), builder);
        }
    }

    private void applyFinding(GapDetector.Finding finding, SegmentBuilder builder) {
        if (finding.damage()) {
            builder.damaged = true;
            builder.lostSeconds += finding.seconds();
        } else if (finding.seconds() > 0 && !hasJumped) {
            hasJumped = true;
            notices.accept(tr(
                    "the file's clock jumps {0} s ahead at {1}; times count only the sound that is there",
                    String.format(Locale.ROOT, "%.3f", finding.seconds()),
                    CommonMessages.seconds(position + builder.kept, recordingRateHz)));
        }
    }

    /** A segment's kept samples must be contiguous, so it also ends where samples are dropped after them. */
    private boolean isFinished(SegmentBuilder builder, Packet next) {
        boolean full = builder.decoded >= Math.max(MIN_SEGMENT_SAMPLES, SEGMENT_SECONDS * rateHz());
        return builder.skipped + builder.kept < builder.decoded
                || (builder.kept > 0 && (next.skip > 0 || next.discarded))
                || builder.packets == MAX_SEGMENT_PACKETS
                || (full && !gaps.hasPendingLoss());
    }

    private void checkEnd() {
        if (source().isCutShort((double) (position - partStart) / recordingRateHz)) {
            long claimed = Math.round(source().declaredSeconds() * recordingRateHz);
            notices.accept(CommonMessages.cutShort(position, partStart + claimed, recordingRateHz));
        }
    }

    @Override
    public void close() {
        counter.close();
        reader.close();
    }

    /** A segment under construction. */
    private static final class SegmentBuilder {
        final PacketReader.Landmark landmark;
        int packets;
        long decoded;
        long skipped;
        long kept;
        boolean damaged;
        double lostSeconds;

        SegmentBuilder(PacketReader.Landmark landmark) {
            this.landmark = landmark;
        }

        void add(int count, long front, long back) {
            packets++;
            decoded += count;
            skipped += front;
            kept += Math.max(0, count - front - back);
        }
    }
}
