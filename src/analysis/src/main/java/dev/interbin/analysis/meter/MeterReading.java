package dev.interbin.analysis.meter;

import dev.interbin.analysis.Driver;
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
    public static MeterReading of(Driver driver, MeasurementSettings settings, int perOctave) throws IOException {
        double rateHz = driver.recording().sampleRateHz();
        List<SoundLevels> steps = new ArrayList<>();
        MeterResult measured = MeterRun.measure(driver.stage(0, 0.7), settings, steps::add);
        Averages averages = new Averages(
                spectrum(settings.corrected(driver.stage(0.7, 0.9)), measured, Framing.lowLeakage(rateHz)),
                spectrum(
                        settings.corrected(driver.stage(0.9, 1)),
                        measured,
                        Averages.fineFraming(settings.band(), perOctave, rateHz)));
        double start = driver.selection().firstSample() / rateHz;
        double step = MeterRun.stepSamples(rateHz) / rateHz;
        return new MeterReading(measured.levels(), Optional.of(measured), List.of(), Optional.of(averages), seconds -> {
            long index = Math.max(0, Math.round((seconds - start) / step) - 1);
            return seconds >= start && index <= steps.size()
                    ? Optional.of(steps.get((int) Math.min(steps.size() - 1, index)))
                    : Optional.empty();
        });
    }

    /** A test tone is steady, so Welch's average represents all of it and avoids leakage from its ends. */
    private static AverageSpectrum spectrum(Driver driver, MeterResult measured, Framing framing) throws IOException {
        AverageRun.Result result =
                AverageRun.average(driver.with(driver.selection().withSpan(measured.measured())), framing);
        return measured.measurement().signal() == TestSignal.NONE ? result.complete() : result.welch();
    }

    /** Adds a result for each channel, if this reading is of a mix of channels that differ. */
    public MeterReading withChannels(Driver driver) throws IOException {
        MeterResult mix = result.orElseThrow();
        List<MeterResult> each = new ArrayList<>();
        for (Driver channel : mix.channelDrivers(driver)) {
            each.add(MeterRun.measure(channel, mix.settings(), steps -> {}));
        }
        return new MeterReading(levels, result, List.copyOf(each), averages, history);
    }
}
