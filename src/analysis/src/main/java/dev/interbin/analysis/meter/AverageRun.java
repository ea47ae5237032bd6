package dev.interbin.analysis.meter;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.ChannelSignal;
import dev.interbin.analysis.Driver;
import dev.interbin.analysis.MissingSamples;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Units;
import dev.interbin.engine.meter.AverageSpectrum;
import dev.interbin.engine.meter.FrequencyBand;
import dev.interbin.engine.meter.IntactRun;
import dev.interbin.engine.meter.SpectrumAverager;
import dev.interbin.engine.meter.UnmeasurableSignalException;
import dev.interbin.engine.meter.Weighting;
import java.io.IOException;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * Averages the spectra of one channel of a recording, in constant memory. Frames are counted from the span's start. A
 * span shorter than a frame is analysed as one shorter frame.
 */
public final class AverageRun {
    /**
     * A notice is given if Welch's estimate is off by this much in an octave with at least {@link #NOTABLE_FRACTION} of
     * the power.
     */
    private static final double NOTABLE_ERROR_DB = 1;

    private static final double NOTABLE_FRACTION = 0.01;

    private AverageRun() {}

    /**
     * An average spectrum, computed in two ways.
     *
     * @param welch Welch's estimate: the mean of the whole frames, which gives less weight to sound near the ends
     * @param complete the mean including frames that overhang the ends, which weights every sample equally
     */
    public record Result(AverageSpectrum welch, AverageSpectrum complete) {}

    /** Returns Welch's estimate, with a notice if its lower weighting of the ends changes the result noticeably. */
    public static AverageSpectrum welch(Driver driver, AnalysisSettings settings) throws IOException {
        double rateHz = driver.recording().sampleRateHz();
        Result result = average(driver, Framing.of(settings, rateHz));
        double minDbfs =
                result.complete.levelDbfs(FrequencyBand.ALL, Weighting.Z) + Units.powerToDecibels(NOTABLE_FRACTION);
        ToDoubleFunction<FrequencyBand> errorDb = band ->
                Math.abs(result.complete.levelDbfs(band, Weighting.Z) - result.welch.levelDbfs(band, Weighting.Z));
        FrequencyBand.ALL.octaves(1, rateHz).stream()
                .filter(band ->
                        result.complete.resolves(band) && result.complete.levelDbfs(band, Weighting.Z) > minDbfs)
                .filter(band -> errorDb.applyAsDouble(band) > NOTABLE_ERROR_DB)
                .max(Comparator.comparingDouble(errorDb))
                .ifPresent(band -> driver.listener()
                        .notice(tr(
                                "sound near the ends, or near missing samples, counts less in this average, which changes the octave around {0} Hz by {1} dB; octave bands count all of it",
                                Math.round(band.centreHz()), Math.round(errorDb.applyAsDouble(band)))));
        return result.welch;
    }

    /**
     * Computes both averages. Welch's estimate skips frames with a missing sample; if every frame has one, it uses the
     * longest intact run.
     */
    public static Result average(Driver driver, Framing framing) throws IOException {
        ChannelSignal signal = driver.signal((double) framing.length() / framing.hop());
        MissingSamples missing = new MissingSamples(
                driver.recording(), framing.within(signal.length()).length(), driver.listener());
        signal.inspectWith(missing);
        return signal.use(() -> {
            Framing fitting = framing.within(signal.length());
            SpectrumAverager averager = fitting.newAverager();
            averager.addFrames(signal, fitting.hop());
            Optional<AverageSpectrum> welch = averager.result();
            averager.addEnds(signal, fitting.hop());
            missing.finish();
            signal.inspectWith(null);
            return missing.wasFound()
                    ? withMissingSamples(signal, framing, welch)
                    : new Result(welch.orElseThrow(), averager.result().orElseThrow());
        });
    }

    private static Result withMissingSamples(ChannelSignal signal, Framing wanted, Optional<AverageSpectrum> welch) {
        IntactRun longest = IntactRun.longest(signal);
        if (longest.length() < AnalysisSettings.MIN_FRAME_LENGTH) {
            throw new UnmeasurableSignalException("every frame has samples that are missing or damaged");
        }
        Framing framing = wanted.within(longest.length());
        SpectrumAverager complete = framing.newAverager();
        complete.addAll(signal, framing.hop());
        return new Result(
                welch.orElseGet(() -> {
                    SpectrumAverager part = framing.newAverager();
                    part.addFrames(longest.of(signal), framing.hop());
                    return part.result().orElseThrow();
                }),
                complete.result().orElseThrow());
    }
}
