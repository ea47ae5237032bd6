package dev.interbin.synthesis;

import dev.interbin.audio.Recording;
import java.io.IOException;
import java.util.Arrays;

/** A recording that is computed as it is read. */
public abstract class ComputedRecording implements Recording {
    private final String name;
    private final double rateHz;
    private final long length;

    ComputedRecording(String name, double rateHz, long length) {
        this.name = name;
        this.rateHz = rateHz;
        this.length = length;
    }

    /** Adds the sound from sample {@code first} on to {@code into[channel][0..count)}, which holds zeros. */
    abstract void render(long first, int count, double[][] into) throws IOException;

    @Override
    public final int read(long first, int count, double[][] into) throws IOException {
        int total = (int) Math.max(0, Math.min(count, length - first));
        for (int channel = 0; channel < channels(); channel++) {
            Arrays.fill(into[channel], 0, total, 0);
        }
        render(first, total, into);
        return total;
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final double sampleRateHz() {
        return rateHz;
    }

    @Override
    public int channels() {
        return 1;
    }

    @Override
    public final String encoding() {
        return "64 bit float";
    }

    @Override
    public final long end() {
        return length;
    }
}
