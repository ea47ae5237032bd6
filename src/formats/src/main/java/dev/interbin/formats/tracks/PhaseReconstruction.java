package dev.interbin.formats.tracks;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.ProgressListener;
import dev.interbin.engine.Units;
import dev.interbin.engine.tracks.Arc;
import dev.interbin.engine.tracks.PartialTrack;
import dev.interbin.engine.tracks.TrackPoint;
import java.util.SplittableRandom;

/**
 * Reconstructs tracks' phases by integrating their frequencies, when a file has no usable phases. Phases that belong to
 * another frequency, as after a transposition, would pull the tone back to that frequency or make it flutter.
 */
final class PhaseReconstruction {
    /**
     * The threshold on the mean cosine of the slip, which is the difference between the stored phase advance and the
     * one that the frequencies imply. The mean is near 1 for measured phases, and near 0 for unrelated ones.
     */
    private static final double MIN_MEAN_COSINE = 0.5;

    /** A track counts as transposed if its mean slip exceeds this, is nearly constant, and spans enough points. */
    private static final double TRANSPOSED_SLIP_RAD = 0.5;

    private static final double MIN_SLIP_COHERENCE = 0.9;
    private static final int MIN_POINTS = 32;

    /** The power-weighted sum of slips as unit vectors. An empty sum has zero slip. */
    private static final class Slips {
        double weights = Double.MIN_NORMAL;
        double re = weights;
        double im;

        void add(double weight, double slipRad) {
            weights += weight;
            re += weight * Math.cos(slipRad);
            im += weight * Math.sin(slipRad);
        }
    }

    private final Slips overall = new Slips();
    private int tracks;
    private int withPhases;
    private int transposed;

    /** Adds a track to the statistics, and tells whether its own phases are usable, provided that most tracks' are. */
    boolean inspect(PartialTrack track) {
        tracks++;
        if (!hasPhases(track)) {
            return false;
        }
        Slips own = new Slips();
        for (int i = 1; i < track.size(); i++) {
            TrackPoint from = track.point(i - 1);
            TrackPoint to = track.point(i);
            double slip = new Arc(from, to).slipRad();
            own.add(from.amplitude() * to.amplitude(), slip);
            overall.add(from.amplitude() * to.amplitude(), slip);
        }
        boolean isTransposed = track.size() >= MIN_POINTS
                && Math.hypot(own.re, own.im) / own.weights > MIN_SLIP_COHERENCE
                && Math.abs(Math.atan2(own.im, own.re)) > TRANSPOSED_SLIP_RAD;
        withPhases++;
        transposed += isTransposed ? 1 : 0;
        return !isTransposed;
    }

    /** Reports unusable phases. Call this, and {@link #withUsablePhases}, only after every track has been inspected. */
    void report(ProgressListener listener) {
        int unusable = mostAgree() ? transposed : withPhases;
        if (unusable > 0) {
            listener.notice(tr(
                    "in {0} of {1} tracks the phases do not fit the frequencies, so the frequencies are followed",
                    unusable, tracks));
        }
    }

    PartialTrack withUsablePhases(PartialTrack track, boolean ownPhases) {
        return ownPhases && mostAgree() ? track : integrated(track);
    }

    private boolean mostAgree() {
        return overall.re / overall.weights >= MIN_MEAN_COSINE;
    }

    /** All-zero phases count as absent, because programs without phase data write zeros. */
    private static boolean hasPhases(PartialTrack track) {
        return track.points().noneMatch(point -> Double.isNaN(point.phaseRad()))
                && track.points().anyMatch(point -> point.phaseRad() != 0);
    }

    /** All tracks but the first start at a pseudo-random phase, because starting all at 0 would add up to a click. */
    private static double startPhase(int number) {
        return number == 1 ? 0 : new SplittableRandom(number).nextDouble(-Math.PI, Math.PI);
    }

    private static PartialTrack integrated(PartialTrack track) {
        PartialTrack.Collector one = new PartialTrack.Collector();
        TrackPoint last = track.point(0);
        double phase = hasPhases(track) ? last.phaseRad() : startPhase(track.number());
        for (int i = 0; i < track.size(); i++) {
            TrackPoint point = track.point(i);
            phase = Units.wrapPhase(phase
                    + Math.PI
                            * (last.frequencyHz() + point.frequencyHz())
                            * (point.timeSeconds() - last.timeSeconds()));
            one.add(new TrackPoint(
                    point.track(), point.timeSeconds(), point.frequencyHz(), point.amplitude(), phase, false));
            last = point;
        }
        return one.tracks().get(0);
    }
}
