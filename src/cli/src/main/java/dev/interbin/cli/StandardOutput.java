package dev.interbin.cli;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Tells a reader that has had enough from a write that failed. The system's message cannot, being in any language. */
final class StandardOutput extends OutputStream {
    /** Whoever read the output has had enough. */
    static final class ClosedPipe extends IOException {
        private static final long serialVersionUID = 1;
    }

    private final FileOutputStream out;
    private long written;

    StandardOutput(FileOutputStream out) {
        this.out = out;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int count) throws IOException {
        try {
            out.write(bytes, offset, count);
            written += count;
        } catch (IOException e) {
            throw isPipe() ? new ClosedPipe() : e;
        }
    }

    /** A pipe has no position; on Windows it claims one, which does not follow what was written. */
    private boolean isPipe() {
        try {
            return out.getChannel().position() < written;
        } catch (IOException cannotSeek) {
            return true;
        }
    }
}
