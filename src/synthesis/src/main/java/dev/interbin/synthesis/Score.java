package dev.interbin.synthesis;

import dev.interbin.audio.Monitor;
import dev.interbin.audio.Problem;
import dev.interbin.audio.Recording;
import dev.interbin.audio.file.WavWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * What a CSV says to play: lasting voices, or peaks that change from frame to frame.
 *
 * @param name the file that it came from
 * @param voices the voices; for a list of many frames, none
 * @param motions each voice's fundamental as the list gives it, with its decay and glide
 * @param frames the frames, if there are several
 */
public record Score(
        String name,
        List<Voice> voices,
        List<Tone> motions,
        @Nullable PeakList frames) {
    private static final double STEADY_SECONDS = 2;

    /** Sinusoids times samples; this many take a few minutes. */
    private static final double MOST_WORK = 1e11;

    /** Returns its sound, at a rate and length that suit it unless they are given; or refuses an absurd one. */
    public Recording sound(OptionalInt rateHz, OptionalDouble seconds, Monitor monitor) throws Problem {
        double highestHz = frames != null
                ? frames.highestHz()
                : voices.stream()
                        .filter(voice -> !voice.muted())
                        .mapToDouble(Voice::frequencyHz)
                        .max()
                        .orElse(0);
        int rate = rateHz.orElse(frames != null ? frames.likelyRateHz() : PeakList.rateAbove(highestHz));
        double duration =
                seconds.orElse(frames != null ? frames.times().last() + frames.edgeSeconds() : STEADY_SECONDS);
        long length = Math.max(1, Math.round(duration * rate));
        if (length > WavWriter.mostSamples(frames != null ? frames.channels().size() : 1)) {
            throw new Problem(
                    name,
                    BigDecimal.valueOf(duration).round(new MathContext(4)).toPlainString() + " s at " + rate
                            + " Hz is too long for a WAV file, which holds 4 GB; check the times, or give a shorter length");
        }
        double work = frames != null
                ? 2 * frames.size() * Math.min(frames.hopSeconds(), duration) * rate
                : (double) length
                        * voices.stream()
                                .mapToLong(voice -> voice.partials(rate).count())
                                .sum();
        if (work > MOST_WORK) {
            throw new Problem(
                    name, "so many tones for so long would take too long to compute; use fewer, or a shorter length");
        }
        if (2 * highestHz > rate) {
            monitor.notice("tones above " + BigDecimal.valueOf(rate).divide(BigDecimal.valueOf(2))
                    + " Hz are left out; a higher rate would hold them");
        }
        return frames != null
                ? new ListedSound(frames, rate, length)
                : moves() ? new MovingVoices(voices, motions, rate, length) : new Generator(voices, rate, length);
    }

    /** Tells whether any of the voices decays or glides. */
    public boolean moves() {
        return motions.stream().anyMatch(Tone::moves);
    }
}
