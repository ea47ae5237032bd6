package dev.interbin.runs.meter;

import dev.interbin.audio.Problem;
import dev.interbin.audio.Recording;
import dev.interbin.audio.SlidingReader;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.meter.AverageSpectrum;
import dev.interbin.engine.meter.DistortionMeter;
import dev.interbin.engine.meter.Measurement;
import dev.interbin.engine.meter.SoundLevelMeter;
import dev.interbin.engine.meter.SoundLevels;
import dev.interbin.engine.meter.SpectrumAverager;
import dev.interbin.engine.meter.TestSignal;
import java.io.IOException;
import java.util.Optional;

/** Measures a recording that is still growing, from now on. For one thread. */
public final class LiveMeter {
    private static final int CHUNK = 1 << 15;

    /** The level meter wants this much at first. */
    private static final double LEAD_SECONDS = 0.25;

    /** A tone that has lasted this long is a test signal, and the spectra start anew when it comes and when it goes. */
    private static final double LASTING_SECONDS = 2.5;

    private final Recording recording;
    private final MeterJob job;
    private final SlidingReader reader;
    private final DistortionMeter distortion;
    private final SoundLevelMeter levels;
    private final Running bins;
    private final Running fine;
    private final long start;
    private long position;
    private double toneSince = Double.NaN;

    public LiveMeter(Recording recording, MeterJob job, int perOctave) throws Problem {
        double rateHz = recording.sampleRateHz();
        this.recording = recording;
        this.job = job;
        this.reader = new SlidingReader(recording, job.channel());
        this.distortion = new DistortionMeter(rateHz, job.band(), job.weighting());
        this.levels = new SoundLevelMeter(rateHz, job.weighting());
        this.start = recording.end();
        this.position = start;
        this.bins = new Running(Averages.binsSettings(rateHz));
        this.fine = new Running(Averages.fineSettings(job.band(), perOctave, rateHz));
    }

    /** Takes in what has arrived. */
    public Optional<MeterReading> update() throws IOException {
        double rateHz = recording.sampleRateHz();
        long end = recording.end();
        if (end - start < LEAD_SECONDS * rateHz) {
            return Optional.empty();
        }
        while (position < end) {
            double[] samples = reader.readPadded(position, (int) Math.min(CHUNK, end - position));
            levels.add(samples, 0, samples.length);
            distortion.add(samples, 0, samples.length);
            position += samples.length;
        }
        SoundLevels now = levels.levels();
        Optional<Figures> figures = distortion.result().map(found -> Figures.of(job, found, start / rateHz, now));
        figures.map(Figures::measurement).ifPresent(this::followTone);
        Optional<AverageSpectrum> longer = fine.update(end);
        return Optional.of(new MeterReading(
                now,
                figures,
                bins.update(end).map(shorter -> new Averages(shorter, longer.orElse(shorter))),
                seconds -> Optional.of(now)));
    }

    private void followTone(Measurement found) {
        boolean lasts = found.signal() != TestSignal.NONE && found.toSeconds() - found.fromSeconds() > LASTING_SECONDS;
        if (found.fromSeconds() != toneSince && (lasts || !Double.isNaN(toneSince))) {
            toneSince = lasts ? found.fromSeconds() : Double.NaN;
            long from = recording.sampleAt(lasts ? found.fromSeconds() : found.toSeconds());
            bins.restart(from);
            fine.restart(from);
        }
    }

    /** One average that grows. */
    private final class Running {
        private final AnalysisSettings settings;
        private final SlidingReader frames = new SlidingReader(recording, job.channel());
        private SpectrumAverager averager;
        private Optional<AverageSpectrum> result = Optional.empty();
        private long next = start;

        Running(AnalysisSettings settings) throws Problem {
            this.settings = settings;
            this.averager = fresh(settings);
        }

        private SpectrumAverager fresh(AnalysisSettings chosen) {
            return new SpectrumAverager(chosen.frameLength(), chosen.window(), 1, recording.sampleRateHz());
        }

        void restart(long from) {
            averager = fresh(settings);
            result = Optional.empty();
            next = from;
        }

        Optional<AverageSpectrum> update(long end) throws IOException {
            long before = next;
            for (; next + settings.frameLength() <= end; next += settings.hopSamples()) {
                frames.read(next, settings.frameLength()).ifPresent(samples -> averager.add(samples, 0));
            }
            result = next > before ? averager.result() : result;
            return result;
        }
    }
}
