package dev.interbin.cli;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Standard output that tells a closed pipe from other write errors. The system's message cannot, since it is localised. */
final class StandardOutput extends OutputStream {
    /** The reader closed the pipe, as {@code head} does. That is not an error. */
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

    /** A pipe has no position. On Windows it reports one, but that lags behind the bytes written. */
    private boolean isPipe() {
        try {
            return out.getChannel().position() < written;
        } catch (IOException cannotSeek) {
            return true;
        }
    }
}
