package dev.interbin.engine.tracks;

import dev.interbin.engine.Units;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Adjusts each point's amplitude and phase so that the resynthesised tracks best match the samples within a hop of it.
 * A peak is an average over a whole frame, so it misses faster changes from the player or the room. This is one
 * Gauss-Seidel sweep of the least-squares problem: point by point, strongest first, each against the residual of all
 * the others.
 */
final class AmplitudePhaseRefiner {
    private final int hop;
    private final double rateHz;
    private double[] residual = {};
    private double[] cos = {};
    private double[] sin = {};

    /** Each sample's position within its hop. Reading it from an array lets the JIT compiler use vector instructions. */
    private double[] positions = {};

    private Map<Integer, TrackPoint> before = Map.of();
    private Map<Integer, TrackPoint> current = Map.of();
    private @Nullable Observation pending;
    private boolean residualCarriesOver;

    AmplitudePhaseRefiner(int hop, double rateHz) {
        this.hop = hop;
        this.rateHz = rateHz;
    }

    /**
     * Takes a frame's points, or a null observation at the end of the sound, and returns the previous frame, refined.
     */
    Optional<TrackFrame> add(@Nullable Observation observation, List<TrackPoint> points) {
        Map<Integer, TrackPoint> next = new TreeMap<>();
        points.forEach(point -> next.put(point.track(), point));
        Observation due = pending;
        boolean refined = due != null && due.centreSamples.length > 0;
        if (due != null && refined) {
            computeResidual(due, next);
            current.values().stream()
                    .sorted(Comparator.comparingDouble(point -> -point.amplitude()))
                    .toList()
                    .forEach(point -> current.put(point.track(), refine(point, next)));
        }
        Optional<TrackFrame> done =
                Optional.ofNullable(due).map(frame -> new TrackFrame(frame.timeSeconds, List.copyOf(current.values())));
        residualCarriesOver = refined;
        before = current;
        current = next;
        pending = observation;
        return done;
    }

    /**
     * Computes the samples minus the resynthesised tracks, for a hop on each side. The first half is the previous
     * frame's second half.
     */
    private void computeResidual(Observation due, Map<Integer, TrackPoint> next) {
        if (residual.length == 0) {
            residual = new double[2 * hop];
            cos = new double[2 * hop];
            sin = new double[2 * hop];
            positions = new double[2 * hop];
            Arrays.setAll(positions, n -> n % hop);
        }
        System.arraycopy(
                residualCarriesOver ? residual : due.centreSamples, residualCarriesOver ? hop : 0, residual, 0, hop);
        System.arraycopy(due.centreSamples, hop, residual, hop, hop);
        if (!residualCarriesOver) {
            subtractAll(before, current, 0);
        }
        subtractAll(current, next, hop);
    }

    private void subtractAll(Map<Integer, TrackPoint> earlier, Map<Integer, TrackPoint> later, int offset) {
        earlier.values().forEach(point -> subtract(point, neighbour(point, later, 1), offset));
        later.values().stream()
                .filter(point -> !earlier.containsKey(point.track()))
                .forEach(point -> subtract(neighbour(point, earlier, -1), point, offset));
    }

    private TrackPoint neighbour(TrackPoint point, Map<Integer, TrackPoint> others, int side) {
        TrackPoint other = others.get(point.track());
        return other != null ? other : point.faded(side * hop / rateHz);
    }

    private void subtract(TrackPoint from, TrackPoint to, int offset) {
        new Arc(from, to).phasors(from.timeSeconds(), rateHz, cos, sin, offset, hop);
        mix(-from.amplitude(), -to.amplitude(), offset);
    }

    private void mix(double from, double to, int offset) {
        double amplitudeStep = (to - from) / hop;
        for (int n = offset; n < offset + hop; n++) {
            residual[n] += (from + amplitudeStep * positions[n]) * cos[n];
        }
    }

    private TrackPoint refine(TrackPoint point, Map<Integer, TrackPoint> next) {
        TrackPoint left = neighbour(point, before, -1);
        TrackPoint right = neighbour(point, next, 1);
        new Arc(left, point).phasors(left.timeSeconds(), rateHz, cos, sin, 0, hop);
        new Arc(point, right).phasors(point.timeSeconds(), rateHz, cos, sin, hop, hop);
        double re = 0;
        double im = 0;
        // The sound may go on beyond a track's end, where compensating for the fade-out would overstate the level.
        int from = before.containsKey(point.track()) ? 0 : hop;
        int to = next.containsKey(point.track()) ? 2 * hop : hop + 1;
        for (int n = from; n < to; n++) {
            double weighted = (n < hop ? positions[n] : hop - positions[n]) * residual[n];
            re += weighted * cos[n];
            im -= weighted * sin[n];
        }
        // A point's amplitude envelope is a triangle, whose squares add up to 2/3 of a hop; a cosine's mean square is
        // 1/2.
        double scale = 6.0 / hop / Math.max(hop, to - from);
        re = point.amplitude() + scale * re;
        im = scale * im;
        TrackPoint better = new TrackPoint(
                point.track(),
                point.timeSeconds(),
                point.frequencyHz(),
                Math.hypot(re, im),
                Units.wrapPhase(point.phaseRad() + Math.atan2(im, re)),
                point.inferred());
        mix(left.amplitude(), point.amplitude(), 0);
        mix(point.amplitude(), right.amplitude(), hop);
        subtract(neighbour(better, before, -1), better, 0);
        subtract(better, neighbour(better, next, 1), hop);
        return better;
    }
}
