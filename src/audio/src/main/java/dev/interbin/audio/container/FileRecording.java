package dev.interbin.audio.container;

import dev.interbin.audio.FileStamp;
import dev.interbin.audio.Recording;
import java.nio.file.Path;
import java.util.Optional;

/** A recording that is read from an open file. */
public interface FileRecording extends Recording {
    OpenFile bytes();

    @Override
    default String name() {
        return bytes().name();
    }

    @Override
    default String shortName() {
        return bytes().shortName();
    }

    @Override
    default Optional<Path> file() {
        return bytes().path();
    }

    @Override
    default Optional<FileStamp> stamp() {
        return bytes().stamp();
    }

    @Override
    default boolean isOverwritten() {
        return bytes().isOverwritten();
    }
}
