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
    private static final double SURE_BINS = 0.005;
    private static final double MOST_SWEEP = 0.05;
    private static final int GAUGES = 5;
    private static final Comparator<FittedPartial> STRONGEST_FIRST =
            Comparator.comparingDouble(partial -> -partial.seed.amplitude());
    private static final int LEAST_REACH = 2;
    private static final int PAIR_REACH = 3;

    private final Residual residual;
    private final double[] hannPower;

    /** How far the sound's partials sweep within the frame, as a share of their frequency. */
    private double sweep;

    Unsteady(Residual residual, double[] hannPower) {
        this.residual = residual;
        this.hannPower = hannPower;
    }

    /**
     * Measures vibrato on the strongest partials. A high harmonic sweeps so far that its hump breaks into ripples, and
     * only the low ones can tell how wide to expect it.
     */
    void gauge(List<FittedPartial> all, List<FittedPartial> unexplained) {
        List<FittedPartial> strongest =
                all.stream().sorted(STRONGEST_FIRST).limit(GAUGES).toList();
        double[] sweeps = new double[strongest.size()];
        for (int i = 0; i < sweeps.length; i++) {
            FittedPartial partial = strongest.get(i);
            double bin = partial.seed.bin();
            int reach = reach(
                    bin,
                    all.stream()
                            .filter(other -> other != partial
                                    && other.seed.amplitude() > SKIRT_AMPLITUDE * partial.seed.amplitude())
                            .mapToDouble(other -> Math.abs(other.seed.bin() - bin))
                            .min()
                            .orElse(Double.POSITIVE_INFINITY));
            if (reach > LEAST_REACH && unexplained.contains(partial)) {
                residual.add(partial.tone, 1);
                Envelope envelope = new Envelope(residual, bin, reach, residual.noise(bin));
                residual.add(partial.tone, -1);
                envelope.dropRipple();
                sweeps[i] = envelope.explained() > 0.95 ? envelope.sweepBins() / bin : 0;
            }
        }
        Arrays.sort(sweeps);
        sweep = sweeps.length == 0 ? 0 : Math.min(MOST_SWEEP, sweeps[(sweeps.length - 1) / 2]);
    }

    /** Tells whether a cluster that passed for steady is faint, and within the vibrato's sweep of another partial. */
    boolean isRipple(Cluster cluster, List<FittedPartial> all) {
        for (FittedPartial partial : cluster.partials) {
            double bin = partial.seed.bin();
            if (partial.deviation > SURE_BINS
                    && sweep * bin > BEATING_BINS
                    && all.stream()
                            .anyMatch(other -> other != partial && Math.abs(other.seed.bin() - bin) < sweepAt(bin))) {
                return true;
            }
        }
        return false;
    }

    private double sweepAt(double bin) {
        return SAME_HUMP_BINS + Math.min(RIPPLE_BINS, sweep * bin);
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
    List<FittedPartial> humps(List<FittedPartial> partials) {
        List<FittedPartial> strongestFirst = new ArrayList<>(partials);
        strongestFirst.sort(STRONGEST_FIRST);
        NavigableMap<Integer, FittedPartial> stronger = new TreeMap<>();
        List<FittedPartial> kept = new ArrayList<>();
        for (FittedPartial partial : strongestFirst) {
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

    private boolean belongsTo(FittedPartial partial, Map.@Nullable Entry<Integer, FittedPartial> neighbour) {
        if (neighbour == null) {
            return false;
        }
        Candidate weak = partial.seed;
        Candidate strong = neighbour.getValue().seed;
        double distance = Math.abs(weak.bin() - strong.bin());
        if (distance < sweepAt(weak.bin())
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
    void wrap(FittedPartial partial, double roomBins) {
        double bin = partial.seed.bin();
        int reach = reach(bin, roomBins);
        if (reach >= LEAST_REACH) {
            double noise = residual.noise(bin);
            restore(partial);
            double middle = centroid(bin, reach);
            partial.envelope = new Envelope(residual, reach(middle, roomBins) == reach ? middle : bin, reach, noise);
            partial.envelope.addTo(residual, -1);
        }
    }

    private int reach(double bin, double roomBins) {
        int centre = (int) Math.round(bin);
        int reach = (int) Math.max(LEAST_REACH, Math.min(EnvelopeBasis.MOST_REACH, roomBins / 2));
        return Math.min(reach, Math.min(centre - 2, residual.last() - centre - 1));
    }

    /** A wide hump's maximum lies where the vibrato turns, at one of its ends. */
    private double centroid(double bin, int reach) {
        int centre = (int) Math.round(bin);
        double moment = 0;
        for (int k = centre - reach; k <= centre + reach; k++) {
            moment += (k - bin) * residual.power(k);
        }
        double shift = moment / residual.energy(centre - reach, centre + reach);
        return Math.abs(shift) > 0.5 ? bin + shift : bin;
    }

    /** Readies an envelope for reading. A partial that sweeps over several bins needs every degree that it has. */
    void finish(FittedPartial partial) {
        if (partial.envelope != null && sweep * partial.seed.bin() < BEATING_BINS) {
            partial.envelope.dropRipple();
        }
    }

    private void restore(FittedPartial partial) {
        if (partial.envelope == null) {
            residual.add(partial.tone, 1);
        } else {
            partial.envelope.addTo(residual, 1);
        }
    }

    /** Returns the steady tone, or else the pair, that explains a partial now that its neighbours are modelled too. */
    Optional<Cluster> asSteady(FittedPartial partial) {
        Envelope envelope = partial.envelope;
        if (envelope == null) {
            return Optional.empty();
        }
        double noise = residual.noise(partial.seed.bin());
        for (double[] bins : List.of(new double[] {partial.seed.bin()}, envelope.asPair())) {
            if (bins.length == 0) {
                continue;
            }
            List<FittedPartial> tones = new ArrayList<>();
            for (double bin : bins) {
                tones.add(new FittedPartial(partial.seed, bin, false));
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
