package dev.interbin.engine.pitch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Chooses one pitch candidate, or none, for each frame, so that the total cost is lowest (the Viterbi algorithm). Costs
 * are negative logarithms of probabilities, relative to having no pitch.
 */
final class ViterbiDecoder {
    /** A pitch that a frame may have. The frequency is NaN for none. */
    record Choice(double frequencyHz, double evidence, double cost) {}

    /** A node of the trellis: one choice for a frame, with the cheapest path that leads to it. */
    private record State(Choice choice, double log2Hz, double cost, int backPointer) {}

    private static final Choice NO_PITCH = new Choice(Double.NaN, 0, 0);

    private final PitchModel.VoiceCosts costs;
    private final List<List<State>> columns = new ArrayList<>();
    private List<State> survivors = List.of(new State(NO_PITCH, Double.NaN, 0, 0));

    ViterbiDecoder(PitchModel.VoiceCosts costs) {
        this.costs = costs;
    }

    /** Returns a copy that can be extended without changing this decoder. */
    ViterbiDecoder fork() {
        ViterbiDecoder fork = new ViterbiDecoder(costs);
        fork.columns.addAll(columns);
        fork.survivors = survivors;
        return fork;
    }

    /** Adds a frame. It may also have no pitch, or hold the one before. */
    void add(List<Choice> choices) {
        List<State> next = new ArrayList<>();
        next.add(extendBest(NO_PITCH));
        choices.forEach(choice -> next.add(extendBest(choice)));
        if (survivors.size() > 1) {
            int lead = cheapest(1);
            State held = survivors.get(lead);
            next.add(new State(
                    new Choice(held.choice.frequencyHz, 0, costs.holdCost()),
                    held.log2Hz,
                    held.cost + costs.holdCost(),
                    lead));
        }
        survivors = next;
        columns.add(next);
    }

    private State extendBest(Choice choice) {
        double hz = choice.frequencyHz;
        double log2Hz = Math.log(hz) / Math.log(2);
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < survivors.size(); i++) {
            State survivor = survivors.get(i);
            boolean both = hz > 0 && survivor.choice.frequencyHz > 0;
            boolean either = hz > 0 || survivor.choice.frequencyHz > 0;
            double move = both
                    ? Math.min(costs.maxJumpCost(), costs.jumpCostPerOctave() * Math.abs(log2Hz - survivor.log2Hz))
                    : either ? costs.switchCost() : 0;
            if (survivor.cost + move < least) {
                least = survivor.cost + move;
                best = i;
            }
        }
        return new State(choice, log2Hz, least + choice.cost, best);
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
    List<Choice> path() {
        Choice[] path = new Choice[columns.size()];
        int index = cheapest(0);
        for (int frame = path.length - 1; frame >= 0; frame--) {
            path[frame] = columns.get(frame).get(index).choice;
            index = columns.get(frame).get(index).backPointer;
        }
        return Arrays.asList(path);
    }

    /** Removes the oldest frames, once they have been decided. */
    void drop(int frames) {
        columns.subList(0, frames).clear();
    }
}
