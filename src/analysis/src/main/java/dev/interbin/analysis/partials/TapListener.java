package dev.interbin.analysis.partials;

import dev.interbin.analysis.Driver;
import dev.interbin.analysis.LiveAnalysis;
import dev.interbin.analysis.Span;
import dev.interbin.audio.ChannelReader;
import dev.interbin.audio.Problem;
import dev.interbin.audio.Recording;
import dev.interbin.engine.partials.TapAverage;
import dev.interbin.engine.partials.WholeNote;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Waits for taps in live sound, and analyses each when it has rung for two seconds or the next one comes. Not thread-safe. */
public final class TapListener implements LiveAnalysis<NoteReading> {
    private static final double BLOCK_SECONDS = 0.01;
    private static final double RING_SECONDS = 2;
    private static final double MIN_RING_SECONDS = 0.3;
    private static final double LEAD_SECONDS = 0.03;

    /** A tap is a block with this many times the power of the last 0.2 s or so, and above −70 dBFS. */
    private static final double RISE = 30;

    private static final double MEMORY_BLOCKS = 20;
    private static final double MIN_POWER = 1e-7;

    private final Driver driver;
    private final boolean averages;
    private final ChannelReader reader;
    private final List<WholeNote> taps = new ArrayList<>();
    private int sounds;
    private long position;
    private double recentPower = Double.NaN;
    private double tapSeconds = Double.NaN;
    private Optional<NoteReading> latest = Optional.empty();

    /** Begins at the recording's current end. If it {@code averages}, the result is the mean of all taps so far. */
    public TapListener(Driver driver, boolean averages) throws Problem {
        this.driver = driver;
        this.averages = averages;
        this.reader = new ChannelReader(driver.recording(), driver.selection().channel());
        this.position = driver.recording().end();
    }

    @Override
    public Optional<NoteReading> update() throws IOException {
        Recording recording = driver.recording();
        int length = (int) recording.sampleAt(BLOCK_SECONDS);
        for (position = Math.max(position, recording.start());
                position + length <= recording.end();
                position += length) {
            double[] block = reader.readPadded(position, length);
            double mean = Arrays.stream(block).sum() / length;
            double power = Arrays.stream(block)
                            .map(sample -> (sample - mean) * (sample - mean))
                            .sum()
                    / length;
            double seconds = position / recording.sampleRateHz();
            boolean isTap =
                    power > Math.max(MIN_POWER, RISE * recentPower) && !(seconds - tapSeconds < MIN_RING_SECONDS);
            recentPower = Double.isNaN(recentPower) ? power : recentPower + (power - recentPower) / MEMORY_BLOCKS;
            double previousTapSeconds = tapSeconds;
            boolean isOver =
                    !Double.isNaN(previousTapSeconds) && (isTap || seconds - previousTapSeconds >= RING_SECONDS);
            tapSeconds = isTap ? seconds : isOver ? Double.NaN : previousTapSeconds;
            if (isOver) {
                analyse(new Span(Math.max(0, previousTapSeconds - LEAD_SECONDS), seconds - LEAD_SECONDS));
            }
        }
        return latest;
    }

    /** A sound that is no strike, or unlike the other taps, does not replace or join an average. It is counted as a stray. */
    private void analyse(Span span) throws IOException {
        Driver tap = driver.with(driver.selection().withSpan(span));
        WholeNote note = PartialsAnalysis.analyse(tap, PartialsAnalysis.DEFAULT_MAX_PARTIALS);
        sounds++;
        if (averages && note.kind() == WholeNote.Kind.STRIKE) {
            taps.add(note);
        }
        List<WholeNote> kept = TapAverage.withoutStrays(taps);
        if (kept.isEmpty()) {
            latest = Optional.of(NoteReading.ofTap(tap, note, 1));
            return;
        }
        if (kept.contains(note)) {
            latest = Optional.of(NoteReading.ofTap(tap, TapAverage.of(taps), kept.size()));
        }
        latest = latest.map(reading -> reading.withStrays(sounds - reading.taps()));
    }
}
