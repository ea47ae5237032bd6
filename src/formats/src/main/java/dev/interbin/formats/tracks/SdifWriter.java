package dev.interbin.formats.tracks;

import dev.interbin.engine.tracks.TrackFrame;
import dev.interbin.engine.tracks.TrackPoint;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/**
 * Writes 1TRC frames to CNMAT's specification: big-endian, in single precision, with a stream for each channel. A
 * name-value table (1NVT) before them states the sample rate.
 */
public final class SdifWriter implements TrackWriter {
    private static final int FORMAT_VERSION = 3;
    private static final int TYPES_VERSION = 1;
    private static final int FLOAT_32 = 4;
    private static final int TEXT = 0x301;
    private static final int NAME_TABLE_STREAM = -3;
    private static final int COLUMNS = 4;

    /** The largest index up to which a float holds every integer exactly. */
    private static final int MAX_INDEX = 1 << 24;

    private final DataOutputStream out;

    public SdifWriter(OutputStream stream, double rateHz) throws IOException {
        this.out = new DataOutputStream(stream);
        out.writeBytes("SDIF");
        out.writeInt(8);
        out.writeInt(FORMAT_VERSION);
        out.writeInt(TYPES_VERSION);
        byte[] table = ("SamplingRate\t"
                        + BigDecimal.valueOf(rateHz).stripTrailingZeros().toPlainString() + "\n\0")
                .getBytes(StandardCharsets.US_ASCII);
        writeFrame("1NVT", -Double.MAX_VALUE, NAME_TABLE_STREAM, TEXT, 1, table);
    }

    /** Writes a frame of one matrix, padded to eight bytes. The low byte of a cell's type is its size. */
    private void writeFrame(String type, double seconds, int stream, int cellType, int columns, byte[] cells)
            throws IOException {
        byte[] signature = type.getBytes(StandardCharsets.US_ASCII);
        ByteBuffer bytes = ByteBuffer.allocate(40 + (cells.length + 7) / 8 * 8);
        bytes.put(signature)
                .putInt(bytes.capacity() - 8)
                .putDouble(seconds)
                .putInt(stream)
                .putInt(1);
        bytes.put(signature)
                .putInt(cellType)
                .putInt(cells.length / columns / (cellType & 0xff))
                .putInt(columns);
        bytes.put(cells);
        out.write(bytes.array());
    }

    @Override
    public void accept(int channel, TrackFrame frame) throws IOException {
        ByteBuffer bytes =
                ByteBuffer.allocate(Float.BYTES * COLUMNS * frame.points().size());
        for (TrackPoint point : frame.points()) {
            float phase = (float) (point.phaseRad() < 0 ? point.phaseRad() + 2 * Math.PI : point.phaseRad());
            bytes.putFloat((float) ((point.track() - 1) % MAX_INDEX + 1))
                    .putFloat((float) point.frequencyHz())
                    .putFloat((float) point.amplitude())
                    .putFloat(phase < 2 * Math.PI ? phase : 0);
        }
        writeFrame("1TRC", frame.timeSeconds(), channel + 1, FLOAT_32, COLUMNS, bytes.array());
    }
}
