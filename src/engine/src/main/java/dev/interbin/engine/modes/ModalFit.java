package dev.interbin.engine.modes;

import dev.interbin.engine.dsp.Fft;
import dev.interbin.engine.dsp.Ffts;
import dev.interbin.engine.dsp.PercentileNoiseFloor;
import dev.interbin.engine.dsp.Vectors;
import dev.interbin.engine.dsp.Windows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Fits damped modes to a sound that starts at its first sample. Each round detects peaks in what is not yet explained, and
 * then refits every cluster of neighbouring modes in its own band of the spectrum, with all the others subtracted.
 */
public final class ModalFit {
    private static final int MAX_ROUNDS = 4;
    private static final int SWEEPS = 2;
    private static final int MAX_CLUSTER = 6;

    /** Modes with less than this share of the sound's energy are not looked for. */
    private static final double MIN_ENERGY_SHARE = 1e-7;

    private static final double MIN_ENERGY_OVER_NOISE = 60;

    /** A mode with a lower Q is a thump, with no frequency to speak of. */
    private static final double MIN_Q = 2;

    /** A band reaches this many bins to each side of a mode, and this many of its half widths besides. */
    private static final double BAND_BINS = 40;

    private static final double BAND_HALF_WIDTHS = 20;

    /** Modes are fitted together if they are nearer than this many bins and half widths. */
    private static final double CLUSTER_WIDTHS = 5;

    private final double[] samples;
    private final int length;
    private final Fft fft;
    private final Runnable checkpoint;

    /** The steady noise in each block of bins, under a Hann window, which leaves out the attack. */
    private final double[] noiseFloor;

    private List<FittedMode> modes = List.of();

    private ModalFit(double[] samples, Runnable checkpoint) {
        this.samples = samples;
        this.length = samples.length;
        this.fft = Ffts.of(length);
        this.checkpoint = checkpoint;
        this.noiseFloor =
                new PercentileNoiseFloor(Windows.periodogram(fft, samples, 0, Windows.hann(length)), 1).profile();
    }

    /**
     * Returns up to {@code maxModes} modes, in order of frequency.
     *
     * @param samples with no DC offset, and of an even length that is quick to transform
     * @param checkpoint is called often, and may throw to cancel
     */
    public static List<FittedMode> of(double[] samples, int maxModes, Runnable checkpoint) {
        ModalFit fit = new ModalFit(samples, checkpoint);
        ModeDetector detector = new ModeDetector(samples.length);
        double minEnergy = MIN_ENERGY_SHARE * Vectors.unrolledDot(samples, samples);
        for (int round = 0; round < MAX_ROUNDS && fit.addGuesses(detector, minEnergy, maxModes); round++) {
            for (int sweep = 0; sweep < SWEEPS; sweep++) {
                fit.sweep(false);
            }
            fit.sweep(true);
        }
        fit.sweep(true);
        return fit.modes;
    }

    /** Returns the samples less some of the modes. */
    private double[] without(Predicate<FittedMode> subtracted) {
        double[] rest = samples.clone();
        modes.stream().filter(subtracted).forEach(each -> each.mode().addTo(rest, -1));
        return rest;
    }

    private boolean addGuesses(ModeDetector detector, double minEnergy, int maxModes) {
        List<FittedMode> guesses = detector
                .find(
                        without(FittedMode::explainsItsPeak),
                        modes.stream()
                                .filter(each -> !each.explainsItsPeak())
                                .map(FittedMode::mode)
                                .toList(),
                        minEnergy)
                .stream()
                .sorted(Comparator.comparingDouble(mode -> -mode.energy(length)))
                .limit(Math.max(0, maxModes - modes.size()))
                .map(mode -> new FittedMode(new Mode(mode.sigma(), mode.omega(), 0, 0), 0, 0, 0, 0, true))
                .toList();
        modes = sorted(Stream.concat(modes.stream(), guesses.stream()));
        return !guesses.isEmpty();
    }

    private static List<FittedMode> sorted(Stream<FittedMode> modes) {
        return modes.sorted(Comparator.comparingDouble(each -> each.mode().omega()))
                .toList();
    }

    /** Refits each cluster once. If the modes have {@code settled} in earlier sweeps, their number is judged too. */
    private void sweep(boolean settled) {
        double[] residual = Arrays.copyOf(without(each -> true), fft.newBuffer().length);
        fft.forward(residual);
        List<FittedMode> refitted = new ArrayList<>();
        for (int from = 0, to; from < modes.size(); from = to) {
            checkpoint.run();
            to = from + 1;
            while (to < modes.size()
                    && to - from < MAX_CLUSTER
                    && areClose(modes.get(to - 1).mode(), modes.get(to).mode())) {
                to++;
            }
            refitted.addAll(refit(from, to, residual, settled));
        }
        modes = sorted(refitted.stream());
    }

    private boolean areClose(Mode lower, Mode upper) {
        return upper.bin(length) - lower.bin(length)
                < CLUSTER_WIDTHS * (2 + lower.halfWidthBins(length) + upper.halfWidthBins(length));
    }

    /** Refits the modes [from, to), and updates the residual spectrum within their band. */
    private List<FittedMode> refit(int from, int to, double[] residual, boolean settled) {
        List<Mode> cluster =
                modes.subList(from, to).stream().map(FittedMode::mode).toList();
        int first = (int) Math.max(1, edge(cluster, -1, modes.subList(0, from)));
        int last = (int) Math.min(length / 2.0 - 1, edge(cluster, 1, modes.subList(to, modes.size())));
        double[] data = Arrays.copyOfRange(residual, 2 * first, 2 * Math.max(first + 1, last + 1));
        cluster.forEach(mode -> mode.addDft(length, first, data, 1));
        Function<List<Mode>, BandFit> fitBand = guess -> BandFit.of(length, first, data, guess);
        BandFit fit = fitBand.apply(cluster);
        double floor = length
                * noiseFloor[
                        Math.min(
                                noiseFloor.length - 1,
                                (int) cluster.get(0).bin(length) / PercentileNoiseFloor.BLOCK_BINS)];
        List<FittedMode> found =
                (settled ? ModeSplitter.splitIfJustified(fit, length, floor, fitBand) : fit).withUncertainty(floor);
        for (Optional<FittedMode> spurious = weakestSpurious(found, settled);
                spurious.isPresent();
                spurious = weakestSpurious(found, settled)) {
            List<Mode> rest =
                    new ArrayList<>(found.stream().map(FittedMode::mode).toList());
            rest.remove(spurious.get().mode());
            found = fitBand.apply(rest).withUncertainty(floor);
        }
        found.forEach(each -> each.mode().addDft(length, first, data, -1));
        System.arraycopy(data, 0, residual, 2 * first, data.length);
        return found;
    }

    /** Returns the band's lower (−1) or upper (1) edge. It keeps away from any mode whose subtraction has left misfit. */
    private double edge(List<Mode> cluster, int side, List<FittedMode> beyond) {
        double outermost = cluster.stream()
                .mapToDouble(mode -> side * mode.bin(length))
                .max()
                .orElseThrow();
        double wanted = cluster.stream()
                .mapToDouble(
                        mode -> side * mode.bin(length) + BAND_BINS + BAND_HALF_WIDTHS * mode.halfWidthBins(length))
                .max()
                .orElseThrow();
        double allowed = beyond.stream()
                .filter(each -> !each.explainsItsPeak())
                .mapToDouble(each -> (outermost + side * each.mode().bin(length)) / 2)
                .min()
                .orElse(wanted);
        return side * Math.max(outermost + 2 * CLUSTER_WIDTHS, Math.min(wanted, allowed));
    }

    /** Returns a mode to drop: one that is spurious, or once the fit has settled, one that only helps to shape a stronger neighbour. */
    private Optional<FittedMode> weakestSpurious(List<FittedMode> cluster, boolean settled) {
        return cluster.stream()
                .filter(each -> !isReal(each, settled)
                        || (settled
                                && !each.leavesOnlySteadyNoise()
                                && cluster.stream()
                                        .anyMatch(other -> other.mode().energy(length)
                                                        > each.mode().energy(length)
                                                && !each.mode().isResolvedFrom(other.mode(), length))))
                .min(Comparator.comparingDouble(each -> each.mode().energy(length)));
    }

    /** A mode must clear the noise, oscillate, and have a frequency that is known to within its own width. */
    private boolean isReal(FittedMode fitted, boolean settled) {
        Mode mode = fitted.mode();
        return fitted.snr() > (settled ? MIN_ENERGY_OVER_NOISE : 1)
                && mode.omega() > 2 * MIN_Q * Math.abs(mode.sigma())
                && mode.bin(length) > 1.5
                && fitted.omegaSd() < Math.abs(mode.sigma()) + 2 * Math.PI / length;
    }
}
