package dev.interbin.cli;

import dev.interbin.analysis.Job;
import dev.interbin.analysis.meter.AverageCurve;
import dev.interbin.analysis.meter.AverageDisplay;
import dev.interbin.analysis.meter.AverageRun;
import dev.interbin.analysis.meter.Framing;
import dev.interbin.audio.Problem;
import dev.interbin.audio.ProgressListener;
import dev.interbin.audio.Recording;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.meter.AverageSpectrum;
import dev.interbin.engine.meter.FrequencyBand;
import dev.interbin.plot.Digits;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of an average spectrum, and the average that they describe. */
final class AverageOptions {
    @Option(names = "--bands", paramLabel = "N", description = "Levels of 1, 3, 6, 12 or 24 bands to the octave.")
    @Nullable
    Integer perOctave;

    @Mixin
    final MeterOptions meter = new MeterOptions();

    boolean hasBands() {
        return perOctave != null;
    }

    void noteUnused(UnusedOptions unused) {
        meter.noteUnused(unused);
        unused.when(true, "on an average", AnalysisOptions.OF_PEAKS);
        unused.when(true, "on an average, which is unpadded", "--pad");
    }

    AverageDisplay presentation() {
        WrongUsage.require(
                perOctave == null || FrequencyBand.OCTAVE_FRACTIONS.contains(perOctave),
                "--bands",
                "give 1, 3, 6, 12 or 24");
        return new AverageDisplay(
                perOctave == null ? AverageDisplay.BINS : perOctave,
                meter.band().orElse(perOctave == null ? FrequencyBand.ALL : FrequencyBand.AUDIO),
                meter.weighting(),
                meter.calibration());
    }

    /** Averages one channel.  */
    AverageCurve average(Recording recording, Job job, AnalysisOptions analysis, ProgressListener listener)
            throws IOException {
        AverageDisplay shown = presentation();
        double rateHz = recording.sampleRateHz();
        List<FrequencyBand> bands = shown.isBanded() ? shown.band().octaves(shown.perOctave(), rateHz) : List.of();
        if (shown.isBanded() ? bands.isEmpty() : 2 * shown.band().lowHz() >= rateHz) {
            throw new Problem(
                    recording.name(),
                    "--band leaves nothing of this sound, which ends at " + Digits.plain(rateHz / 2) + " Hz");
        }
        AverageSpectrum spectrum = shown.isBanded()
                ? forBands(recording, job, bands, analysis, listener)
                : forBins(recording, job, analysis, listener);
        AverageCurve curve = new AverageCurve(recording.name(), spectrum, shown);
        if (shown.isBanded()) {
            curve.bands().notices(rateHz).forEach(listener::notice);
        }
        return curve;
    }

    private static AverageSpectrum forBins(
            Recording recording, Job job, AnalysisOptions analysis, ProgressListener listener) throws IOException {
        AnalysisSettings settings =
                analysis.suited(job, recording, listener).settings().withPadding(1);
        settings = analysis.hop == null ? settings : settings.withHopSamples(analysis.hop);
        AverageSpectrum spectrum = AverageRun.welch(recording, new Job(settings, job.channel(), job.span()), listener);
        if (spectrum.frameLength() < settings.frameLength()) {
            listener.notice("the sound is shorter than a frame; analysing its " + spectrum.frameLength()
                    + " samples as one frame");
        }
        return spectrum;
    }

    /** Bands choose their own frame and hop, unless those are given. */
    private static AverageSpectrum forBands(
            Recording recording,
            Job job,
            List<FrequencyBand> bands,
            AnalysisOptions analysis,
            ProgressListener listener)
            throws IOException {
        double rateHz = recording.sampleRateHz();
        AnalysisSettings even = Framing.constantOverlapSettings(
                analysis.hasFrameLength() ? job.settings().frameLength() : Framing.lengthFor(bands, rateHz),
                job.settings().window());
        AnalysisSettings settings = analysis.hop == null ? even : even.withHopSamples(analysis.hop);
        if (settings.hopSamples() > even.hopSamples()) {
            listener.notice("with a hop above " + even.hopSamples() + ", some samples may count more than others");
        }
        return AverageRun.average(recording, job.channel(), job.span(), Framing.of(settings, rateHz), listener)
                .complete();
    }
}
