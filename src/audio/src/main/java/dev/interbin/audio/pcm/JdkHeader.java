package dev.interbin.audio.pcm;

import dev.interbin.audio.container.FilePart;
import dev.interbin.audio.container.OpenFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.UnsupportedAudioFileException;
import javax.sound.sampled.spi.AudioFileReader;
import org.jspecify.annotations.Nullable;

/** Locates the samples in an AIFF or AU file with the JDK's javax.sound readers. */
public final class JdkHeader {
    private static final int MAX_HEADER_BYTES = 1 << 20;

    private JdkHeader() {}

    /** Returns where the samples are, or nothing if the JDK cannot tell. */
    public static Optional<PcmLayout> layout(OpenFile file, long start) throws IOException {
        String magic = file.text(start, 4);
        if (!magic.equals("FORM") && !magic.equals(".snd")) {
            return Optional.empty();
        }
        byte[] head = new byte[MAX_HEADER_BYTES];
        int size = file.read(start, head, head.length);
        for (AudioFileReader reader : ServiceLoader.load(AudioFileReader.class)) {
            if (AudioFileReader.class.getModule().equals(reader.getClass().getModule())) {
                ByteArrayInputStream bytes = new ByteArrayInputStream(head, 0, size);
                AudioInputStream stream = tryToRead(reader, bytes);
                if (stream != null && bytes.available() > 0) {
                    return layout(file, stream, start + size - bytes.available(), magic.equals("FORM"));
                }
            }
        }
        return Optional.empty();
    }

    private static @Nullable AudioInputStream tryToRead(AudioFileReader reader, InputStream bytes) {
        try {
            return reader.getAudioInputStream(bytes);
        } catch (UnsupportedAudioFileException | IOException | RuntimeException notForThisReader) {
            return null;
        }
    }

    private static Optional<PcmLayout> layout(OpenFile file, AudioInputStream stream, long headerEnd, boolean aiff)
            throws IOException {
        AudioFormat format = stream.getFormat();
        file.checkLimits(format.getSampleRate(), format.getChannels());
        int width = format.getFrameSize() / format.getChannels();
        if (width < 1 || width > 8) {
            return Optional.empty();
        }
        // The JDK reads the sound chunk's offset field but does not skip that many bytes.
        long gap = aiff
                ? Integer.toUnsignedLong(
                        file.peek(headerEnd - 8, 4, ByteOrder.BIG_ENDIAN).getInt())
                : 0;
        long declared = stream.getFrameLength() * format.getFrameSize();
        boolean stated = declared > 0 && (declared <= file.size() || !FilePart.isPlaceholder(declared));
        return Optional.of(new PcmLayout(format, 0, headerEnd + gap, stated ? declared : -1, List.of()));
    }
}
