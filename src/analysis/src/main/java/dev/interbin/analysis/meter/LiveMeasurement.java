package dev.interbin.analysis.meter;

import dev.interbin.audio.Problem;
import dev.interbin.audio.Recording;
import dev.interbin.audio.SlidingReader;
import dev.interbin.engine.meter.DistortionMeter;
import dev.interbin.engine.meter.SoundLevelMeter;
import dev.interbin.engine.meter.SoundLevels;
import java.io.IOException;
import java.util.Optional;

/** The distortion, noise and levels of one channel of a recording that is still growing. For one thread. */
final class LiveMeasurement {
    private static final int CHUNK = 1 << 15;

    /** The first reading needs this much sound, from which the level meter finds the DC offset. */
    private static final double LEAD_SECONDS = 0.25;

    private final MeterJob job;
    private final double rateHz;
    private final SlidingReader reader;
    private final DistortionMeter distortion;
    private final SoundLevelMeter levels;
    private final long start;
    private long position;

    /** Begins at a position in the recording. */
    LiveMeasurement(Recording recording, MeterJob job, long start) throws Problem {
        this.job = job;
        this.rateHz = recording.sampleRateHz();
        this.reader = new SlidingReader(recording, job.channel());
        this.distortion = new DistortionMeter(rateHz, job.band(), job.weighting(), job.toneHz());
        this.levels = new SoundLevelMeter(rateHz, job.weighting());
        this.start = start;
        this.position = start;
    }

    /** Takes in the samples up to a position, and tells whether there are enough for levels. */
    boolean readUpTo(long end) throws IOException {
        if (end - start < LEAD_SECONDS * rateHz) {
            return false;
        }
        while (position < end) {
            double[] samples = reader.readPadded(position, (int) Math.min(CHUNK, end - position));
            levels.add(samples, 0, samples.length);
            distortion.add(samples, 0, samples.length);
            position += samples.length;
        }
        return true;
    }

    SoundLevels levels() {
        return levels.levels();
    }

    Optional<MeterResult> figures() {
        return distortion
                .result()
                .map(found -> new MeterResult(job, rateHz, found.shifted(start / rateHz), levels(), reader.mixing()));
    }
}
