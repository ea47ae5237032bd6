package dev.interbin.synthesis;

import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.ChannelReader;
import dev.interbin.audio.Problem;
import dev.interbin.audio.Recording;
import java.io.IOException;

/** The residual: a recording minus a sound that was resynthesised from it. */
public final class ResidualSound extends ComputedRecording {
    private final ChannelReader original;
    private final Recording resynthesis;

    public ResidualSound(Recording recording, ChannelChoice channel, Recording resynthesis) throws Problem {
        super(recording.name(), recording.sampleRateHz(), recording.end());
        this.original = new ChannelReader(recording, channel);
        this.resynthesis = resynthesis;
    }

    @Override
    synchronized void render(long first, int count, double[][] into) throws IOException {
        resynthesis.read(first, count, into);
        double[] sound = original.readPadded(first, count);
        for (int n = 0; n < count; n++) {
            into[0][n] = sound[n] - into[0][n];
        }
    }
}
