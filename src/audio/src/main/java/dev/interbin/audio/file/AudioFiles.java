package dev.interbin.audio.file;

import dev.interbin.audio.Problem;
import dev.interbin.audio.Recording;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/** Opens audio files, recognised by their content. */
public final class AudioFiles {
    public static final int MAX_CHANNELS = 256;
    public static final int MAX_RATE_HZ = 16_000_000;

    private AudioFiles() {}

    /** Opens a file, or throws a {@link Problem} that says why it cannot be read. */
    public static Recording open(Path path) throws Problem {
        try {
            OpenFile file = new OpenFile(path);
            boolean opened = false;
            try {
                Recording recording = recognise(file);
                opened = true;
                return recording;
            } finally {
                if (!opened) {
                    file.close();
                }
            }
        } catch (IOException e) {
            throw Problem.of(path.toString(), e);
        }
    }

    private static Recording recognise(OpenFile file) throws IOException {
        if (file.size() == 0) {
            throw file.problem("the file is empty; record or copy it again");
        }
        long start = afterTags(file);
        Optional<WavHeader> wav = WavHeader.at(file, start);
        Optional<PcmLayout> layout = wav.isPresent() ? wav.get().layout() : JdkHeader.layout(file, start);
        if (layout.isEmpty()) {
            return decode(
                    new Container(file, start, wav.isPresent() && wav.get().understatesLength()));
        }
        Recording recording = new PcmRecording(file, layout.get());
        if (recording.end() == 0) {
            throw noSamples(file);
        }
        return recording;
    }

    /** FFmpeg's classes and native libraries are first touched here. */
    private static Recording decode(Container source) throws IOException {
        // Everything native is freed explicitly, so JavaCPP need not watch the process's memory.
        System.setProperty("org.bytedeco.javacpp.maxphysicalbytes", "0");
        try {
            return new CompressedRecording(source);
        } catch (LinkageError e) {
            throw source.file()
                    .problem(
                            "this is not PCM WAV, AIFF or AU, and the FFmpeg libraries for other formats could not be loaded ("
                                    + Objects.requireNonNullElse(e.getCause(), e)
                                            .getMessage() + "); convert it to WAV");
        }
    }

    /** Returns the position after any ID3v2 tags, which some taggers put in front of any format. */
    private static long afterTags(OpenFile file) throws IOException {
        long at = 0;
        while (file.text(at, 3).equals("ID3")) {
            ByteBuffer tag = file.peek(at, 10, ByteOrder.BIG_ENDIAN);
            long size = 0;
            for (int i = 6; i < 10; i++) {
                size = size << 7 | (tag.get(i) & 0x7F);
            }
            boolean footer = (tag.get(5) & 0x10) != 0;
            at += size + (footer ? 20 : 10);
        }
        return at;
    }

    static void checkLimits(OpenFile file, double rateHz, int channels) throws Problem {
        if (!(rateHz >= 1 && rateHz <= MAX_RATE_HZ)) {
            throw file.problem(
                    "its header gives a sample rate of " + (long) rateHz + " Hz; Interbin reads 1 Hz to 16 MHz");
        }
        if (channels < 1 || channels > MAX_CHANNELS) {
            throw file.problem("its header gives " + channels + " channels; Interbin reads 1 to " + MAX_CHANNELS);
        }
    }

    static Problem noSamples(OpenFile file) {
        return file.problem("the file has a header but no samples; record or copy it again");
    }

    static String cutShort(long present, long declared, double rateHz) {
        return "the file is cut short: it holds " + seconds(present, rateHz) + " of the " + seconds(declared, rateHz)
                + " that its header promises";
    }

    /** Words a number of samples as a time, for messages. */
    public static String seconds(long samples, double rateHz) {
        return String.format(Locale.ROOT, "%.3f s", samples / rateHz);
    }
}
