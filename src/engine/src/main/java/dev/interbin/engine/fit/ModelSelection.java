package dev.interbin.engine.fit;

import dev.interbin.engine.peaks.FrameSpectra;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Other accounts of a hump than its members as they stand: one partial that sweeps over all of it, or a crowd of
 * steady or decaying tones. The lowest cost wins.
 */
final class ModelSelection {
    /** More groups than this are a series of partials, not one partial or a crowd. */
    private static final int MAX_GROUPS = 10;

    /** A glide, and a vibrato. */
    private static final int[] SEED_ORDERS = {2, 4};

    /** A band shows a change only to about this share of the misfit's energy; later steps make it exact. */
    private static final double BAND_ERROR = 0.01;

    /** What a true model leaves is within this many times the noise. */
    private static final double MAX_RESIDUAL_OVER_NOISE = 2;

    /** Each tone of a crowd has this many times the noise's power at the centre, as a peak at the gate does. */
    private static final double MIN_TONE_SNR = 30;

    /** Tones count as two only if they lie so many deviations apart. */
    private static final double MIN_SEPARATION_SDS = 3;

    /**
     * The same in a sound that wavers elsewhere. A vibrato is a crowd of side bands too, and so is a partial with its
     * echo; but their tones go on down into the noise, so the last are never resolved this clearly.
     */
    private static final double MIN_SEPARATION_SDS_IF_MODULATED = 50;

    /** A first guess that is this much worse than the members is not worth refining. */
    private static final double MAX_INITIAL_RESIDUAL_RATIO = 30;

    private final Subband band;
    private final double residualEnergy;

    private @Nullable SubbandModel best;
    private double lowestCost;

    private ModelSelection(Subband band, List<PolynomialSinusoid> sinusoids) {
        this.band = band;
        this.residualEnergy = band.residualEnergy(sinusoids);
        // A rival must do more than take the next step that the members would take anyway.
        this.lowestCost =
                band.cost(residualEnergy, SubbandModel.parameterCount(sinusoids)) - GaussNewton.CONVERGENCE_GAIN;
    }

    /** Returns a model that costs less than a hump's members do, if one is found. */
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
        // The hump's feet already hold the main lobes, which a band would allow for again.
        double low = Math.min(cluster.low + 1, cluster.high);
        double high = Math.max(cluster.high - 1, low);
        ModelSelection selection =
                new ModelSelection(new Subband(residual, low, high, 2 * Subband.MIN_SIZE, false, sinusoids), sinusoids);
        // A single path that explains nearly all has nothing to gain from a new start.
        if (!selection.band.isMirrored()
                && (sinusoids.size() > 1
                        || selection.residualEnergy > BAND_ERROR * selection.band.energy(selection.band.values))) {
            selection.trySingleSinusoid();
        }
        if (sinusoids.size() == 1) {
            // The member is judged after the steps that it has yet to take, as its rivals are.
            selection.lowestCost = Math.min(
                    selection.lowestCost,
                    GaussNewton.minimise(new SubbandModel(selection.band, sinusoids, 0), PolynomialOrders.HIGHEST)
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

    /** A crowd claims to be all that there is, so it has to explain the band down to the noise. */
    private void tryMultiTone(double low, double high, boolean soundIsModulated) {
        double noise = band.noiseFloor + BAND_ERROR * residualEnergy / band.effectiveBins;
        double resolved = soundIsModulated ? MIN_SEPARATION_SDS_IF_MODULATED : MIN_SEPARATION_SDS;
        // K tones have 1/K of the energy each and lie about 1/K of the hump apart, so resolving them takes K³ as much.
        double maxTones = Math.min(
                PronyInitialiser.MAX_TONES,
                Math.cbrt(band.energy(band.values) / band.noiseFloor / (resolved * resolved)));
        PronyInitialiser seeds = new PronyInitialiser(band, low, high, noise);
        List<PolynomialSinusoid> fewer = List.of();
        for (int count = 2; count <= maxTones && couldWin(count); count++) {
            boolean growing = !fewer.isEmpty();
            SubbandModel multiTone = seeds.initialModels(count, fewer)
                    .filter(seed -> growing || seed.residualEnergy < MAX_INITIAL_RESIDUAL_RATIO * residualEnergy)
                    .sorted(Comparator.comparingDouble(SubbandModel::cost))
                    .limit(growing ? Long.MAX_VALUE : 1)
                    .filter(seed -> !soundIsModulated || isResolved(seed, band.noiseFloor, resolved / 2))
                    .map(seed -> GaussNewton.minimise(seed, seed.orders))
                    .min(Comparator.comparingDouble(SubbandModel::cost))
                    .map(seed -> GaussNewton.minimise(seed, PolynomialOrders.HIGHEST_MULTI_TONE))
                    .orElse(null);
            // A crowd is worth growing while something is unexplained, and it is within a tone's price of the best.
            boolean promising = multiTone != null
                    && !soundIsModulated
                    && residualEnergy > MAX_RESIDUAL_OVER_NOISE * band.noiseFloor * band.effectiveBins
                    && multiTone.cost() < lowestCost + band.cost(0, PolynomialOrders.STEADY.parameterCount());
            fewer = multiTone != null && promising ? multiTone.sinusoids : List.of();
            if (multiTone != null && multiTone.residualPerBin() < MAX_RESIDUAL_OVER_NOISE * noise) {
                if (isResolved(multiTone, multiTone.noise(), resolved)) {
                    consider(multiTone);
                } else if (soundIsModulated || multiTone.residualPerBin() < MAX_RESIDUAL_OVER_NOISE * band.noiseFloor) {
                    return;
                }
            }
        }
    }

    private boolean couldWin(int tones) {
        return band.cost(band.noiseFloor * band.effectiveBins / 2, tones * PolynomialOrders.STEADY.parameterCount())
                < lowestCost;
    }

    private static boolean isResolved(SubbandModel multiTone, double noise, double deviationsApart) {
        double[] sdBins = FrequencyUncertainty.standardDeviations(multiTone, noise);
        for (int i = 0; i < sdBins.length; i++) {
            if (Math.pow(multiTone.sinusoids.get(i).amplitudeAt(0), 2) < MIN_TONE_SNR * noise) {
                return false;
            }
            for (int j = 0; j < i; j++) {
                if (!(Math.abs(multiTone.sinusoids.get(i).bin()
                                - multiTone.sinusoids.get(j).bin())
                        > deviationsApart * (sdBins[i] + sdBins[j]))) {
                    return false;
                }
            }
        }
        return true;
    }
}
