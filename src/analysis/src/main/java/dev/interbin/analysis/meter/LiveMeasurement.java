package dev.interbin.analysis.meter;

import dev.interbin.analysis.BlockReader;
import dev.interbin.analysis.Driver;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.Problem;
import dev.interbin.engine.meter.DistortionMeter;
import dev.interbin.engine.meter.SoundLevelMeter;
import dev.interbin.engine.meter.SoundLevels;
import dev.interbin.engine.meter.UnmeasurableSignalException;
import java.io.IOException;
import java.util.Optional;

/** Measures the distortion, noise and levels of one channel of a growing recording. Not thread-safe. */
final class LiveMeasurement {

    /** The first reading needs this much sound, from which the level meter estimates the DC offset. */
    private static final double LEAD_SECONDS = 0.25;

    private final MeasurementSettings settings;
    private final ChannelChoice channel;
    private final double rateHz;
    private final BlockReader blocks;
    private final DistortionMeter distortion;
    private final SoundLevelMeter levels;
    private final long start;

    /** Begins at a position in the recording. */
    LiveMeasurement(Driver driver, MeasurementSettings settings, long start) throws Problem {
        this.settings = settings;
        this.channel = driver.selection().channel();
        this.rateHz = driver.recording().sampleRateHz();
        this.blocks = driver.blocks(start);
        try {
            this.distortion = new DistortionMeter(rateHz, settings.band(), settings.weighting(), settings.toneHz());
        } catch (UnmeasurableSignalException e) {
            throw Problem.unmeasurable(driver.recording().name(), e);
        }
        this.levels = new SoundLevelMeter(rateHz, settings.weighting());
        this.start = start;
    }

    /** Processes the samples up to position {@code end}, and tells whether there are enough to give levels. */
    boolean readUpTo(long end) throws IOException {
        if (end - start < LEAD_SECONDS * rateHz) {
            return false;
        }
        blocks.readTo(end, levels, distortion);
        return true;
    }

    SoundLevels levels() {
        return levels.levels();
    }

    Optional<MeterResult> result() {
        return distortion
                .result()
                .map(found -> new MeterResult(
                        settings, channel, rateHz, found.shifted(start / rateHz), levels(), blocks.mixing()));
    }
}
