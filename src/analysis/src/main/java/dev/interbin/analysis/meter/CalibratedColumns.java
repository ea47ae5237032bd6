package dev.interbin.analysis.meter;

import dev.interbin.analysis.table.Column;
import dev.interbin.analysis.table.Table;
import dev.interbin.engine.meter.Calibration;
import dev.interbin.engine.meter.Weighting;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** The extra columns of a calibrated table, which repeat each dBFS level in dB SPL or dBV. */
final class CalibratedColumns {
    private CalibratedColumns() {}

    /** Returns one column, such as {@code level_db_spl} for the stem "level"; or none without a calibration. */
    static <R> Table<R> of(Calibration.Unit unit, String stem, String suffix, ToDoubleFunction<R> level) {
        String name = stem + (unit == Calibration.Unit.SPL ? "_db_spl" : "_dbv") + suffix;
        return Table.<R>of().andIf(unit != Calibration.Unit.DBFS, Column.fixed(name, 3, level));
    }

    /** Adds the calibration and the weighting to a report's settings, and returns the same map. */
    static Map<String, Object> addSettings(Calibration calibration, Weighting weighting, Map<String, Object> settings) {
        settings.put("weighting", weighting.id());
        if (calibration.unit() != Calibration.Unit.DBFS) {
            settings.put("calibration", calibration.offsetDb());
            settings.put("unit", calibration.unit().id());
        }
        return settings;
    }
}
