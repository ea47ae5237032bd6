package dev.interbin.audio.device;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.Problem;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;

/** An open stereo output, which quantises samples to its word length, with dither for test signals. */
final class OutputLine {
    private static final double BUFFER_SECONDS = 0.2;
    private static final int MAX_BITS = 24;

    private final SourceDataLine line;
    private final int bits;
    private final boolean dithers;
    private final boolean depthIsKnown;
    private final SplittableRandom random = new SplittableRandom(1);

    private OutputLine(SourceDataLine line, int maxBits, boolean dithers, boolean depthIsKnown) {
        this.depthIsKnown = depthIsKnown;
        this.bits = Math.min(maxBits, line.getFormat().getSampleSizeInBits());
        this.line = line;
        this.dithers = dithers;
    }

    static OutputLine forListening(SoundSystem system, String device, double rateHz) throws Problem {
        return new OutputLine(open(system, device, rateHz, List.of(16)), 16, false, true);
    }

    /**
     * Opens an output for test signals. Dither must be applied at the converter's word length, because later rounding
     * to fewer bits removes it. That length is {@code bits} if given, or else what the system reports, and at most 24,
     * since no converter has more.
     */
    static OutputLine forMeasuring(SoundSystem system, String device, double rateHz, OptionalInt bits) throws Problem {
        SourceDataLine line = open(system, device, rateHz, List.of(24, 32, 16));
        // A card reports its format only while it is open.
        OptionalInt known = bits.isPresent() ? bits : system.outputBits(device);
        return new OutputLine(line, Math.min(MAX_BITS, known.orElse(MAX_BITS)), true, known.isPresent());
    }

    private static SourceDataLine open(SoundSystem system, String device, double rateHz, List<Integer> depths)
            throws Problem {
        return Timeout.call(
                tr("playback"),
                () -> {
                    for (int bits : depths) {
                        Optional<SourceDataLine> line =
                                attempt(system, device, new AudioFormat((float) rateHz, bits, 2, true, false));
                        if (line.isPresent()) {
                            return line.get();
                        }
                    }
                    if (!device.isEmpty()) {
                        throw new Problem(
                                device,
                                tr(
                                        "this output is gone, busy or cannot play {0} Hz; choose another under Source, Output device",
                                        (long) rateHz));
                    }
                    throw new Problem(
                            tr("playback"),
                            tr(
                                    "no output device can play {0} Hz now; connect one, and check the system's sound settings",
                                    (long) rateHz));
                },
                SourceDataLine::close);
    }

    private static Optional<SourceDataLine> attempt(SoundSystem system, String device, AudioFormat format) {
        try {
            return Optional.of(system.openOutput(
                    device,
                    format,
                    format.getFrameSize() * (int) Math.max(64, BUFFER_SECONDS * format.getSampleRate())));
        } catch (LineUnavailableException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    OutputDepth depth() {
        int ofLine = line.getFormat().getSampleSizeInBits();
        return new OutputDepth(
                bits,
                ofLine < MAX_BITS
                        ? OutputDepth.Basis.LIMITED_BY_JAVA
                        : depthIsKnown ? OutputDepth.Basis.KNOWN : OutputDepth.Basis.ASSUMED);
    }

    SourceDataLine line() {
        return line;
    }

    /** Writes interleaved left and right samples. */
    void write(double[] samples) {
        int width = line.getFormat().getSampleSizeInBits() / 8;
        int unused = Math.max(0, 8 * width - bits);
        double full = Math.scalb(1.0, 8 * width - unused - 1);
        byte[] bytes = new byte[width * samples.length];
        for (int n = 0; n < samples.length; n++) {
            double dither = dithers ? random.nextDouble() + random.nextDouble() - 1 : 0;
            long value = Math.round(Math.max(-full, Math.min(full - 1, full * samples[n] + dither))) << unused;
            for (int i = 0; i < width; i++) {
                bytes[width * n + i] = (byte) (value >> (8 * i));
            }
        }
        line.write(bytes, 0, bytes.length);
    }
}
