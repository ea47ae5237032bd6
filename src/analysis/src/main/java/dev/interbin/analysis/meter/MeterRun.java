package dev.interbin.analysis.meter;

import dev.interbin.analysis.ChannelSignal;
import dev.interbin.analysis.Driver;
import dev.interbin.analysis.Selection;
import dev.interbin.audio.ProgressListener;
import dev.interbin.audio.Recording;
import dev.interbin.engine.meter.Distortion;
import dev.interbin.engine.meter.SoundLevelMeter;
import dev.interbin.engine.meter.SoundLevels;
import dev.interbin.engine.meter.Weighting;
import java.io.IOException;
import java.util.function.Consumer;

/** Measures one channel of a recording, in constant memory. */
public final class MeterRun {
    /** The interval at which sound levels are reported. */
    private static final double STEP_SECONDS = 0.05;

    private static final int STEPS_PER_READ = 20;
    private static final int PASSES = 5;

    private MeterRun() {}

    public static MeterResult measure(Recording recording, MeterJob job, ProgressListener listener) throws IOException {
        return measure(recording, job, listener, levels -> {});
    }

    /** Measures the channel, and passes the sound levels to {@code levelSink} after each step from the span's start. */
    static MeterResult measure(
            Recording recording, MeterJob job, ProgressListener listener, Consumer<SoundLevels> levelSink)
            throws IOException {
        ChannelSignal signal = new Driver(new Selection(recording, job.channel(), job.span()), listener).signal(PASSES);
        double rateHz = recording.sampleRateHz();
        return signal.use(() -> new MeterResult(
                job,
                rateHz,
                Distortion.measure(signal, rateHz, job.band(), job.weighting(), job.toneHz())
                        .shifted(signal.from() / rateHz),
                levels(signal, rateHz, job.weighting(), levelSink),
                signal.mixing()));
    }

    static int stepSamples(double rateHz) {
        return (int) Math.max(1, Math.min(1 << 15, Math.round(STEP_SECONDS * rateHz)));
    }

    private static SoundLevels levels(
            ChannelSignal signal, double rateHz, Weighting weighting, Consumer<SoundLevels> levelSink) {
        SoundLevelMeter meter = new SoundLevelMeter(rateHz, weighting);
        int step = stepSamples(rateHz);
        for (long first = 0; first < signal.length(); first += (long) step * STEPS_PER_READ) {
            double[] samples =
                    signal.read(first, (int) Math.min((long) step * STEPS_PER_READ, signal.length() - first));
            for (int n = 0; n < samples.length; n += step) {
                meter.add(samples, n, Math.min(samples.length, n + step));
                levelSink.accept(meter.levels());
            }
        }
        return meter.levels();
    }
}
