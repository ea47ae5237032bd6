package dev.interbin.runs.meter;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the meter shows at one moment, to be drawn or exported.
 *
 * @param presentation how
 * @param figures the sound's figures
 * @param present its spectrum
 * @param pinned the spectra that it is compared with
 * @param difference between two of all those
 */
public record MeterSheet(
        Presentation presentation,
        Optional<Figures> figures,
        Optional<Curve> present,
        List<Curve> pinned,
        Optional<Difference> difference) {
    public static MeterSheet of(Curve curve) {
        return new MeterSheet(curve.presentation(), Optional.empty(), Optional.of(curve), List.of(), Optional.empty());
    }

    public List<Curve> curves() {
        return Stream.concat(present.stream(), pinned.stream()).toList();
    }
}
