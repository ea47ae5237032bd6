package dev.interbin.analysis.compare;

import dev.interbin.analysis.ChannelSignal;
import dev.interbin.analysis.Driver;
import dev.interbin.engine.partials.NotePartial;
import dev.interbin.engine.partials.WholeNote;
import dev.interbin.engine.partials.WholeNoteAnalyser;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The partials of two notes, side by side.
 *
 * @param sound the sound's
 * @param reference the reference's
 */
public record PartialComparison(WholeNote sound, WholeNote reference) {
    private static final int MAX_PARTIALS = 60;

    public static PartialComparison of(Driver chosen) throws IOException {
        Driver driver = PairReader.byChannel(chosen).get(0);
        return new PartialComparison(
                partialsOf(driver.stage(0, 0.5)),
                partialsOf(driver.reference().orElseThrow().stage(0.5, 1)));
    }

    private static WholeNote partialsOf(Driver driver) throws IOException {
        ChannelSignal signal = driver.signal(2);
        return signal.use(() -> WholeNoteAnalyser.analyse(
                signal, driver.recording().sampleRateHz(), MAX_PARTIALS, signal::reportProgress));
    }

    /** Tells whether both have a harmonic series, so that their partials pair up by number. */
    public boolean isByHarmonic() {
        return sound.series().isPresent() && reference.series().isPresent();
    }

    /** Returns a row for each harmonic, or else for each partial by frequency, with the reference's level moved by a gain. */
    public List<LevelPair> rows(double referenceGainDb) {
        Map<Double, Double> own = levels(sound);
        Map<Double, Double> other = levels(reference);
        return Stream.concat(own.keySet().stream(), other.keySet().stream())
                .distinct()
                .sorted()
                .map(position -> new LevelPair(
                        position,
                        own.getOrDefault(position, Double.NaN),
                        other.getOrDefault(position, Double.NaN) + referenceGainDb))
                .toList();
    }

    private Map<Double, Double> levels(WholeNote note) {
        return note.partials().stream()
                .filter(partial -> !isByHarmonic() || partial.harmonic().isPresent())
                .collect(Collectors.toMap(
                        partial -> isByHarmonic() ? partial.harmonic().orElseThrow() : partial.frequencyHz(),
                        NotePartial::magnitudeDbfs,
                        Math::max));
    }
}
