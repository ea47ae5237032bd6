package dev.interbin.analysis.meter;

import dev.interbin.analysis.BlockReader;
import dev.interbin.analysis.Driver;
import dev.interbin.analysis.Selection;
import dev.interbin.analysis.Span;
import dev.interbin.audio.Problem;
import dev.interbin.audio.Recording;
import dev.interbin.engine.meter.DistortionMeter;
import dev.interbin.engine.meter.SoundLevelMeter;
import dev.interbin.engine.meter.SoundLevels;
import dev.interbin.engine.meter.UnmeasurableSignalException;
import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;

/** Measures the distortion, noise and levels of one channel of a growing recording. Not thread-safe. */
final class LiveMeasurement {

    /** The first reading needs this much sound, from which the level meter estimates the DC offset. */
    private static final double LEAD_SECONDS = 0.25;

    private final MeterJob job;
    private final double rateHz;
    private final BlockReader blocks;
    private final DistortionMeter distortion;
    private final SoundLevelMeter levels;
    private final long start;

    /** Begins at a position in the recording. */
    LiveMeasurement(Recording recording, MeterJob job, long start) throws Problem {
        this.job = job;
        this.rateHz = recording.sampleRateHz();
        // Notices are ignored here, because the capture counts dropped samples and they are reported from there.
        this.blocks =
                new Driver(new Selection(recording, job.channel(), Span.WHOLE), Driver.LIVE, text -> {}).blocks(start);
        try {
            this.distortion = new DistortionMeter(rateHz, job.band(), job.weighting(), job.toneHz());
        } catch (UnmeasurableSignalException e) {
            throw Problem.unmeasurable(recording.name(), e);
        }
        this.levels = new SoundLevelMeter(rateHz, job.weighting());
        this.start = start;
    }

    /** Processes the samples up to position {@code end}, and tells whether there are enough to give levels. */
    boolean readUpTo(long end) throws IOException {
        if (end - start < LEAD_SECONDS * rateHz) {
            return false;
        }
        boolean more = true;
        while (more) {
            more = blocks.advance(end, (block, count) -> {
                // The level meter looks ahead to the end of the array, so trim the array to the block.
                double[] samples = Arrays.copyOf(block[0], count);
                levels.add(samples, 0, count);
                distortion.add(samples, 0, count);
            });
        }
        return true;
    }

    SoundLevels levels() {
        return levels.levels();
    }

    Optional<MeterResult> result() {
        return distortion
                .result()
                .map(found -> new MeterResult(job, rateHz, found.shifted(start / rateHz), levels(), blocks.mixing()));
    }
}
