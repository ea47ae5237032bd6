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
    private static final double STRETCH_SECONDS = 0.1;

    /** In no lossy codec does a damaged packet affect more neighbouring samples than this. */
    private static final int LEAST_STRETCH_SAMPLES = 4096;

    /** Bounds a decoder's buffer if packets turn out to hold more samples than were counted. */
    private static final int MOST_STRETCH_PACKETS = 4096;

    private final PacketReader reader;
    private final SampleCounter counter;
    private final GapDetector gaps;
    private final Consumer<String> notices;
    private final long partStart;
    private int timelineRateHz;
    private long position;
    private long counted;
    private long toSkip;
    private boolean hasJumped;

    /**
     * Creates a scanner whose first segment starts at sample {@code position}. Positions are counted at
     * {@code recordingRateHz}, or at the part's own rate if that is 0.
     */
    PacketScanner(FilePart part, int track, long position, int timelineRateHz, Consumer<String> notices)
            throws IOException {
        this.reader = FormatDetector.open(part, track);
        try {
            this.counter = new SampleCounter(part.file(), reader.source().codec());
        } catch (IOException e) {
            reader.close();
            throw e;
        }
        this.gaps = new GapDetector(reader.source().isNumbered());
        this.notices = notices;
        this.partStart = position;
        this.position = position;
        this.timelineRateHz = timelineRateHz;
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
        Draft draft = new Draft(reader.landmark());
        do {
            take(draft);
        } while (reader.hasPacket() && !isFinished(draft, reader.packet()));
        long length = Math.round((double) draft.kept * timelineRateHz / rateHz() + draft.lostSeconds * timelineRateHz);
        Segment stretch = new Segment(
                reader.opener(),
                draft.landmark,
                draft.packets,
                draft.decoded,
                draft.skipped,
                position,
                length,
                draft.damaged || (gaps.isLosing() && !reader.hasPacket()));
        position += length;
        if (!reader.hasPacket() && timelineRateHz > 0) {
            checkEnd();
        }
        return stretch;
    }

    private int rateHz() {
        Decoder.Format format = counter.decoder.format();
        return format == null ? 1 : format.rateHz();
    }

    private void take(Draft draft) throws IOException {
        Packet packet = reader.packet();
        int count = counter.count(packet);
        reader.advance();
        if (!reader.hasPacket()) {
            count = counter.finish(packet, count);
        } else if (count == PacketLengthRule.JUNK && counted > 0) {
            gaps.suspect(Packet.Trouble.LOSS, packet, (double) counted / rateHz());
        }
        count = Math.max(0, count);
        toSkip = packet.skip > 0 ? packet.skip : toSkip;
        if (counted == 0 && count > 0) {
            toSkip = Math.max(toSkip, counter.decoder.delay());
            timelineRateHz = timelineRateHz > 0 ? timelineRateHz : rateHz();
        }
        draft.add(count, packet.unheard ? count : Math.min(count, toSkip), packet.padding);
        toSkip = Math.max(0, toSkip - count);
        counted += count;
        if (reader.hasPacket() && counted > 0) {
            note(gaps.before(reader.packet(), (double) counted / rateHz(), (double) count / rateHz()), draft);
        }
    }

    private void note(GapDetector.Finding finding, Draft draft) {
        if (finding.damage()) {
            draft.damaged = true;
            draft.lostSeconds += finding.seconds();
        } else if (finding.seconds() > 0 && !hasJumped) {
            hasJumped = true;
            notices.accept(tr(
                    "the file's clock jumps {0} s ahead at {1}; times count only the sound that is there",
                    String.format(Locale.ROOT, "%.3f", finding.seconds()),
                    CommonMessages.seconds(position + draft.kept, timelineRateHz)));
        }
    }

    /** A segment's kept samples must be contiguous, so it also ends where samples are dropped after them. */
    private boolean isFinished(Draft draft, Packet next) {
        boolean full = draft.decoded >= Math.max(LEAST_STRETCH_SAMPLES, STRETCH_SECONDS * rateHz());
        return draft.skipped + draft.kept < draft.decoded
                || (draft.kept > 0 && (next.skip > 0 || next.unheard))
                || draft.packets == MOST_STRETCH_PACKETS
                || (full && !gaps.isInDoubt());
    }

    private void checkEnd() {
        if (source().isCutShort((double) (position - partStart) / timelineRateHz)) {
            long claimed = Math.round(source().claimedSeconds() * timelineRateHz);
            notices.accept(CommonMessages.cutShort(position, partStart + claimed, timelineRateHz));
        }
    }

    @Override
    public void close() {
        counter.close();
        reader.close();
    }

    /** A segment under construction. */
    private static final class Draft {
        final PacketReader.Landmark landmark;
        int packets;
        long decoded;
        long skipped;
        long kept;
        boolean damaged;
        double lostSeconds;

        Draft(PacketReader.Landmark landmark) {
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
