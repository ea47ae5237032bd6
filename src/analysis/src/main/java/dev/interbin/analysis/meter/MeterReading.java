package dev.interbin.analysis.meter;

import dev.interbin.audio.ProgressListener;
import dev.interbin.audio.Recording;
import dev.interbin.engine.meter.AverageSpectrum;
import dev.interbin.engine.meter.SoundLevels;
import dev.interbin.engine.meter.TestSignal;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The meter's results for a sound. For live input, the optional parts appear as enough sound arrives.
 *
 * @param levels the weighted sound levels at the end of the sound
 * @param result the distortion and noise
 * @param channels each channel's result; empty unless this is a mix of channels that differ
 * @param averages the average spectra; if there is a test tone, over the same time range as {@code result}
 * @param history the sound levels over time
 */
public record MeterReading(
        SoundLevels levels,
        Optional<MeterResult> result,
        List<MeterResult> channels,
        Optional<Averages> averages,
        LevelHistory history) {
    /** Looks up the sound levels at a time. */
    public interface LevelHistory {
        Optional<SoundLevels> at(double seconds);
    }

    /** Measures a recording. Use {@link #withChannels} to add the individual channels of a mix. */
    public static MeterReading of(Recording recording, MeterJob job, int perOctave, ProgressListener listener)
            throws IOException {
        double rateHz = recording.sampleRateHz();
        List<SoundLevels> steps = new ArrayList<>();
        MeterResult measured = MeterRun.measure(recording, job, part(listener, 0, 0.7), steps::add);
        Averages averages = new Averages(
                spectrum(recording, measured, Framing.lowLeakage(rateHz), part(listener, 0.7, 0.9)),
                spectrum(
                        recording,
                        measured,
                        Averages.fineFraming(job.band(), perOctave, rateHz),
                        part(listener, 0.9, 1)));
        double start = Math.max(recording.start() / rateHz, job.span().fromSeconds());
        double step = MeterRun.stepSamples(rateHz) / rateHz;
        return new MeterReading(measured.levels(), Optional.of(measured), List.of(), Optional.of(averages), seconds -> {
            long index = Math.max(0, Math.round((seconds - start) / step) - 1);
            return seconds >= start && index <= steps.size()
                    ? Optional.of(steps.get((int) Math.min(steps.size() - 1, index)))
                    : Optional.empty();
        });
    }

    /** A test tone is steady, so Welch's average represents all of it and avoids leakage from its ends. */
    private static AverageSpectrum spectrum(
            Recording recording, MeterResult measured, Framing framing, ProgressListener listener) throws IOException {
        AverageRun.Result result =
                AverageRun.average(recording, measured.job().channel(), measured.measured(), framing, listener);
        return measured.measurement().signal() == TestSignal.NONE ? result.complete() : result.welch();
    }

    /** Adds a result for each channel, if this reading is of a mix of channels that differ. */
    public MeterReading withChannels(Recording recording, ProgressListener listener) throws IOException {
        List<MeterResult> each = new ArrayList<>();
        for (MeterJob job : result.map(mix -> mix.channelJobs(recording)).orElse(List.of())) {
            each.add(MeterRun.measure(recording, job, listener));
        }
        return new MeterReading(levels, result, List.copyOf(each), averages, history);
    }

    private static ProgressListener part(ProgressListener whole, double from, double to) {
        return new ProgressListener() {
            @Override
            public void notice(String text) {
                whole.notice(text);
            }

            @Override
            public void progress(double fraction) {
                whole.progress(from + fraction * (to - from));
            }
        };
    }
}
