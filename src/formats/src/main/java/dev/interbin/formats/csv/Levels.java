package dev.interbin.formats.csv;

import dev.interbin.engine.meter.Calibration;
import java.util.List;

/** The columns that a calibration adds. Those in dBFS stay as they are. */
final class Levels {
    private Levels() {}

    static List<String> columns(List<String> stems, Calibration calibration) {
        return switch (calibration.unit()) {
            case DBFS -> List.of();
            case SPL -> stems.stream().map(stem -> stem + "_db_spl").toList();
            case DBV -> stems.stream().map(stem -> stem + "_dbv").toList();
        };
    }

    static CsvBuffer cells(CsvBuffer row, Calibration calibration, double... dbfs) {
        if (calibration.unit() != Calibration.Unit.DBFS) {
            for (double level : dbfs) {
                row.fixed(calibration.level(level), 3);
            }
        }
        return row;
    }
}
