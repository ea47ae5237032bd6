package dev.interbin.engine.pitch;

/**
 * The measurements on which one yes-or-no decision about a pitch rests. Those that are not set are 0.
 *
 * @param <C> names the measurements
 */
@SuppressWarnings("EnumOrdinal") // an array keeps the many cues of each frame small and quick
final class Cues<C extends Enum<C>> {
    /** The time and pitch in question, by which the cues are labelled when the model is fitted. */
    final double seconds;

    final double frequencyHz;

    final float[] values;

    Cues(int count, double seconds, double frequencyHz) {
        this.values = new float[count];
        this.seconds = seconds;
        this.frequencyHz = frequencyHz;
    }

    Cues<C> set(C cue, double value) {
        values[cue.ordinal()] = (float) value;
        return this;
    }

    double get(C cue) {
        return values[cue.ordinal()];
    }

    /** Returns a ratio of amplitudes as a cue: in units of 20 dB, and within ±{@code limitDb}. */
    static double level(double amplitude, double reference, double limitDb) {
        double ratio = (amplitude + Double.MIN_NORMAL) / (reference + Double.MIN_NORMAL);
        return Math.max(-limitDb / 20, Math.min(limitDb / 20, Math.log10(ratio)));
    }
}
