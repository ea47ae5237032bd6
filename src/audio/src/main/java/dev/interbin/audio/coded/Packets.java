package dev.interbin.audio.coded;

import dev.interbin.audio.Track;
import java.io.IOException;
import java.util.List;
import org.bytedeco.ffmpeg.avcodec.AVCodecParameters;

/** The packets of one sound track in one part of a file, in order. */
interface Packets extends AutoCloseable {
    /** Opens a new reader of the same packets, positioned at the first. */
    interface Opener {
        Packets open() throws IOException;
    }

    AVCodecParameters codec();

    /** Reads the next packet, and tells whether there was one. */
    boolean next(Packet into) throws IOException;

    /** Seeks to near the packet with a key, and returns false on failure. The caller must check where it landed. */
    boolean seek(long key);

    /** Returns the stated or estimated duration in seconds, or 0 if it is unknown. */
    double declaredSeconds();

    /** Tells whether the file declares more audio than was read. Call this after the last packet. */
    boolean isCutShort(double countedSeconds);

    /** Returns the byte offset of the file's next part. Call this after the last packet. */
    long end();

    /** Tells whether each packet carries its own sample number, as in FLAC, so that any timestamp jump is a loss. */
    default boolean hasSampleNumbers() {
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
