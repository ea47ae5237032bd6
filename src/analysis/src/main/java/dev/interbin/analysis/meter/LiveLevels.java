package dev.interbin.analysis.meter;

import dev.interbin.analysis.BlockReader;
import dev.interbin.analysis.Driver;
import dev.interbin.analysis.Selection;
import dev.interbin.analysis.Span;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.Recording;
import dev.interbin.engine.SampleSink;
import dev.interbin.engine.meter.SoundLevelMeter;
import dev.interbin.engine.meter.SoundLevels;
import dev.interbin.engine.meter.Weighting;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The sound levels of a growing recording since a moment, in every weighting, for the mix and the first channels. Leq
 * therefore survives a change of weighting or channel. It is cheap enough to keep running while the Meter is hidden.
 */
public final class LiveLevels {
    /** Blocks are at least this long, because a level meter estimates the DC offset from its first. */
    private static final double MIN_FIRST_SECONDS = 0.25;

    private final Recording recording;
    private final long start;
    private final Map<ChannelChoice, Channel> channels = new HashMap<>();

    private record Channel(BlockReader blocks, Map<Weighting, SoundLevelMeter> meters) {}

    /** Starts at the recording's current end. */
    public LiveLevels(Recording recording) {
        this.recording = recording;
        this.start = recording.end();
    }

    /** Reads the new samples. Call it at least twice a minute, because a capture keeps only one. */
    public synchronized void update() throws IOException {
        for (int number = 0; number <= Math.min(MeterResult.MAX_SEPARATE_CHANNELS, recording.channels()); number++) {
            levels(new ChannelChoice(number), Weighting.Z);
        }
    }

    /** Reads one channel's new samples, and returns its levels once there is enough sound. */
    synchronized Optional<SoundLevels> levels(ChannelChoice choice, Weighting weighting) throws IOException {
        long end = recording.end();
        if (end - start < MIN_FIRST_SECONDS * recording.sampleRateHz()) {
            return Optional.empty();
        }
        Channel channel = channels.get(choice);
        if (channel == null) {
            channel = new Channel(
                    Driver.live(new Selection(recording, choice, Span.WHOLE))
                            .blocks(Math.max(start, recording.start())),
                    Stream.of(Weighting.values())
                            .collect(Collectors.toMap(
                                    each -> each, each -> new SoundLevelMeter(recording.sampleRateHz(), each))));
            channels.put(choice, channel);
        }
        channel.blocks.readTo(end, channel.meters.values().toArray(SampleSink[]::new));
        return Optional.of(Objects.requireNonNull(channel.meters.get(weighting)).levels());
    }
}
