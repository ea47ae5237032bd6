package dev.interbin.desktop.meter;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.meter.AverageCurve;
import dev.interbin.analysis.meter.BandLevels;
import dev.interbin.analysis.meter.Levels;
import dev.interbin.analysis.meter.MeterReading;
import dev.interbin.engine.meter.Calibration;
import dev.interbin.engine.meter.Loudness;
import dev.interbin.engine.meter.SoundLevels;
import dev.interbin.engine.meter.Weighting;
import dev.interbin.plot.Digits;
import dev.interbin.plot.Quantity;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Formats the levels of a reading as named figures.
 *
 * @param reading the reading
 * @param calibration the unit of the sound levels
 * @param weighting their frequency weighting
 * @param slow whether they have the slow time weighting
 * @param seconds the time at which to give the levels that change
 */
record LevelQuantities(
        MeterReading reading, Calibration calibration, Weighting weighting, boolean slow, double seconds) {
    /** Returns the most important figures. */
    List<Quantity> main() {
        Levels all = reading.overall()
                .map(MeterReading.Overall::levels)
                .filter(levels -> reading.result().isEmpty())
                .orElse(null);
        if (all == null) {
            return List.of(level(), equivalent(reading.levels()), highest(reading.levels()));
        }
        return calibration.unit() == Calibration.Unit.DBFS
                ? List.of(integrated(all), truePeak(all), equivalent(all.sound()), range(all), shortTerm(), level())
                : List.of(
                        level(),
                        equivalent(all.sound()),
                        highest(all.sound()),
                        cPeak(all),
                        exceeded("10", all.l10Dbfs()),
                        exceeded("90", all.l90Dbfs()));
    }

    List<Quantity> all() {
        List<Quantity> rows =
                new ArrayList<>(List.of(level(), highest(reading.levels()), equivalent(reading.levels())));
        reading.overall()
                .map(MeterReading.Overall::levels)
                .filter(levels -> reading.result().isEmpty())
                .ifPresent(all -> rows.addAll(List.of(
                        exceeded("10", all.l10Dbfs()),
                        exceeded("90", all.l90Dbfs()),
                        cPeak(all),
                        new Quantity(tr("Crest factor"), Digits.fixed(all.crestDb(), 1), tr("dB"), tr("peak over RMS")),
                        new Quantity(
                                tr("Sample peak"),
                                peak(all.peaks().sampleDbfs(), 2),
                                Calibration.Unit.DBFS.label(),
                                ""),
                        truePeak(all),
                        new Quantity(
                                tr("DC offset"), Digits.fixed(100 * all.peaks().dc(), 4), "%", tr("of full scale")),
                        integrated(all),
                        range(all),
                        loudnessNow(
                                tr("Momentary"),
                                Loudness::momentaryLufs,
                                all.loudness().momentaryMaxLufs()),
                        shortTerm())));
        return rows;
    }

    /** Returns the level of each band of a curve. */
    static List<Quantity> bands(AverageCurve curve) {
        BandLevels levels = curve.bands();
        return IntStream.range(0, levels.bands().size())
                .mapToObj(i -> Quantity.level(
                        tr("{0} Hz", Digits.plain(levels.bands().get(i).nominalHz())),
                        levels.levelsDbfs().get(i),
                        curve.display().calibration(),
                        tr("1/{0} octave", curve.display().perOctave())))
                .toList();
    }

    private static Quantity integrated(Levels all) {
        return new Quantity(tr("Loudness"), Digits.fixed(all.loudness().integratedLufs(), 1), "LUFS", tr("integrated"));
    }

    private static Quantity range(Levels all) {
        return new Quantity("LRA", Digits.fixed(all.loudness().rangeLu(), 1), "LU", tr("loudness range"));
    }

    private static Quantity truePeak(Levels all) {
        return new Quantity(
                tr("True peak"),
                peak(all.peaks().trueDbfs(), 1),
                "dBTP",
                tr("sample peak {0}", peak(all.peaks().sampleDbfs(), 1)));
    }

    /** Formats a peak level. Digital silence has none. */
    private static String peak(double level, int decimals) {
        return Digits.fixed(Calibration.NONE.level(level), decimals);
    }

    private Quantity shortTerm() {
        return loudnessNow(
                tr("Short-term"),
                Loudness::shortTermLufs,
                reading.overall().orElseThrow().levels().loudness().shortTermMaxLufs());
    }

    private Quantity loudnessNow(String name, ToDoubleFunction<Loudness> figure, double highest) {
        return new Quantity(
                name,
                Digits.fixed(
                        reading.overall()
                                .orElseThrow()
                                .loudnessAt()
                                .apply(seconds)
                                .map(figure::applyAsDouble)
                                .orElse(Double.NaN),
                        1),
                "LUFS",
                tr("highest {0}", Digits.fixed(highest, 1)));
    }

    private Quantity cPeak(Levels all) {
        return new Quantity(
                "LCpeak", peak(all.cPeak(calibration), 1), tr(calibration.unit().label()), tr("C-weighted peak"));
    }

    private Quantity exceeded(String percent, double dbfs) {
        return Quantity.level("L" + weighting + "F" + percent, dbfs, calibration, tr("exceeded {0} %", percent));
    }

    private String symbol() {
        return "L" + weighting + (slow ? "S" : "F");
    }

    private Quantity level() {
        return Quantity.level(
                symbol(),
                reading.history()
                        .at(seconds)
                        .map(levels -> slow ? levels.slowDbfs() : levels.fastDbfs())
                        .orElse(Double.NaN),
                calibration,
                slow ? tr("level, slow") : tr("level, fast"));
    }

    Quantity highest(SoundLevels levels) {
        return Quantity.level(
                symbol() + "max", slow ? levels.slowMaxDbfs() : levels.fastMaxDbfs(), calibration, tr("highest"));
    }

    Quantity equivalent(SoundLevels levels) {
        return Quantity.level(
                "L" + weighting + "eq",
                levels.equivalentDbfs(),
                calibration,
                tr("mean of {0} s", Digits.fixed(levels.seconds(), levels.seconds() < 1 ? 2 : 0)));
    }
}
