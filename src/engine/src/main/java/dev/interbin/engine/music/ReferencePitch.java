package dev.interbin.engine.music;

import java.util.List;
import java.util.Optional;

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

    /**
     * Returns the circular mean of the notes' offsets, with a semitone as the full circle. It is empty if the Rayleigh
     * test finds no common offset, as in speech or with fewer than three notes. Flagged notes do not count.
     */
    public static Optional<ReferencePitch> of(List<PlayedNote> notes, Tuning tuning) {
        double cosines = 0;
        double sines = 0;
        double total = 0;
        double squares = 0;
        for (PlayedNote note : notes) {
            double weight = note.flags().isEmpty() ? Math.min(MAX_WEIGHT_SECONDS, note.seconds()) : 0;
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
        double hz = tuning.a4Hz() * Math.pow(2, octavesPerRad * Math.atan2(sines, cosines));
        return Optional.of(new ReferencePitch(hz, hz * Math.log(2) * octavesPerRad * errorRad));
    }
}
