package dev.interbin.synthesis;

import dev.interbin.engine.SpectralPoint;
import dev.interbin.engine.Units;

/** Adds sinusoids to a buffer, by a recursively rotated phasor. */
final class Oscillator {
    /** A decay rate is measured at one instant, so extrapolating it may raise the level by at most 20 dB. */
    private static final double MAX_GAIN = 10;

    /**
     * A decaying or gliding tone's phasor is recomputed after this many samples, so that rounding cannot accumulate.
     */
    private static final int RESYNC_SAMPLES = 256;

    private Oscillator() {}

    /** Returns a steady tone with its phase at a later time. */
    static SpectralPoint advanced(SpectralPoint tone, double seconds) {
        return new SpectralPoint(
                tone.frequencyHz(),
                tone.amplitude(),
                Units.wrapPhase(tone.phaseRad() + phaseAdvance(tone.frequencyHz(), seconds)));
    }

    /** Returns a tone's phase advance over a time, in radians from −π to π. Whole cycles would cost precision. */
    static double phaseAdvance(double frequencyHz, double seconds) {
        double turns = frequencyHz * seconds;
        return 2 * Math.PI * (turns - Math.rint(turns));
    }

    /**
     * Adds a tone to {@code into[0..count)}. The first sample lies {@code seconds} after the tone's phase reference.
     */
    static void add(SpectralPoint tone, double seconds, double rateHz, double[] into, int count) {
        double phase = tone.phaseRad() + phaseAdvance(tone.frequencyHz(), seconds);
        double re = tone.amplitude() * Math.cos(phase);
        double im = tone.amplitude() * Math.sin(phase);
        double cos = Math.cos(2 * Math.PI * tone.frequencyHz() / rateHz);
        double sin = Math.sin(2 * Math.PI * tone.frequencyHz() / rateHz);
        for (int n = 0; n < count; n++) {
            into[n] += re;
            double next = re * cos - im * sin;
            im = re * sin + im * cos;
            re = next;
        }
    }

    /** Adds a tone that may decay and glide. It is silent while it is below 0 Hz or above Nyquist. */
    static void add(Tone tone, double seconds, double rateHz, double[] into, int count) {
        SpectralPoint point = tone.point();
        if (!tone.moves()) {
            add(point, seconds, rateHz, into, 2 * point.frequencyHz() <= rateHz ? count : 0);
            return;
        }
        double glide = tone.glideHzPerSecond();
        double gainPerSample = Units.toAmplitude(-tone.decayDbPerSecond() / rateHz);
        double chirpCos = Math.cos(2 * Math.PI * glide / rateHz / rateHz);
        double chirpSin = Math.sin(2 * Math.PI * glide / rateHz / rateHz);
        for (int first = 0; first < count; first += RESYNC_SAMPLES) {
            double time = seconds + first / rateHz;
            double hz = point.frequencyHz() + glide * (time + 0.5 / rateHz);
            double phase = point.phaseRad() + phaseAdvance(point.frequencyHz() + glide * time / 2, time);
            double gain = Units.toAmplitude(-tone.decayDbPerSecond() * time);
            double re = point.amplitude() * Math.cos(phase);
            double im = point.amplitude() * Math.sin(phase);
            double cos = Math.cos(2 * Math.PI * hz / rateHz);
            double sin = Math.sin(2 * Math.PI * hz / rateHz);
            for (int n = first; n < Math.min(count, first + RESYNC_SAMPLES) && hz > 0 && 2 * hz < rateHz; n++) {
                into[n] += (gain < MAX_GAIN ? gain : MAX_GAIN) * re;
                gain *= gainPerSample;
                double next = re * cos - im * sin;
                im = re * sin + im * cos;
                re = next;
                next = cos * chirpCos - sin * chirpSin;
                sin = cos * chirpSin + sin * chirpCos;
                cos = next;
            }
        }
    }
}
