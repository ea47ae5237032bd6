package dev.interbin.engine.fit;

import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Peak;
import dev.interbin.engine.Units;
import dev.interbin.engine.Window;
import dev.interbin.engine.dsp.PercentileNoiseFloor;
import dev.interbin.engine.peaks.FrameSpectra;
import dev.interbin.engine.peaks.ParabolicPeakPicker;
import dev.interbin.engine.peaks.PeakCandidate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Fits all partials of a frame by cyclic descent: each {@link PartialGroup} is fitted in turn, with all the others
 * subtracted. Between the sweeps it selects a model for each cluster of peaks, and searches the residual for partials
 * that were masked. Every loop has a fixed bound. docs/methods.md describes the stages.
 */
final class JointFit {
    /** Partials that are not reported still leak into those that are, so more are fitted than asked for. */
    private static final int MIN_SEEDS = 128;

    private static final double SEEDS_BELOW_THRESHOLD_DB = 20;
    private static final int MAX_SWEEPS = 16;

    /**
     * Sweeps before the first model selection: enough for a lone partial, and few enough not to waste time on ripples
     * that will be merged.
     */
    private static final int FIRST_SWEEPS = 3;

    private static final int ROUNDS = 4;

    /**
     * Searching the residual gives noise a second chance of a false alarm, so the noise margin is raised by this much.
     */
    private static final double RESIDUAL_EXTRA_MARGIN_DB = 2;

    private static final double LEAKAGE_BINS = 16;

    private final ParabolicPeakPicker seedPicker;
    private final ParabolicPeakPicker residualPicker;

    /** The gate's margin, as a tone's power over that of the noise in one unwindowed bin. */
    private final double minSnr;

    private final ResidualSpectrum residual;
    private final double[] residualPower;
    private final List<PartialGroup> groups = new ArrayList<>();

    private final Map<List<Object>, Double> energyAtLastSelection = new HashMap<>();

    JointFit(AnalysisSettings settings, int length) {
        AnalysisSettings seeding = settings.withWindow(Window.HANN)
                .withPadding(1)
                .withMaxPeaks(Math.max(MIN_SEEDS, settings.maxPeaks()))
                .withThresholdDbfs(Math.max(Units.SILENCE_DBFS, settings.thresholdDbfs() - SEEDS_BELOW_THRESHOLD_DB));
        double margin =
                Math.max(settings.noiseMarginDb(), AnalysisSettings.defaults().noiseMarginDb());
        this.seedPicker = new ParabolicPeakPicker(seeding, length, FrameSpectra.HANN_ENBW_BINS);
        this.residualPicker = new ParabolicPeakPicker(
                seeding.withNoiseMarginDb(Math.min(200, margin + RESIDUAL_EXTRA_MARGIN_DB)),
                length,
                FrameSpectra.HANN_ENBW_BINS);
        this.minSnr = FrameSpectra.HANN_ENBW_BINS * Units.toAmplitude(2 * margin);
        this.residual = new ResidualSpectrum(length);
        this.residualPower = new double[length / 2 + 1];
    }

    int frameLength() {
        return residual.length;
    }

    List<Peak> run(FrameSpectra frame) {
        List<PeakCandidate> found = seedPicker.find(frame.hannPower(), frame.hannFloor());
        FitPeakBuilder builder = new FitPeakBuilder(frame, residual);
        if (found.isEmpty() || residual.length < AnalysisSettings.MIN_FRAME_LENGTH) {
            found.forEach(builder::addSeed);
            return builder.peaks();
        }
        residual.load(
                frame.hannBins(),
                found.stream().mapToDouble(PeakCandidate::amplitude).max().orElse(0));
        groups.clear();
        energyAtLastSelection.clear();
        for (PeakCandidate seed : found) {
            if (isAtNyquist(seed)) {
                residual.subtractNyquistTone();
                builder.addNyquistTone();
            } else {
                add(seed, seed);
            }
        }
        fitOverlappingAsSteady();
        refineAll(FIRST_SWEEPS);
        for (int round = 0; round < ROUNDS; round++) {
            boolean replaced = selectModels(frame.hannPower());
            refineAll(MAX_SWEEPS);
            if (round == ROUNDS - 1) {
                break;
            }
            boolean added = (round == 0 && HarmonicSearch.add(frame, residual, groups, MIN_SEEDS)) || addMaskedPeaks();
            if (!added && !replaced) {
                break;
            }
            refineAll(1);
        }
        groups.forEach(group -> builder.add(group, groups));
        return builder.peaks();
    }

    private void add(PeakCandidate peak, @Nullable PeakCandidate seed) {
        double bin = Math.max(0.7, Math.min(residual.length / 2.0 - 0.7, peak.bin()));
        double phase = Math.atan2(residual.imaginary(peak.index()), residual.real(peak.index()));
        groups.add(new PartialGroup(
                residual, List.of(PolynomialSinusoid.steady(bin, peak.amplitude(), phase)), seed, List.of()));
    }

    /** A tone exactly at Nyquist has no frequency or phase to fit. It fills that bin and half of the one below. */
    private boolean isAtNyquist(PeakCandidate seed) {
        int k = residual.lastBin;
        if (2 * seed.index() != residual.length) {
            return false;
        }
        double skew = residual.imaginary(k - 1) - residual.imaginary(k) / 2;
        double mismatch = skew * skew + residual.real(k - 1) * residual.real(k - 1) + residual.power(k - 2);
        return mismatch <= 30 * residual.noise(k) + 1e-14 * residual.power(k);
    }

    /**
     * Fits overlapping seeds as steady tones first, so that none uses modulation to absorb the other's starting error.
     */
    private void fitOverlappingAsSteady() {
        residual.subtractDc(residual.real(0) / 2);
        for (int i = 0; i < groups.size(); i++) {
            double bin = groups.get(i).bin();
            if ((i > 0 && bin - groups.get(i - 1).bin() < PolynomialSinusoid.MAIN_LOBE_BINS)
                    || (i + 1 < groups.size() && groups.get(i + 1).bin() - bin < PolynomialSinusoid.MAIN_LOBE_BINS)) {
                groups.get(i).refine(PolynomialOrders.STEADY);
            }
        }
    }

    /**
     * Fits each group in turn, strongest first, with all the others subtracted, and drops those that fall into the
     * noise.
     */
    private void refineAll(int sweeps) {
        groups.sort(Comparator.comparingDouble(group -> -group.sinusoids().get(0).logAmplitude[0]));
        boolean changed = true;
        for (int sweep = 0; sweep < sweeps && changed; sweep++) {
            residual.subtractDc(residual.real(0) / 2);
            residual.invalidateNoise();
            changed = false;
            for (PartialGroup group : groups) {
                changed |= group.refine(group.highestOrders());
            }
            List<PartialGroup> faded =
                    groups.stream().filter(group -> group.isBelowNoise(minSnr)).toList();
            faded.forEach(PartialGroup::addBack);
            groups.removeAll(faded);
        }
    }

    /** Runs {@link ModelSelection} on each cluster of peaks, and returns whether any group was replaced. */
    private boolean selectModels(double[] power) {
        residual.invalidateNoise();
        Set<PartialGroup> seen = new HashSet<>();
        boolean changed = false;
        for (PartialGroup group : List.copyOf(groups)) {
            PeakCandidate seed = group.seed;
            if (seed != null && !seen.contains(group)) {
                PeakCluster cluster = new PeakCluster(residual, power, seed.bin(), groups);
                seen.addAll(cluster.members);
                changed |= selectModel(cluster, seed);
            }
        }
        return changed;
    }

    private boolean selectModel(PeakCluster cluster, PeakCandidate seed) {
        boolean soundIsModulated = groups.stream()
                .anyMatch(other ->
                        other.sinusoids().get(0).parameterCount() > PolynomialOrders.STEADY.parameterCount() + 1
                                && !cluster.members.contains(other));
        // A selection that changed nothing is repeated only once the residual energy has fallen to a quarter.
        double residualEnergy = residual.energy(cluster.low, cluster.high);
        List<Object> key = List.of(cluster.members, soundIsModulated);
        if (energyAtLastSelection.getOrDefault(key, Double.POSITIVE_INFINITY) <= 4 * residualEnergy) {
            return false;
        }
        SubbandModel better =
                ModelSelection.findBetter(residual, cluster, soundIsModulated).orElse(null);
        if (better == null) {
            energyAtLastSelection.put(key, residualEnergy);
            return false;
        }

        groups.removeAll(cluster.members);
        groups.add(new PartialGroup(residual, better.sinusoids, seed, cluster.members));
        residual.subtractDc(better.dcOffset);
        return true;
    }

    /** Adds the peaks that leakage had hidden, and tells whether there were any. */
    private boolean addMaskedPeaks() {
        int known = groups.size();
        // If the number of seeds reached its limit, the residual holds weaker partials rather than masked ones.
        if (known >= MIN_SEEDS) {
            return false;
        }
        Arrays.setAll(residualPower, residual::power);
        for (PeakCandidate peak : residualPicker.find(
                residualPower, new PercentileNoiseFloor(residualPower, FrameSpectra.HANN_ENBW_BINS))) {
            if (peak.index() > 1
                    && peak.index() < residual.lastBin
                    && residualPower[peak.index()] > minSnr * residual.noise(peak.bin())
                    && isSeparateFromFitted(peak)) {
                add(peak, null);
            }
        }
        return groups.size() > known;
    }

    /**
     * Tells whether a residual peak is a new partial, and not the leakage of a nearby partial's modelling error. Such
     * an error is largest at that partial.
     */
    private boolean isSeparateFromFitted(PeakCandidate peak) {
        for (PartialGroup group : groups) {
            for (PolynomialSinusoid sinusoid : group.sinusoids()) {
                double distance = Math.max(sinusoid.lowestBin() - peak.bin(), peak.bin() - sinusoid.highestBin());
                int at = (int) Math.round(sinusoid.bin());
                if (distance < PolynomialSinusoid.MAIN_LOBE_BINS / 2
                        || (distance < LEAKAGE_BINS
                                && residual.energy(at - 1, at + 1)
                                        > residual.energy(peak.index() - 1, peak.index() + 1))) {
                    return false;
                }
            }
        }
        return true;
    }
}
