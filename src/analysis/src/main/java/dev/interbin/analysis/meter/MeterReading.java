package dev.interbin.analysis.meter;

import dev.interbin.analysis.Driver;
import dev.interbin.analysis.Intervals;
import dev.interbin.analysis.Selection;
import dev.interbin.engine.meter.AverageSpectrum;
import dev.interbin.engine.meter.Loudness;
import dev.interbin.engine.meter.SoundLevels;
import dev.interbin.engine.meter.TestSignal;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;

/**
 * The meter's results for a sound. For live input, the optional parts appear as enough sound arrives.
 *
 * @param levels the weighted sound levels at the end of the sound
 * @param result the distortion and noise
 * @param channels each channel's result; empty unless this is a mix of channels that differ
 * @param averages the average spectra; if there is a test tone, over the same time range as {@code result}
 * @param history the sound levels over time
 * @param overall the peaks, loudness and statistics; empty for a file that was measured as a test tone
 */
public record MeterReading(
        SoundLevels levels,
        Optional<MeterResult> result,
        List<MeterResult> channels,
        Optional<Averages> averages,
        LevelHistory history,
        Optional<Overall> overall) {
    /** The history of the levels has entries at least this far apart, and at most this many of them. */
    private static final double STEP_SECONDS = 0.1;

    private static final int MAX_STEPS = 20_000;

    /**
     * All levels of the whole sound.
     *
     * @param levels the levels
     * @param loudnessAt the loudness up to a time
     */
    public record Overall(Levels levels, DoubleFunction<Optional<Loudness>> loudnessAt) {}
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
        return new MeterReading(
                measured.levels(),
                Optional.of(measured),
                List.of(),
                Optional.of(averages),
                seconds -> stepAt(steps, (seconds - start) / step),
                Optional.empty());
    }

    /** Measures a recording's levels and spectra, with no search for a test tone. The levels are passed on before the spectra are known. */
    public static MeterReading ofLevels(
            Driver driver, MeasurementSettings settings, int perOctave, Consumer<MeterReading> soFar)
            throws IOException {
        Selection selection = driver.selection();
        double rateHz = driver.recording().sampleRateHz();
        long first = selection.firstSample();
        double step = Math.max(
                STEP_SECONDS,
                (Math.min(selection.endSample(), driver.recording().end()) - first) / rateHz / MAX_STEPS);
        Intervals intervals = new Intervals(selection, step);
        LevelMeters meters = new LevelMeters(
                driver, settings.microphone(), List.of(selection.channel()), List.of(settings.weighting()), first);
        List<SoundLevels> sound = new ArrayList<>();
        List<Loudness> loudness = new ArrayList<>();
        for (long before = -1; before < meters.position(); ) {
            before = meters.position();
            meters.readTo(
                    intervals.end(sound.size()),
                    position -> driver.listener().progress(0.6 * intervals.progressAt(position)));
            sound.add(meters.soundLevels(selection.channel(), settings.weighting()));
            loudness.add(meters.loudness());
        }
        if (meters.position() == first) {
            throw selection.emptySpan();
        }
        meters.finish();
        Levels levels = meters.levels(selection.channel(), settings.weighting());
        DoubleUnaryOperator steps = seconds -> (seconds - first / rateHz) / step;
        LevelHistory history = seconds -> stepAt(sound, steps.applyAsDouble(seconds));
        Optional<Overall> overall =
                Optional.of(new Overall(levels, seconds -> stepAt(loudness, steps.applyAsDouble(seconds))));
        soFar.accept(new MeterReading(levels.sound(), Optional.empty(), List.of(), Optional.empty(), history, overall));
        Driver corrected = settings.corrected(driver);
        Averages averages = new Averages(
                AverageRun.average(corrected.stage(0.6, 0.8), Framing.lowLeakage(rateHz))
                        .complete(),
                AverageRun.average(corrected.stage(0.8, 1), Averages.fineFraming(settings.band(), perOctave, rateHz))
                        .complete());
        return new MeterReading(levels.sound(), Optional.empty(), List.of(), Optional.of(averages), history, overall);
    }

    /** Returns the entry nearest to a time, given in units of the entries' spacing. The first entry is at time 1. */
    private static <T> Optional<T> stepAt(List<T> values, double steps) {
        long index = Math.max(0, Math.round(steps) - 1);
        return steps >= 0 && index <= values.size()
                ? Optional.of(values.get((int) Math.min(values.size() - 1, index)))
                : Optional.empty();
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
        return new MeterReading(levels, result, List.copyOf(each), averages, history, overall);
    }
}
