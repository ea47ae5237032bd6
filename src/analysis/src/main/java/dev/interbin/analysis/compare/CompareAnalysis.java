package dev.interbin.analysis.compare;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.Driver;
import dev.interbin.analysis.Selection;
import dev.interbin.analysis.Sink;
import dev.interbin.analysis.TableAnalysis;
import dev.interbin.analysis.table.ChannelRow;
import dev.interbin.analysis.table.Column;
import dev.interbin.analysis.table.Table;
import dev.interbin.engine.compare.Aligner;
import dev.interbin.engine.compare.Alignment;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** The alignment of a sound with its reference, and what is left of it then: one row for each channel. */
public record CompareAnalysis() implements TableAnalysis<ChannelRow<Optional<Alignment>>> {
    public static final Table<Optional<Alignment>> TABLE = Table.of(
            Column.fixed("delay_s", 9, unlessPeriodic(Alignment::delaySeconds)),
            Column.fixed("speed_ppm", 4, figure(Alignment::speedPpm)),
            Column.fixed("gain_db", 4, figure(Alignment::gainDb)),
            Column.fixed("polarity", 0, unlessPeriodic(Alignment::polarity)),
            Column.fixed("residual_db", 2, figure(Alignment::residualDb)),
            Column.significant("delay_sd_s", 2, unlessPeriodic(Alignment::delaySdSeconds)),
            Column.significant("speed_sd_ppm", 2, figure(Alignment::speedSdPpm)),
            Column.significant("gain_sd_db", 2, figure(Alignment::gainSdDb)),
            Column.fixed("overlap_from_s", 6, figure(Alignment::overlapFromSeconds)),
            Column.fixed("overlap_to_s", 6, figure(Alignment::overlapToSeconds)),
            Column.fixed("overlap_residual_db", 2, figure(Alignment::overlapResidualDb)));

    private static final double PASSES = 1.5;

    private static ToDoubleFunction<Optional<Alignment>> figure(ToDoubleFunction<Alignment> value) {
        return row -> row.map(value::applyAsDouble).orElse(Double.NaN);
    }

    private static ToDoubleFunction<Optional<Alignment>> unlessPeriodic(ToDoubleFunction<Alignment> value) {
        return figure(found -> found.isPeriodic() ? Double.NaN : value.applyAsDouble(found));
    }

    @Override
    public Table<ChannelRow<Optional<Alignment>>> table(Selection selection) {
        return TABLE.byChannel(selection.hasAllChannels());
    }

    @Override
    public Map<String, Object> settings() {
        return Map.of();
    }

    @Override
    public void run(Driver driver, Sink<ChannelRow<Optional<Alignment>>> rows) throws IOException {
        for (Driver one : PairReader.byChannel(driver)) {
            Optional<Alignment> found = align(one);
            notices(found).forEach(one.listener()::notice);
            rows.accept(ChannelRow.of(one.selection().channel(), List.of(found)));
        }
    }

    /** Aligns one channel. Times are those of the recordings. */
    static Optional<Alignment> align(Driver driver) throws IOException {
        PairReader pair = new PairReader(driver, Optional.empty(), PASSES);
        return pair.use(Aligner::align).map(found -> found.shifted(pair.soundSeconds, pair.referenceSeconds));
    }

    /** Returns what the user should know about an alignment, or the lack of one. */
    public static List<String> notices(Optional<Alignment> alignment) {
        if (alignment.isEmpty()) {
            return List.of(
                    "this is no copy of the reference, so there is no alignment; if the reference was played through a device or a room, measure the response");
        }
        List<String> notices = new ArrayList<>();
        if (alignment.get().isPeriodic()) {
            notices.add("the sound repeats itself, so many delays fit equally well; no delay or polarity is given");
        }
        if (alignment.get().residualDb() > alignment.get().overlapResidualDb() + 1) {
            notices.add(tr(
                    "the reference covers only {0} to {1} s of this sound; the rest counts in the whole residual, but not in that of the overlap",
                    String.format(Locale.ROOT, "%.3f", alignment.get().overlapFromSeconds()),
                    String.format(Locale.ROOT, "%.3f", alignment.get().overlapToSeconds())));
        }
        return notices;
    }
}
