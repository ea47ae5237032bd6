package dev.interbin.engine.pitch;

import dev.interbin.engine.Units;
import dev.interbin.engine.music.Pitch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Chooses one pitch candidate, or none, for each frame, so that the total cost is lowest (the Viterbi algorithm). A
 * candidate's voicing cost runs from −1 if it is clearly pitched to 1 if it clearly is not; the other costs are in the
 * same unit.
 */
final class ViterbiDecoder {
    /** The cost of starting or ending a pitched sound. */
    private static final double VOICING_SWITCH_COST = 1;

    private static final double JUMP_COST_PER_OCTAVE = 2.4;

    /** The highest cost of a jump in pitch. */
    private static final double MAX_JUMP_COST = 3;

    /** The cost of a candidate with a score of 0. It falls linearly to 0 at the frame's best score. */
    private static final double MAX_SCORE_COST = 2;

    /** The cost of keeping a pitch through a frame that does not show it, as in the null of a beat. */
    private static final double HOLD_COST = 0.5;

    /** The evidence at which a candidate is as likely pitched as not: a little less than one reliable fundamental. */
    private static final double VOICING_THRESHOLD = 0.8;

    /** A frame whose presence is this far below 0 dB lies just outside a sound. */
    private static final double EDGE_DB = 2.5;

    /**
     * A sound this far under the recent maximum is reverberation or hum. The cost changes over a third of this to each
     * side.
     */
    private static final double QUIET_DB = 35;

    /** The recent maximum decays as a string does: by an amount for each period, plus an amount for each second. */
    private static final double FADE_DB_PER_PERIOD = 0.05;

    private static final double FADE_DB_PER_SECOND = 5;
    private static final int OCTAVES = 16;

    /** A node of the trellis: one choice for a frame, with the cheapest path that leads to it. */
    static final class State {
        /** NaN where there is no pitch. */
        final double frequencyHz;

        final double evidence;
        private final double log2Hz;
        private final double cost;
        private final int backPointer;

        /** The refined pitch, cached on first use. */
        @Nullable
        Pitch refined;

        private State(double frequencyHz, double evidence, double log2Hz, double cost, int backPointer) {
            this.frequencyHz = frequencyHz;
            this.evidence = evidence;
            this.log2Hz = log2Hz;
            this.cost = cost;
            this.backPointer = backPointer;
        }
    }

    private final List<List<State>> columns = new ArrayList<>();

    /** The recent maximum level, for each octave of pitch, since it decays faster for higher ones. */
    private final double[] loudestDb = new double[OCTAVES];

    private List<State> survivors = List.of(new State(Double.NaN, 0, Double.NaN, 0, 0));

    ViterbiDecoder() {
        Arrays.fill(loudestDb, Units.SILENCE_DBFS);
    }

    /** Returns a copy that can be extended without changing this decoder. */
    ViterbiDecoder fork() {
        ViterbiDecoder fork = new ViterbiDecoder();
        fork.columns.addAll(columns);
        fork.survivors = survivors;
        System.arraycopy(loudestDb, 0, fork.loudestDb, 0, OCTAVES);
        return fork;
    }

    /** Adds a frame, given its candidates with the best first. */
    void add(List<PitchCandidate> candidates) {
        Optional<PitchCandidate> best = candidates.stream()
                .filter(candidate -> candidate.evidence() > VOICING_THRESHOLD)
                .findFirst();
        double bestDb = best.map(candidate -> decibels(candidate.power())).orElse(Units.SILENCE_DBFS);
        for (int octave = 0; octave < OCTAVES; octave++) {
            double fade = FADE_DB_PER_SECOND + FADE_DB_PER_PERIOD * Math.sqrt(2) * (1 << octave);
            loudestDb[octave] = Math.max(bestDb, loudestDb[octave] - fade * Pitch.HOP_SECONDS);
        }
        List<State> next = new ArrayList<>();
        next.add(extendBest(Double.NaN, 0, 0));
        for (PitchCandidate candidate : candidates) {
            double lack = Math.max(
                    0, 1 - candidate.score() / best.orElse(candidates.get(0)).score());
            next.add(extendBest(
                    candidate.frequencyHz(), candidate.evidence(), MAX_SCORE_COST * lack - voicing(candidate)));
        }
        if (survivors.size() > 1) {
            int lead = cheapest(1);
            State held = survivors.get(lead);
            next.add(new State(held.frequencyHz, 0, held.log2Hz, held.cost + HOLD_COST, lead));
        }
        survivors = next;
        columns.add(next);
    }

    /**
     * Returns how clearly a candidate is pitched, from −1 to 1. It takes the worst of three tests: enough partials
     * above the noise, power at this very moment, and a level not far below the recent maximum.
     */
    private double voicing(PitchCandidate candidate) {
        double tonal = candidate.evidence() / VOICING_THRESHOLD - 1;
        double present = 1 + decibels(candidate.presence()) / EDGE_DB;
        double under = loudestDb[Math.getExponent(candidate.frequencyHz())] - decibels(candidate.power());
        double loud = 3 * (1 - under / QUIET_DB);
        return Math.max(-1, Math.min(Math.min(1, tonal), Math.min(present, loud)));
    }

    private static double decibels(double power) {
        return Units.toDecibels(power) / 2;
    }

    private State extendBest(double hz, double evidence, double cost) {
        double log2Hz = Math.log(hz) / Math.log(2);
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < survivors.size(); i++) {
            State survivor = survivors.get(i);
            boolean both = hz > 0 && survivor.frequencyHz > 0;
            boolean either = hz > 0 || survivor.frequencyHz > 0;
            double move = both
                    ? Math.min(MAX_JUMP_COST, JUMP_COST_PER_OCTAVE * Math.abs(log2Hz - survivor.log2Hz))
                    : either ? VOICING_SWITCH_COST : 0;
            if (survivor.cost + move < least) {
                least = survivor.cost + move;
                best = i;
            }
        }
        return new State(hz, evidence, log2Hz, least + cost, best);
    }

    private int cheapest(int from) {
        int best = from;
        for (int i = from; i < survivors.size(); i++) {
            best = survivors.get(i).cost < survivors.get(best).cost ? i : best;
        }
        return best;
    }

    /** Returns the number of undecided frames. */
    int length() {
        return columns.size();
    }

    /** Returns the currently best path through the undecided frames. */
    List<State> path() {
        State[] path = new State[columns.size()];
        int index = cheapest(0);
        for (int frame = path.length - 1; frame >= 0; frame--) {
            path[frame] = columns.get(frame).get(index);
            index = path[frame].backPointer;
        }
        return Arrays.asList(path);
    }

    /** Removes the oldest frames, once they have been decided. */
    void drop(int frames) {
        columns.subList(0, frames).clear();
    }
}
