package dev.interbin.synthesis;

import dev.interbin.engine.SpectralPoint;
import dev.interbin.engine.Units;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One line of a tone list: a steady waveform or noise. It is a voice in a synthesiser's sense, one of the signals that
 * a {@link Generator} adds together.
 *
 * @param shape its waveform
 * @param frequencyHz the fundamental's frequency; noise has none
 * @param levelDbfs the fundamental's level
 * @param phaseRad the fundamental's phase at time 0, as a cosine's
 * @param muted whether it is left out of the sound
 */
public record Voice(Waveform shape, double frequencyHz, double levelDbfs, double phaseRad, boolean muted) {
    public static final double DEFAULT_LEVEL_DBFS = -20;
    public static final double MAX_LEVEL_DBFS = 200;

    private static final int MAX_HARMONICS = 2000;

    public static Voice sine(double frequencyHz, double levelDbfs) {
        return new Voice(Waveform.SINE, frequencyHz, levelDbfs, 0, false);
    }

    public static Voice noise(double levelDbfs) {
        return new Voice(Waveform.NOISE, 0, levelDbfs, 0, false);
    }

    /** Returns the steady sine that has the given frequency, amplitude and phase at time {@code seconds}. */
    public static Voice of(double frequencyHz, double amplitude, double phaseRad, double seconds) {
        return new Voice(
                Waveform.SINE,
                frequencyHz,
                Units.toDecibels(amplitude),
                Units.wrapPhase(phaseRad - Oscillator.phaseAdvance(frequencyHz, seconds)),
                false);
    }

    public Voice withShape(Waveform value) {
        return new Voice(value, frequencyHz, levelDbfs, phaseRad, muted);
    }

    public Voice withFrequencyHz(double value) {
        return new Voice(shape, value, levelDbfs, phaseRad, muted);
    }

    public Voice withLevelDbfs(double value) {
        return new Voice(shape, frequencyHz, value, phaseRad, muted);
    }

    public Voice withPhaseRad(double value) {
        return new Voice(shape, frequencyHz, levelDbfs, value, muted);
    }

    public Voice withMuted(boolean value) {
        return new Voice(shape, frequencyHz, levelDbfs, phaseRad, value);
    }

    /** Returns its sinusoids up to Nyquist, with their phases at time 0. */
    Stream<SpectralPoint> partials(double rateHz) {
        int highest = muted || shape.isNoise()
                ? 0
                : (int) Math.min(shape == Waveform.SINE ? 1 : MAX_HARMONICS, rateHz / 2 / frequencyHz);
        return IntStream.rangeClosed(1, highest)
                .filter(number -> shape.amplitude(number) > 0)
                .mapToObj(number -> new SpectralPoint(
                        number * frequencyHz,
                        Units.toAmplitude(levelDbfs) * shape.amplitude(number),
                        number * phaseRad + shape.phaseRad(number)));
    }
}
