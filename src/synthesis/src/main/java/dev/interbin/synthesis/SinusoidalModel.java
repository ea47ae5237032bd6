package dev.interbin.synthesis;

import dev.interbin.audio.Recording;
import java.util.OptionalInt;

/** Sinusoids that change over time, as a list of peaks or of tracks gives them. */
public interface SinusoidalModel {
    int channelCount();

    double highestHz();

    /** Returns when its sound ends. */
    double endSeconds();

    /** Returns an upper bound on the summed durations of all sinusoids within the first {@code seconds}. */
    double soundingSeconds(double seconds);

    /** Returns the sample rate, if its file states one. */
    default OptionalInt statedRateHz() {
        return OptionalInt.empty();
    }

    /** Tells whether the frames fall on whole samples at this rate, which suggests that it was the original rate. */
    boolean fitsRate(int rateHz);

    Recording sound(double rateHz, long length);
}
