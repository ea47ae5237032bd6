package dev.interbin.engine.pitch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The candidates of one pitch in consecutive frames, with the log-odds that each is a note. */
final class CandidateTrack {
    /** The log-odds of a frame without a candidate. Less likely candidates are not linked. */
    static final double ABSENT = -4;

    private static final int MAX_GAP = 12;
    private static final double SAME_PITCH_CENTS = 55;

    /** The track's pitch is the mean over about this many frames, one cycle of a vibrato. */
    private static final double MEMORY = 20;

    final int first;
    private final List<ChordFrame.@Nullable Candidate> candidates = new ArrayList<>();
    private final List<Double> logOdds = new ArrayList<>();
    private double pitchHz;
    private double pitchWeight;

    private CandidateTrack(int first) {
        this.first = first;
    }

    /** Links the candidates of all frames. In each frame the likeliest choose first, and take the nearest track. */
    static List<CandidateTrack> link(List<ChordFrame> frames, Classifier<SoundingCue> classifier) {
        record Scored(ChordFrame.Candidate candidate, double logOdds) {}
        List<CandidateTrack> all = new ArrayList<>();
        List<CandidateTrack> open = new ArrayList<>();
        for (int frame = 0; frame < frames.size(); frame++) {
            int now = frame;
            open.removeIf(track -> now - track.end() > MAX_GAP);
            List<Scored> scored = frames.get(frame).candidates().stream()
                    .map(candidate -> new Scored(candidate, classifier.logOdds(candidate.cues())))
                    .filter(each -> each.logOdds() > ABSENT)
                    .sorted(Comparator.comparingDouble(each -> -each.logOdds()))
                    .toList();
            for (Scored each : scored) {
                CandidateTrack nearest = nearest(open, each.candidate().frequencyHz());
                if (nearest == null) {
                    nearest = new CandidateTrack(frame);
                    open.add(nearest);
                    all.add(nearest);
                }
                if (nearest.end() <= frame) {
                    nearest.add(frame, each.candidate(), each.logOdds());
                }
            }
        }
        return all;
    }

    private static @Nullable CandidateTrack nearest(List<CandidateTrack> tracks, double hz) {
        CandidateTrack nearest = null;
        double least = SAME_PITCH_CENTS * Math.log(2) / 1200;
        for (CandidateTrack track : tracks) {
            double distance = 2 * Math.abs(hz - track.pitchHz) / (hz + track.pitchHz);
            if (distance < least) {
                least = distance;
                nearest = track;
            }
        }
        return nearest;
    }

    private void add(int frame, ChordFrame.Candidate candidate, double odds) {
        while (end() < frame) {
            candidates.add(null);
            logOdds.add(ABSENT);
        }
        candidates.add(candidate);
        logOdds.add(odds);
        double weight = Classifier.probability(odds);
        pitchWeight += weight - pitchWeight / MEMORY;
        pitchHz += (candidate.frequencyHz() - pitchHz) * weight / pitchWeight;
    }

    /** Returns the frame after its last. */
    int end() {
        return first + candidates.size();
    }

    ChordFrame.@Nullable Candidate at(int frame) {
        return frame < first || frame >= end() ? null : candidates.get(frame - first);
    }

    double logOdds(int frame) {
        return frame < first || frame >= end() ? ABSENT : logOdds.get(frame - first);
    }

    /** Returns the mean of a figure over the frames from one up to another. Frames without a candidate count as 0. */
    double mean(int from, int to, ToDoubleFunction<ChordFrame.Candidate> figure) {
        double sum = 0;
        for (int frame = from; frame < to; frame++) {
            ChordFrame.Candidate candidate = at(frame);
            sum += candidate == null ? 0 : figure.applyAsDouble(candidate);
        }
        return sum / (to - from);
    }

    double meanLogOdds(int from, int to) {
        return IntStream.range(from, to).mapToDouble(this::logOdds).average().orElse(ABSENT);
    }

    /** Returns the mean pitch of the candidates from one frame up to another, or NaN if there are none. */
    double meanHz(int from, int to) {
        return mean(from, to, ChordFrame.Candidate::frequencyHz) / mean(from, to, candidate -> 1);
    }
}
