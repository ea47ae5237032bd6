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
import dev.interbin.engine.meter.Signal;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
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
    private static final int BLOCK_SAMPLES = 1 << 16;

    /** Above this residual, the user is told that the formula does not describe the sound well. */
    private static final double POOR_RESIDUAL_DB = -10;

    /** Below this residual a filter is too slight to mention, like that of a change of sample rate. */
    private static final double GOOD_RESIDUAL_DB = -40;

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
            (found.isEmpty() ? reasonsForNoAlignment(one) : notices(found)).forEach(one.listener()::notice);
            rows.accept(ChannelRow.of(one.selection().channel(), List.of(found)));
        }
    }

    /** Aligns one channel. Times are those of the recordings. */
    static Optional<Alignment> align(Driver driver) throws IOException {
        PairReader pair = new PairReader(driver, Optional.empty(), PASSES);
        return pair.use(Aligner::align).map(found -> found.shifted(pair.soundSeconds, pair.referenceSeconds));
    }

    private static List<String> reasonsForNoAlignment(Driver driver) throws IOException {
        return new PairReader(driver, Optional.empty(), PASSES).use(pair -> {
            if (Math.min(pair.sound().length(), pair.reference().length()) < Aligner.MIN_SAMPLES) {
                return List.of("the sound or the reference is too short to align");
            }
            return isSilent(pair.sound()) || isSilent(pair.reference())
                    ? List.of("the sound or the reference is silent, so there is no alignment")
                    : notices(Optional.empty());
        });
    }

    private static boolean isSilent(Signal signal) {
        for (long first = 0; first < signal.length(); first += BLOCK_SAMPLES) {
            if (Arrays.stream(signal.readPadded(first, BLOCK_SAMPLES)).anyMatch(sample -> sample != 0)) {
                return false;
            }
        }
        return true;
    }

    /** Returns what the user should know about an alignment, or the lack of one. */
    public static List<String> notices(Optional<Alignment> alignment) {
        if (alignment.isEmpty()) {
            return List.of(
                    "this is not a copy of the reference, so there is no alignment; if the reference was played through a device or a room, measure the response");
        }
        List<String> notices = new ArrayList<>();
        if (alignment.get().isPeriodic()) {
            notices.add("the sound repeats itself, so many delays fit equally well; no delay or polarity is given");
        }
        if (alignment.get().matchingPart().isPresent()) {
            Alignment.Part part = alignment.get().matchingPart().get();
            notices.add(tr(
                    "the sound matches the reference from about {0} to {1} s and differs elsewhere, as after an edit; the delay, speed and gain are those of that part",
                    String.format(Locale.ROOT, "%.1f", part.fromSeconds()),
                    String.format(Locale.ROOT, "%.1f", part.toSeconds())));
        } else if (alignment.get().isFiltered() && alignment.get().overlapResidualDb() > GOOD_RESIDUAL_DB) {
            notices.add(
                    "the sound is a filtered copy, so its gain and delay depend on frequency; those given leave the least residual, and the response shows the rest");
        } else if (alignment.get().overlapResidualDb() > POOR_RESIDUAL_DB) {
            notices.add(
                    "much of the sound is not in the reference; unless that is noise, the delay, speed and gain are only a compromise");
        }
        if (alignment.get().residualDb() > alignment.get().overlapResidualDb() + 1) {
            notices.add(tr(
                    "the reference covers only {0} to {1} s of this sound; the rest counts in the whole residual, but not in that of the overlap",
                    String.format(Locale.ROOT, "%.4f", alignment.get().overlapFromSeconds()),
                    String.format(Locale.ROOT, "%.4f", alignment.get().overlapToSeconds())));
        }
        return notices;
    }
}
