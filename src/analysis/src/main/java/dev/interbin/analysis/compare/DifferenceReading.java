package dev.interbin.analysis.compare;

import dev.interbin.analysis.ChannelSignal;
import dev.interbin.analysis.Driver;
import dev.interbin.analysis.Selection;
import dev.interbin.analysis.Span;
import dev.interbin.analysis.meter.AverageRun;
import dev.interbin.analysis.meter.Framing;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.Problem;
import dev.interbin.audio.Recording;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Units;
import dev.interbin.engine.Window;
import dev.interbin.engine.compare.Alignment;
import dev.interbin.engine.compare.DifferenceSpectrogram;
import dev.interbin.engine.compare.TimeMap;
import dev.interbin.engine.meter.AverageSpectrum;
import dev.interbin.engine.meter.Calibration;
import dev.interbin.engine.meter.FrequencyBand;
import dev.interbin.engine.meter.LoudnessMeter;
import dev.interbin.engine.meter.SpectrumAverager;
import dev.interbin.engine.meter.Weighting;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How a sound differs from its reference.
 *
 * @param channel the sound's channel that was compared
 * @param alignment in the recordings' own times; empty if the sound is not a copy
 * @param matchDb the gain that gives the reference the sound's level: the alignment's, or else the one for equal loudness
 * @param sound the sound's average spectrum; for a copy, over the time that both have
 * @param reference the reference's, after that gain
 * @param residual for a copy, the residual's
 * @param spectrogram for a copy, the levels of both over the time that both have
 */
public record DifferenceReading(
        ChannelChoice channel,
        Optional<Alignment> alignment,
        double matchDb,
        AverageSpectrum sound,
        AverageSpectrum reference,
        Optional<AverageSpectrum> residual,
        Optional<DifferenceSpectrogram> spectrogram) {
    private static final double FRAME_SECONDS = 0.25;

    /** Compares one channel. */
    public static DifferenceReading of(Driver chosen) throws IOException {
        Driver driver = PairReader.byChannel(chosen).get(0);
        Optional<Alignment> alignment = CompareAnalysis.align(driver.stage(0, 0.45));
        return alignment.isPresent()
                ? ofCopy(driver.stage(0.45, 1), alignment.get())
                : ofUnaligned(driver.stage(0.45, 1));
    }

    private static DifferenceReading ofUnaligned(Driver driver) throws IOException {
        Driver reference = driver.reference().orElseThrow();
        double matchDb = lufs(driver.stage(0, 0.1)) - lufs(reference.stage(0.1, 0.2));
        AverageSpectrum sound = spectrum(driver.stage(0.2, 0.6));
        AverageSpectrum unmatched = spectrum(reference.stage(0.6, 1));
        // A sound that is too short or too quiet for a loudness is matched by its A-weighted level.
        double gainDb = Double.isFinite(matchDb)
                ? matchDb
                : Math.max(
                        -100,
                        Math.min(
                                100,
                                sound.levelDbfs(FrequencyBand.ALL, Weighting.A)
                                        - unmatched.levelDbfs(FrequencyBand.ALL, Weighting.A)));
        return new DifferenceReading(
                driver.selection().channel(),
                Optional.empty(),
                gainDb,
                sound,
                unmatched.amplified(gainDb),
                Optional.empty(),
                Optional.empty());
    }

    private static double lufs(Driver driver) throws IOException {
        LoudnessMeter meter = new LoudnessMeter(driver.recording().sampleRateHz(), 1);
        driver.blocks(driver.selection().firstSample())
                .readTo(
                        driver.selection().endSample(),
                        (samples, offset, count) -> meter.write(new double[][] {samples}, offset, count));
        return meter.loudness().integratedLufs();
    }

    private static Framing framing(double rateHz) throws Problem {
        int length = (int) Math.max(
                AnalysisSettings.MIN_FRAME_LENGTH,
                Math.min(1 << 16, 2 * Long.highestOneBit((long) (FRAME_SECONDS * rateHz))));
        return Framing.of(Framing.constantOverlapSettings(length, Window.HANN), rateHz);
    }

    private static AverageSpectrum spectrum(Driver driver) throws IOException {
        return AverageRun.average(driver, framing(driver.recording().sampleRateHz()))
                .complete();
    }

    /** One pass gives all three spectra and the spectrogram, because interpolating the reference is the slow part. */
    private static DifferenceReading ofCopy(Driver driver, Alignment alignment) throws IOException {
        double rateHz = driver.recording().sampleRateHz();
        Span overlap = new Span(alignment.overlapFromSeconds(), alignment.overlapToSeconds());
        ChannelSignal sound = driver.with(driver.selection().withSpan(overlap)).signal(1);
        Driver reference = driver.reference().orElseThrow();
        ChannelSignal whole = new Driver(reference.selection().withSpan(Span.WHOLE), text -> {}).signal(1);
        TimeMap map = alignment.timeMap(rateHz, reference.recording().sampleRateHz());
        int length = (int) Math.min(framing(rateHz).length(), Long.highestOneBit(sound.length()));
        DifferenceSpectrogram grid = new DifferenceSpectrogram(sound.length(), rateHz);
        List<SpectrumAverager> averagers = Stream.generate(() -> new SpectrumAverager(length, Window.HANN, 1, rateHz))
                .limit(3)
                .toList();
        return sound.use(() -> {
            double[][] frames = new double[2][length];
            int hop = length / 2;
            long next = 0;
            for (long first = -hop; first < sound.length(); first += hop) {
                int count = (int) Math.max(0, Math.min(hop, sound.length() - first - hop));
                double[][] fresh = {
                    sound.readPadded(first + hop, hop),
                    Arrays.copyOf(map.read(whole, sound.from() + first + hop, count), hop)
                };
                Arrays.setAll(fresh[1], n -> alignment.factor() * fresh[1][n]);
                for (int which = 0; which < 2; which++) {
                    System.arraycopy(frames[which], hop, frames[which], 0, hop);
                    System.arraycopy(fresh[which], 0, frames[which], hop, hop);
                }
                if (first >= 0 && first + length <= sound.length()) {
                    averagers.get(0).add(frames[0], 0);
                    averagers.get(1).add(frames[1], 0);
                    averagers
                            .get(2)
                            .add(
                                    IntStream.range(0, length)
                                            .mapToDouble(n -> frames[0][n] - frames[1][n])
                                            .toArray(),
                                    0);
                }
                for (;
                        next * grid.hopSamples() + grid.frameLength() <= Math.min(sound.length(), first + length);
                        next++) {
                    grid.add(next, frames[0], frames[1], (int) (next * grid.hopSamples() - first));
                }
            }
            List<AverageSpectrum> spectra =
                    averagers.stream().map(each -> each.result().orElseThrow()).toList();
            return new DifferenceReading(
                    driver.selection().channel(),
                    Optional.of(alignment),
                    alignment.gainDb(),
                    spectra.get(0),
                    spectra.get(1),
                    Optional.of(spectra.get(2)),
                    Optional.of(grid));
        });
    }

    /** Returns the reference as it is heard beside a sound, or the residual. Sounds that are not copies start together. */
    public Recording matched(Selection compared, boolean isResidual) {
        Selection other =
                new Driver(compared, text -> {}).reference().orElseThrow().selection();
        double rateHz = compared.recording().sampleRateHz();
        double otherHz = other.recording().sampleRateHz();
        return new MatchedReference(
                compared.withChannel(channel),
                other,
                alignment.map(found -> found.timeMap(rateHz, otherHz)).orElse(new TimeMap(0, otherHz / rateHz)),
                alignment.map(Alignment::factor).orElse(Units.toAmplitude(matchDb)),
                isResidual);
    }

    /** Returns the levels of fractional-octave bands from 20 Hz, with the reference's moved by a gain. */
    public List<LevelPair> bands(int perOctave, double referenceGainDb) {
        return bandsOf(Math.max(sound.sampleRateHz(), reference.sampleRateHz()), perOctave).stream()
                .map(band -> new LevelPair(
                        band.centreHz(), levelIn(sound, band), levelIn(reference, band) + referenceGainDb))
                .toList();
    }

    /** Returns the bands in which spectra of a sample rate are compared. */
    public static List<FrequencyBand> bandsOf(double rateHz, int perOctave) {
        return new FrequencyBand(Math.min(20, rateHz / 400), Double.POSITIVE_INFINITY).octaves(perOctave, rateHz);
    }

    /** Returns a band's level, or NaN above the spectrum's end and for digital silence. */
    public static double levelIn(AverageSpectrum spectrum, FrequencyBand band) {
        return band.highHz() > spectrum.sampleRateHz() / 2
                ? Double.NaN
                : Calibration.NONE.level(spectrum.levelDbfs(band, Weighting.Z));
    }
}
