package dev.interbin.formats.tracks;

import dev.interbin.engine.tracks.TrackFrame;
import dev.interbin.engine.tracks.TrackPoint;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** Writes 1TRC frames to CNMAT's specification: big-endian, in single precision, with a stream for each channel. */
public final class SdifWriter implements TrackWriter {
    private static final int FORMAT_VERSION = 3;
    private static final int TYPES_VERSION = 1;
    private static final int FLOAT_32 = 4;
    private static final int COLUMNS = 4;

    /** Single precision counts exactly up to here. */
    private static final int MOST_INDEX = 1 << 24;

    private final DataOutputStream out;

    public SdifWriter(OutputStream stream) throws IOException {
        this.out = new DataOutputStream(stream);
        out.writeBytes("SDIF");
        out.writeInt(8);
        out.writeInt(FORMAT_VERSION);
        out.writeInt(TYPES_VERSION);
    }

    @Override
    public void accept(int lane, TrackFrame frame) throws IOException {
        byte[] type = "1TRC".getBytes(StandardCharsets.US_ASCII);
        ByteBuffer bytes =
                ByteBuffer.allocate(40 + Float.BYTES * COLUMNS * frame.points().size());
        bytes.put(type)
                .putInt(bytes.capacity() - 8)
                .putDouble(frame.timeSeconds())
                .putInt(lane + 1)
                .putInt(1);
        bytes.put(type).putInt(FLOAT_32).putInt(frame.points().size()).putInt(COLUMNS);
        for (TrackPoint point : frame.points()) {
            float phase = (float) (point.phaseRad() < 0 ? point.phaseRad() + 2 * Math.PI : point.phaseRad());
            bytes.putFloat((float) ((point.track() - 1) % MOST_INDEX + 1))
                    .putFloat((float) point.frequencyHz())
                    .putFloat((float) point.amplitude())
                    .putFloat(phase < 2 * Math.PI ? phase : 0);
        }
        out.write(bytes.array());
    }
}
