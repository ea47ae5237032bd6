package dev.interbin.analysis.meter;

import dev.interbin.analysis.ChannelSignal;
import dev.interbin.analysis.Driver;
import dev.interbin.analysis.OrderedExecutor;
import dev.interbin.engine.meter.Distortion;
import dev.interbin.engine.meter.Flutter;
import dev.interbin.engine.meter.FlutterAnalyser;
import dev.interbin.engine.meter.IntactRun;
import dev.interbin.engine.meter.Measurement;
import dev.interbin.engine.meter.Signal;
import dev.interbin.engine.meter.SoundLevelMeter;
import dev.interbin.engine.meter.SoundLevels;
import dev.interbin.engine.meter.TestSignal;
import dev.interbin.engine.meter.Weighting;
import java.io.IOException;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/** Measures one channel of a recording, in constant memory. */
final class MeterRun {
    /** The interval at which sound levels are reported. */
    private static final double STEP_SECONDS = 0.05;

    private static final int STEPS_PER_READ = 20;
    private static final int PASSES = 5;

    /** Each thread needs buffers of its own, and the search for the tone runs on one thread anyway. */
    private static final int MAX_THREADS = 4;

    private MeterRun() {}

    /** Passes the sound levels to {@code steps} after each step from the span's start. */
    static MeterResult measure(Driver driver, MeasurementSettings settings, Consumer<SoundLevels> steps)
            throws IOException {
        ChannelSignal signal = driver.signal(PASSES);
        ChannelSignal corrected = settings.microphone().isEmpty()
                ? signal
                : settings.corrected(driver.stage(1, 1)).signal(1);
        double rateHz = driver.recording().sampleRateHz();
        try (OrderedExecutor threads = driver.startThreads()) {
            return signal.use(() -> {
                Measurement found = Distortion.measure(
                        signal,
                        rateHz,
                        settings.band(),
                        settings.weighting(),
                        settings.toneHz(),
                        threads,
                        Math.min(MAX_THREADS, driver.threads()));
                return new MeterResult(
                        settings,
                        driver.selection().channel(),
                        rateHz,
                        found.shifted(signal.from() / rateHz),
                        levels(corrected, rateHz, settings.weighting(), steps),
                        signal.mixing(),
                        flutter(signal, rateHz, found, settings));
            });
        }
    }

    /** Measures a single tone where it was found. If none was steady enough, a wavering one is looked for. */
    private static Optional<Flutter> flutter(
            Signal signal, double rateHz, Measurement found, MeasurementSettings settings) {
        if (found.signal() == TestSignal.NONE) {
            return FlutterAnalyser.measure(signal, rateHz, settings.toneHz());
        }
        IntactRun measured = new IntactRun(
                Math.round(found.fromSeconds() * rateHz),
                Math.min(signal.length(), Math.round(found.toSeconds() * rateHz)));
        return found.signal() == TestSignal.SINE
                ? FlutterAnalyser.measure(
                        measured.of(signal),
                        rateHz,
                        OptionalDouble.of(found.tones().get(0).frequencyHz()))
                : Optional.empty();
    }

    static int stepSamples(double rateHz) {
        return (int) Math.max(1, Math.min(1 << 15, Math.round(STEP_SECONDS * rateHz)));
    }

    private static SoundLevels levels(
            ChannelSignal signal, double rateHz, Weighting weighting, Consumer<SoundLevels> steps) {
        SoundLevelMeter meter = new SoundLevelMeter(rateHz, weighting, stepSamples(rateHz), steps);
        int block = STEPS_PER_READ * stepSamples(rateHz);
        for (long first = 0; first < signal.length(); first += block) {
            int count = (int) Math.min(block, signal.length() - first);
            meter.write(signal.read(first, count), 0, count);
        }
        meter.finish();
        return meter.levels();
    }
}
