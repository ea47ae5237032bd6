package dev.interbin.synthesis;

import dev.interbin.audio.Recording;
import java.util.OptionalInt;

/** Sinusoids that change over time, as a list of peaks or of tracks gives them. */
public interface SinusoidalModel {
    int channelCount();

    double highestHz();

    /** Returns when its sound ends. */
    double endSeconds();

    /** Returns for how long all its sinusoids together sound within so many seconds, at most. */
    double soundingSeconds(double seconds);

    /** Returns the sample rate, if its file states one. */
    default OptionalInt statedRateHz() {
        return OptionalInt.empty();
    }

    /** Tells whether its frames were whole samples at a rate. */
    boolean fitsRate(int rateHz);

    Recording sound(double rateHz, long length);
}
