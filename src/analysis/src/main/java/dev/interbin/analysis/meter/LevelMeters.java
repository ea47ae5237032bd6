package dev.interbin.analysis.meter;

import dev.interbin.analysis.BlockReader;
import dev.interbin.analysis.CorrectedRecording;
import dev.interbin.analysis.Driver;
import dev.interbin.analysis.Microphone;
import dev.interbin.analysis.Selection;
import dev.interbin.analysis.Span;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.Mixer;
import dev.interbin.audio.Mixing;
import dev.interbin.audio.Problem;
import dev.interbin.audio.ProgressListener;
import dev.interbin.audio.Recording;
import dev.interbin.engine.Units;
import dev.interbin.engine.meter.Loudness;
import dev.interbin.engine.meter.LoudnessMeter;
import dev.interbin.engine.meter.PeakMeter;
import dev.interbin.engine.meter.SoundLevelMeter;
import dev.interbin.engine.meter.SoundLevels;
import dev.interbin.engine.meter.Weighting;
import java.io.IOException;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a recording, which may still be growing, into the meters that give its {@link Levels}. Not thread-safe. */
final class LevelMeters {
    private final Recording recording;
    private final ProgressListener listener;
    private final BlockReader raw;

    /** Sound levels have the microphone's response taken off. Peaks and loudness are those of the samples as they are. */
    private final Optional<BlockReader> corrected;

    private final LoudnessMeter loudness;
    private final List<PeakMeter> peaks;
    private final Map<ChannelChoice, Map<Weighting, SoundLevelMeter>> sound = new LinkedHashMap<>();
    private final Mixer mixer = new Mixer();
    private double[] mix = {};
    private long from;

    /** Begins at a sample, with a sound level meter for each of some channels in each of some weightings. */
    LevelMeters(
            Driver driver,
            Optional<Microphone> microphone,
            List<ChannelChoice> channels,
            Collection<Weighting> weightings,
            long first)
            throws Problem {
        recording = driver.recording();
        listener = driver.listener();
        from = first;
        Selection all = driver.selection().withChannel(ChannelChoice.ALL);
        raw = new Driver(all, ProgressListener.of(listener::notice, fraction -> {})).blocks(first);
        corrected = microphone.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        Driver.live(CorrectedRecording.of(all, microphone)).blocks(first));
        loudness = new LoudnessMeter(recording.sampleRateHz(), recording.channels());
        peaks = Stream.generate(PeakMeter::new).limit(recording.channels()).toList();
        for (ChannelChoice channel : channels) {
            sound.put(
                    channel,
                    Stream.concat(weightings.stream(), Stream.of(Weighting.C))
                            .distinct()
                            .collect(Collectors.toMap(
                                    each -> each, each -> new SoundLevelMeter(recording.sampleRateHz(), each))));
        }
    }

    long position() {
        return raw.position();
    }

    /** Reads up to a sample, or to the recording's end. {@code progress} is given the position after each block. */
    void readTo(long end, LongConsumer progress) throws IOException {
        for (boolean more = true; more; ) {
            more = raw.advance(end, (samples, count) -> {
                loudness.write(samples, 0, count);
                for (int channel = 0; channel < samples.length; channel++) {
                    peaks.get(channel).write(samples[channel], 0, count);
                }
                if (corrected.isEmpty()) {
                    writeSound(samples, count);
                }
            });
            if (corrected.isPresent()) {
                corrected.get().advance(raw.position(), this::writeSound);
            }
            progress.accept(raw.position());
        }
    }

    private void writeSound(double[][] samples, int count) {
        sound.forEach((channel, meters) -> {
            boolean isMix = channel.number() == 0 && samples.length > 1;
            if (isMix) {
                mix = mix.length < count ? new double[count] : mix;
                mixer.mix(samples, count, mix, 0);
            }
            meters.values()
                    .forEach(meter -> meter.write(isMix ? mix : samples[Math.max(0, channel.number() - 1)], 0, count));
        });
    }

    /** Returns the levels since the start, or since {@link #restart}. */
    Levels levels(ChannelChoice channel, Weighting weighting) {
        SoundLevelMeter meter = meter(channel, weighting);
        double rateHz = recording.sampleRateHz();
        SoundLevels levels = meter.levels();
        boolean isEmpty = levels.seconds() == 0;
        double none = Double.NaN;
        List<PeakMeter> own = channel.number() == 0 ? peaks : List.of(peaks.get(channel.number() - 1));
        return new Levels(
                new Span(from / rateHz, position() / rateHz),
                channel,
                isEmpty ? new SoundLevels(none, none, none, none, none, 0) : levels,
                meter.exceededDbfs(0.1),
                meter.exceededDbfs(0.9),
                levels.equivalentDbfs() > Units.SILENCE_DBFS
                        ? meter.peakDbfs() - levels.equivalentDbfs() + Levels.SINE_CREST_DB
                        : none,
                isEmpty ? none : meter(channel, Weighting.C).peakDbfs(),
                new Levels.Peaks(
                        highest(own, PeakMeter::peakDbfs),
                        highest(own, PeakMeter::truePeakDbfs),
                        own.stream()
                                .map(PeakMeter::dcOffset)
                                .max(Comparator.comparingDouble(Math::abs))
                                .orElseThrow()),
                loudness.loudness(),
                Math.max(0, (position() - from) / rateHz - levels.seconds()));
    }

    private static double highest(List<PeakMeter> meters, ToDoubleFunction<PeakMeter> level) {
        return meters.stream()
                .mapToDouble(level)
                .filter(db -> !Double.isNaN(db))
                .max()
                .orElse(Double.NaN);
    }

    SoundLevels soundLevels(ChannelChoice channel, Weighting weighting) {
        return meter(channel, weighting).levels();
    }

    Loudness loudness() {
        return loudness.loudness();
    }

    private SoundLevelMeter meter(ChannelChoice channel, Weighting weighting) {
        return Objects.requireNonNull(Objects.requireNonNull(sound.get(channel)).get(weighting));
    }

    /** Begins another interval. */
    void restart() {
        from = position();
        loudness.restart();
        peaks.forEach(PeakMeter::restart);
        sound.values().forEach(meters -> meters.values().forEach(SoundLevelMeter::restart));
    }

    Mixing mixing() {
        return mixer.mixing();
    }

    /** Sends the remaining notices to the listener. */
    void finish() {
        raw.finish();
        mixing().cancellation().ifPresent(listener::notice);
    }
}
