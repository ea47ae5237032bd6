package dev.interbin.analysis.meter;

import dev.interbin.analysis.BlockReader;
import dev.interbin.analysis.Driver;
import dev.interbin.analysis.LiveAnalysis;
import dev.interbin.audio.Problem;
import dev.interbin.engine.FrameSplitter;
import dev.interbin.engine.meter.AverageSpectrum;
import dev.interbin.engine.meter.Measurement;
import dev.interbin.engine.meter.SpectrumAverager;
import dev.interbin.engine.meter.TestSignal;
import dev.interbin.engine.meter.Weighting;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Measures a growing recording, starting at its current end. Not thread-safe. */
public final class LiveMeter implements LiveAnalysis<MeterReading> {

    /** A tone that lasts this long counts as a test signal. The averages restart when one begins and when it ends. */
    private static final double MIN_TONE_SECONDS = 2.5;

    private final Driver driver;
    private final Driver corrected;
    private final LiveLevels levels;
    private final Weighting weighting;
    private final Optional<LiveMeasurement> selected;
    private final List<LiveMeasurement> channels = new ArrayList<>();
    private final GrowingAverage bins;
    private final GrowingAverage fine;
    private final long start;

    private double toneSince = Double.NaN;

    /** The levels come from {@code levels}, which may have started earlier. Without {@code seeksTone} there are only those and the spectra. */
    public LiveMeter(Driver driver, MeasurementSettings settings, int perOctave, LiveLevels levels, boolean seeksTone)
            throws Problem {
        this.levels = levels;
        this.weighting = settings.weighting();
        double rateHz = driver.recording().sampleRateHz();
        this.driver = driver;
        this.corrected = settings.corrected(driver);
        this.start = driver.recording().end();
        this.selected = seeksTone ? Optional.of(new LiveMeasurement(driver, settings, start)) : Optional.empty();
        this.bins = new GrowingAverage(Framing.lowLeakage(rateHz));
        this.fine = new GrowingAverage(Averages.fineFraming(settings.band(), perOctave, rateHz));
    }

    @Override
    public Optional<MeterReading> update() throws IOException {
        long end = driver.recording().end();
        Levels now = levels.levels(driver.selection().channel(), weighting).orElse(null);
        if (now == null) {
            return Optional.empty();
        }
        Optional<MeterResult> measured = selected.isPresent() ? selected.get().update(end, levels) : Optional.empty();
        if (measured.isPresent()) {
            followTone(measured.get().measurement());
        }
        Optional<AverageSpectrum> longer = fine.update(end);
        return Optional.of(new MeterReading(
                now.sound(),
                measured,
                measured.isPresent() ? channelResults(measured.get(), end) : List.of(),
                bins.update(end).map(shorter -> new Averages(shorter, longer.orElse(shorter))),
                seconds -> Optional.of(now.sound()),
                Optional.of(new MeterReading.Overall(now, seconds -> Optional.of(now.loudness())))));
    }

    /**
     * Once the channels of a mix are found to differ, measures each one too, from the oldest sample still available.
     */
    private List<MeterResult> channelResults(MeterResult mix, long end) throws IOException {
        if (channels.isEmpty()) {
            for (Driver each : mix.channelDrivers(driver)) {
                channels.add(new LiveMeasurement(
                        each, mix.settings(), Math.max(start, driver.recording().start())));
            }
        }
        List<MeterResult> results = new ArrayList<>();
        for (LiveMeasurement channel : channels) {
            channel.update(end, levels).ifPresent(results::add);
        }
        return results;
    }

    private void followTone(Measurement found) throws Problem {
        boolean lasts = found.signal() != TestSignal.NONE && found.toSeconds() - found.fromSeconds() > MIN_TONE_SECONDS;
        if (found.fromSeconds() != toneSince && (lasts || !Double.isNaN(toneSince))) {
            toneSince = lasts ? found.fromSeconds() : Double.NaN;
            long from = driver.recording().sampleAt(lasts ? found.fromSeconds() : found.toSeconds());
            bins.restart(from);
            fine.restart(from);
        }
    }

    /** One average spectrum, updated as frames arrive. */
    private final class GrowingAverage {
        private final Framing framing;
        private Optional<AverageSpectrum> result = Optional.empty();
        private SpectrumAverager averager;
        private BlockReader blocks;
        private FrameSplitter frames;
        private boolean hasNewFrames;

        GrowingAverage(Framing framing) throws Problem {
            this.framing = framing;
            restart(start);
        }

        void restart(long from) throws Problem {
            averager = framing.newAverager();
            result = Optional.empty();
            blocks = corrected.blocks(Math.max(from, driver.recording().start()));
            frames = new FrameSplitter(framing.length(), framing.hop(), (frame, firstSample) -> {
                averager.add(frame, 0);
                hasNewFrames = true;
            });
        }

        Optional<AverageSpectrum> update(long end) throws IOException {
            hasNewFrames = false;
            blocks.readTo(end, frames);
            result = hasNewFrames ? averager.result() : result;
            return result;
        }
    }
}
