package dev.interbin.analysis.spectrum;

import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Method;
import dev.interbin.engine.Partial;
import dev.interbin.engine.Peak;
import dev.interbin.engine.PeakFlag;
import dev.interbin.engine.Units;
import dev.interbin.engine.meter.Line;
import dev.interbin.engine.music.Harmonics;
import dev.interbin.engine.music.SoundingNote;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One frame's partials with their harmonic numbers, and the notes that they belong to.
 *
 * @param rows the partials and the side peaks, by rising frequency
 * @param harmonics the harmonic series, if one holds most of the sound
 * @param notes the notes, from the lowest up
 */
public record FramePartials(List<Row> rows, Optional<Harmonics> harmonics, List<SoundingNote> notes) {
    /** A peak this far below another within so many bins is taken for its skirt, unless it is steady and precise. */
    private static final double BELOW_NEIGHBOUR_DB = 10;

    private static final double SAME_NOTE_CENTS = 50;
    private static final double NEIGHBOUR_BINS = 10;

    /** A peak this far below the strongest is too faint to list, unless it is precise or may be hum. */
    private static final double BELOW_STRONGEST_DB = 40;

    /** The limit of a precise frequency. A steady tone that is 25 dB above the noise in its bin has about this standard deviation. */
    private static final double MAX_PRECISE_SD_BINS = 0.05;

    /**
     * One sinusoid.
     *
     * @param partial its peak by each method
     * @param harmonic its number in the harmonic series, or 0
     * @param isSidePeak whether it is no harmonic, and is either the skirt of a changing partial or faint and imprecise
     */
    public record Row(Partial partial, int harmonic, boolean isSidePeak) {}

    /** Takes the peaks of all the methods in the settings. */
    public static FramePartials of(List<Peak> peaks, AnalysisSettings settings) {
        Optional<Method> exact = settings.mostExactMethod();
        List<Partial> partials = Partial.match(peaks);
        List<Peak> best = partials.stream().map(Partial::best).toList();
        List<SoundingNote> notes = Harmonics.notesOf(best);
        Optional<Harmonics> series = exact.flatMap(method -> Harmonics.of(
                        peaks.stream().filter(peak -> peak.method() == method).toList()))
                .filter(found -> !found.isCoincidenceOf(notes) && (notes.size() < 2 || isPlayed(found, notes)));
        double[] bins = best.stream().mapToDouble(Peak::bin).toArray();
        double[] levels = best.stream().mapToDouble(Peak::magnitudeDbfs).toArray();
        return new FramePartials(
                IntStream.range(0, partials.size())
                        .mapToObj(i -> {
                            Peak peak = best.get(i);
                            int harmonic = series.map(
                                            found -> found.numberOf(peak).orElse(0))
                                    .orElse(0);
                            boolean isHum = new Line(peak.frequencyHz(), levels[i]).isAtMainsFrequency();
                            boolean isPrecise = exact.equals(Optional.of(peak.method())) && isPrecise(peak);
                            boolean isSkirt = !(isPrecise && isSteady(peak))
                                    && liesBelow(i, bins, levels, NEIGHBOUR_BINS, BELOW_NEIGHBOUR_DB);
                            boolean isFaint = !isPrecise
                                    && !isHum
                                    && liesBelow(i, bins, levels, Double.POSITIVE_INFINITY, BELOW_STRONGEST_DB);
                            return new Row(partials.get(i), harmonic, harmonic == 0 && (isSkirt || isFaint));
                        })
                        .toList(),
                series,
                notes);
    }

    private static boolean isSteady(Peak peak) {
        return peak.flags().stream().allMatch(PeakFlag.BEATING::equals);
    }

    private static boolean isPrecise(Peak peak) {
        return peak.frequencySdHz().orElse(0) * peak.bin() <= MAX_PRECISE_SD_BINS * peak.frequencyHz();
    }

    /** Tells whether another peak within so many bins is stronger by so many decibels. */
    private static boolean liesBelow(int index, double[] bins, double[] levels, double withinBins, double byDb) {
        return IntStream.range(0, bins.length)
                .anyMatch(other ->
                        Math.abs(bins[other] - bins[index]) < withinBins && levels[other] - levels[index] > byDb);
    }

    /** Two notes in a simple ratio are harmonics of a lower one, which nobody plays. */
    private static boolean isPlayed(Harmonics series, List<SoundingNote> notes) {
        return notes.stream()
                .anyMatch(note -> Math.abs(Units.cents(note.frequencyHz(), series.fundamentalHz())) < SAME_NOTE_CENTS);
    }
}
