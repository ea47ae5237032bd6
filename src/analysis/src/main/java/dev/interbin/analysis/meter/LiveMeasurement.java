package dev.interbin.analysis.meter;

import dev.interbin.analysis.BlockReader;
import dev.interbin.analysis.ChannelSignal;
import dev.interbin.analysis.Driver;
import dev.interbin.analysis.Span;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.Problem;
import dev.interbin.engine.meter.DistortionMeter;
import dev.interbin.engine.meter.Flutter;
import dev.interbin.engine.meter.FlutterAnalyser;
import dev.interbin.engine.meter.Measurement;
import dev.interbin.engine.meter.TestSignal;
import dev.interbin.engine.meter.UnmeasurableSignalException;
import java.io.IOException;
import java.util.Optional;
import java.util.OptionalDouble;

/** Measures the distortion and noise of one channel of a growing recording. Not thread-safe. */
final class LiveMeasurement {
    /** Wow and flutter are measured over this many of the latest seconds, and updated at the interval below. */
    private static final double FLUTTER_SECONDS = 10;

    private static final double FLUTTER_INTERVAL_SECONDS = 1;

    private final Driver driver;
    private Optional<Flutter> flutter = Optional.empty();
    private long flutterEnd;
    private final MeasurementSettings settings;
    private final ChannelChoice channel;
    private final double rateHz;
    private final BlockReader blocks;
    private final DistortionMeter distortion;
    private final long start;

    /** Begins at a position in the recording. */
    LiveMeasurement(Driver driver, MeasurementSettings settings, long start) throws Problem {
        this.driver = driver;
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
        Measurement found = distortion
                .result()
                .map(latest -> latest.shifted(start / rateHz))
                .orElse(null);
        if (found == null) {
            return Optional.empty();
        }
        if (end - flutterEnd >= FLUTTER_INTERVAL_SECONDS * rateHz) {
            flutterEnd = end;
            double from = Math.max(found.fromSeconds(), found.toSeconds() - FLUTTER_SECONDS);
            ChannelSignal signal = driver.with(driver.selection().withSpan(new Span(from, found.toSeconds())))
                    .signal(1);
            OptionalDouble toneHz = found.signal() == TestSignal.SINE
                    ? OptionalDouble.of(found.tones().get(0).frequencyHz())
                    : settings.toneHz();
            flutter = found.tones().size() == 2
                    ? Optional.empty()
                    : signal.use(() -> FlutterAnalyser.measure(signal, rateHz, toneHz));
        }
        return levels.levels(channel, settings.weighting())
                .map(now -> new MeterResult(settings, channel, rateHz, found, now.sound(), blocks.mixing(), flutter));
    }
}
