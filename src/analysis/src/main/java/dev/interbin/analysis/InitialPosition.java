package dev.interbin.analysis;

import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.ChannelReader;
import dev.interbin.audio.Recording;
import java.io.IOException;
import java.util.Arrays;

/** Chooses the time to show first when a recording is opened. */
public final class InitialPosition {
    private static final int BLOCK = 4096;

    /** Only the start is searched, so that a long file opens as quickly as a short one. */
    private static final int SEARCHED_BLOCKS = 100;

    private InitialPosition() {}

    /** Returns a time in seconds at which the sound is loud and sustained. */
    public static double sustainedSeconds(Recording recording) throws IOException {
        double[] samples = new ChannelReader(recording, ChannelChoice.MIX).readPadded(0, BLOCK * SEARCHED_BLOCKS);
        samples = Arrays.copyOf(samples, (int) Math.min(samples.length, recording.end()));
        double[] energies = new double[samples.length / BLOCK];
        for (int n = 0; n < energies.length * BLOCK; n++) {
            energies[n / BLOCK] += samples[n] * samples[n];
        }
        double centre = samples.length / 2.0;
        double loudest = 0;
        for (int i = 3; i < energies.length - 1; i++) {
            double sustained = Arrays.stream(energies, i - 3, i + 2).min().orElse(0);
            if (sustained > 1.2 * loudest) {
                loudest = sustained;
                centre = (i + 0.5) * BLOCK;
            }
        }
        return centre / recording.sampleRateHz();
    }
}
