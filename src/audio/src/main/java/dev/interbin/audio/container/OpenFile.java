package dev.interbin.audio.container;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.FileStamp;
import dev.interbin.audio.Problem;
import dev.interbin.audio.Recording;
import java.io.Closeable;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;

/** One open file, read at any position from any thread. It stays readable if its name is deleted. */
public final class OpenFile implements Closeable {
    private final String name;
    private final Path path;
    private final boolean temporary;
    private final RandomAccessFile file;
    private final long size;
    private final Optional<FileStamp> stamp;

    /** How many instances share the open file. The last one to be closed closes it. */
    private final AtomicInteger holders;

    private final AtomicBoolean closed = new AtomicBoolean();

    /**
     * Opens a file. If {@code temporary}, it is a copy of the input called {@code name}, and is deleted as soon as
     * possible.
     */
    public OpenFile(String name, Path path, boolean temporary) throws IOException {
        this.name = name;
        this.path = path;
        this.temporary = temporary;
        if (!Files.isReadable(path)) {
            throw new AccessDeniedException(name);
        }
        // Not a FileChannel, because interrupting one reading thread would close it for all.
        this.file = new RandomAccessFile(path.toFile(), "r");
        this.size = file.length();
        this.stamp = temporary ? Optional.empty() : FileStamp.of(path);
        this.holders = new AtomicInteger(1);
        deleteIfTemporary();
    }

    private OpenFile(OpenFile other) {
        this.name = other.name;
        this.path = other.path;
        this.temporary = other.temporary;
        this.file = other.file;
        this.size = other.size;
        this.stamp = other.stamp;
        this.holders = other.holders;
    }

    /**
     * Returns another handle to the same open file, even if it was renamed or deleted. Close each handle separately.
     */
    public OpenFile share() throws Problem {
        if (holders.getAndUpdate(count -> count == 0 ? 0 : count + 1) == 0) {
            throw problem("the file has been closed");
        }
        return new OpenFile(this);
    }

    /** Returns the file's stamp from when it was opened, or empty for a temporary copy. */
    public Optional<FileStamp> stamp() {
        return stamp;
    }

    /** Windows cannot delete an open file, so this is tried again on closing. */
    private void deleteIfTemporary() {
        if (temporary) {
            path.toFile().delete();
        }
    }

    public String name() {
        return name;
    }

    /** Returns its name without the folder. */
    public String shortName() {
        return tr(new File(name).getName());
    }

    /** Returns the file's path, or empty for a temporary copy. */
    public Optional<Path> path() {
        return temporary ? Optional.empty() : Optional.of(path);
    }

    public long size() {
        return size;
    }

    public Problem problem(String cause) {
        return new Problem(name, cause);
    }

    public Problem noSamples() {
        return problem("the file has a header but no samples; record or copy it again");
    }

    public void checkLimits(double rateHz, int channels) throws Problem {
        if (!(rateHz >= 1 && rateHz <= Recording.MAX_RATE_HZ)) {
            throw problem(tr("its header gives a sample rate of {0} Hz; Interbin reads 1 Hz to 16 MHz", (long) rateHz));
        }
        if (channels < 1 || channels > Recording.MAX_CHANNELS) {
            throw problem(
                    tr("its header gives {0} channels; Interbin reads 1 to {1}", channels, Recording.MAX_CHANNELS));
        }
    }

    /** Reads up to {@code count} bytes, fewer only at the end. */
    public int read(long position, byte[] into, int count) throws IOException {
        if (position < 0 || position >= size) {
            return 0;
        }
        int wanted = (int) Math.min(count, size - position);
        try {
            synchronized (file) {
                file.seek(position);
                file.readFully(into, 0, wanted);
            }
        } catch (EOFException e) {
            throw problem("the file became shorter while it was open; open it again");
        } catch (IOException e) {
            throw Problem.of(name, e);
        }
        return wanted;
    }

    /** Returns bytes of a header, with zeros for any past the end. */
    public ByteBuffer peek(long position, int count, ByteOrder order) throws IOException {
        byte[] bytes = new byte[count];
        read(position, bytes, count);
        return ByteBuffer.wrap(bytes).order(order);
    }

    public String text(long position, int count) throws IOException {
        byte[] bytes = new byte[count];
        read(position, bytes, count);
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }

    /** Returns {@code notices}, plus one more if the file was deleted or modified since it was opened. */
    public List<String> withChanges(Collection<String> notices) {
        List<String> all = new ArrayList<>(notices);
        if (isOverwritten()) {
            all.add("the file was written to while it was open, so the results may mix its old and new sound");
        } else if (stamp.isPresent() && FileStamp.of(path).isEmpty()) {
            all.add("the file was deleted or moved; it stays readable until it is closed");
        }
        return all;
    }

    /** Tells whether this very file, and not another that took its name, has been written to since it was opened. */
    public boolean isOverwritten() {
        return stamp.flatMap(opened -> FileStamp.of(path)
                        .filter(now -> !now.equals(opened) && Objects.equals(now.key(), opened.key())))
                .isPresent();
    }

    @Override
    public void close() throws IOException {
        if (closed.compareAndSet(false, true) && holders.decrementAndGet() == 0) {
            synchronized (file) {
                file.close();
            }
            deleteIfTemporary();
        }
    }

    /** Returns its bytes from the start. The stream needs no closing. */
    public InputStream stream() {
        return new InputStream() {
            private long position;

            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
            }

            @Override
            public int read(byte[] into, int offset, int count) throws IOException {
                byte[] bytes = new byte[count];
                int got = OpenFile.this.read(position, bytes, count);
                System.arraycopy(bytes, 0, into, offset, got);
                position += got;
                return got == 0 && count > 0 ? -1 : got;
            }
        };
    }
}
