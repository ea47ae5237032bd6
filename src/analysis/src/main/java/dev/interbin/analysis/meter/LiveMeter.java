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
    private static final double MIN_TONE_SECONDS = 2.5;

    private final Recording recording;
    private final MeterJob job;
    private final LiveMeasurement selected;
    private final List<LiveMeasurement> channels = new ArrayList<>();
    private final GrowingAverage bins;
    private final GrowingAverage fine;
    private final long start;

    private double toneSince = Double.NaN;

    public LiveMeter(Recording recording, MeterJob job, int perOctave) throws Problem {
        double rateHz = recording.sampleRateHz();
        this.recording = recording;
        this.job = job;
        this.start = recording.end();
        this.selected = new LiveMeasurement(recording, job, start);
        this.bins = new GrowingAverage(Framing.lowLeakage(rateHz));
        this.fine = new GrowingAverage(Averages.fineFraming(job.band(), perOctave, rateHz));
    }

    /** Processes the new samples, and returns the current reading once there is enough sound. */
    public Optional<MeterReading> update() throws IOException {
        long end = recording.end();
        if (!selected.readUpTo(end)) {
            return Optional.empty();
        }
        SoundLevels now = selected.levels();
        Optional<MeterResult> measured = selected.result();
        measured.map(MeterResult::measurement).ifPresent(this::followTone);
        Optional<AverageSpectrum> longer = fine.update(end);
        return Optional.of(new MeterReading(
                now,
                measured,
                measured.isPresent() ? channelResults(measured.get(), end) : List.of(),
                bins.update(end).map(shorter -> new Averages(shorter, longer.orElse(shorter))),
                seconds -> Optional.of(now)));
    }

    /**
     * Once the channels of a mix are found to differ, measures each one too, from the oldest sample still available.
     */
    private List<MeterResult> channelResults(MeterResult mix, long end) throws IOException {
        if (channels.isEmpty()) {
            for (MeterJob each : mix.channelJobs(recording)) {
                channels.add(new LiveMeasurement(recording, each, Math.max(start, recording.start())));
            }
        }
        for (LiveMeasurement channel : channels) {
            channel.readUpTo(end);
        }
        return channels.stream().flatMap(channel -> channel.result().stream()).toList();
    }

    private void followTone(Measurement found) {
        boolean lasts = found.signal() != TestSignal.NONE && found.toSeconds() - found.fromSeconds() > MIN_TONE_SECONDS;
        if (found.fromSeconds() != toneSince && (lasts || !Double.isNaN(toneSince))) {
            toneSince = lasts ? found.fromSeconds() : Double.NaN;
            long from = recording.sampleAt(lasts ? found.fromSeconds() : found.toSeconds());
            bins.restart(from);
            fine.restart(from);
        }
    }

    /** One average spectrum, updated as frames arrive. */
    private final class GrowingAverage {
        private final Framing framing;
        private final SlidingReader frames = new SlidingReader(recording, job.channel());
        private SpectrumAverager averager;
        private Optional<AverageSpectrum> result = Optional.empty();
        private long next = start;

        GrowingAverage(Framing framing) throws Problem {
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
