package dev.interbin.formats.tracks;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.Monitor;
import dev.interbin.engine.Units;
import dev.interbin.engine.tracks.Arc;
import dev.interbin.engine.tracks.PartialTrack;
import dev.interbin.engine.tracks.TrackPoint;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Gives tracks the phases that their frequencies imply, where a file has none that can be used. A phase that belongs to
 * another frequency, as after a transposition, would pull the tone back there or make it flutter.
 */
final class Phases {
    /** The mean cosine of the slip from point to point is near 1 for measured phases, and near 0 for unrelated ones. */
    private static final double AGREEING = 0.5;

    /** One track was moved to another frequency if it slips by at least this much, nearly alike, at so many points. */
    private static final double MOVED_RAD = 0.5;

    private static final double ALIKE = 0.9;
    private static final int ENOUGH_POINTS = 32;

    private record Slip(double length, double angleRad) {}

    private Phases() {}

    static List<List<PartialTrack>> completed(List<List<PartialTrack>> channels, Monitor monitor) {
        List<PartialTrack> all = channels.stream().flatMap(List::stream).toList();
        List<PartialTrack> phased = all.stream().filter(Phases::hasPhases).toList();
        Slip overall = meanSlip(phased);
        boolean mostAgree = overall.length() * Math.cos(overall.angleRad()) >= AGREEING;
        Set<PartialTrack> usable =
                phased.stream().filter(track -> mostAgree && !isMoved(track)).collect(Collectors.toSet());
        if (usable.size() < phased.size()) {
            monitor.notice(tr(
                    "in {0} of {1} tracks the phases do not fit the frequencies, so the frequencies are followed",
                    phased.size() - usable.size(), all.size()));
        }
        return channels.stream()
                .map(tracks -> tracks.stream()
                        .map(track -> usable.contains(track) ? track : integrated(track))
                        .toList())
                .toList();
    }

    /** A program that knows no phases writes zeros. */
    private static boolean hasPhases(PartialTrack track) {
        return track.points().noneMatch(point -> Double.isNaN(point.phaseRad()))
                && track.points().anyMatch(point -> point.phaseRad() != 0);
    }

    private static boolean isMoved(PartialTrack track) {
        Slip slip = meanSlip(List.of(track));
        return track.size() >= ENOUGH_POINTS && slip.length() > ALIKE && Math.abs(slip.angleRad()) > MOVED_RAD;
    }

    /** Returns the mean of the slips as unit vectors, weighted by power. With none, there is no slip. */
    private static Slip meanSlip(List<PartialTrack> tracks) {
        double weights = Double.MIN_NORMAL;
        double re = weights;
        double im = 0;
        for (PartialTrack track : tracks) {
            for (int i = 1; i < track.size(); i++) {
                TrackPoint from = track.point(i - 1);
                TrackPoint to = track.point(i);
                double weight = from.amplitude() * to.amplitude();
                double slip = new Arc(from, to).slipRad();
                weights += weight;
                re += weight * Math.cos(slip);
                im += weight * Math.sin(slip);
            }
        }
        return new Slip(Math.hypot(re, im) / weights, Math.atan2(im, re));
    }

    private static PartialTrack integrated(PartialTrack track) {
        PartialTrack.Collector one = new PartialTrack.Collector();
        TrackPoint last = track.point(0);
        double phase = Double.isNaN(last.phaseRad()) ? 0 : last.phaseRad();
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
