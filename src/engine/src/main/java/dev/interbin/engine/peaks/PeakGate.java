package dev.interbin.engine.peaks;

import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Units;
import dev.interbin.engine.dsp.LocalMaxima;
import dev.interbin.engine.dsp.PercentileNoiseFloor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;

/**
 * The peak detector that all methods share. A peak must pass the threshold, exceed the local noise floor by the noise
 * margin, and be more than the leakage of stronger peaks and of DC.
 */
public final class PeakGate {
    /** Allows for errors in the stronger peaks' estimates, and for their not being quite steady. */
    private static final double LEAKAGE_SAFETY = 1.4;

    private static final Comparator<PeakCandidate> STRONGEST_FIRST =
            (a, b) -> Double.compare(b.amplitude(), a.amplitude());
    private static final Comparator<PeakCandidate> LOWEST_FIRST = (a, b) -> Integer.compare(a.index(), b.index());

    private final LeakageEnvelope leakage;
    private final int padding;
    private final double threshold;
    private final int maxPeaks;
    private final int[] maxima;
    /** A bin's power times this is the highest noise floor at which the bin still passes. */
    private final double maxNoiseRatio;

    public PeakGate(AnalysisSettings settings, LeakageEnvelope leakage, int padding, double noiseBandwidthBins) {
        this.leakage = leakage;
        this.padding = padding;
        this.maxima = new int[PercentileNoiseFloor.BLOCK_BINS * padding + 1];
        this.threshold = Units.toAmplitude(settings.thresholdDbfs());
        this.maxPeaks = settings.maxPeaks();
        this.maxNoiseRatio = Math.pow(10, -settings.noiseMarginDb() / 10) / noiseBandwidthBins;
    }

    /**
     * Returns the local maxima above the threshold and the noise, each as {@code estimate} interpolates it. A block of
     * bins that is wholly under either is skipped. DC is never a maximum.
     *
     * @param headroom the largest factor by which an estimated amplitude can exceed its bin's magnitude
     */
    public List<PeakCandidate> findCandidates(
            double[] power, PercentileNoiseFloor floor, double headroom, IntFunction<PeakCandidate> estimate) {
        List<PeakCandidate> found = new ArrayList<>();
        double least = threshold * threshold / (headroom * headroom);
        int span = PercentileNoiseFloor.BLOCK_BINS * padding;
        for (int from = 0; from < power.length; from += span) {
            int to = Math.min(power.length, from + span);
            double ceiling = LocalMaxima.upperBound(power, from, to);
            if (to > 1
                    && ceiling >= least
                    && (isNoiseIgnored() || floor.isBelowInBlock(ceiling * maxNoiseRatio, from / span))) {
                searchBlock(power, from, to, least, floor, k -> found.add(estimate.apply(k)));
            }
        }
        return found;
    }

    /** A block shares one floor, so its maxima are tried from the largest down, until one is in the noise. */
    private void searchBlock(
            double[] power, int from, int to, double least, PercentileNoiseFloor floor, IntConsumer found) {
        int count = LocalMaxima.find(power, Math.max(1, from), to, least, maxima);
        while (count > 0) {
            int top = 0;
            for (int i = 1; i < count; i++) {
                top = power[maxima[i]] > power[maxima[top]] ? i : top;
            }
            int k = maxima[top];
            if (clearsNoise(power[k], (double) k / padding, floor)) {
                found.accept(k);
            } else if (from > 0) {
                // Smaller maxima fail too, except in the first block, whose floor slopes.
                return;
            }
            maxima[top] = maxima[--count];
        }
    }

    /** Returns the strongest candidates that are more than leakage plus noise, by rising frequency. */
    public List<PeakCandidate> rejectLeakage(
            List<PeakCandidate> candidates, double[] power, PercentileNoiseFloor floor) {
        Queue<PeakCandidate> waiting = new PriorityQueue<>(Math.max(1, candidates.size()), STRONGEST_FIRST);
        waiting.addAll(candidates);
        List<PeakCandidate> admitted = new ArrayList<>();
        double dcAmplitude = Math.sqrt(power[0]) / 2;
        while (!waiting.isEmpty()) {
            PeakCandidate candidate = waiting.remove();
            if (admitted.size() == maxPeaks || candidate.amplitude() < threshold) {
                break;
            }
            double bin = (double) candidate.index() / padding;
            double leaked = leakageAt(bin, admitted);
            if (dcAmplitude > candidate.amplitude()) {
                leaked += dcAmplitude * leakage.between(0, bin);
            }
            double own = Math.sqrt(power[candidate.index()]) - LEAKAGE_SAFETY * leaked;
            if (own > 0
                    && clearsNoise(own * own, bin, floor)
                    && (isNoiseIgnored() || floor.isLowOnBothSides(power[candidate.index()] * maxNoiseRatio, bin))) {
                admitted.add(-Collections.binarySearch(admitted, candidate, LOWEST_FIRST) - 1, candidate);
            }
        }

        return admitted;
    }

    private double leakageAt(double bin, List<PeakCandidate> sources) {
        double sum = 0;
        for (int i = 0; i < sources.size(); i++) {
            sum += sources.get(i).amplitude() * leakage.between(sources.get(i).bin(), bin);
        }
        return sum;
    }

    public boolean clearsNoise(double power, double bin, PercentileNoiseFloor floor) {
        return isNoiseIgnored() || floor.isBelow(power * maxNoiseRatio, bin);
    }

    private boolean isNoiseIgnored() {
        return maxNoiseRatio == Double.POSITIVE_INFINITY;
    }
}
