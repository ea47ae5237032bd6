package dev.interbin.audio;

import static dev.interbin.language.Text.tr;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Audio that can be read at any position, from any thread: a file, captured input, or a generated signal. Full scale is
 * ±1. A sample that is missing or damaged reads as NaN, so that frames containing it can be skipped.
 */
public interface Recording extends Closeable {
    int MAX_CHANNELS = 256;
    int MAX_RATE_HZ = 16_000_000;

    /** Returns the name to show in titles and messages. */
    String name();

    /**
     * Returns the name without its folder, for output that may be shared, such as pictures and names stored in files.
     */
    default String shortName() {
        return tr(name());
    }

    double sampleRateHz();

    int channels();

    /** Returns how the samples are stored, such as "24 bit" or "MP3". */
    String encoding();

    /** Returns the first sample that can still be read. */
    default long start() {
        return 0;
    }

    /**
     * Returns the position after the last sample, without blocking. It may be an estimate until a read hits the end.
     */
    long end();

    /** Returns the exact position after the last sample. A compressed file has to be scanned for this. */
    default long exactEnd() throws IOException {
        return end();
    }

    default double endSeconds() {
        return end() / sampleRateHz();
    }

    /**
     * Returns the sample position nearest to a time, which may be infinite. The result is capped at 2⁵², so that adding
     * a frame length cannot overflow.
     */
    default long sampleAt(double seconds) {
        return Math.round(Math.min(0x1p52, seconds * sampleRateHz()));
    }

    /**
     * Reads {@code count} samples of each channel, from sample {@code first} on, to {@code into[channel][0..]}.
     *
     * @return how many were read, which is fewer only at the end
     */
    int read(long first, int count, double[][] into) throws IOException;

    /** Returns the notices for the user that have arisen so far, one sentence each. */
    default List<String> notices() {
        return List.of();
    }

    /** Returns the file's sound tracks, if it has more than one. */
    default List<Track> tracks() {
        return List.of();
    }

    /** Returns the number of the track that is read. */
    default int track() {
        return 1;
    }

    /** Returns the source file, or empty if there is none or it is a temporary copy of a pipe. */
    default Optional<Path> file() {
        return Optional.empty();
    }

    /** Returns the stamp that its file had when it was opened. */
    default Optional<FileStamp> stamp() {
        return Optional.empty();
    }

    /**
     * Tells whether its file has been written to in place since it was opened, so that the old samples may be gone. A
     * file that was deleted, or replaced by renaming another, still gives its old samples.
     */
    default boolean isOverwritten() {
        return false;
    }

    @Override
    default void close() throws IOException {}
}
