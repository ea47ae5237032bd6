package dev.interbin.desktop.meter;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.meter.MeterReading;
import dev.interbin.analysis.meter.MeterResult;
import dev.interbin.plot.Quantity;
import dev.interbin.plot.meter.ToneQuantities;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Arranges the figures of a reading for the tiles and the table.
 *
 * @param levels its levels
 * @param bands the level of each band, if the table lists them
 */
record Quantities(LevelQuantities levels, List<Quantity> bands) {
    private Optional<ToneQuantities> tone() {
        return levels.reading().result().map(this::toneOf);
    }

    private ToneQuantities toneOf(MeterResult result) {
        return new ToneQuantities(result, levels.calibration());
    }

    /** Returns the most important figures for this kind of signal. For a stereo mix, the notes give both channels' values. */
    List<Quantity> main() {
        List<List<Quantity>> columns = byChannel();
        return Stream.concat(tone().stream().flatMap(each -> each.main().stream()), levels.main().stream())
                .map(figure -> columns.size() == 3 ? withChannels(figure, columns.subList(1, 3)) : figure)
                .toList();
    }

    private static Quantity withChannels(Quantity figure, List<List<Quantity>> channels) {
        List<String> values = channels.stream()
                .flatMap(all -> all.stream()
                        .filter(each -> each.name().equals(figure.name()))
                        .limit(1))
                .map(Quantity::value)
                .toList();
        return values.size() == 2 && !values.get(0).equals(values.get(1))
                ? new Quantity(
                        figure.name(), figure.value(), figure.unit(), tr("L {0} · R {1}", values.get(0), values.get(1)))
                : figure;
    }

    List<Quantity> all() {
        return Stream.of(
                        tone().map(ToneQuantities::figures).orElse(List.of()),
                        levels.all(),
                        tone().map(ToneQuantities::lines).orElse(List.of()),
                        bands)
                .flatMap(List::stream)
                .toList();
    }

    /** Returns the figures of a mix and then of each of its channels; none unless those differ. */
    List<List<Quantity>> byChannel() {
        MeterReading reading = levels.reading();
        return reading.channels().isEmpty()
                ? List.of()
                : Stream.concat(reading.result().stream(), reading.channels().stream())
                        .map(result -> Stream.of(
                                        toneOf(result).figures(),
                                        List.of(levels.highest(result.levels()), levels.equivalent(result.levels())),
                                        toneOf(result).lines())
                                .flatMap(List::stream)
                                .toList())
                        .toList();
    }
}
