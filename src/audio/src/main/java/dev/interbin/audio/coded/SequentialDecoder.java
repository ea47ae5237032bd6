package dev.interbin.audio.coded;

import java.io.IOException;

/** Decodes consecutive segments of one {@link FilePart}, starting at any of them. */
final class SequentialDecoder implements AutoCloseable {
    /**
     * How many segments before the target each successive seek aims. If all fail, packets are counted from the start.
     */
    private static final int[] SEEK_BACKOFFS = {2, 16, 128};

    final Packets.Opener part;

    private final SegmentIndex segments;
    private final PacketReader reader;
    private Decoder decoder;
    private boolean untouched = true;

    SequentialDecoder(SegmentIndex segments, Packets.Opener part) throws IOException {
        this.segments = segments;
        this.part = part;
        this.reader = new PacketReader(part);
        try {
            this.decoder = new Decoder(segments.file, reader.source().codec());
        } catch (IOException e) {
            reader.close();
            throw e;
        }
    }

    Decoder decoder() {
        return decoder;
    }

    /** Moves to a segment and resets the decoder's state. */
    void moveTo(int index) throws IOException {
        Segment target = segments.segment(index);
        if (untouched && target.beginsPart()) {
            return;
        }
        untouched = false;
        if (!seek(index)) {
            reader.countTo(target.landmark());
        }
        Decoder fresh = new Decoder(segments.file, reader.source().codec());
        decoder.close();
        decoder = fresh;
    }

    private boolean seek(int index) throws IOException {
        for (int backoff : SEEK_BACKOFFS) {
            Segment earlier = segments.segment(Math.max(0, index - backoff));
            if (earlier.beginsPart() || !earlier.part().equals(part)) {
                return false;
            }
            if (reader.find(segments.segment(index).landmark(), earlier.landmark())) {
                return true;
            }
        }
        return false;
    }

    /** Decodes the segment at {@code index}, which should be the reader's current position. */
    void decode(int index, DecodedSegment into) throws IOException {
        Segment segment = segments.segment(index);
        untouched = false;
        into.clear();
        if (!reader.hasPacket()
                || reader.packet().fingerprint() != segment.landmark().fingerprint()) {
            reader.countTo(segment.landmark());
        }
        for (int i = 0; i < segment.packets() && reader.hasPacket(); i++) {
            decoder.decode(reader.packet(), into);
            reader.advance();
        }
        if (!reader.hasPacket() && into.count < segment.decoded() + decoder.maxLagSamples()) {
            decoder.decode(null, into);
        }
    }

    @Override
    public void close() {
        decoder.close();
        reader.close();
    }
}
