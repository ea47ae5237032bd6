package dev.interbin.audio.file;

import dev.interbin.audio.Problem;
import dev.interbin.audio.Recording;
import dev.interbin.audio.coded.CodedRecording;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;
import javax.sound.sampled.spi.AudioFileReader;

/**
 * A javax.sound service provider that decodes FFmpeg's formats to 64-bit float PCM. It accepts only files, since the
 * containers need random access, and leaves uncompressed formats to the JDK.
 */
public final class FfmpegFileReader extends AudioFileReader {
    /** For the service loader. */
    public FfmpegFileReader() {}

    @Override
    public AudioInputStream getAudioInputStream(File file) throws UnsupportedAudioFileException, IOException {
        Recording recording = open(file);
        return new AudioInputStream(new Bytes(recording), format(recording), AudioSystem.NOT_SPECIFIED);
    }

    @Override
    public AudioFileFormat getAudioFileFormat(File file) throws UnsupportedAudioFileException, IOException {
        try (Recording recording = open(file)) {
            return new AudioFileFormat(
                    new AudioFileFormat.Type(recording.encoding(), ""), format(recording), AudioSystem.NOT_SPECIFIED);
        }
    }

    private static Recording open(File file) throws UnsupportedAudioFileException, IOException {
        try {
            Recording recording = AudioFiles.open(file.toPath());
            if (recording instanceof CodedRecording) {
                return recording;
            }
            recording.close();
            throw new UnsupportedAudioFileException("not compressed");
        } catch (Problem e) {
            throw new UnsupportedAudioFileException(e.getMessage());
        }
    }

    private static AudioFormat format(Recording recording) {
        float rate = (float) recording.sampleRateHz();
        return new AudioFormat(
                AudioFormat.Encoding.PCM_FLOAT,
                rate,
                Double.SIZE,
                recording.channels(),
                Double.BYTES * recording.channels(),
                rate,
                true);
    }

    @Override
    public AudioInputStream getAudioInputStream(InputStream stream) throws UnsupportedAudioFileException {
        throw notAFile();
    }

    @Override
    public AudioInputStream getAudioInputStream(java.net.URL url) throws UnsupportedAudioFileException {
        throw notAFile();
    }

    @Override
    public AudioFileFormat getAudioFileFormat(InputStream stream) throws UnsupportedAudioFileException {
        throw notAFile();
    }

    @Override
    public AudioFileFormat getAudioFileFormat(java.net.URL url) throws UnsupportedAudioFileException {
        throw notAFile();
    }

    private static UnsupportedAudioFileException notAFile() {
        return new UnsupportedAudioFileException("only files are read");
    }

    /** A recording as interleaved bytes, with silence for damaged samples. */
    private static final class Bytes extends InputStream {
        private static final int CHUNK_SAMPLES = 4096;

        private final Recording recording;
        private final double[][] samples;
        private final ByteBuffer buffer;
        private long position;

        Bytes(Recording recording) {
            this.recording = recording;
            this.samples = new double[recording.channels()][CHUNK_SAMPLES];
            this.buffer = ByteBuffer.allocate(CHUNK_SAMPLES * samples.length * Double.BYTES)
                    .limit(0);
        }

        private boolean refill() throws IOException {
            if (!buffer.hasRemaining()) {
                int got = recording.read(position, CHUNK_SAMPLES, samples);
                position += got;
                buffer.clear();
                for (int n = 0; n < got; n++) {
                    for (double[] channel : samples) {
                        buffer.putDouble(Double.isNaN(channel[n]) ? 0 : channel[n]);
                    }
                }
                buffer.flip();
            }
            return buffer.hasRemaining();
        }

        @Override
        public int read() throws IOException {
            return refill() ? buffer.get() & 0xFF : -1;
        }

        @Override
        public int read(byte[] into, int offset, int count) throws IOException {
            if (!refill()) {
                return -1;
            }
            int got = Math.min(count, buffer.remaining());
            buffer.get(into, offset, got);
            return got;
        }

        @Override
        public void close() throws IOException {
            recording.close();
        }
    }
}
