package dev.interbin.engine.partials;

import dev.interbin.engine.Units;
import dev.interbin.engine.dsp.Demodulator;
import java.util.Arrays;
import java.util.List;

/**
 * One partial's measured level against time, to compare with its fitted decay.
 *
 * @param stepSeconds the time from the first sample to the first point, and from each point to the next
 * @param levelsDbfs the points
 */
public record LevelCurve(double stepSeconds, List<Double> levelsDbfs) {
    private static final int MAX_POINTS = 400;

    /** The window lasts this many periods of the beat with the nearest other partial, so that it rejects that partial. */
    private static final double PERIODS = 4;

    /** Copies the list. */
    public LevelCurve {
        levelsDbfs = List.copyOf(levelsDbfs);
    }

    /** Measures a partial in the samples of its note. Partials within 2% of it are measured with it, so that their beats show. */
    public static LevelCurve of(WholeNote note, NotePartial partial, double[] samples, double sampleRateHz) {
        double hz = partial.frequencyHz();
        double distanceHz = note.distanceToNeighbourHz(partial);
        int length = (int) Math.min(
                samples.length / 3.0, Math.max(2.0 * samples.length / MAX_POINTS, PERIODS * sampleRateHz / distanceHz));
        double omega = 2 * Math.PI * hz / sampleRateHz;
        return new LevelCurve(
                Demodulator.hop(samples.length, length) / sampleRateHz,
                Arrays.stream(Demodulator.powers(Demodulator.of(samples, n -> omega * n, length)))
                        .mapToObj(Units::powerToDecibels)
                        .toList());
    }
}
