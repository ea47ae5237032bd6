package dev.interbin.analysis.meter;

import dev.interbin.analysis.BlockReader;
import dev.interbin.analysis.Driver;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.Problem;
import dev.interbin.engine.meter.DistortionMeter;
import dev.interbin.engine.meter.UnmeasurableSignalException;
import java.io.IOException;
import java.util.Optional;

/** Measures the distortion and noise of one channel of a growing recording. Not thread-safe. */
final class LiveMeasurement {
    private final MeasurementSettings settings;
    private final ChannelChoice channel;
    private final double rateHz;
    private final BlockReader blocks;
    private final DistortionMeter distortion;
    private final long start;

    /** Begins at a position in the recording. */
    LiveMeasurement(Driver driver, MeasurementSettings settings, long start) throws Problem {
        this.settings = settings;
        this.channel = driver.selection().channel();
        this.rateHz = driver.recording().sampleRateHz();
        this.blocks = driver.blocks(start);
        this.start = start;
        try {
            this.distortion = new DistortionMeter(rateHz, settings.band(), settings.weighting(), settings.toneHz());
        } catch (UnmeasurableSignalException e) {
            throw Problem.unmeasurable(driver.recording().name(), e);
        }
    }

    /** Processes the samples up to position {@code end}, and returns the result with this channel's levels, if there is one yet. */
    Optional<MeterResult> update(long end, LiveLevels levels) throws IOException {
        blocks.readTo(end, distortion);
        return levels.levels(channel, settings.weighting())
                .flatMap(now -> distortion
                        .result()
                        .map(found -> new MeterResult(
                                settings, channel, rateHz, found.shifted(start / rateHz), now, blocks.mixing())));
    }
}
