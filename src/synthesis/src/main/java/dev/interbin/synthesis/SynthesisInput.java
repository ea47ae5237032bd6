package dev.interbin.synthesis;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.Problem;
import dev.interbin.audio.ProgressListener;
import dev.interbin.audio.Recording;
import dev.interbin.audio.file.WavWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The contents of a file to synthesise: continuous voices, or peaks or tracks that change over time.
 *
 * @param name the file that it came from
 * @param voices the continuous voices; empty if the file has several frames
 * @param fundamentals each voice's fundamental as the list gives it, with its decay and glide
 * @param frames the time-varying peaks or tracks, or null if there are only voices
 */
public record SynthesisInput(
        String name,
        List<Voice> voices,
        List<Tone> fundamentals,
        @Nullable SinusoidalModel frames) {
    private static final int[] STANDARD_RATES_HZ = {
        44_100, 48_000, 96_000, 88_200, 192_000, 176_400, 384_000, 32_000, 16_000, 8000
    };
    private static final double STEADY_SECONDS = 2;

    /** The limit on sinusoids × samples. This many take a few minutes to compute. */
    private static final double MAX_WORK = 1e11;

    /**
     * Returns the sound, choosing a rate and duration unless they are given. Throws if it is too long for a WAV file or
     * would take too long to compute.
     */
    public Recording sound(OptionalInt rateHz, OptionalDouble seconds, ProgressListener listener) throws Problem {
        double highestHz = frames != null
                ? frames.highestHz()
                : voices.stream()
                        .filter(voice -> !voice.muted())
                        .mapToDouble(Voice::frequencyHz)
                        .max()
                        .orElse(0);
        OptionalInt stated = frames == null ? OptionalInt.empty() : frames.statedRateHz();
        int rate = rateHz.orElseGet(() -> stated.orElseGet(() -> likelyRateHz(highestHz)));
        double duration = seconds.orElse(frames != null ? frames.endSeconds() : STEADY_SECONDS);
        long length = Math.max(1, Math.round(duration * rate));
        if (length > WavWriter.maxSamples(frames != null ? frames.channelCount() : 1)) {
            throw new Problem(
                    name,
                    tr(
                            "{0} s at {1} Hz is too long for a WAV file, which holds 4 GB; check the times, or give a shorter length",
                            BigDecimal.valueOf(duration)
                                    .round(new MathContext(4))
                                    .toPlainString(),
                            rate));
        }
        double work = frames != null
                ? frames.soundingSeconds(duration) * rate
                : (double) length
                        * voices.stream()
                                .mapToLong(voice -> voice.partials(rate).count())
                                .sum();
        if (work > MAX_WORK) {
            throw new Problem(
                    name, "so many tones for so long would take too long to compute; use fewer, or a shorter length");
        }
        if (2 * highestHz > rate) {
            listener.notice(tr(
                    "tones above {0} Hz are left out; a higher rate would hold them",
                    BigDecimal.valueOf(rate).divide(BigDecimal.valueOf(2))));
        }
        return frames != null
                ? frames.sound(rate, length)
                : moves() ? new MovingVoices(voices, fundamentals, rate, length) : new Generator(voices, rate, length);
    }

    /**
     * Guesses the sample rate: a standard rate high enough for the highest tone, preferably one at which the frames
     * fall on whole samples.
     */
    private int likelyRateHz(double highestHz) {
        return IntStream.concat(
                        IntStream.of(STANDARD_RATES_HZ)
                                .filter(rate -> rate >= 2 * highestHz && frames != null && frames.fitsRate(rate)),
                        IntStream.of(STANDARD_RATES_HZ).filter(rate -> rate > 2 * highestHz))
                .findFirst()
                .orElse((int) Math.min(Recording.MAX_RATE_HZ, 2.5 * highestHz));
    }

    /** Tells whether any of the voices decays or glides. */
    public boolean moves() {
        return fundamentals.stream().anyMatch(Tone::moves);
    }
}
