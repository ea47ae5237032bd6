package dev.interbin.analysis.compare;

import dev.interbin.analysis.table.Column;
import dev.interbin.analysis.table.Table;

/**
 * The levels of a sound and its reference in one band or partial. A level is NaN where there is none.
 *
 * @param position the frequency in hertz, or the number of the harmonic
 * @param soundDbfs the sound's level
 * @param referenceDbfs the reference's
 */
public record LevelPair(double position, double soundDbfs, double referenceDbfs) {
    public static Table<LevelPair> table(boolean byHarmonic) {
        return Table.of(
                byHarmonic
                        ? Column.fixed("harmonic", 0, LevelPair::position)
                        : Column.fixed("frequency_hz", 4, LevelPair::position),
                Column.fixed("sound_dbfs", 3, LevelPair::soundDbfs),
                Column.fixed("reference_dbfs", 3, LevelPair::referenceDbfs),
                Column.fixed("difference_db", 3, LevelPair::differenceDb));
    }

    public double differenceDb() {
        return soundDbfs - referenceDbfs;
    }
}
