package dev.interbin.engine.pitch;

import java.util.Map;
import java.util.stream.Stream;

/**
 * Gives the probability of a yes-or-no decision.
 *
 * @param <C> names its cues
 */
interface Classifier<C extends Enum<C>> {
    /** Returns ln(p / (1 − p)), where p is the probability of yes. */
    double logOdds(Cues<C> cues);

    /** Returns a logistic regression: the log-odds are the bias plus the weighted sum of the cues. */
    static <C extends Enum<C>> Classifier<C> logistic(double bias, Map<C, Double> weightOfCue) {
        C[] all = weightOfCue.keySet().iterator().next().getDeclaringClass().getEnumConstants();
        double[] weights = Stream.of(all)
                .mapToDouble(cue -> weightOfCue.getOrDefault(cue, 0.0))
                .toArray();
        return cues -> {
            double sum = bias;
            for (int i = 0; i < cues.values.length; i++) {
                sum += weights[i] * cues.values[i];
            }
            return sum;
        };
    }

    static double probability(double logOdds) {
        return 1 / (1 + Math.exp(-logOdds));
    }
}
