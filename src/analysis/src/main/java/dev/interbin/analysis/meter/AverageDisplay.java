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
 * @param perOctave the bands per octave, or {@link #BINS}
 * @param band the frequency range
 * @param weighting the frequency weighting
 * @param calibration the unit and offset of the levels
 */
public record AverageDisplay(int perOctave, FrequencyBand band, Weighting weighting, Calibration calibration) {
    /** A value for {@code perOctave}: show the FFT bins rather than bands. */
    public static final int BINS = 0;

    /** All bins, unweighted and uncalibrated. */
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

    /** Returns these settings for a report, keyed by their command-line option names. */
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
