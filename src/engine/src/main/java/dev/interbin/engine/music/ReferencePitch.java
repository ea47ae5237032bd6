package dev.interbin.engine.music;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * The pitch of A4 to which some notes were played.
 *
 * @param a4Hz the reference that fits them best, within a quarter tone of the tuning's own
 * @param deviationHz its standard error
 */
public record ReferencePitch(double a4Hz, double deviationHz) {
    /** A longer note counts no more than one of this length, so that one drone does not decide. */
    private static final double MAX_WEIGHT_SECONDS = 1;

    /** The chance that notes with no common reference are given one. */
    private static final double FALSE_ALARM_RATE = 0.1;

    /** A note is an outlier beyond this many median absolute deviations from the median: three standard deviations. */
    private static final double OUTLIER_DEVIATIONS = 4.5;

    /** A note this near to the median is never an outlier. */
    private static final double MIN_OUTLIER_CENTS = 10;

    /**
     * Returns the mean of the notes' offsets, with a semitone as the full circle. Outliers, such as one string that is
     * out of tune, do not move it. It is empty if the Rayleigh test finds no common offset, as in speech or with fewer
     * than three notes. Flagged notes do not count.
     */
    public static Optional<ReferencePitch> of(List<PlayedNote> notes, Tuning tuning) {
        double cosines = 0;
        double sines = 0;
        double total = 0;
        double squares = 0;
        for (PlayedNote note : notes) {
            double weight = weight(note);
            double angle = 2 * Math.PI * tuning.nearestNote(note.frequencyHz()).cents() / 100;
            cosines += weight * Math.cos(angle);
            sines += weight * Math.sin(angle);
            total += weight;
            squares += weight * weight;
        }
        double count = total * total / squares;
        double resultant = Math.min(1, Math.hypot(cosines, sines) / total);
        if (!(Math.exp(-count * resultant * resultant) < FALSE_ALARM_RATE)) {
            return Optional.empty();
        }
        // The standard error of a wrapped normal distribution's mean direction.
        double errorRad = Math.sqrt((1 - Math.pow(resultant, 4)) / (2 * (count - 1))) / resultant;
        double octavesPerRad = 1 / (24 * Math.PI);
        double centre = 1200 * octavesPerRad * Math.atan2(sines, cosines);
        double cents = centre
                + meanWithoutOutliers(
                        notes,
                        note -> Math.IEEEremainder(
                                tuning.nearestNote(note.frequencyHz()).cents() - centre, 100));
        double hz = tuning.a4Hz() * Math.pow(2, cents / 1200);
        return Optional.of(new ReferencePitch(hz, hz * Math.log(2) * octavesPerRad * errorRad));
    }

    private static double weight(PlayedNote note) {
        return note.flags().isEmpty() ? Math.min(MAX_WEIGHT_SECONDS, note.seconds()) : 0;
    }

    private static double totalWeight(List<PlayedNote> notes) {
        return notes.stream().mapToDouble(ReferencePitch::weight).sum();
    }

    private static double meanWithoutOutliers(List<PlayedNote> notes, ToDoubleFunction<PlayedNote> cents) {
        double median = weightedMedian(notes, cents);
        ToDoubleFunction<PlayedNote> distance = note -> Math.abs(cents.applyAsDouble(note) - median);
        double limit = Math.max(MIN_OUTLIER_CENTS, OUTLIER_DEVIATIONS * weightedMedian(notes, distance));
        List<PlayedNote> kept = notes.stream()
                .filter(note -> distance.applyAsDouble(note) <= limit)
                .toList();
        return kept.stream()
                        .mapToDouble(note -> weight(note) * cents.applyAsDouble(note))
                        .sum()
                / totalWeight(kept);
    }

    /** If the weight divides evenly, it returns the point between the two halves. */
    private static double weightedMedian(List<PlayedNote> notes, ToDoubleFunction<PlayedNote> value) {
        Comparator<PlayedNote> rising = Comparator.comparingDouble(value);
        return (value.applyAsDouble(middle(notes, rising)) + value.applyAsDouble(middle(notes, rising.reversed()))) / 2;
    }

    /** Returns the note that completes half of the total weight. */
    private static PlayedNote middle(List<PlayedNote> notes, Comparator<PlayedNote> order) {
        List<PlayedNote> sorted = notes.stream().sorted(order).toList();
        int index = 0;
        for (double left = totalWeight(notes) / 2; weight(sorted.get(index)) < left; index++) {
            left -= weight(sorted.get(index));
        }
        return sorted.get(index);
    }
}
