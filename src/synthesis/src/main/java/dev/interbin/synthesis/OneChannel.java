package dev.interbin.synthesis;

import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.LaneReader;
import dev.interbin.audio.Problem;
import dev.interbin.audio.Recording;
import java.io.IOException;

/** One channel of a recording. */
public final class OneChannel extends Synthetic {
    private final LaneReader reader;

    public OneChannel(Recording recording, ChannelChoice lane) throws Problem {
        super(recording.name(), recording.sampleRateHz(), recording.end());
        this.reader = new LaneReader(recording, lane);
    }

    @Override
    synchronized void render(long first, int count, double[][] into) throws IOException {
        reader.read(first, count, into, 0);
    }
}
