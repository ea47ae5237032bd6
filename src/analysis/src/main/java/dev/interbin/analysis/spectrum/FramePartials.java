package dev.interbin.analysis.spectrum;

import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Method;
import dev.interbin.engine.Partial;
import dev.interbin.engine.Peak;
import dev.interbin.engine.PeakFlag;
import dev.interbin.engine.meter.Line;
import dev.interbin.engine.music.Harmonics;
import dev.interbin.engine.music.SoundingNote;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What one frame's peaks amount to: its partials with their harmonic numbers, and the notes that they belong to.
 *
 * @param rows the partials and the side peaks, by rising frequency
 * @param harmonics the harmonic series, if one holds most of the sound
 * @param notes the notes, from the lowest up
 */
public record FramePartials(List<Row> rows, Optional<Harmonics> harmonics, List<SoundingNote> notes) {
    /** A peak is weak if it lies this far below another within so many bins, or, unless it may be hum, further below the strongest. */
    private static final double BELOW_NEIGHBOUR_DB = 10;

    private static final double NEIGHBOUR_BINS = 10;
    private static final double BELOW_STRONGEST_DB = 40;

    /** A steady tone that is 25 dB above the noise in its bin has about this standard deviation. */
    private static final double MAX_CLEAN_SD_BINS = 0.05;

    /**
     * One sinusoid.
     *
     * @param partial its peak by each method
     * @param harmonic its number in the harmonic series, or 0
     * @param isSidePeak whether it is weak, and neither a harmonic nor a clean tone. Such peaks are mostly the skirts of a partial that changes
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
                .filter(found -> !found.isCoincidenceOf(notes));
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
                            return new Row(
                                    partials.get(i),
                                    harmonic,
                                    harmonic == 0
                                            && !(exact.equals(Optional.of(peak.method())) && isClean(peak))
                                            && isWeak(
                                                    i,
                                                    bins,
                                                    levels,
                                                    isHum ? Double.POSITIVE_INFINITY : BELOW_STRONGEST_DB));
                        })
                        .toList(),
                series,
                notes);
    }

    private static boolean isClean(Peak peak) {
        return peak.flags().stream().allMatch(PeakFlag.BEATING::equals)
                && peak.frequencySdHz().orElse(0) * peak.bin() <= MAX_CLEAN_SD_BINS * peak.frequencyHz();
    }

    private static boolean isWeak(int index, double[] bins, double[] levels, double belowDistantDb) {
        return IntStream.range(0, bins.length)
                .anyMatch(other -> levels[other] - levels[index]
                        > (Math.abs(bins[other] - bins[index]) < NEIGHBOUR_BINS ? BELOW_NEIGHBOUR_DB : belowDistantDb));
    }
}
