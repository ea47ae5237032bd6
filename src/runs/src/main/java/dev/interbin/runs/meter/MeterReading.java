package dev.interbin.runs.meter;

import dev.interbin.audio.Monitor;
import dev.interbin.audio.Recording;
import dev.interbin.engine.meter.SoundLevels;
import dev.interbin.runs.Job;
import dev.interbin.runs.Span;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What the meter knows of a sound. Of live sound, the parts come one after another.
 *
 * @param levels its weighted levels, at its end
 * @param figures its distortion and noise
 * @param averages its spectra, over the same time as those if there is a tone
 * @param course its levels over time
 */
public record MeterReading(SoundLevels levels, Optional<Figures> figures, Optional<Averages> averages, Course course) {
    /** The levels at a time. */
    public interface Course {
        Optional<SoundLevels> at(double seconds);
    }

    public static MeterReading of(Recording recording, MeterJob job, int perOctave, Monitor monitor)
            throws IOException {
        double rateHz = recording.sampleRateHz();
        List<SoundLevels> steps = new ArrayList<>();
        Figures figures = MeterRun.measure(recording, job, part(monitor, 0, 0.7), steps::add);
        Span span = new Span(
                figures.measurement().fromSeconds(), figures.measurement().toSeconds());
        Averages averages = new Averages(
                AverageRun.average(
                        recording,
                        new Job(Averages.binsSettings(rateHz), job.channel(), span),
                        part(monitor, 0.7, 0.85)),
                AverageRun.average(
                        recording,
                        new Job(Averages.fineSettings(job.band(), perOctave, rateHz), job.channel(), span),
                        part(monitor, 0.85, 1)));
        double start = Math.max(recording.start() / rateHz, job.span().fromSeconds());
        double step = MeterRun.stepSamples(rateHz) / rateHz;
        return new MeterReading(figures.levels(), Optional.of(figures), Optional.of(averages), seconds -> {
            long index = Math.max(0, Math.round((seconds - start) / step) - 1);
            return seconds >= start && index <= steps.size()
                    ? Optional.of(steps.get((int) Math.min(steps.size() - 1, index)))
                    : Optional.empty();
        });
    }

    private static Monitor part(Monitor whole, double from, double to) {
        return new Monitor() {
            @Override
            public void notice(String text) {
                whole.notice(text);
            }

            @Override
            public void progress(double share) {
                whole.progress(from + share * (to - from));
            }
        };
    }
}
