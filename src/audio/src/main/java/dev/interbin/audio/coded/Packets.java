package dev.interbin.audio.coded;

import dev.interbin.audio.Track;
import java.io.IOException;
import java.util.List;
import org.bytedeco.ffmpeg.avcodec.AVCodecParameters;

/** The packets of one sound track in one part of a file, in order. */
interface Packets extends AutoCloseable {
    /** Opens the same packets afresh each time, at their top. */
    interface Opener {
        Packets open() throws IOException;
    }

    AVCodecParameters codec();

    /** Reads the next packet, and tells whether there was one. */
    boolean next(Packet into) throws IOException;

    /** Moves to about the packet with a key, and tells whether it moved. Where it lands is for the caller to check. */
    boolean seek(long key);

    /** Returns the length that is stated or can be guessed, or 0. */
    double claimedSeconds();

    /** Tells, after the last packet, whether the file promises more than the sound that there was. */
    boolean isCutShort(double heldSeconds);

    /** Returns, after the last packet, where the file's next part begins. */
    long end();

    /** Tells whether the timestamps are a count of samples that each packet carries, so that any jump is a loss. */
    default boolean isNumbered() {
        return false;
    }

    /** Returns the sound tracks that have been seen so far, if the container can hold several. */
    default List<Track> tracks() {
        return List.of();
    }

    /** Returns the number of the track that these packets belong to. */
    default int track() {
        return 1;
    }

    @Override
    void close();
}
