package dev.interbin.analysis.compare;

import dev.interbin.analysis.Driver;
import dev.interbin.analysis.Microphone;
import dev.interbin.analysis.Selection;
import dev.interbin.analysis.Sink;
import dev.interbin.analysis.TableAnalysis;
import dev.interbin.analysis.table.ChannelRow;
import dev.interbin.analysis.table.Column;
import dev.interbin.analysis.table.Table;
import dev.interbin.engine.compare.ResponsePoint;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The frequency response from the reference to the sound. Several channels are listed one after another.
 *
 * @param perOctave the smoothing, as a fraction of an octave: 3 for a third; 0 for none
 * @param microphone what is taken off the sound
 */
public record ResponseAnalysis(int perOctave, Optional<Microphone> microphone)
        implements TableAnalysis<ChannelRow<ResponseAnalysis.Row>> {
    public static final Table<Row> TABLE = Table.of(
            Column.fixed("frequency_hz", 6, row -> row.point.frequencyHz()),
            Column.fixed("gain_db", 4, row -> row.point.gainDb()),
            Column.phase(row -> row.point.phaseRad()),
            Column.fixed("coherence", 6, row -> row.point.coherence()),
            Column.significant("gain_sd_db", 2, row -> row.point.gainSdDb()),
            Column.fixed("delay_s", 10, Row::delaySeconds),
            Column.fixed("group_delay_s", 7, row -> row.point.groupDelaySeconds()),
            Column.fixed("second_harmonic_db", 2, row -> row.point.secondHarmonicDb()),
            Column.fixed("third_harmonic_db", 2, row -> row.point.thirdHarmonicDb()));

    /** One frequency of a response, with the delay that was taken out. */
    public record Row(ResponsePoint point, double delaySeconds) {}

    public List<Row> rowsOf(ResponseReading reading) {
        return reading.points(perOctave).stream()
                .map(point -> new Row(point, reading.delaySeconds()))
                .toList();
    }

    @Override
    public Table<ChannelRow<Row>> table(Selection selection) {
        return TABLE.byChannel(selection.hasAllChannels());
    }

    @Override
    public Map<String, Object> settings() {
        Map<String, Object> settings = new LinkedHashMap<>(Map.of("smoothing", perOctave));
        microphone.ifPresent(used -> settings.put("microphone", used.name()));
        return settings;
    }

    @Override
    public void run(Driver driver, Sink<ChannelRow<Row>> rows) throws IOException {
        for (Driver one : PairReader.byChannel(driver)) {
            ResponseReading reading = ResponseReading.of(one, microphone);
            reading.notices().forEach(one.listener()::notice);
            rows.accept(ChannelRow.of(one.selection().channel(), rowsOf(reading)));
        }
    }
}
