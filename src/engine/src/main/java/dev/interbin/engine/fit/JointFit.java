package dev.interbin.engine.fit;

import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Peak;
import dev.interbin.engine.Units;
import dev.interbin.engine.Window;
import dev.interbin.engine.peaks.Candidate;
import dev.interbin.engine.peaks.Frame;
import dev.interbin.engine.peaks.NoiseFloor;
import dev.interbin.engine.peaks.ParabolaSearch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;

/** Takes one frame after another through the stages of the fit. */
final class JointFit {
    /** Partials that are not reported still leak into those that are, so more are fitted than asked for. */
    private static final int LEAST_SEEDS = 128;

    private static final double SEEDS_BELOW_THRESHOLD_DB = 20;
    private static final int MOST_SWEEPS = 8;
    private static final int SEARCHES = 2;
    private static final double LEAST_HIDDEN_DISTANCE = 2.5;
    private static final double SKIRT_BINS = 16;

    /** Anything this far below the strongest partial is rounding. */
    private static final double ROUNDING = 1e-10;

    private final int length;
    private final ParabolaSearch seeds;
    private final ParabolaSearch leftovers;
    private final Residual tapered;
    private final Residual plain;
    private final double[] leftoverPower;

    JointFit(AnalysisSettings settings, int length) {
        AnalysisSettings seeding = settings.withWindow(Window.HANN)
                .withPadding(1)
                .withMaxPeaks(Math.max(LEAST_SEEDS, settings.maxPeaks()))
                .withThresholdDbfs(Math.max(Units.SILENCE_DBFS, settings.thresholdDbfs() - SEEDS_BELOW_THRESHOLD_DB));
        double margin =
                Math.max(settings.noiseMarginDb(), AnalysisSettings.defaults().noiseMarginDb() + 2);
        ToneKernel kernel = new ToneKernel(length);
        this.length = length;
        this.seeds = new ParabolaSearch(seeding, length, Frame.HANN_NOISE_BINS);
        this.leftovers = new ParabolaSearch(seeding.withNoiseMarginDb(margin), length, Frame.HANN_NOISE_BINS);
        this.tapered = new Residual(kernel, true);
        this.plain = new Residual(kernel, false);
        this.leftoverPower = new double[length / 2 + 1];
    }

    int frameLength() {
        return length;
    }

    List<Peak> run(Frame frame) {
        List<Candidate> found = seeds.find(frame.hannPower(), frame.hannFloor());
        Report report = new Report(frame);
        if (found.isEmpty() || length < AnalysisSettings.MIN_FRAME_LENGTH) {
            found.forEach(report::seed);
            return report.peaks();
        }
        tapered.load(frame.unwindowed());
        plain.load(frame.unwindowed());
        double strongest = 0;
        double quietest = Double.POSITIVE_INFINITY;
        List<FittedPartial> partials = new ArrayList<>();
        for (Candidate seed : found) {
            strongest = Math.max(strongest, seed.amplitude());
            if (takeNyquist(seed)) {
                report.nyquist();
            } else {
                partials.add(new FittedPartial(seed, Math.max(0.7, Math.min(length / 2.0 - 0.7, seed.bin())), false));
            }
        }
        for (int i = 0; i < found.size(); i += 1 + found.size() / 8) {
            quietest = Math.min(quietest, tapered.noise(found.get(i).bin()));
        }
        // Before anything is subtracted, leakage passes for noise, so the quietest place anywhere is the safer guide.
        quietest = Math.min(quietest, Math.min(tapered.noise(length / 8.0), tapered.noise(length / 3.0)));
        tapered.ignoreLeakageBelow(0.05 * Math.sqrt(quietest));

        List<Cluster> clusters = settle(Cluster.group(partials));
        for (int i = 0; i < SEARCHES && addHidden(partials, ROUNDING * strongest); i++) {
            clusters = settle(Cluster.group(partials));
        }
        classify(clusters, frame, report);
        return report.peaks();
    }

    /** A tone exactly at Nyquist has no frequency or phase to fit. It fills one plain bin, which is emptied. */
    private boolean takeNyquist(Candidate seed) {
        int k = tapered.last();
        if (2 * seed.index() != length) {
            return false;
        }
        double skew = tapered.imaginary[k - 1] - tapered.imaginary[k] / 2;
        double stray = skew * skew + tapered.real[k - 1] * tapered.real[k - 1] + tapered.power(k - 2);
        if (stray > 20 * tapered.noise(k) + 1e-14 * tapered.power(k)) {
            return false;
        }
        tapered.imaginary[k - 1] -= plain.imaginary[k] / 2;
        tapered.imaginary[k] -= plain.imaginary[k];
        plain.imaginary[k] = 0;
        return true;
    }

    private List<Cluster> settle(List<Cluster> clusters) {
        boolean changed = true;
        for (int sweep = 0; sweep < MOST_SWEEPS && changed; sweep++) {
            changed = false;
            for (Cluster cluster : clusters) {
                changed |= cluster.refine(tapered);
            }
        }
        return clusters;
    }

    /** Adds the peaks that leakage had hidden, and tells whether there were any. */
    private boolean addHidden(List<FittedPartial> partials, double leastAmplitude) {
        int known = partials.size();
        // If the seeds were cut off at their limit, what is left is the weaker partials, not hidden ones.
        if (known >= LEAST_SEEDS) {
            return false;
        }
        Arrays.setAll(leftoverPower, tapered::power);
        for (Candidate peak : leftovers.find(leftoverPower, new NoiseFloor(leftoverPower, 1, Frame.HANN_NOISE_BINS))) {
            if (peak.amplitude() > leastAmplitude
                    && peak.index() > 1
                    && peak.index() < tapered.last()
                    && standsAlone(peak, partials)) {
                partials.add(new FittedPartial(peak, peak.bin(), true));
            }
        }

        return partials.size() > known;
    }

    /** The misfit of an unsteady partial is largest at that partial, and its skirts are no peaks. */
    private boolean standsAlone(Candidate peak, List<FittedPartial> partials) {
        for (FittedPartial partial : partials) {
            double distance = Math.abs(partial.tone.bin() - peak.bin());
            int at = (int) Math.round(partial.tone.bin());
            if (distance < LEAST_HIDDEN_DISTANCE
                    || (distance < SKIRT_BINS
                            && tapered.energy(Math.max(0, at - 1), Math.min(tapered.last(), at + 1))
                                    > leftoverPower[peak.index()])) {
                return false;
            }
        }
        return true;
    }

    private void classify(List<Cluster> clusters, Frame frame, Report report) {
        Unsteady unsteady = new Unsteady(tapered, frame.hannPower());
        List<Cluster> steady = new ArrayList<>();
        List<FittedPartial> rest = new ArrayList<>();
        NavigableSet<Double> places = new TreeSet<>(List.of(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
        for (Cluster cluster : clusters) {
            double noise = tapered.noise(cluster.partials.get(0).tone.bin());
            if (cluster.isExplained(tapered, noise) && unsteady.isResolved(cluster, noise)) {
                cluster.assess(noise);
                steady.add(cluster);

            } else {
                rest.addAll(cluster.partials);
            }
        }
        List<FittedPartial> all =
                clusters.stream().flatMap(cluster -> cluster.partials.stream()).toList();
        unsteady.gauge(all, rest);
        steady.removeIf(cluster -> unsteady.isRipple(cluster, all) && rest.addAll(cluster.partials));
        steady.forEach(cluster -> cluster.partials.forEach(partial -> places.add(partial.tone.bin())));
        List<FittedPartial> humps = unsteady.humps(rest);
        humps.forEach(hump -> places.add(hump.seed.bin()));
        for (int sweep = 0; sweep < 2; sweep++) {
            for (FittedPartial hump : humps) {
                double bin = hump.seed.bin();
                unsteady.wrap(
                        hump,
                        Math.min(
                                bin - Objects.requireNonNull(places.lower(bin)),
                                Objects.requireNonNull(places.higher(bin)) - bin));
            }
        }
        List<FittedPartial> wavering = new ArrayList<>();
        for (FittedPartial hump : humps) {
            unsteady.asSteady(hump).ifPresentOrElse(steady::add, () -> wavering.add(hump));
        }
        polish(steady, wavering);
        steady.forEach(report::steady);
        wavering.forEach(unsteady::finish);
        wavering.forEach(report::unsteady);
    }

    private void polish(List<Cluster> steady, List<FittedPartial> wavering) {
        if (steady.isEmpty()) {
            return;
        }
        wavering.forEach(partial -> plain.add(partial.tone, -1));
        steady.forEach(cluster -> cluster.partials.forEach(partial -> plain.add(partial.tone, -1)));
        for (int sweep = 0; sweep < (steady.size() > 1 && wavering.size() < steady.size() ? 2 : 1); sweep++) {
            steady.forEach(cluster -> cluster.polish(plain, tapered));
        }
    }
}
