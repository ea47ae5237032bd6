package dev.interbin.analysis.meter;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the meter shows at one moment, to be drawn or exported.
 *
 * @param presentation how
 * @param figures the sound's figures
 * @param channels each channel's figures; empty unless this is a mix of channels that differ
 * @param present its spectrum
 * @param pinned the spectra that it is compared with
 * @param difference between two of all those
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

    /** Returns the figures, followed by those of the channels. */
    public List<MeterResult> allFigures() {
        return Stream.concat(figures.stream(), channels.stream()).toList();
    }

    public List<AverageCurve> curves() {
        return Stream.concat(present.stream(), pinned.stream()).toList();
    }
}
