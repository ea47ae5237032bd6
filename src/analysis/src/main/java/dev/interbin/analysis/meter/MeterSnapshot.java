package dev.interbin.analysis.meter;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A snapshot of what the meter shows, to be drawn or exported.
 *
 * @param display the display settings
 * @param result the distortion, noise and levels
 * @param channels each channel's result; empty unless this is a mix of channels that differ
 * @param current the current sound's spectrum
 * @param pinned the spectra kept for comparison
 * @param difference the difference between two of these spectra
 */
public record MeterSnapshot(
        AverageDisplay display,
        Optional<MeterResult> result,
        List<MeterResult> channels,
        Optional<AverageCurve> current,
        List<AverageCurve> pinned,
        Optional<SpectrumDifference> difference) {
    /** Returns a snapshot of spectra alone. The first is the current one. */
    public static MeterSnapshot of(List<AverageCurve> curves) {
        return new MeterSnapshot(
                curves.get(0).display(),
                Optional.empty(),
                List.of(),
                Optional.of(curves.get(0)),
                curves.subList(1, curves.size()),
                Optional.empty());
    }

    /** Returns a snapshot of one reading. */
    public static MeterSnapshot of(MeterReading reading, AverageDisplay display) {
        return new MeterSnapshot(
                display,
                reading.result(),
                reading.channels(),
                reading.averages().map(averages -> averages.curve("", display)),
                List.of(),
                Optional.empty());
    }

    /** Returns the main result, followed by each channel's. */
    public List<MeterResult> allResults() {
        return Stream.concat(result.stream(), channels.stream()).toList();
    }

    /** Returns the warnings about the main result, followed by those that apply only to a channel. */
    public List<String> warnings() {
        return result.stream()
                .flatMap(mix -> Stream.concat(
                        MeterWarnings.on(mix).stream().map(Warning::text),
                        MeterWarnings.onChannels(mix, channels).stream()))
                .toList();
    }

    public List<AverageCurve> curves() {
        return Stream.concat(current.stream(), pinned.stream()).toList();
    }
}
