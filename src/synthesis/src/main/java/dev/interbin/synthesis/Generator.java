package dev.interbin.synthesis;

import dev.interbin.engine.SpectralPoint;
import dev.interbin.engine.Units;
import java.util.List;
import java.util.SplittableRandom;

/** Steady tones and noise. Each sample depends on its position alone, so the sound can be scrubbed like a file. */
public final class Generator extends ComputedRecording {
    private final List<Voice> voices;
    private final List<SpectralPoint> partials;
    private final double noiseSd;
    private final double pinkAmplitude;

    public Generator(List<Voice> voices, double rateHz, long length) {
        super("Generator", rateHz, length);
        this.voices = List.copyOf(voices);
        this.partials = voices.stream().flatMap(voice -> voice.partials(rateHz)).toList();
        this.noiseSd = Math.sqrt(power(voices, Waveform.NOISE) / 2);
        this.pinkAmplitude = Math.sqrt(power(voices, Waveform.PINK));
    }

    private static double power(List<Voice> voices, Waveform shape) {
        return voices.stream()
                .filter(voice -> voice.shape() == shape && !voice.muted())
                .mapToDouble(voice -> Units.toAmplitude(2 * voice.levelDbfs()))
                .sum();
    }

    /** Returns the same sound with unlimited length. */
    public Generator endless() {
        return new Generator(voices, sampleRateHz(), Long.MAX_VALUE);
    }

    /** Returns the sum of the unmuted voices' linear amplitudes. */
    public double summedLevel() {
        return voices.stream()
                .filter(voice -> !voice.muted())
                .mapToDouble(voice -> Units.toAmplitude(voice.levelDbfs()))
                .sum();
    }

    /** Returns the exact sinusoids that are generated, with their phases at a time. */
    public List<SpectralPoint> trueTonesAt(double seconds) {
        return partials.stream().map(tone -> Oscillator.advanced(tone, seconds)).toList();
    }

    @Override
    void render(long first, int count, double[][] into) {
        for (SpectralPoint tone : partials) {
            Oscillator.add(tone, first / sampleRateHz(), sampleRateHz(), into[0], count);
        }
        for (int n = 0; noiseSd > 0 && n < count; n++) {
            into[0][n] += noiseSd * new SplittableRandom(new SplittableRandom(first + n).nextLong()).nextGaussian();
        }
        if (pinkAmplitude > 0) {
            PinkLoop.at(sampleRateHz()).add(pinkAmplitude, first, into[0], count);
        }
    }
}
