package dev.interbin.analysis.meter;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A snapshot of what the meter shows, to be drawn or exported.
 *
 * @param presentation the display settings
 * @param figures the distortion, noise and levels
 * @param channels each channel's result; empty unless this is a mix of channels that differ
 * @param present the current sound's spectrum
 * @param pinned the spectra kept for comparison
 * @param difference the difference between two of these spectra
 */
public record MeterSheet(
        AverageDisplay presentation,
        Optional<MeterResult> figures,
        List<MeterResult> channels,
        Optional<AverageCurve> present,
        List<AverageCurve> pinned,
        Optional<SpectrumDifference> difference) {
    public static MeterSheet of(AverageCurve curve) {
        return new MeterSheet(
                curve.presentation(), Optional.empty(), List.of(), Optional.of(curve), List.of(), Optional.empty());
    }

    /** Returns the main result, followed by each channel's. */
    public List<MeterResult> allFigures() {
        return Stream.concat(figures.stream(), channels.stream()).toList();
    }

    public List<AverageCurve> curves() {
        return Stream.concat(present.stream(), pinned.stream()).toList();
    }
}
