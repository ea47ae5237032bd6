package dev.interbin.audio.coded;

import java.io.IOException;

/** Steps through packets, identifies each by a {@link Landmark}, and can seek back to one exactly. */
final class PacketReader implements AutoCloseable {
    /**
     * Identifies a packet. The seek key alone is not enough: packets may share a key or have none, and timestamps
     * repeat in concatenated files.
     *
     * @param number how many packets come before it
     * @param key the seek key of this packet, or of the last one before it that has a key
     * @param sinceKey how many packets with that key come before it
     * @param fingerprint a hash of its size, its position and its first bytes
     */
    record Landmark(long number, long key, int sinceKey, int fingerprint) {}

    private final Packets.Opener opener;
    private Packets source;
    private Packet packet = new Packet();
    private Packet previous = new Packet();
    private boolean hasPacket;
    private long number;
    private long key;
    private int sinceKey;

    /** Opens the packets and reads the first. */
    PacketReader(Packets.Opener opener) throws IOException {
        this.opener = opener;
        try {
            this.source = opener.open();
        } catch (IOException e) {
            packet.close();
            previous.close();
            throw e;
        }
        try {
            begin();
        } catch (IOException e) {
            close();
            throw e;
        }
    }

    private void begin() throws IOException {
        number = -1;
        key = Packet.NO_KEY;
        sinceKey = 0;
        advance();
    }

    Packets.Opener opener() {
        return opener;
    }

    Packets source() {
        return source;
    }

    boolean hasPacket() {
        return hasPacket;
    }

    /** Returns the current packet. It stays valid across one {@link #advance}, and is overwritten by the second. */
    Packet packet() {
        return packet;
    }

    Landmark landmark() {
        return new Landmark(number, key, sinceKey, packet.fingerprint());
    }

    void advance() throws IOException {
        Packet spare = previous;
        previous = packet;
        packet = spare;
        hasPacket = source.next(packet);
        number++;
        boolean isNew = hasPacket && packet.key != Packet.NO_KEY && packet.key != key;
        key = isNew ? packet.key : key;
        sinceKey = isNew ? 0 : sinceKey + 1;
    }

    /**
     * Seeks to {@code earlier} and steps forward to {@code target}. Returns false if that fails; the position is then
     * undefined until a later call succeeds.
     */
    boolean find(Landmark target, Landmark earlier) throws IOException {
        if (earlier.key == Packet.NO_KEY || earlier.key >= target.key || !source.seek(earlier.key)) {
            return false;
        }
        begin();
        // Packets that fraction the target's key can be counted only if the seek landed before the first of them.
        boolean landedEarlier = false;
        while (hasPacket && (key < target.key || (key == target.key && sinceKey < target.sinceKey))) {
            landedEarlier |= key != Packet.NO_KEY && key < target.key;
            advance();
        }
        number = target.number;
        return landedEarlier && hasPacket && landmark().equals(target);
    }

    /** Reaches a packet by counting from the start of the stream, which is slow but always works. */
    void countTo(Landmark target) throws IOException {
        Packets fresh = opener.open();
        source.close();
        source = fresh;
        begin();
        while (hasPacket && number < target.number) {
            advance();
        }
    }

    @Override
    public void close() {
        source.close();
        packet.close();
        previous.close();
    }
}
