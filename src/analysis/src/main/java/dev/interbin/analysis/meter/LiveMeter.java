package dev.interbin.analysis.meter;

import dev.interbin.audio.Problem;
import dev.interbin.audio.Recording;
import dev.interbin.audio.SlidingReader;
import dev.interbin.engine.meter.AverageSpectrum;
import dev.interbin.engine.meter.Measurement;
import dev.interbin.engine.meter.SoundLevels;
import dev.interbin.engine.meter.SpectrumAverager;
import dev.interbin.engine.meter.TestSignal;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Measures a growing recording, starting at its current end. Not thread-safe. */
public final class LiveMeter {

    /** A tone that lasts this long counts as a test signal. The averages restart when one begins and when it ends. */
    private static final double LASTING_SECONDS = 2.5;

    private final Recording recording;
    private final MeterJob job;
    private final LiveMeasurement own;
    private final List<LiveMeasurement> channels = new ArrayList<>();
    private final Running bins;
    private final Running fine;
    private final long start;

    private double toneSince = Double.NaN;

    public LiveMeter(Recording recording, MeterJob job, int perOctave) throws Problem {
        double rateHz = recording.sampleRateHz();
        this.recording = recording;
        this.job = job;
        this.start = recording.end();
        this.own = new LiveMeasurement(recording, job, start);
        this.bins = new Running(Framing.lowLeakage(rateHz));
        this.fine = new Running(Averages.fineFraming(job.band(), perOctave, rateHz));
    }

    /** Processes the new samples, and returns the current reading once there is enough sound. */
    public Optional<MeterReading> update() throws IOException {
        long end = recording.end();
        if (!own.readUpTo(end)) {
            return Optional.empty();
        }
        SoundLevels now = own.levels();
        Optional<MeterResult> figures = own.figures();
        figures.map(MeterResult::measurement).ifPresent(this::followTone);
        Optional<AverageSpectrum> longer = fine.update(end);
        return Optional.of(new MeterReading(
                now,
                figures,
                figures.isPresent() ? channelsBeside(figures.get(), end) : List.of(),
                bins.update(end).map(shorter -> new Averages(shorter, longer.orElse(shorter))),
                seconds -> Optional.of(now)));
    }

    /**
     * Once the channels of a mix are found to differ, measures each one too, from the oldest sample still available.
     */
    private List<MeterResult> channelsBeside(MeterResult mix, long end) throws IOException {
        if (channels.isEmpty()) {
            for (MeterJob each : mix.channelJobs(recording)) {
                channels.add(new LiveMeasurement(recording, each, Math.max(start, recording.start())));
            }
        }
        for (LiveMeasurement channel : channels) {
            channel.readUpTo(end);
        }
        return channels.stream().flatMap(channel -> channel.figures().stream()).toList();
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

    /** One average spectrum, updated as frames arrive. */
    private final class Running {
        private final Framing framing;
        private final SlidingReader frames = new SlidingReader(recording, job.channel());
        private SpectrumAverager averager;
        private Optional<AverageSpectrum> result = Optional.empty();
        private long next = start;

        Running(Framing framing) throws Problem {
            this.framing = framing;
            this.averager = framing.newAverager();
        }

        void restart(long from) {
            averager = framing.newAverager();
            result = Optional.empty();
            next = from;
        }

        Optional<AverageSpectrum> update(long end) throws IOException {
            long before = next;
            for (; next + framing.length() <= end; next += framing.hop()) {
                frames.read(next, framing.length()).ifPresent(samples -> averager.add(samples, 0));
            }
            result = next > before ? averager.result() : result;
            return result;
        }
    }
}
