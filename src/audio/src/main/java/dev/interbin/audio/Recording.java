package dev.interbin.audio;

import static dev.interbin.language.Text.tr;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Sound that can be read at any position, from any thread: a file, what the microphone heard, or a generated signal.
 * Full scale is ±1. A sample that is missing or damaged reads as NaN, so that no frame is analysed across it.
 */
public interface Recording extends Closeable {
    int MAX_CHANNELS = 256;
    int MAX_RATE_HZ = 16_000_000;

    /** Returns what to call it in titles and messages. */
    String name();

    /** Returns its name without any folder, for what the user may pass on: pictures, and names inside files. */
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

    /** Returns the position after the last sample, at once. It may be an estimate until a read has come up short. */
    long end();

    /** Returns the true position after the last sample, for which a compressed file has to be looked through. */
    default long exactEnd() throws IOException {
        return end();
    }

    default double endSeconds() {
        return end() / sampleRateHz();
    }

    /** Returns the position nearest to a time, which may be infinite; far enough from overflow to add a frame to. */
    default long sampleAt(double seconds) {
        return Math.round(Math.min(0x1p52, seconds * sampleRateHz()));
    }

    /**
     * Reads {@code count} samples of each channel, from sample {@code first} on, to {@code into[channel][0..]}.
     *
     * @return how many were read, which is fewer only at the end
     */
    int read(long first, int count, double[][] into) throws IOException;

    /** Returns what the user should know about it so far, one sentence each. */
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

    /** Returns the file that it is read from, unless that is a copy of a pipe. */
    default Optional<Path> file() {
        return Optional.empty();
    }

    /** Returns the stamp that its file had when it was opened. */
    default Optional<FileStamp> stamp() {
        return Optional.empty();
    }

    @Override
    default void close() throws IOException {}
}
