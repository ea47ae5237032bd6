package dev.interbin.audio.coded;

import java.io.IOException;

/** Steps through packets, names each by a landmark, and finds a landmark's packet again. */
final class PacketReader implements AutoCloseable {
    /**
     * What a packet is known by. A key alone is not enough: packets share one or have none, and in a joined file
     * timestamps repeat.
     *
     * @param number how many packets come before it
     * @param key the last key up to it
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

    /** Stands at the first packet. */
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

    /** Returns the packet that it stands at, which stays valid for one step more. */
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

    /** Seeks to an earlier landmark and steps on from there. If that fails, it stands nowhere until it succeeds. */
    boolean find(Landmark target, Landmark earlier) throws IOException {
        if (earlier.key == Packet.NO_KEY || earlier.key >= target.key || !source.seek(earlier.key)) {
            return false;
        }
        begin();
        // Packets with the target's key can be counted only by one who saw the first of them.
        boolean landedEarlier = false;
        while (hasPacket && (key < target.key || (key == target.key && sinceKey < target.sinceKey))) {
            landedEarlier |= key != Packet.NO_KEY && key < target.key;
            advance();
        }
        number = target.number;
        return landedEarlier && hasPacket && landmark().equals(target);
    }

    /** Counts packets from the top, which is slow but cannot fail. */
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
