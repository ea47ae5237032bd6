package dev.interbin.audio.coded;

/**
 * A run of consecutive packets, and the sample positions that they cover in the recording.
 *
 * @param part opens the part of the file that holds the packets
 * @param landmark identifies the first packet
 * @param packets the number of packets
 * @param decoded how many samples they decode to, if undamaged
 * @param skipped how many decoded samples are dropped at the start
 * @param start the position of the first sample that is kept
 * @param length how many sample positions they cover, including any lost audio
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
