package dev.interbin.analysis.compare;

import dev.interbin.analysis.Driver;
import dev.interbin.analysis.Microphone;
import dev.interbin.analysis.Selection;
import dev.interbin.analysis.Sink;
import dev.interbin.analysis.TableAnalysis;
import dev.interbin.analysis.table.ChannelRow;
import dev.interbin.analysis.table.Column;
import dev.interbin.analysis.table.Table;
import dev.interbin.engine.compare.ReverberationBand;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A room's decay times and clarity: one row for each band. Several channels are listed one after another.
 *
 * @param perOctave 1 for octaves, or 3 for thirds
 * @param microphone what is taken off the sound
 */
public record ReverbAnalysis(int perOctave, Optional<Microphone> microphone)
        implements TableAnalysis<ChannelRow<ReverberationBand>> {
    public static final Table<ReverberationBand> TABLE = Table.of(
            Column.fixed("centre_hz", 4, row -> row.band().centreHz()),
            Column.fixed("edt_s", 3, row -> row.edtSeconds().orElse(Double.NaN)),
            Column.fixed("t20_s", 3, row -> row.t20Seconds().orElse(Double.NaN)),
            Column.fixed("t30_s", 3, row -> row.t30Seconds().orElse(Double.NaN)),
            Column.fixed("c50_db", 2, row -> row.c50Db().orElse(Double.NaN)),
            Column.fixed("c80_db", 2, row -> row.c80Db().orElse(Double.NaN)),
            Column.text(
                    "flags",
                    row -> row.flags().stream().map(ReverberationBand.Flag::id).collect(Collectors.joining(" "))),
            Column.fixed("decay_range_db", 1, row -> row.curve().rangeDb()));

    @Override
    public Table<ChannelRow<ReverberationBand>> table(Selection selection) {
        return TABLE.byChannel(selection.hasAllChannels());
    }

    @Override
    public Map<String, Object> settings() {
        Map<String, Object> settings = new LinkedHashMap<>(Map.of("bands", perOctave));
        microphone.ifPresent(used -> settings.put("microphone", used.name()));
        return settings;
    }

    @Override
    public void run(Driver driver, Sink<ChannelRow<ReverberationBand>> rows) throws IOException {
        for (Driver one : PairReader.byChannel(driver)) {
            ReverbReading reading = ReverbReading.of(one, perOctave, microphone);
            reading.notices().forEach(one.listener()::notice);
            rows.accept(ChannelRow.of(
                    one.selection().channel(), reading.reverberation().bands()));
        }
    }
}
