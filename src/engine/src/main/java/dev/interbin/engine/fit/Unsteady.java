package dev.interbin.engine.fit;

import dev.interbin.engine.peaks.Candidate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Models the partials that steady tones do not explain: one envelope for each hump, or a beating pair. */
final class Unsteady {
    /** Tones closer than this share a main lobe, and are heard as one that beats. */
    static final double BEATING_BINS = 2;

    /** A pair has to leave this many times the noise power less than one gliding tone does. */
    private static final double PAIR_MARGIN = 300;

    /** Two maxima are ripples of one hump unless the spectrum between them falls below this share of the lower. */
    private static final double VALLEY = 0.1;

    private static final double SAME_HUMP_BINS = 2.5;
    private static final double RIPPLE_BINS = 16;
    private static final double SKIRT_BINS = 8;
    private static final double SKIRT_AMPLITUDE = 0.1;
    private static final int LEAST_REACH = 2;
    private static final int PAIR_REACH = 3;

    private final Residual residual;
    private final double[] hannPower;

    Unsteady(Residual residual, double[] hannPower) {
        this.residual = residual;
        this.hannPower = hannPower;
    }

    /** Tells whether a cluster's steady tones are far apart, or are a close pair that no single tone could pass for. */
    boolean isResolved(Cluster cluster, double noise) {
        double[] bins = cluster.bins();
        Arrays.sort(bins);
        if (bins.length != 2 || bins[1] - bins[0] >= BEATING_BINS) {
            return true;
        }
        int from = cluster.from(PAIR_REACH);
        int to = cluster.to(PAIR_REACH, residual);
        cluster.partials.forEach(partial -> residual.add(partial.tone, 1, from, to));
        double[] target = residual.excerpt(from, to);
        cluster.partials.forEach(partial -> residual.add(partial.tone, -1, from, to));
        Tone first = cluster.partials.get(0).tone;
        Tone second = cluster.partials.get(1).tone;
        double stronger = first.amplitude() > second.amplitude() ? first.bin() : second.bin();
        double rounding = 1e-11 * LeastSquares.dot(target, target);
        return GlidingTone.misfit(target, from, stronger) > cluster.misfit() + PAIR_MARGIN * noise + rounding;
    }

    /** Returns one partial for each hump, by rising frequency, and puts the tones of the others back. */
    List<Partial> humps(List<Partial> partials) {
        List<Partial> strongestFirst = new ArrayList<>(partials);
        strongestFirst.sort(Comparator.comparingDouble(partial -> -partial.seed.amplitude()));
        NavigableMap<Integer, Partial> stronger = new TreeMap<>();
        List<Partial> kept = new ArrayList<>();
        for (Partial partial : strongestFirst) {
            int at = partial.seed.index();
            if (partial.hidden
                    || belongsTo(partial, stronger.floorEntry(at))
                    || belongsTo(partial, stronger.ceilingEntry(at))) {
                residual.add(partial.tone, 1);
            } else {
                kept.add(partial);
            }
            if (!partial.hidden) {
                stronger.put(at, partial);
            }
        }
        kept.sort(Comparator.comparingDouble(partial -> partial.seed.bin()));
        return kept;
    }

    private boolean belongsTo(Partial partial, Map.@Nullable Entry<Integer, Partial> neighbour) {
        if (neighbour == null) {
            return false;
        }
        Candidate weak = partial.seed;
        Candidate strong = neighbour.getValue().seed;
        double distance = Math.abs(weak.bin() - strong.bin());
        if (distance < SAME_HUMP_BINS
                || (distance < SKIRT_BINS && weak.amplitude() < SKIRT_AMPLITUDE * strong.amplitude())) {
            return true;
        }
        double valley = Double.POSITIVE_INFINITY;
        for (int k = Math.min(weak.index(), strong.index()); k < Math.max(weak.index(), strong.index()); k++) {
            valley = Math.min(valley, hannPower[k]);
        }
        return distance < RIPPLE_BINS && valley > VALLEY * hannPower[weak.index()];
    }

    /** Gives a partial an envelope, or fits its envelope again, over up to half the way to its nearest neighbour. */
    void wrap(Partial partial, double roomBins) {
        double bin = partial.seed.bin();
        int centre = (int) Math.round(bin);
        int reach = (int) Math.max(LEAST_REACH, Math.min(EnvelopeBasis.MOST_REACH, roomBins / 2));
        reach = Math.min(reach, Math.min(centre - 2, residual.last() - centre - 1));
        if (reach >= LEAST_REACH) {
            double noise = residual.noise(bin);
            restore(partial);
            partial.envelope = new Envelope(residual, bin, reach, noise);
            partial.envelope.addTo(residual, -1);
        }
    }

    private void restore(Partial partial) {
        if (partial.envelope == null) {
            residual.add(partial.tone, 1);
        } else {
            partial.envelope.addTo(residual, 1);
        }
    }

    /** Returns the steady tone, or else the pair, that explains a partial now that its neighbours are modelled too. */
    Optional<Cluster> asSteady(Partial partial) {
        Envelope envelope = partial.envelope;
        if (envelope == null) {
            return Optional.empty();
        }
        double noise = residual.noise(partial.seed.bin());
        for (double[] bins : List.of(new double[] {partial.seed.bin()}, envelope.asPair())) {
            if (bins.length == 0) {
                continue;
            }
            List<Partial> tones = new ArrayList<>();
            for (double bin : bins) {
                tones.add(new Partial(partial.seed, bin, false));
            }
            Cluster cluster = new Cluster(tones);
            envelope.addTo(residual, 1);
            cluster.refine(residual);
            if (cluster.isExplained(residual, noise) && isResolved(cluster, noise)) {
                cluster.assess(noise);
                return Optional.of(cluster);
            }
            tones.forEach(tone -> residual.add(tone.tone, 1));
            envelope.addTo(residual, -1);
            if (cluster.misfit() < PAIR_MARGIN * noise) {
                break;
            }
        }
        return Optional.empty();
    }
}
