package dev.interbin.audio;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the file system tells of a file's content. If the stamp differs, the file has changed.
 *
 * @param size its length in bytes
 * @param modified when it was last written
 * @param key what tells it from another file that took its name, where the system has that
 */
public record FileStamp(
        long size, FileTime modified, @Nullable Object key) {
    /** Returns nothing if the file cannot be looked at, as when it has been deleted. */
    public static Optional<FileStamp> of(Path path) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
            return Optional.of(new FileStamp(attributes.size(), attributes.lastModifiedTime(), attributes.fileKey()));
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
