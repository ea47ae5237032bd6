package dev.interbin.formats.csv;

import static dev.interbin.analysis.table.Column.fixed;
import static dev.interbin.analysis.table.Column.text;

import dev.interbin.analysis.table.Table;
import dev.interbin.synthesis.Voice;

/** The columns of the generator's tone list, in the form that {@link SynthesisCsvReader} reads. */
public final class ToneTable {
    public static final Table<Voice> TABLE = Table.of(
            fixed("frequency_hz", 9, voice -> voice.shape().isNoise() ? Double.NaN : voice.frequencyHz()),
            fixed("magnitude_dbfs", 6, Voice::levelDbfs),
            fixed("phase_rad", 7, Voice::phaseRad),
            text("shape", voice -> voice.shape().id()),
            text("muted", voice -> voice.muted() ? "yes" : "no"));

    private ToneTable() {}
}
