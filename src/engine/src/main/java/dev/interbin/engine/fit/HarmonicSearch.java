package dev.interbin.engine.fit;

import dev.interbin.engine.Evidence;
import dev.interbin.engine.Method;
import dev.interbin.engine.Peak;
import dev.interbin.engine.music.Harmonics;
import dev.interbin.engine.peaks.FrameSpectra;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/**
 * Finds the upper harmonics of a sound whose pitch moves. Harmonic h has h times the fundamental's phase, so a lower
 * harmonic predicts a higher one, even where the high harmonics sweep into one another and look like noise.
 */
final class HarmonicSearch {
    private static final int MAX_MISSES = 3;

    /** A harmonic's shape is predicted, so only its amplitude and phase count as parameters. */
    private static final int PARAMETERS = 2;

    private final ResidualSpectrum residual;
    private final List<PartialGroup> groups;

    private HarmonicSearch(ResidualSpectrum residual, List<PartialGroup> groups) {
        this.residual = residual;
        this.groups = groups;
    }

    /** Adds harmonics to {@code groups}, up to {@code maxGroups} in all, and returns whether it added any. */
    static boolean add(FrameSpectra frame, ResidualSpectrum residual, List<PartialGroup> groups, int maxGroups) {
        Map<Peak, PolynomialSinusoid> sinusoids = new LinkedHashMap<>();
        groups.stream()
                .flatMap(group -> group.sinusoids().stream())
                .sorted(Comparator.comparingDouble(PolynomialSinusoid::bin))
                .forEach(sinusoid -> sinusoids.put(
                        frame.peak(
                                Method.FIT, sinusoid.bin(), sinusoid.amplitudeAt(0), 0, Set.of(), new Evidence.Seed()),
                        sinusoid));
        NavigableMap<Integer, PolynomialSinusoid> known = new TreeMap<>();
        if (sinusoids.values().stream().anyMatch(sinusoid -> sinusoid.phase.length > 2)) {
            Harmonics.of(List.copyOf(sinusoids.keySet()))
                    .ifPresent(series -> sinusoids.forEach((peak, sinusoid) ->
                            series.numberOf(peak).ifPresent(number -> known.put(number, sinusoid))));
        }
        return known.size() > 1 && new HarmonicSearch(residual, groups).follow(known, maxGroups);
    }

    private boolean follow(NavigableMap<Integer, PolynomialSinusoid> known, int maxGroups) {
        int referenceNumber = known.firstKey();
        PolynomialSinusoid reference = known.firstEntry().getValue();
        boolean added = false;
        for (int number = referenceNumber + 1, misses = 0; misses < MAX_MISSES && groups.size() < maxGroups; number++) {
            PolynomialSinusoid expected = scaledInFrequency(reference, (double) number / referenceNumber);
            PolynomialSinusoid found = known.get(number);
            if (expected.highestBin() > residual.lastBin - PolynomialSinusoid.MAIN_LOBE_BINS) {
                break;
            }
            // A known harmonic within a bin of the prediction becomes the reference, if its phase order is at least as
            // high.
            if (found != null
                    && Math.abs(found.binAt(-0.5) - expected.binAt(-0.5)) < 1
                    && Math.abs(found.binAt(0.5) - expected.binAt(0.5)) < 1) {
                if (found.phase.length >= reference.phase.length) {
                    reference = found;
                    referenceNumber = number;
                }
                misses = 0;
            } else if (tryHarmonic(expected)) {
                added = true;
                misses = 0;
            } else {
                misses = found == null ? misses + 1 : 0;
            }
        }
        return added;
    }

    private static PolynomialSinusoid scaledInFrequency(PolynomialSinusoid reference, double ratio) {
        return new PolynomialSinusoid(
                new double[1],
                Arrays.stream(reference.phase).map(term -> ratio * term).toArray());
    }

    /** Replaces the groups near a predicted harmonic by that harmonic, if that lowers the cost. */
    private boolean tryHarmonic(PolynomialSinusoid expected) {
        double low = expected.lowestBin();
        double high = expected.highestBin();
        // Only the middle half of the sweep counts, so that the neighbouring harmonics are not replaced.
        double reach = Math.max(PolynomialSinusoid.MAIN_LOBE_BINS / 2, (high - low) / 4);
        List<PartialGroup> overlapping = groups.stream()
                .filter(group -> Math.abs(group.bin() - expected.bin()) < reach)
                .toList();
        List<PolynomialSinusoid> sinusoids = overlapping.stream()
                .flatMap(group -> group.sinusoids().stream())
                .toList();
        Subband band = new Subband(residual, low, high, Subband.MIN_SIZE, false, sinusoids);
        SubbandModel harmonic = SubbandModel.withFittedAmplitudes(band, List.of(expected));
        if (!harmonic.isValid() || band.cost(harmonic.residualEnergy, PARAMETERS) >= band.currentCost()) {
            return false;
        }

        groups.removeAll(overlapping);
        groups.add(new PartialGroup(
                residual, harmonic.sinusoids, overlapping.isEmpty() ? null : overlapping.get(0).seed, overlapping));
        return true;
    }
}
