package dev.interbin.engine.sinefit;

/**
 * Identifies a distortion product at the frequency {@code low}·f₁ + {@code high}·f₂, where f₁ is the lower test tone
 * and f₂ the higher. For the harmonics of a single tone, {@code high} is 0.
 */
public record ProductOrder(int low, int high) {
    /** Returns its frequency, in the unit of the tones'. */
    public double frequency(double lowTone, double highTone) {
        return low * lowTone + high * highTone;
    }
}
