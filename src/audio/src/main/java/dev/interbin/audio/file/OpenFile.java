package dev.interbin.audio.file;

import dev.interbin.audio.Problem;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** One open file, read at any position from any thread. It stays readable if its name is deleted. */
final class OpenFile implements Closeable {
    private final Path path;
    private final RandomAccessFile file;
    private final long size;

    OpenFile(Path path) throws IOException {
        this.path = path;
        BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
        if (!attributes.isRegularFile()) {
            throw problem(
                    attributes.isDirectory()
                            ? "this is a folder; choose an audio file in it"
                            : "this is a pipe or device; save the sound to a file first");
        }
        if (!Files.isReadable(path)) {
            throw new AccessDeniedException(path.toString());
        }
        // Not a FileChannel: an interrupt of one reader would close that for all.
        this.file = new RandomAccessFile(path.toFile(), "r");
        this.size = file.length();
    }

    Path path() {
        return path;
    }

    long size() {
        return size;
    }

    Problem problem(String cause) {
        return new Problem(path.toString(), cause);
    }

    /** Reads up to {@code count} bytes, fewer only at the end. */
    synchronized int read(long position, byte[] into, int count) throws IOException {
        if (position < 0 || position >= size) {
            return 0;
        }
        int wanted = (int) Math.min(count, size - position);
        try {
            file.seek(position);
            file.readFully(into, 0, wanted);
        } catch (EOFException e) {
            throw problem("the file became shorter while it was open; open it again");
        } catch (IOException e) {
            throw Problem.of(path.toString(), e);
        }
        return wanted;
    }

    /** Returns bytes of a header, with zeros for any past the end. */
    ByteBuffer peek(long position, int count, ByteOrder order) throws IOException {
        byte[] bytes = new byte[count];
        read(position, bytes, count);
        return ByteBuffer.wrap(bytes).order(order);
    }

    String text(long position, int count) throws IOException {
        byte[] bytes = new byte[count];
        read(position, bytes, count);
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }

    /** Returns the notices, and one more if the file has been deleted. */
    List<String> withDeletion(Collection<String> notices) {
        List<String> all = new ArrayList<>(notices);
        if (Files.notExists(path)) {
            all.add("the file was deleted or moved; it stays readable until it is closed");
        }
        return all;
    }

    @Override
    public synchronized void close() throws IOException {
        file.close();
    }
}
