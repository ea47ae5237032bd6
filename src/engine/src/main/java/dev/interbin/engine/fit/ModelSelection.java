package dev.interbin.engine.fit;

import dev.interbin.engine.peaks.FrameSpectra;
import java.util.ArrayList;
import java.util.Collections;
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

    private static final Comparator<SubbandModel> BY_COST = Comparator.comparingDouble(SubbandModel::cost);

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
     * Added to the cost for each further tone on a harmonic of a {@link ModulatedSeries}, where a modulation is the more
     * likely cause. A vibrato is also a sum of steady side bands, and so is a partial with its echo. The value is the
     * cost of two parameters. It was chosen on recorded instruments, which a smaller one splits more often, and on
     * synthetic unison strings, which a larger one resolves less often.
     */
    private static final double SIDE_BAND_PENALTY = 18;

    /** A starting model that leaves this many times the current residual energy is not worth refining. */
    private static final double MAX_INITIAL_RESIDUAL_RATIO = 30;

    private final Subband band;
    private final double residualEnergy;

    /** The side band penalty, or 0. */
    private final double tonePenalty;

    private @Nullable SubbandModel best;
    private double lowestCost;

    private ModelSelection(Subband band, double tonePenalty) {
        this.tonePenalty = tonePenalty;
        this.band = band;
        this.residualEnergy = band.energy(band.residualValues);
        // A new model must gain more than the next iteration on the current one would.
        this.lowestCost = band.currentCost() - GaussNewton.CONVERGENCE_GAIN;
    }

    /** Returns a model that costs less than the cluster's current groups, if one is found. */
    static Optional<SubbandModel> findBetter(
            ResidualSpectrum residual, PeakCluster cluster, boolean inModulatedSeries) {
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
        ModelSelection selection = new ModelSelection(
                new Subband(residual, low, high, 2 * Subband.MIN_SIZE, false, sinusoids),
                inModulatedSeries ? SIDE_BAND_PENALTY : 0);
        // A single sinusoid that explains nearly all the energy has nothing to gain from a new start.
        if (!selection.band.isMirrored()
                && (sinusoids.size() > 1
                        || selection.residualEnergy > BAND_ERROR * selection.band.energy(selection.band.values))) {
            selection.trySingleSinusoid();
        }
        if (sinusoids.size() == 1 && selection.couldWin(2)) {
            // For a fair comparison, the current sinusoid is iterated to convergence like the candidates.
            selection.lowestCost = Math.min(
                    selection.lowestCost,
                    GaussNewton.minimise(SubbandModel.current(selection.band), PolynomialOrders.HIGHEST)
                            .cost());
        }
        selection.tryMultiTone(low, high);
        return Optional.ofNullable(selection.best);
    }

    private double cost(SubbandModel model) {
        return model.cost() + penalty(model.sinusoids.size());
    }

    /** Returns the side band penalty for a model of this many sinusoids. */
    private double penalty(int sinusoids) {
        return tonePenalty * Math.max(0, sinusoids - band.restored.size());
    }

    private void consider(SubbandModel candidate) {
        if (cost(candidate) < lowestCost) {
            best = candidate;
            lowestCost = cost(candidate);
        }
    }

    private void trySingleSinusoid() {
        List<SubbandModel> starts = PhaseDifferenceInitialiser.initialModels(band);
        if (!starts.isEmpty()) {
            consider(GaussNewton.minimise(Collections.min(starts, BY_COST), PolynomialOrders.HIGHEST));
        }
    }

    /** Tries 2, 3 and more tones. A multi-tone model is accepted only if it leaves nothing but noise in the subband. */
    private void tryMultiTone(double low, double high) {
        double noise = band.noiseFloor + BAND_ERROR * residualEnergy / band.effectiveBins;
        // K tones have 1/K of the energy each and lie about 1/K of the cluster's width apart, so the energy needed to
        // resolve them grows as K³.
        double maxTones = Math.min(
                PronyInitialiser.MAX_TONES,
                Math.cbrt(band.energy(band.values) / band.noiseFloor / (MIN_SEPARATION_SDS * MIN_SEPARATION_SDS)));
        PronyInitialiser seeds = new PronyInitialiser(band, low, high, noise);
        List<PolynomialSinusoid> fewer = List.of();
        // Splitting a tone is worth trying while energy is unexplained and the cost is within one tone's penalty of the
        // best.
        boolean unexplained = residualEnergy > MAX_RESIDUAL_OVER_NOISE * band.noiseFloor * band.effectiveBins;
        double allowance = unexplained ? band.cost(0, PolynomialOrders.STEADY.parameterCount()) : 0;
        for (int count = 2; count <= maxTones && couldWin(count); count++) {
            double limit = lowestCost + allowance - penalty(count);
            List<SubbandModel> starts = seeds.initialModels(count, fewer);
            SubbandModel multiTone = bestFit(fewer.isEmpty() ? mostPromising(starts) : starts, limit);
            fewer = multiTone != null && unexplained && multiTone.cost() < limit ? multiTone.sinusoids : List.of();
            if (multiTone != null && multiTone.residualPerBin() < MAX_RESIDUAL_OVER_NOISE * noise) {
                if (isResolved(multiTone, multiTone.noise())) {
                    consider(multiTone);
                } else if (multiTone.residualPerBin() < MAX_RESIDUAL_OVER_NOISE * band.noiseFloor) {
                    return;
                }
            }
        }
    }

    /** Returns the start with the lowest cost, or none if even that is far worse than the current model. */
    private List<SubbandModel> mostPromising(List<SubbandModel> starts) {
        SubbandModel start = starts.isEmpty() ? null : Collections.min(starts, BY_COST);
        return start != null && start.residualEnergy < MAX_INITIAL_RESIDUAL_RATIO * residualEnergy
                ? List.of(start)
                : List.of();
    }

    /** Returns the best multi-tone model from some starts. It need not be found if its cost is above a limit. */
    private @Nullable SubbandModel bestFit(List<SubbandModel> starts, double costLimit) {
        List<SubbandModel> fits = new ArrayList<>();
        for (SubbandModel start : starts) {
            // Where a modulation is expected, few starts come near the limit, and the linearised cost shows which.
            if (tonePenalty == 0 || GaussNewton.predictedCost(start, PolynomialOrders.HIGHEST_MULTI_TONE) < costLimit) {
                fits.add(GaussNewton.minimise(start, start.orders));
            }
        }
        return fits.isEmpty()
                ? null
                : GaussNewton.minimise(Collections.min(fits, BY_COST), PolynomialOrders.HIGHEST_MULTI_TONE);
    }

    /** Tells whether this many tones could have the lowest cost, even if they left only half the noise. */
    private boolean couldWin(int tones) {
        return band.cost(band.noiseFloor * band.effectiveBins / 2, tones * PolynomialOrders.STEADY.parameterCount())
                        + penalty(tones)
                < lowestCost;
    }

    private static boolean isResolved(SubbandModel multiTone, double noise) {
        double[] sdBins = FrequencyUncertainty.standardDeviations(multiTone, noise);
        for (int i = 0; i < sdBins.length; i++) {
            if (Math.pow(multiTone.sinusoids.get(i).amplitudeAt(0), 2) < MIN_TONE_SNR * noise) {
                return false;
            }
            for (int j = 0; j < i; j++) {
                if (!(Math.abs(multiTone.sinusoids.get(i).bin()
                                - multiTone.sinusoids.get(j).bin())
                        > MIN_SEPARATION_SDS * (sdBins[i] + sdBins[j]))) {
                    return false;
                }
            }
        }
        return true;
    }
}
