package dev.interbin.synthesis;

import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.Recording;
import dev.interbin.engine.tracks.PartialTrack;
import dev.interbin.engine.tracks.PartialTracker;
import dev.interbin.engine.tracks.TrackPoint;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Extrapolates a track to the start and the end of its sound. No frame can be centred there, so the track of a tone that
 * runs to the edge stops up to half a frame short of it, and an edit would leave that part of the tone as it was.
 */
final class TrackEnds {
    /** The last whole frame is centred less than half a frame and one hop from the edge. */
    private static final int MAX_GAP_HOPS = PartialTracker.HOPS_PER_FRAME / 2 + 1;

    private TrackEnds() {}

    /** Returns the track with inferred points up to each nearby edge of the sound, if the partial sounds that far. */
    static PartialTrack extend(PartialTrack track, Recording sound, ChannelChoice channel) throws IOException {
        int last = track.size() - 1;
        if (last < 1) {
            return track;
        }
        double rateHz = sound.sampleRateHz();
        double endSeconds = sound.exactEnd() / rateHz;
        Recording mono = new OneChannel(sound, channel);
        List<TrackPoint> points = extrapolate(track.point(1), track.point(0), sound.start() / rateHz, mono);
        Collections.reverse(points);
        track.points().forEach(points::add);
        points.addAll(extrapolate(track.point(last - 1), track.point(last), endSeconds, mono));
        PartialTrack.Collector extended = new PartialTrack.Collector();
        points.forEach(extended::add);
        return extended.tracks().get(0);
    }

    /**
     * Returns points a hop apart, from beyond {@code outer} to the edge, at the same frequency. A falling amplitude goes
     * on falling. It is also limited to the sound's own peak, so that no tone is added to a silent edge.
     */
    private static List<TrackPoint> extrapolate(TrackPoint inner, TrackPoint outer, double edgeSeconds, Recording mono)
            throws IOException {
        double hopSeconds = outer.timeSeconds() - inner.timeSeconds();
        double gapHops = (edgeSeconds - outer.timeSeconds()) / hopSeconds;
        double halfSampleHops = 0.5 / mono.sampleRateHz() / Math.abs(hopSeconds);
        List<TrackPoint> points = new ArrayList<>();
        if (gapHops > MAX_GAP_HOPS || !goesOn(outer, edgeSeconds, mono)) {
            return points;
        }
        double fallPerHop = outer.amplitude() < inner.amplitude() ? outer.amplitude() / inner.amplitude() : 1;
        double limit = Double.POSITIVE_INFINITY;
        for (int step = 0; step < gapHops - halfSampleHops; step++) {
            double hops = Math.min(step + 1, gapHops);
            TrackPoint next = outer.faded(hops * hopSeconds);
            // Half a period is the shortest time in which a sinusoid is sure to reach its peak.
            double reachSeconds = Math.max(Math.abs(hopSeconds), 1 / outer.frequencyHz()) / 2;
            limit = Math.min(limit, peak(mono, next.timeSeconds(), reachSeconds));
            points.add(new TrackPoint(
                    next.track(),
                    next.timeSeconds(),
                    next.frequencyHz(),
                    Math.min(limit, outer.amplitude() * Math.pow(fallPerHop, hops)),
                    next.phaseRad(),
                    true));
        }
        return points;
    }

    /**
     * Tells whether the partial sounds between a point and the edge: subtracting its continuation s must lower the energy
     * of the sound x there, so Σ w·s·(2x − s) > 0. The Hann window w keeps other partials out of the sum.
     */
    private static boolean goesOn(TrackPoint point, double edgeSeconds, Recording mono) throws IOException {
        long first = mono.sampleAt(Math.min(point.timeSeconds(), edgeSeconds));
        double[][] samples = new double[1][(int) mono.sampleAt(Math.abs(edgeSeconds - point.timeSeconds()))];
        int count = mono.read(first, samples[0].length, samples);
        double removed = 0;
        for (int n = 0; n < count; n++) {
            double seconds = (first + n) / mono.sampleRateHz() - point.timeSeconds();
            double tone = point.amplitude() * Math.cos(point.phaseRad() + 2 * Math.PI * point.frequencyHz() * seconds);
            removed += (1 - Math.cos(2 * Math.PI * (n + 0.5) / count)) * tone * (2 * samples[0][n] - tone);
        }
        return removed > 0;
    }

    /** Returns the largest sample magnitude within reach of a time, leaving out missing samples. */
    private static double peak(Recording mono, double seconds, double reachSeconds) throws IOException {
        long first = Math.max(mono.start(), mono.sampleAt(seconds - reachSeconds));
        double[][] samples = new double[1][(int) (mono.sampleAt(seconds + reachSeconds) - first)];
        int count = mono.read(first, samples[0].length, samples);
        return Arrays.stream(samples[0], 0, count)
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
    }
}
