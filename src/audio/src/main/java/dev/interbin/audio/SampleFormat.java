package dev.interbin.audio;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import javax.sound.sampled.AudioFormat;

/**
 * What the user says about samples whose file does not say it.
 *
 * @param rateHz the sample rate of raw PCM or of a table. It replaces a table's time column
 * @param raw the encoding, if the file is raw PCM
 * @param channels how many channels raw PCM interleaves
 */
public record SampleFormat(OptionalDouble rateHz, Optional<Raw> raw, int channels) {
    /** The file has to describe itself. */
    public static final SampleFormat FROM_FILE = new SampleFormat(OptionalDouble.empty(), Optional.empty(), 1);

    /** The encodings of raw PCM, named as FFmpeg names them: signed, unsigned or float; the bits; little- or big-endian. */
    public enum Raw {
        U8,
        S8,
        S16LE,
        S16BE,
        U16LE,
        U16BE,
        S24LE,
        S24BE,
        S32LE,
        S32BE,
        F32LE,
        F32BE,
        F64LE,
        F64BE;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }

        public AudioFormat toAudioFormat(double rateHz, int channels) {
            int bits = Integer.parseInt(name().replaceAll("\\D", ""));
            AudioFormat.Encoding encoding = name().startsWith("F")
                    ? AudioFormat.Encoding.PCM_FLOAT
                    : name().startsWith("U") ? AudioFormat.Encoding.PCM_UNSIGNED : AudioFormat.Encoding.PCM_SIGNED;
            return new AudioFormat(
                    encoding,
                    (float) rateHz,
                    bits,
                    channels,
                    channels * bits / 8,
                    (float) rateHz,
                    name().endsWith("BE"));
        }
    }
}
