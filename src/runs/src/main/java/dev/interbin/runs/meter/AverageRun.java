package dev.interbin.runs.meter;

import dev.interbin.audio.Monitor;
import dev.interbin.audio.Recording;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.meter.AverageSpectrum;
import dev.interbin.engine.meter.FrequencyBand;
import dev.interbin.engine.meter.SpectrumAverager;
import dev.interbin.runs.Damage;
import dev.interbin.runs.Job;
import dev.interbin.runs.MemoryBudget;
import java.io.IOException;
import java.util.List;

/** Averages the spectra of one lane of a recording, in flat memory. Frames are counted from the span's start. */
public final class AverageRun {
    private AverageRun() {}

    /** Returns settings for bands: frames long enough for the lowest, which overlap so that every sample counts alike. */
    public static AnalysisSettings settingsFor(List<FrequencyBand> bands, double rateHz) {
        int length = bands.isEmpty()
                ? AnalysisSettings.defaults().frameLength()
                : AverageSpectrum.frameLengthFor(bands.get(0), rateHz);
        return AnalysisSettings.defaults()
                .withFrameLength(length)
                .withHopSamples(length / 4)
                .withPadding(1);
    }

    /** A span that is shorter than a frame is one frame of its own length. */
    public static AverageSpectrum average(Recording recording, Job job, Monitor monitor) throws IOException {
        AnalysisSettings settings = job.settings();
        MemoryBudget.analysers(settings, 1);
        Stretch stretch = new Stretch(
                recording, job.channel(), job.span(), (double) settings.frameLength() / settings.hopSamples(), monitor);
        int length = (int) Math.min(settings.frameLength(), stretch.length());
        SpectrumAverager averager =
                new SpectrumAverager(length, settings.window(), settings.padding(), recording.sampleRateHz());
        Damage damage = new Damage(recording, length, monitor);
        return stretch.use(() -> {
            for (long first = 0; first + length <= stretch.length(); first += settings.hopSamples()) {
                double[] samples = stretch.read(first, length);
                if (damage.inspect(samples, 0, length, stretch.from() + first)) {
                    averager.add(samples, 0);
                }
            }
            damage.finish();
            return averager.result()
                    .orElseThrow(
                            () -> new IllegalArgumentException("every frame has samples that are missing or damaged"));
        });
    }
}
