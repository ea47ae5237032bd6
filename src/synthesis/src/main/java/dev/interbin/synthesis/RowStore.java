package dev.interbin.synthesis;

import dev.interbin.audio.Problem;
import dev.interbin.audio.file.Spool;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Stores many rows of numbers in little memory, grouped into {@link Chain}s that may be filled in any order. Each row
 * links to the previous row of its chain. Beyond a few megabytes the rows spill to a temporary file, which lasts as
 * long as the store. Once the store is filled, any thread may read it.
 */
public final class RowStore {
    private static final int BLOCK_ROWS = 256;
    private static final int DEFAULT_CACHED_BLOCKS = 1024;
    private static final int NONE = -1;

    /** Rows that belong together, such as a frame's peaks or a track's points. */
    public final class Chain {
        private int last = NONE;

        public void add(double... row) throws Problem {
            last = append(row, last);
        }

        /** Returns the rows in the order in which they were added. */
        public List<double[]> rows() {
            return rowsUpTo(last);
        }
    }

    private final String name;
    private final int fields;
    private final ByteBuffer bytes;

    /** A direct-mapped cache of blocks: a block's slot is its number modulo the number of slots. */
    private final double[][] slots;

    private final int[] blockInSlot;
    private double[] newest;
    private int size;
    private int blocksWritten;
    private @Nullable FileChannel file;

    /** Creates a store for rows of {@code fields} numbers. The name is used in error messages. */
    public RowStore(String name, int fields) {
        this(name, fields, DEFAULT_CACHED_BLOCKS);
    }

    RowStore(String name, int fields, int blocksInMemory) {
        this.name = name;
        this.fields = fields;
        this.newest = new double[BLOCK_ROWS * (fields + 1)];
        this.bytes = ByteBuffer.allocate(newest.length * Double.BYTES);
        this.slots = new double[blocksInMemory][];
        this.blockInSlot = new int[blocksInMemory];
    }

    public Chain newChain() {
        return new Chain();
    }

    private synchronized List<double[]> rowsUpTo(int last) {
        List<double[]> rows = new ArrayList<>();
        for (int index = last; index != NONE; ) {
            double[] block = block(index / BLOCK_ROWS);
            int at = index % BLOCK_ROWS * (fields + 1);
            rows.add(Arrays.copyOfRange(block, at, at + fields));
            index = (int) block[at + fields];
        }
        Collections.reverse(rows);
        return rows;
    }

    private int append(double[] row, int before) throws Problem {
        int at = size % BLOCK_ROWS * (fields + 1);
        System.arraycopy(row, 0, newest, at, fields);
        newest[at + fields] = before;
        if (++size % BLOCK_ROWS == 0) {
            storeBlock(size / BLOCK_ROWS - 1);
        }
        return size - 1;
    }

    private void storeBlock(int number) throws Problem {
        try {
            for (; number >= slots.length && blocksWritten <= number; blocksWritten++) {
                write(blocksWritten, blocksWritten == number ? newest : slots[blocksWritten]);
            }
        } catch (IOException e) {
            throw Spool.failure(name, e);
        }
        int slot = number % slots.length;
        double[] spare = number < slots.length ? new double[newest.length] : slots[slot];
        slots[slot] = newest;
        blockInSlot[slot] = number;
        newest = spare;
    }

    private double[] block(int number) {
        if (number == size / BLOCK_ROWS) {
            return newest;
        }
        int slot = number % slots.length;
        if (blockInSlot[slot] != number) {
            read(number, slots[slot]);
            blockInSlot[slot] = number;
        }
        return slots[slot];
    }

    private void write(int number, double[] block) throws IOException {
        bytes.clear().asDoubleBuffer().put(block);
        while (bytes.hasRemaining()) {
            file().write(bytes, (long) number * bytes.capacity() + bytes.position());
        }
    }

    private void read(int number, double[] block) {
        try {
            for (bytes.clear(); bytes.hasRemaining(); ) {
                if (file().read(bytes, (long) number * bytes.capacity() + bytes.position()) < 0) {
                    throw new EOFException();
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        bytes.flip().asDoubleBuffer().get(block);
    }

    private FileChannel file() throws IOException {
        if (file == null) {
            file = Spool.scratch();
        }
        return file;
    }
}
