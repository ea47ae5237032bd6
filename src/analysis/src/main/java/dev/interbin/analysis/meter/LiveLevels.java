package dev.interbin.analysis.meter;

import dev.interbin.analysis.Driver;
import dev.interbin.analysis.Microphone;
import dev.interbin.analysis.Selection;
import dev.interbin.analysis.Span;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.Recording;
import dev.interbin.engine.meter.Weighting;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The levels of a growing recording since a moment, in every weighting, for the mix and the first channels. Leq and
 * loudness therefore survive a change of weighting or channel. It is cheap enough to keep running while the Meter is hidden.
 */
public final class LiveLevels {
    /** Blocks are at least this long, because a level meter estimates the DC offset from its first. */
    private static final double MIN_FIRST_SECONDS = 0.25;

    private final Driver driver;
    private final Optional<Microphone> microphone;
    private final long start;

    /** The meters that give each channel's levels. The mix and the first channels share one set. */
    private final Map<ChannelChoice, LevelMeters> meters = new HashMap<>();

    /** Starts at the recording's current end. */
    public LiveLevels(Recording recording, Optional<Microphone> microphone) {
        this.driver = Driver.live(new Selection(recording, ChannelChoice.MIX, Span.WHOLE));
        this.microphone = microphone;
        this.start = recording.end();
    }

    /** Reads the new samples. Call it at least twice a minute, because a capture keeps only one. */
    public void update() throws IOException {
        levels(ChannelChoice.MIX, Weighting.Z);
    }

    /** Reads the new samples, and returns a channel's levels once there is enough sound. */
    synchronized Optional<Levels> levels(ChannelChoice choice, Weighting weighting) throws IOException {
        Recording recording = driver.recording();
        long end = recording.end();
        if (end - start < MIN_FIRST_SECONDS * recording.sampleRateHz()) {
            return Optional.empty();
        }
        LevelMeters own = meters.get(choice);
        if (own == null) {
            List<ChannelChoice> channels = choice.number() > MeterResult.MAX_SEPARATE_CHANNELS
                    ? List.of(choice)
                    : IntStream.rangeClosed(0, Math.min(MeterResult.MAX_SEPARATE_CHANNELS, recording.channels()))
                            .mapToObj(ChannelChoice::new)
                            .toList();
            own = new LevelMeters(
                    driver, microphone, channels, List.of(Weighting.values()), Math.max(start, recording.start()));
            for (ChannelChoice channel : channels) {
                meters.put(channel, own);
            }
        }
        own.readTo(end, position -> {});
        return Optional.of(own.levels(choice, weighting));
    }
}
