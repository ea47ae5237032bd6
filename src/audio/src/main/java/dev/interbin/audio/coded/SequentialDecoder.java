package dev.interbin.audio.coded;

import java.io.IOException;

/** Decodes consecutive segments of one {@link FilePart}, starting at any of them. */
final class SequentialDecoder implements AutoCloseable {
    /**
     * How many segments before the target each successive seek aims. If all fail, packets are counted from the start.
     */
    private static final int[] AIMS = {2, 16, 128};

    final Packets.Opener part;

    private final SegmentIndex timeline;
    private final PacketReader reader;
    private Decoder decoder;
    private boolean untouched = true;

    SequentialDecoder(SegmentIndex timeline, Packets.Opener part) throws IOException {
        this.timeline = timeline;
        this.part = part;
        this.reader = new PacketReader(part);
        try {
            this.decoder = new Decoder(timeline.file, reader.source().codec());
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
        Segment target = timeline.stretch(index);
        if (untouched && target.beginsPart()) {
            return;
        }
        untouched = false;
        if (!seek(index)) {
            reader.countTo(target.landmark());
        }
        Decoder fresh = new Decoder(timeline.file, reader.source().codec());
        decoder.close();
        decoder = fresh;
    }

    private boolean seek(int index) throws IOException {
        for (int aim : AIMS) {
            Segment earlier = timeline.stretch(Math.max(0, index - aim));
            if (earlier.beginsPart() || !earlier.part().equals(part)) {
                return false;
            }
            if (reader.find(timeline.stretch(index).landmark(), earlier.landmark())) {
                return true;
            }
        }
        return false;
    }

    /** Decodes the segment at {@code index}, which should be the reader's current position. */
    void decode(int index, DecodedSegment into) throws IOException {
        Segment stretch = timeline.stretch(index);
        untouched = false;
        into.clear();
        if (!reader.hasPacket()
                || reader.packet().fingerprint() != stretch.landmark().fingerprint()) {
            reader.countTo(stretch.landmark());
        }
        for (int i = 0; i < stretch.packets() && reader.hasPacket(); i++) {
            decoder.decode(reader.packet(), into);
            reader.advance();
        }
        if (!reader.hasPacket() && into.count < stretch.decoded() + decoder.mostLag()) {
            decoder.decode(null, into);
        }
    }

    @Override
    public void close() {
        decoder.close();
        reader.close();
    }
}
