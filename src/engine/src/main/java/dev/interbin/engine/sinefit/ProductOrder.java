package dev.interbin.engine.sinefit;

/**
 * A product of distortion, at {@code low} times the lower test tone's frequency plus {@code high} times the higher one's.
 * The harmonics of a single tone have only the first number.
 */
public record ProductOrder(int low, int high) {
    /** Returns its frequency, in the unit of the tones'. */
    public double frequency(double lowTone, double highTone) {
        return low * lowTone + high * highTone;
    }
}
