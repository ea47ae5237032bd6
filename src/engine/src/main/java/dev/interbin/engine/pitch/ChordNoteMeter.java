package dev.interbin.engine.pitch;

import dev.interbin.engine.Units;
import dev.interbin.engine.music.NoteFlag;
import dev.interbin.engine.music.Pitch;
import dev.interbin.engine.music.PlayedNote;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** Measures the frequency of each note of a chord, from the partials that it shares with no other note. */
final class ChordNoteMeter {
    /** Half the window. Nearer to a note's ends, the window holds only a part of it. */
    private static final int EDGE_FRAMES = (int) (ChordFrameAnalyser.WINDOW_SECONDS / 2 * Pitch.PER_SECOND);

    /** Partials that are closer than this pull each other's peaks: 2.5 bins. */
    private static final double CLEAR_HZ = 2.5 / ChordFrameAnalyser.WINDOW_SECONDS;

    /** The time over which a peak's frequency is averaged, as a standard deviation. */
    private static final double SMOOTHING_SECONDS = 0.15 * ChordFrameAnalyser.WINDOW_SECONDS;

    /** Interpolating a peak is exact to about this. */
    private static final double MIN_DEVIATION_HZ = 0.005;

    /** A note with no partial of its own is pulled towards the others, which are seldom further off than this. */
    private static final double SHARED_DEVIATION_CENTS = 10;

    private static final double MIN_RELIABILITY = 0.3;

    private final List<ChordFrame> frames;
    private final List<ChordDecoder.Segment> notes;
    private final StiffStringFit fit = new StiffStringFit(HarmonicComb.HARMONICS);

    ChordNoteMeter(List<ChordFrame> frames, List<ChordDecoder.Segment> notes) {
        this.frames = frames;
        this.notes = notes;
    }

    /** Describes the part of a note from one frame up to another. */
    PlayedNote measure(ChordDecoder.Segment note, int from, int to) {
        List<CandidateTrack> others = notes.stream()
                .filter(other -> other.track() != note.track()
                        && other.from() < to + EDGE_FRAMES
                        && other.track().end() > from)
                .map(ChordDecoder.Segment::track)
                .distinct()
                .toList();
        int edge = Math.min(EDGE_FRAMES, (to - from) / 4);
        List<Pitch> own = new ArrayList<>();
        List<Pitch> all = new ArrayList<>();
        List<Double> errorsHz = new ArrayList<>();
        for (int frame = from + edge; frame < to - edge; frame++) {
            ChordFrame.Candidate candidate = note.track().at(frame);
            if (candidate != null) {
                Optional<Pitch> point = point(frame, candidate, others);
                point.ifPresent(found -> errorsHz.add(fit.standardErrorHz()));
                point.ifPresent(own::add);
                all.add(point.orElseGet(() -> pitch(candidate, candidate.frequencyHz(), OptionalDouble.empty())));
            }
        }
        boolean isShared = 3 * own.size() <= all.size();
        List<Pitch> points = !isShared
                ? own
                : !all.isEmpty()
                        ? all
                        : List.of(new Pitch(
                                0,
                                OptionalDouble.of(note.frequencyHz()),
                                0,
                                Units.SILENCE_DBFS,
                                OptionalDouble.empty()));
        PlayedNote found = NoteStatistics.describe(points, hz -> SMOOTHING_SECONDS);
        // The partials' disagreement does not average out over time.
        double systematicHz = isShared
                ? found.frequencyHz() * Math.log(2) / 1200 * SHARED_DEVIATION_CENTS
                : Math.max(
                        MIN_DEVIATION_HZ,
                        new Median()
                                .evaluate(errorsHz.stream()
                                        .mapToDouble(Double::doubleValue)
                                        .toArray()));
        Set<NoteFlag> flags = new HashSet<>(found.flags());
        if (isShared) {
            flags.add(NoteFlag.SHARED);
        }
        return new PlayedNote(
                frames.get(from).seconds(),
                frames.get(to - 1).seconds() + Pitch.HOP_SECONDS,
                found.frequencyHz(),
                Math.hypot(found.deviationHz(), systematicHz),
                Units.toDecibels(IntStream.range(from, to)
                        .mapToDouble(frame -> note.track().mean(frame, frame + 1, ChordFrame.Candidate::amplitude))
                        .max()
                        .orElseThrow()),
                // Shared partials beat, which looks like a vibrato.
                found.vibrato().filter(vibrato -> !isShared && 10 * own.size() > 9 * (to - from - 2 * edge)),
                found.inharmonicity(),
                flags);
    }

    /** Fits a note's unshared partials in one frame, if it has any. */
    private Optional<Pitch> point(int frame, ChordFrame.Candidate candidate, List<CandidateTrack> others) {
        SpectralPeaks peaks = frames.get(frame).peaks();
        fit.clear();
        for (int number = 1; number < candidate.harmonicPeaks().length; number++) {
            int peak = candidate.harmonicPeaks()[number];
            if (peak >= 0 && peaks.reliability[peak] > MIN_RELIABILITY && !isShared(frame, candidate, peak, others)) {
                fit.add(number, peaks.frequencyHz[peak], peaks.power[peak]);
            }
        }
        if (fit.isEmpty()) {
            return Optional.empty();
        }
        fit.fit();
        return Optional.of(pitch(candidate, fit.fundamentalHz(), fit.inharmonicity()));
    }

    private boolean isShared(int frame, ChordFrame.Candidate own, int peak, List<CandidateTrack> others) {
        SpectralPeaks peaks = frames.get(frame).peaks();
        double hz = peaks.frequencyHz[peak];
        for (CandidateTrack track : others) {
            ChordFrame.Candidate other = track.at(frame);
            int number = other == null ? 0 : (int) Math.round(hz / other.frequencyHz());
            if (other == null || number == 0) {
                continue;
            }
            // Beyond the harmonics that were assigned, only the pitches can say whether partials coincide.
            boolean coincides = number < other.harmonicPeaks().length
                    ? other.harmonicPeaks()[number] >= 0
                            && Math.abs(peaks.frequencyHz[other.harmonicPeaks()[number]] - hz) < CLEAR_HZ
                    : HarmonicSeries.isHarmonic(own.frequencyHz(), other.frequencyHz());
            if (coincides) {
                return true;
            }
        }
        return false;
    }

    private static Pitch pitch(ChordFrame.Candidate candidate, double hz, OptionalDouble inharmonicity) {
        return new Pitch(
                candidate.cues().seconds,
                OptionalDouble.of(hz),
                1,
                Units.toDecibels(candidate.amplitude()),
                inharmonicity);
    }
}
