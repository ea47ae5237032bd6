package dev.interbin.engine.partials;

import dev.interbin.engine.Units;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;

/**
 * One partial of a whole note. A strike's partial is amplitude·10^(−decay·t/20)·cos(2π·frequency·t + phase), with t from
 * the note's start.
 *
 * @param frequencyHz its frequency, or the mean of that
 * @param frequencySdHz the standard deviation of that estimate
 * @param amplitude at the start if it decays; otherwise that of a sine with its mean power
 * @param phaseRad at the start; empty for a resonance that noise drives
 * @param decay empty where the level does not measurably change
 * @param harmonic its number in the note's harmonic series, from 1
 * @param flags what qualifies the figures
 */
public record NotePartial(
        double frequencyHz,
        double frequencySdHz,
        double amplitude,
        OptionalDouble phaseRad,
        Optional<Decay> decay,
        OptionalInt harmonic,
        Set<PartialFlag> flags) {
    /** A decay of one neper per second. */
    static final double DB_PER_NEPER = 20 / Math.log(10);

    /**
     * How fast a partial dies away; for a resonance that noise drives, how fast it would.
     *
     * @param dbPerSecond the rate, which is negative if it grows
     * @param sdDbPerSecond the standard deviation of that estimate
     */
    public record Decay(double dbPerSecond, double sdDbPerSecond) {}

    /** Copies the flags. */
    public NotePartial {
        flags = Set.copyOf(flags);
    }

    /** Returns its amplitude as a level. */
    public double magnitudeDbfs() {
        return Units.toDecibels(amplitude);
    }

    /** Returns the time in which it falls by 60 dB, if it falls. */
    public OptionalDouble t60Seconds() {
        return decay.stream()
                .mapToDouble(Decay::dbPerSecond)
                .filter(rate -> rate > 0)
                .map(rate -> 60 / rate)
                .findAny();
    }

    /** Returns the quality factor Q = πf/α, where α is the decay in nepers per second. */
    public OptionalDouble qualityFactor() {
        return t60Seconds().stream()
                .map(t60 -> Math.PI * frequencyHz * DB_PER_NEPER * t60 / 60)
                .findAny();
    }

    /** Returns the damping ratio ζ = 1/(2Q). */
    public OptionalDouble dampingRatio() {
        return qualityFactor().stream().map(q -> 0.5 / q).findAny();
    }

    NotePartial numbered(int number) {
        return new NotePartial(frequencyHz, frequencySdHz, amplitude, phaseRad, decay, OptionalInt.of(number), flags);
    }
}
