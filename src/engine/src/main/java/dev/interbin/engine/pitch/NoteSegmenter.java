package dev.interbin.engine.pitch;

import dev.interbin.engine.Units;
import dev.interbin.engine.music.Pitch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * Splits an unbroken run of pitch points into notes, first at attacks in the level and then at changes of pitch. The
 * pitch changes are found by optimal partitioning: a segment of n points costs n·ln(variance), and each cut adds a
 * penalty. Cutting inside a vibrato hardly lowers the variance, whereas cutting at a semitone step between steady notes
 * lowers it greatly.
 */
public final class NoteSegmenter {
    /** A shorter sound is a click or a slip, not a note. */
    public static final int MIN_POINTS = 6;

    /**
     * The longest segment that the partitioning tries, which keeps its time linear. Longer notes are merged again
     * afterwards.
     */
    private static final int MAX_SEGMENT_POINTS = 150;

    /** Segments whose medians are closer than this are one note. */
    public static final double SAME_NOTE_CENTS = 50;

    /** Even a steady voice varies by about this many cents. Its square is added to every variance. */
    private static final double JITTER_CENTS = 15;

    /** The cost of a cut: more than is gained by cutting out half a cycle of a slow vibrato. */
    private static final double CUT_PENALTY = 20;

    /** A segment shorter than this may be a slide or part of a vibrato cycle, and not a note. */
    private static final int BRIEF_POINTS = 15;

    /** A brief segment is a slide if its median is within this many of its own standard deviations of a neighbour's. */
    private static final double SLIDE_DEVIATIONS = 3;

    /** An attack takes no longer than this. */
    private static final int ATTACK_POINTS = 5;

    /** One cycle of a tremolo. */
    private static final int TREMOLO_POINTS = 20;

    private final List<Pitch> run;
    private final double[] cents;
    private final double[] amplitude;
    private final double[] sums;
    private final double[] squares;

    private NoteSegmenter(List<Pitch> run) {
        this.run = run;
        cents = NoteStatistics.cents(run);
        amplitude = run.stream()
                .mapToDouble(pitch -> Units.toAmplitude(pitch.levelDbfs()))
                .toArray();
        sums = new double[cents.length + 1];
        squares = new double[cents.length + 1];
        for (int i = 0; i < cents.length; i++) {
            sums[i + 1] = sums[i] + cents[i];
            squares[i + 1] = squares[i] + cents[i] * cents[i];
        }
    }

    /**
     * Splits a run in which every point has a pitch. The notes cover the whole run; there are none if it is too short
     * for one.
     */
    public static List<List<Pitch>> segment(List<Pitch> run) {
        List<List<Pitch>> notes = new ArrayList<>();
        if (run.size() >= MIN_POINTS) {
            NoteSegmenter segmenter = new NoteSegmenter(run);
            List<Integer> cuts = new ArrayList<>(List.of(0));
            for (int from = 0, to; from < run.size(); from = to) {
                to = segmenter.nextAttack(from);
                List<Integer> edges = segmenter.optimalPartition(from, to);
                segmenter.mergeSlides(edges);
                segmenter.mergeSimilar(edges);
                segmenter.moveCutsToSlideStarts(edges);
                for (int i = 1; i < edges.size(); i++) {
                    cuts.add(edges.get(i));
                }
            }
            segmenter.mergeLeadIns(cuts);
            for (int i = 1; i < cuts.size(); i++) {
                notes.add(run.subList(cuts.get(i - 1), cuts.get(i)));
            }
        }
        return notes;
    }

    /**
     * Joins a brief segment to the next if both have the same pitch, and it has no attack of its own. It is that note's
     * beginning, such as a voiced consonant before the vowel.
     */
    private void mergeLeadIns(List<Integer> cuts) {
        for (int i = cuts.size() - 2; i > 0; i--) {
            int from = cuts.get(i - 1);
            int cut = cuts.get(i);
            if (cut - from < BRIEF_POINTS
                    && !run.get(from).attack()
                    && Math.abs(median(from, cut) - median(cut, cuts.get(i + 1)))
                            < minStep(from, cut, cuts.get(i + 1))) {
                cuts.remove(i);
            }
        }
    }

    /**
     * Returns the index of the next attack, or the end of the run. It is one that the curve marks, or one in the level alone, which either rises out of a dip of 10 dB, as
     * when a note is tongued, or doubles the recent amplitude of a fading note, as when a string is struck again. A
     * tremolo does neither.
     */
    private int nextAttack(int from) {
        double highest = 0;
        for (int i = from; i + MIN_POINTS <= cents.length; i++) {
            highest = Math.max(highest, amplitude[i]);
            if (i >= from + MIN_POINTS && run.get(i).attack()) {
                return i;
            }
            double after = amplitude[i + ATTACK_POINTS];
            // Among other tones the level depends on which partials are counted, and says nothing.
            if (i < from + MIN_POINTS
                    || run.get(i).polyphonic()
                    || amplitude[i] > Math.min(highest / Math.sqrt(2), after / 2)) {
                continue;
            }
            double recentMax = Arrays.stream(amplitude, Math.max(from, i - TREMOLO_POINTS), i)
                    .max()
                    .orElseThrow();
            if (after > highest / 4 && (after > 2 * recentMax || after > Math.max(3 * amplitude[i], 0.6 * recentMax))) {
                int onset = i;
                while (onset + MIN_POINTS < cents.length
                        && amplitude[onset + 1] < amplitude[i] + 0.2 * (after - amplitude[i])) {
                    onset++;
                }
                return onset;
            }
        }
        return cents.length;
    }

    /** Returns the boundaries of the partition with the lowest cost, by dynamic programming. */
    private List<Integer> optimalPartition(int from, int to) {
        double[] cost = new double[to - from + 1];
        int[] start = new int[to - from + 1];
        for (int end = 1; end < cost.length; end++) {
            cost[end] = Double.POSITIVE_INFINITY;
            for (int begin = Math.max(0, end - MAX_SEGMENT_POINTS); begin <= end - MIN_POINTS; begin++) {
                double total = cost[begin]
                        + CUT_PENALTY
                        + (end - begin) * Math.log(variance(from + begin, from + end) + JITTER_CENTS * JITTER_CENTS);
                if (total < cost[end]) {
                    cost[end] = total;
                    start[end] = begin;
                }
            }
        }
        List<Integer> edges = new ArrayList<>(List.of(to));
        for (int end = to - from; end > 0; end = start[end]) {
            edges.add(0, from + start[end]);
        }
        return edges;
    }

    /** Merges neighbouring segments that both slide the same way, with no step between them. */
    private void mergeSlides(List<Integer> edges) {
        for (int i = edges.size() - 2; i > 0; i--) {
            int cut = edges.get(i);
            double before = NoteStatistics.slideCents(cents, edges.get(i - 1), cut);
            double after = NoteStatistics.slideCents(cents, cut, edges.get(i + 1));
            double step = Math.abs(cents[cut + 1] - cents[cut - 2]);
            if (before * after > 0 && Math.min(Math.abs(before), Math.abs(after)) > Math.max(JITTER_CENTS, step)) {
                edges.remove(i);
            }
        }
    }

    /** Merges neighbouring segments whose pitch step is too small for two notes, the least distinct pair first. */
    private void mergeSimilar(List<Integer> edges) {
        List<Double> centres = new ArrayList<>();
        for (int i = 1; i < edges.size(); i++) {
            centres.add(median(edges.get(i - 1), edges.get(i)));
        }
        while (true) {
            int weakest = 0;
            double least = 1;
            for (int i = 1; i < centres.size(); i++) {
                double step = Math.abs(centres.get(i) - centres.get(i - 1));
                double clarity = step / minStep(edges.get(i - 1), edges.get(i), edges.get(i + 1));
                if (clarity < least) {
                    least = clarity;
                    weakest = i;
                }
            }
            if (weakest == 0) {
                return;
            }
            edges.remove(weakest);
            centres.remove(weakest);
            centres.set(weakest - 1, median(edges.get(weakest - 1), edges.get(weakest)));
        }
    }

    /**
     * Returns the smallest step in cents that makes two segments separate notes. It is larger for a brief segment,
     * which may lie within its neighbour's vibrato or be a slide towards it.
     */
    private double minStep(int from, int cut, int to) {
        if (Math.min(cut - from, to - cut) >= BRIEF_POINTS) {
            return SAME_NOTE_CENTS;
        }
        boolean firstIsBrief = cut - from < to - cut;
        double brief = Math.sqrt(firstIsBrief ? variance(from, cut) : variance(cut, to));
        double other = firstIsBrief ? excursion(cut, to) : excursion(from, cut);
        return Math.max(SAME_NOTE_CENTS, Math.max(other + 2 * JITTER_CENTS, SLIDE_DEVIATIONS * brief));
    }

    /** A note that is reached by a slide begins where the slide does, not half-way along it. */
    private void moveCutsToSlideStarts(List<Integer> edges) {
        for (int i = 1; i + 1 < edges.size(); i++) {
            int cut = edges.get(i);
            double before = median(edges.get(i - 1), cut);
            double step = median(cut, edges.get(i + 1)) - before;
            double away = Math.max(Math.abs(step) / 4, excursion(edges.get(i - 1), cut) / 2);
            int earliest = Math.max(edges.get(i - 1) + MIN_POINTS, cut - ATTACK_POINTS);
            while (cut > earliest && (cents[cut - 1] - before) * Math.signum(step) > away) {
                cut--;
            }
            edges.set(i, cut);
        }
    }

    private double median(int from, int to) {
        return new Median().evaluate(Arrays.copyOfRange(cents, from, to));
    }

    /** Returns the 90th percentile of the points' distances from their median, in cents. */
    private double excursion(int from, int to) {
        double centre = median(from, to);
        return Arrays.stream(cents, from, to)
                .map(value -> Math.abs(value - centre))
                .sorted()
                .toArray()[9 * (to - from) / 10];
    }

    private double variance(int from, int to) {
        double mean = (sums[to] - sums[from]) / (to - from);
        return Math.max(0, (squares[to] - squares[from]) / (to - from) - mean * mean);
    }
}
