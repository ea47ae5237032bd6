package dev.interbin.engine.pitch;

import dev.interbin.engine.Units;
import dev.interbin.engine.music.Pitch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Chooses one guess or none for each frame, so that the whole path costs least (Viterbi). A frame that is clearly voiced
 * earns 1 and one that is clearly not costs 1; the other costs are in the same unit.
 */
final class Trellis {
    /** For starting or ending a sound. */
    private static final double SWITCH = 1;

    private static final double PER_OCTAVE = 2.4;

    /** No leap costs more. */
    private static final double LEAP = 3;

    /** For a guess that explains nothing, next to the frame's best. */
    private static final double WORST = 2;

    /** For keeping a pitch through a frame that does not show it, as at the bottom of a beat. */
    private static final double HOLD = 0.5;

    /** The evidence at which a guess is as likely a pitch as not: a little less than one sure fundamental. */
    private static final double ENOUGH = 0.8;

    /** With its presence down by this much, a frame lies just outside a sound. */
    private static final double EDGE_DB = 2.5;

    /** A sound this far under the recent loudest is the room or the hum, give or take a third. */
    private static final double QUIET_DB = 35;

    /** The recent loudest fades as a string does: with each period, and slowly in any case. */
    private static final double FADE_DB_PER_PERIOD = 0.05;

    private static final double FADE_DB_PER_SECOND = 5;
    private static final int OCTAVES = 16;

    /** One way to explain the sound up to a frame. */
    static final class State {
        /** NaN where there is no pitch. */
        final double frequencyHz;

        final double evidence;
        private final double octaves;
        private final double cost;
        private final int before;

        /** The finished pitch, kept once it has been asked for. */
        @Nullable
        Pitch refined;

        private State(double frequencyHz, double evidence, double octaves, double cost, int before) {
            this.frequencyHz = frequencyHz;
            this.evidence = evidence;
            this.octaves = octaves;
            this.cost = cost;
            this.before = before;
        }
    }

    private final List<List<State>> columns = new ArrayList<>();

    /** For the pitches of each octave. */
    private final double[] loudestDb = new double[OCTAVES];

    private List<State> heads = List.of(new State(Double.NaN, 0, Double.NaN, 0, 0));

    Trellis() {
        Arrays.fill(loudestDb, Units.SILENCE_DBFS);
    }

    /** Returns a trellis that goes on from here, and leaves this one as it is. */
    Trellis fork() {
        Trellis fork = new Trellis();
        fork.columns.addAll(columns);
        fork.heads = heads;
        System.arraycopy(loudestDb, 0, fork.loudestDb, 0, OCTAVES);
        return fork;
    }

    /** Adds a frame's guesses, the best first. */
    void add(List<Guess> guesses) {
        Optional<Guess> best =
                guesses.stream().filter(guess -> guess.evidence() > ENOUGH).findFirst();
        double bestDb = best.map(guess -> decibels(guess.power())).orElse(Units.SILENCE_DBFS);
        for (int octave = 0; octave < OCTAVES; octave++) {
            double fade = FADE_DB_PER_SECOND + FADE_DB_PER_PERIOD * Math.sqrt(2) * (1 << octave);
            loudestDb[octave] = Math.max(bestDb, loudestDb[octave] - fade * Pitch.HOP_SECONDS);
        }
        List<State> next = new ArrayList<>();
        next.add(reach(Double.NaN, 0, 0));
        for (Guess guess : guesses) {
            double lack =
                    Math.max(0, 1 - guess.score() / best.orElse(guesses.get(0)).score());
            next.add(reach(guess.frequencyHz(), guess.evidence(), WORST * lack - voicing(guess)));
        }
        if (heads.size() > 1) {
            int lead = cheapest(1);
            State held = heads.get(lead);
            next.add(new State(held.frequencyHz, 0, held.octaves, held.cost + HOLD, lead));
        }
        heads = next;
        columns.add(next);
    }

    /** A pitch must be tonal, there at this very moment, and not lost under what went before. */
    private double voicing(Guess guess) {
        double tonal = guess.evidence() / ENOUGH - 1;
        double present = 1 + decibels(guess.presence()) / EDGE_DB;
        double under = loudestDb[Math.getExponent(guess.frequencyHz())] - decibels(guess.power());
        double loud = 3 * (1 - under / QUIET_DB);
        return Math.max(-1, Math.min(Math.min(1, tonal), Math.min(present, loud)));
    }

    private static double decibels(double power) {
        return Units.toDecibels(power) / 2;
    }

    private State reach(double hz, double evidence, double cost) {
        double octaves = Math.log(hz) / Math.log(2);
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < heads.size(); i++) {
            State head = heads.get(i);
            boolean both = hz > 0 && head.frequencyHz > 0;
            boolean either = hz > 0 || head.frequencyHz > 0;
            double move = both ? Math.min(LEAP, PER_OCTAVE * Math.abs(octaves - head.octaves)) : either ? SWITCH : 0;
            if (head.cost + move < least) {
                least = head.cost + move;
                best = i;
            }
        }
        return new State(hz, evidence, octaves, least + cost, best);
    }

    private int cheapest(int from) {
        int best = from;
        for (int i = from; i < heads.size(); i++) {
            best = heads.get(i).cost < heads.get(best).cost ? i : best;
        }
        return best;
    }

    /** Returns the number of frames that are still open. */
    int length() {
        return columns.size();
    }

    /** Returns the best path through the open frames, as it looks now. */
    List<State> path() {
        State[] path = new State[columns.size()];
        int index = cheapest(0);
        for (int frame = path.length - 1; frame >= 0; frame--) {
            path[frame] = columns.get(frame).get(index);
            index = path[frame].before;
        }
        return Arrays.asList(path);
    }

    /** Closes the oldest frames. */
    void drop(int frames) {
        columns.subList(0, frames).clear();
    }
}
