package dev.interbin.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One sinusoid of a frame, with the peak that each method found for it. Immutable. */
public final class Partial {
    private static final double MATCH_BINS = 0.75;
    private static final double FLAGGED_MATCH_BINS = 2;

    private static final double SIDE_LOBE_BINS = 8;
    private static final double SIDE_LOBE_SHARE = 0.03;

    /** A parabola that is nearly flat says nothing of how wide its peak is. */
    private static final double WIDEST_PARABOLA_BINS = 16;

    private final Peak best;
    private final Map<Method, Peak> peaks = new EnumMap<>(Method.class);

    /** The range of bins that it sweeps over within the frame. */
    private final double lowBin;

    private final double highBin;

    private Partial(Peak best) {
        this.best = best;
        peaks.put(best.method(), best);
        double below = 0;
        double above = 0;
        if (best.evidence() instanceof Evidence.ChangingTone tone && tone.highestHz() > tone.lowestHz()) {
            // The evidence covers three quarters of the frame.
            double binsPerHz = best.bin() / best.frequencyHz() / 0.75;
            below = (best.frequencyHz() - tone.lowestHz()) * binsPerHz;
            above = (tone.highestHz() - best.frequencyHz()) * binsPerHz;
        } else if (best.evidence() instanceof Evidence.Parabola parabola
                && !best.flags().isEmpty()) {
            // Under the usual windows a glide has fallen by 6 dB halfway out.
            double padding = (parabola.index() + parabola.offset()) / best.bin();
            double width = 2 * Math.sqrt(6 / Math.abs(parabola.halfCurvatureDb())) / padding;
            below = Math.max(0, Math.min(WIDEST_PARABOLA_BINS, width) - FLAGGED_MATCH_BINS);
            above = below;
        }
        lowBin = best.bin() - below;
        highBin = best.bin() + above;
    }

    /**
     * Matches the peaks that several methods found in one frame, and returns the partials by rising frequency. Where a
     * partial sweeps over several bins, a method may see a row of ripples; the strongest of those stands for them all.
     */
    public static List<Partial> match(List<Peak> peaks) {
        List<Partial> partials = new ArrayList<>();
        List<Peak> bestFirst = new ArrayList<>(peaks);
        bestFirst.sort(Comparator.comparing(Peak::method)
                .thenComparingDouble(Peak::amplitude)
                .reversed());
        for (Peak peak : bestFirst) {
            Partial nearest = null;
            for (Partial partial : partials) {
                if (partial.accepts(peak) && (nearest == null || partial.distance(peak) < nearest.distance(peak))) {
                    nearest = partial;
                }
            }
            if (nearest == null) {
                partials.add(new Partial(peak));
            } else {
                nearest.peaks.putIfAbsent(peak.method(), peak);
            }
        }
        partials.sort(Comparator.comparingDouble(partial -> partial.best.bin()));
        return List.copyOf(partials);
    }

    private double distance(Peak peak) {
        return Math.abs(peak.bin() - best.bin());
    }

    private boolean accepts(Peak peak) {
        double outside = Math.max(lowBin - peak.bin(), peak.bin() - highBin);
        if (peak.method() == best.method()) {
            return false;
        }
        if (outside >= FLAGGED_MATCH_BINS) {
            // A moving tone's side lobes pass the gate, which allows only for a steady tone's. The fit found no tone
            // there.
            return best.evidence() instanceof Evidence.ChangingTone
                    && peaks.containsKey(peak.method())
                    && !peak.flags().isEmpty()
                    && outside < SIDE_LOBE_BINS
                    && peak.amplitude() < SIDE_LOBE_SHARE * best.amplitude();
        }
        if (peaks.containsKey(peak.method())) {
            return highBin - lowBin > FLAGGED_MATCH_BINS;
        }
        return !peak.flags().isEmpty() || !best.flags().isEmpty() || outside < MATCH_BINS;
    }

    /** Returns the most exact method's peak. */
    public Peak best() {
        return best;
    }

    /** Returns a method's peak, if it found this partial. */
    public Optional<Peak> peak(Method method) {
        return Optional.ofNullable(peaks.get(method));
    }
}
