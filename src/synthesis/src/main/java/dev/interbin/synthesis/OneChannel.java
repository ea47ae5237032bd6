package dev.interbin.synthesis;

import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.ChannelReader;
import dev.interbin.audio.Problem;
import dev.interbin.audio.Recording;
import java.io.IOException;

/** One channel of a recording. */
public final class OneChannel extends ComputedRecording {
    private final ChannelReader reader;

    public OneChannel(Recording recording, ChannelChoice channel) throws Problem {
        super(recording.name(), recording.sampleRateHz(), recording.end());
        this.reader = new ChannelReader(recording, channel);
    }

    @Override
    synchronized void render(long first, int count, double[][] into) throws IOException {
        reader.read(first, count, into, 0);
    }
}
