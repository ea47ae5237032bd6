package dev.interbin.audio;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A file's size, modification time and identity. If two stamps differ, the file has changed.
 *
 * @param size its length in bytes
 * @param modified when it was last written
 * @param key the file system's identifier (such as an inode), which reveals a replaced file; null if there is none
 */
public record FileStamp(
        long size, FileTime modified, @Nullable Object key) {
    /** Returns a file's stamp, or empty if its attributes cannot be read, for example after it was deleted. */
    public static Optional<FileStamp> of(Path path) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
            return Optional.of(new FileStamp(attributes.size(), attributes.lastModifiedTime(), attributes.fileKey()));
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
