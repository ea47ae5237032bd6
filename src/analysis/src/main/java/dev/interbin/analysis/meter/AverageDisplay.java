package dev.interbin.analysis.meter;

import dev.interbin.engine.Units;
import dev.interbin.engine.meter.Calibration;
import dev.interbin.engine.meter.FrequencyBand;
import dev.interbin.engine.meter.Weighting;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * How an average spectrum is listed or drawn.
 *
 * @param perOctave the bands in an octave, or {@link #BINS}
 * @param band which frequencies
 * @param weighting what is added to their levels
 * @param calibration the unit of those
 */
public record AverageDisplay(int perOctave, FrequencyBand band, Weighting weighting, Calibration calibration) {
    /** Stands for the bins themselves, in place of a number of bands. */
    public static final int BINS = 0;

    /** All bins, as they are. */
    public static final AverageDisplay PLAIN =
            new AverageDisplay(BINS, FrequencyBand.ALL, Weighting.Z, Calibration.NONE);

    public boolean isBanded() {
        return perOctave != BINS;
    }

    public AverageDisplay withCalibration(Calibration other) {
        return new AverageDisplay(perOctave, band, weighting, other);
    }

    /** Returns a level with the weighting's gain. Silence stays silence. */
    public double weighted(double dbfs, double hz) {
        return dbfs > Units.SILENCE_DBFS ? Math.max(Units.SILENCE_DBFS, dbfs + weighting.gainDb(hz)) : dbfs;
    }

    /** Returns it under the names of its options, for a report. */
    public Map<String, Object> settings() {
        Map<String, Object> settings = new LinkedHashMap<>();
        if (isBanded()) {
            settings.put("bands", perOctave);
        }
        settings.put("min-hz", band.lowHz());
        settings.put("max-hz", band.highHz());
        return CalibratedColumns.addSettings(calibration, weighting, settings);
    }
}
