package dev.interbin.audio.coded;

/**
 * A few packets in a row, and their place on the timeline.
 *
 * @param part what opens the part of the file that they are in
 * @param landmark the first of them
 * @param packets how many they are
 * @param decoded how many samples they decode to, if nothing is wrong with them
 * @param skipped how many of those come before the first that is kept
 * @param start the position of the first that is kept
 * @param length how much of the timeline they fill
 * @param damaged whether sound is known to be missing among them
 */
record Segment(
        Packets.Opener part,
        PacketReader.Landmark landmark,
        int packets,
        long decoded,
        long skipped,
        long start,
        long length,
        boolean damaged) {

    long end() {
        return start + length;
    }

    boolean beginsPart() {
        return landmark.number() == 0;
    }
}
