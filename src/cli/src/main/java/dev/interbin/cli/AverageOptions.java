package dev.interbin.cli;

import dev.interbin.audio.Monitor;
import dev.interbin.audio.Problem;
import dev.interbin.audio.Recording;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.meter.AverageSpectrum;
import dev.interbin.engine.meter.FrequencyBand;
import dev.interbin.plot.Digits;
import dev.interbin.runs.Job;
import dev.interbin.runs.meter.AverageRun;
import dev.interbin.runs.meter.Curve;
import dev.interbin.runs.meter.Framing;
import dev.interbin.runs.meter.Presentation;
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

    Presentation presentation() {
        WrongUsage.require(
                perOctave == null || FrequencyBand.OCTAVE_FRACTIONS.contains(perOctave),
                "--bands",
                "give 1, 3, 6, 12 or 24");
        return new Presentation(
                perOctave == null ? Presentation.BINS : perOctave,
                meter.band().orElse(perOctave == null ? FrequencyBand.ALL : FrequencyBand.AUDIO),
                meter.weighting(),
                meter.calibration());
    }

    /** Averages one lane.  */
    Curve average(Recording recording, Job job, AnalysisOptions analysis, Monitor monitor) throws IOException {
        Presentation shown = presentation();
        double rateHz = recording.sampleRateHz();
        List<FrequencyBand> bands = shown.isBanded() ? shown.band().octaves(shown.perOctave(), rateHz) : List.of();
        if (shown.isBanded() ? bands.isEmpty() : 2 * shown.band().lowHz() >= rateHz) {
            throw new Problem(
                    recording.name(),
                    "--band leaves nothing of this sound, which ends at " + Digits.plain(rateHz / 2) + " Hz");
        }
        AverageSpectrum spectrum = shown.isBanded()
                ? forBands(recording, job, bands, analysis, monitor)
                : forBins(recording, job, analysis, monitor);
        Curve curve = new Curve(recording.name(), spectrum, shown);
        if (shown.isBanded()) {
            curve.bands().notices(rateHz).forEach(monitor::notice);
        }
        return curve;
    }

    private static AverageSpectrum forBins(Recording recording, Job job, AnalysisOptions analysis, Monitor monitor)
            throws IOException {
        AnalysisSettings settings =
                analysis.suited(job, recording, monitor).settings().withPadding(1);
        settings = analysis.hop == null ? settings : settings.withHopSamples(analysis.hop);
        AverageSpectrum spectrum = AverageRun.welch(recording, new Job(settings, job.channel(), job.span()), monitor);
        if (spectrum.frameLength() < settings.frameLength()) {
            monitor.notice("the sound is shorter than a frame; analysing its " + spectrum.frameLength()
                    + " samples as one frame");
        }
        return spectrum;
    }

    /** Bands choose their own frame and hop, unless those are given. */
    private static AverageSpectrum forBands(
            Recording recording, Job job, List<FrequencyBand> bands, AnalysisOptions analysis, Monitor monitor)
            throws IOException {
        double rateHz = recording.sampleRateHz();
        AnalysisSettings even = Framing.constantOverlapSettings(
                analysis.hasFrameLength() ? job.settings().frameLength() : Framing.lengthFor(bands, rateHz),
                job.settings().window());
        AnalysisSettings settings = analysis.hop == null ? even : even.withHopSamples(analysis.hop);
        if (settings.hopSamples() > even.hopSamples()) {
            monitor.notice("with a hop above " + even.hopSamples() + ", some samples may count more than others");
        }
        return AverageRun.average(recording, job.channel(), job.span(), Framing.of(settings, rateHz), monitor)
                .complete();
    }
}
