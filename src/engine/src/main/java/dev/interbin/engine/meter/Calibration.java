package dev.interbin.engine.meter;

import dev.interbin.engine.Units;

/**
 * An offset that converts levels in dBFS into a physical unit.
 *
 * @param unit the physical unit
 * @param offsetDb the level of a full-scale sine in that unit, within ±300 dB
 */
public record Calibration(Unit unit, double offsetDb) {
    /** Leaves levels in dBFS. */
    public static final Calibration NONE = new Calibration(Unit.DBFS, 0);

    private static final double MAX_DB = 300;

    /** The units of level. */
    public enum Unit {
        /** Relative to a full-scale sine. */
        DBFS("dbfs", "dBFS", "", 1),
        /** Sound pressure relative to 20 µPa. */
        SPL("spl", "dB SPL", "Pa", 20e-6 * Math.sqrt(2)),
        /** Relative to 1 V RMS. */
        DBV("dbv", "dBV", "V", Math.sqrt(2));

        private final String id;
        private final String label;

        private final String linearLabel;
        private final double peakAtZeroDb;

        Unit(String id, String label, String linearLabel, double peakAtZeroDb) {
            this.id = id;
            this.label = label;
            this.linearLabel = linearLabel;
            this.peakAtZeroDb = peakAtZeroDb;
        }

        /** Returns the symbol of an amplitude: "Pa" or "V", or nothing for a share of full scale. */
        public String linearLabel() {
            return linearLabel;
        }

        /** Returns the name used on the command line and in stored settings. */
        public String id() {
            return id;
        }

        /** Returns its symbol. */
        public String label() {
            return label;
        }
    }

    /** Throws {@link IllegalArgumentException} if the offset is out of range. */
    public Calibration {
        if (!(Math.abs(offsetDb) <= MAX_DB)) {
            throw new IllegalArgumentException("a calibration must be from -300 to 300 dB, not " + offsetDb);
        }
    }

    /** Returns the calibration under which a sound that was measured in dBFS has its known level. */
    public static Calibration from(double measuredDbfs, double knownLevel, Unit unit) {
        return new Calibration(unit, knownLevel - measuredDbfs);
    }

    /** Returns a level in this unit. Digital silence has none, and gives NaN. */
    public double level(double dbfs) {
        return dbfs > Units.SILENCE_DBFS ? dbfs + offsetDb : Double.NaN;
    }

    /** Returns what a sample of 1 stands for, in pascals or volts; or 1 without a calibration. */
    public double fullScale() {
        return unit.peakAtZeroDb * Units.toAmplitude(offsetDb);
    }
}
