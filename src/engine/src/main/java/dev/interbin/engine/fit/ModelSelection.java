package dev.interbin.engine.fit;

import dev.interbin.engine.peaks.FrameSpectra;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Tries other models for a cluster of peaks than its current groups: one modulated sinusoid that covers the whole
 * cluster, or a multi-tone model of several steady or decaying tones. The model with the lowest {@link Subband#cost}
 * wins.
 */
final class ModelSelection {
    /** A cluster with more groups than this is a series of partials, and is left as it is. */
    private static final int MAX_GROUPS = 10;

    /** The phase orders of the starting models: 2 for a glide, and 4 for a vibrato. */
    private static final int[] SEED_ORDERS = {2, 4};

    /** A subband represents a change only to about this share of the residual energy; later steps remove that error. */
    private static final double BAND_ERROR = 0.01;

    /** A correct model leaves at most this many times the noise power. */
    private static final double MAX_RESIDUAL_OVER_NOISE = 2;

    /**
     * Each tone of a multi-tone model needs this many times the noise power at the frame's centre, like a peak at the
     * gate.
     */
    private static final double MIN_TONE_SNR = 30;

    /** Two tones are resolved if their distance exceeds this many times the sum of their standard deviations. */
    private static final double MIN_SEPARATION_SDS = 3;

    /**
     * The same if other partials of the sound are modulated. A vibrato is also a sum of steady side bands, and so is a
     * partial with its echo. But their tones go on down into the noise, so the weakest are never resolved this clearly.
     */
    private static final double MIN_SEPARATION_SDS_IF_MODULATED = 50;

    /** A starting model that leaves this many times the current residual energy is not worth refining. */
    private static final double MAX_INITIAL_RESIDUAL_RATIO = 30;

    private final Subband band;
    private final double residualEnergy;

    private @Nullable SubbandModel best;
    private double lowestCost;

    private ModelSelection(Subband band) {
        this.band = band;
        this.residualEnergy = band.energy(band.residualValues);
        // A new model must gain more than the next iteration on the current one would.
        this.lowestCost = band.currentCost() - GaussNewton.CONVERGENCE_GAIN;
    }

    /** Returns a model that costs less than the cluster's current groups, if one is found. */
    static Optional<SubbandModel> findBetter(ResidualSpectrum residual, PeakCluster cluster, boolean soundIsModulated) {
        List<PolynomialSinusoid> sinusoids = new ArrayList<>();
        cluster.members.forEach(group -> sinusoids.addAll(group.sinusoids()));
        double noise = (cluster.high - cluster.low + 3)
                * FrameSpectra.HANN_ENBW_BINS
                * residual.noise((cluster.low + cluster.high) / 2.0);
        boolean explained = residual.energy(cluster.low - 1, cluster.high + 1) < MAX_RESIDUAL_OVER_NOISE * noise;
        if (sinusoids.isEmpty()
                || cluster.members.size() > MAX_GROUPS
                || (explained && sinusoids.size() == 1 && !sinusoids.get(0).isModulated())) {
            return Optional.empty();
        }
        // The cluster's edges already include the main lobes, for which the subband adds its own margin.
        double low = Math.min(cluster.low + 1, cluster.high);
        double high = Math.max(cluster.high - 1, low);
        ModelSelection selection =
                new ModelSelection(new Subband(residual, low, high, 2 * Subband.MIN_SIZE, false, sinusoids));
        // A single sinusoid that explains nearly all the energy has nothing to gain from a new start.
        if (!selection.band.isMirrored()
                && (sinusoids.size() > 1
                        || selection.residualEnergy > BAND_ERROR * selection.band.energy(selection.band.values))) {
            selection.trySingleSinusoid();
        }
        if (sinusoids.size() == 1) {
            // For a fair comparison, the current sinusoid is iterated to convergence like the candidates.
            selection.lowestCost = Math.min(
                    selection.lowestCost,
                    GaussNewton.minimise(SubbandModel.current(selection.band), PolynomialOrders.HIGHEST)
                            .cost());
        }
        selection.tryMultiTone(low, high, soundIsModulated);
        return Optional.ofNullable(selection.best);
    }

    private void consider(SubbandModel candidate) {
        if (candidate.cost() < lowestCost) {
            best = candidate;
            lowestCost = candidate.cost();
        }
    }

    private void trySingleSinusoid() {
        Arrays.stream(SEED_ORDERS)
                .mapToObj(order -> PhaseDifferenceInitialiser.initialModel(band, order))
                .filter(SubbandModel::isValid)
                .min(Comparator.comparingDouble(SubbandModel::cost))
                .ifPresent(seed -> consider(GaussNewton.minimise(seed, PolynomialOrders.HIGHEST)));
    }

    /** Tries 2, 3 and more tones. A multi-tone model is accepted only if it leaves nothing but noise in the subband. */
    private void tryMultiTone(double low, double high, boolean soundIsModulated) {
        double noise = band.noiseFloor + BAND_ERROR * residualEnergy / band.effectiveBins;
        double minSeparation = soundIsModulated ? MIN_SEPARATION_SDS_IF_MODULATED : MIN_SEPARATION_SDS;
        // K tones have 1/K of the energy each and lie about 1/K of the cluster's width apart, so the energy needed to
        // resolve them grows as K³.
        double maxTones = Math.min(
                PronyInitialiser.MAX_TONES,
                Math.cbrt(band.energy(band.values) / band.noiseFloor / (minSeparation * minSeparation)));
        PronyInitialiser seeds = new PronyInitialiser(band, low, high, noise);
        List<PolynomialSinusoid> fewer = List.of();
        for (int count = 2; count <= maxTones && couldWin(count); count++) {
            boolean growing = !fewer.isEmpty();
            SubbandModel multiTone = seeds.initialModels(count, fewer)
                    .filter(seed -> growing || seed.residualEnergy < MAX_INITIAL_RESIDUAL_RATIO * residualEnergy)
                    .sorted(Comparator.comparingDouble(SubbandModel::cost))
                    .limit(growing ? Long.MAX_VALUE : 1)
                    .filter(seed -> !soundIsModulated || isResolved(seed, band.noiseFloor, minSeparation / 2))
                    .map(seed -> GaussNewton.minimise(seed, seed.orders))
                    .min(Comparator.comparingDouble(SubbandModel::cost))
                    .map(seed -> GaussNewton.minimise(seed, PolynomialOrders.HIGHEST_MULTI_TONE))
                    .orElse(null);
            // Splitting a tone is worth trying while energy is unexplained and the cost is within one tone's penalty of
            // the best.
            boolean promising = multiTone != null
                    && !soundIsModulated
                    && residualEnergy > MAX_RESIDUAL_OVER_NOISE * band.noiseFloor * band.effectiveBins
                    && multiTone.cost() < lowestCost + band.cost(0, PolynomialOrders.STEADY.parameterCount());
            fewer = multiTone != null && promising ? multiTone.sinusoids : List.of();
            if (multiTone != null && multiTone.residualPerBin() < MAX_RESIDUAL_OVER_NOISE * noise) {
                if (isResolved(multiTone, multiTone.noise(), minSeparation)) {
                    consider(multiTone);
                } else if (soundIsModulated || multiTone.residualPerBin() < MAX_RESIDUAL_OVER_NOISE * band.noiseFloor) {
                    return;
                }
            }
        }
    }

    /** Tells whether this many tones could have the lowest cost, even if they left only half the noise. */
    private boolean couldWin(int tones) {
        return band.cost(band.noiseFloor * band.effectiveBins / 2, tones * PolynomialOrders.STEADY.parameterCount())
                < lowestCost;
    }

    private static boolean isResolved(SubbandModel multiTone, double noise, double minSeparation) {
        double[] sdBins = FrequencyUncertainty.standardDeviations(multiTone, noise);
        for (int i = 0; i < sdBins.length; i++) {
            if (Math.pow(multiTone.sinusoids.get(i).amplitudeAt(0), 2) < MIN_TONE_SNR * noise) {
                return false;
            }
            for (int j = 0; j < i; j++) {
                if (!(Math.abs(multiTone.sinusoids.get(i).bin()
                                - multiTone.sinusoids.get(j).bin())
                        > minSeparation * (sdBins[i] + sdBins[j]))) {
                    return false;
                }
            }
        }
        return true;
    }
}
