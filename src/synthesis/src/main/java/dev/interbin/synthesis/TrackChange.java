package dev.interbin.synthesis;

import dev.interbin.engine.Units;
import dev.interbin.engine.tracks.Arc;
import dev.interbin.engine.tracks.PartialTrack;
import dev.interbin.engine.tracks.TrackPoint;
import java.util.Optional;

/**
 * A change of a partial's level and frequency. The frequency is first transposed, and then shifted.
 *
 * @param gainDb the change of level; negative infinity deletes the partial
 * @param cents the transposition
 * @param shiftHz what is added to the frequency
 */
public record TrackChange(double gainDb, double cents, double shiftHz) {
    public static final TrackChange NONE = new TrackChange(0, 0, 0);
    public static final TrackChange DELETE = new TrackChange(Double.NEGATIVE_INFINITY, 0, 0);

    public double frequencyHz(double beforeHz) {
        return ratio() * beforeHz + shiftHz;
    }

    private double ratio() {
        return Math.pow(2, cents / 1200);
    }

    /** Returns the changed track, unless it is deleted. Its phase advances from the same first value, at the new frequency. */
    public Optional<PartialTrack> apply(PartialTrack track) {
        if (gainDb == Double.NEGATIVE_INFINITY) {
            return Optional.empty();
        }
        PartialTrack.Collector changed = new PartialTrack.Collector();
        double phase = track.point(0).phaseRad();
        for (int i = 0; i < track.size(); i++) {
            TrackPoint point = track.point(i);
            if (i > 0) {
                TrackPoint before = track.point(i - 1);
                double seconds = point.timeSeconds() - before.timeSeconds();
                double advance = Math.PI * (before.frequencyHz() + point.frequencyHz()) * seconds
                        + new Arc(before, point).slipRad();
                phase = Units.wrapPhase(phase + ratio() * advance + 2 * Math.PI * shiftHz * seconds);
            }
            changed.add(new TrackPoint(
                    track.number(),
                    point.timeSeconds(),
                    frequencyHz(point.frequencyHz()),
                    point.amplitude() * Units.toAmplitude(gainDb),
                    phase,
                    point.inferred()));
        }
        return Optional.of(changed.tracks().get(0));
    }
}
