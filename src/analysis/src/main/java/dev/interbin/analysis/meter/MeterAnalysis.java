package dev.interbin.analysis.meter;

import static dev.interbin.analysis.table.Column.fixed;
import static dev.interbin.analysis.table.Column.text;
import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.Driver;
import dev.interbin.analysis.Selection;
import dev.interbin.analysis.Sink;
import dev.interbin.analysis.TableAnalysis;
import dev.interbin.analysis.table.Column;
import dev.interbin.analysis.table.Table;
import dev.interbin.engine.meter.Calibration;
import dev.interbin.engine.meter.Flutter;
import dev.interbin.engine.meter.FrequencyBand;
import dev.interbin.engine.meter.Line;
import dev.interbin.engine.meter.Measurement;
import dev.interbin.engine.meter.Ratio;
import dev.interbin.engine.meter.Weighting;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The distortion and noise of a test signal, and the sound's levels: one row for each channel.
 *
 * @param band the measurement bandwidth, or empty for the default at the sample rate
 * @param weighting the frequency weighting
 * @param toneHz the approximate frequency of the test tone, or empty to detect it
 * @param calibration the calibration for the extra level columns
 * @param hints text to append to a warning, keyed by its flag, such as the option that would fix it
 */
public record MeterAnalysis(
        Optional<FrequencyBand> band,
        Weighting weighting,
        OptionalDouble toneHz,
        Calibration calibration,
        Map<String, String> hints)
        implements TableAnalysis<MeterResult> {
    private static final Table<MeterResult> MEASUREMENTS = Table.of(
            text("channel", row -> row.channel().toString()),
            fixed("frequency_hz", 6, row -> tone(row, 0).frequencyHz()),
            fixed("level_dbfs", 4, row -> tone(row, 0).levelDbfs()),
            fixed("thd_db", 2, row -> db(row.measurement().thd())),
            fixed("thd_n_db", 2, row -> row.measurement().thdNoiseDb().orElse(Double.NaN)),
            fixed("sinad_db", 2, row -> row.measurement().sinadDb().orElse(Double.NaN)),
            fixed("snr_db", 2, row -> row.measurement().snrDb().orElse(Double.NaN)),
            fixed("sfdr_db", 2, row -> db(row.measurement().sfdr())),
            fixed("enob_bits", 2, row -> row.measurement().enobBits().orElse(Double.NaN)),
            fixed("noise_dbfs", 2, MeterAnalysis::noiseDbfs),
            fixed("imd_db", 2, row -> db(row.measurement().imd())),
            text(
                    "flags",
                    row -> MeterWarnings.on(row).stream().map(Warning::flag).collect(Collectors.joining(" "))),
            text("signal", row -> row.measurement().signal().name().toLowerCase(Locale.ROOT)),
            fixed("second_hz", 6, row -> tone(row, 1).frequencyHz()),
            fixed("second_dbfs", 4, row -> tone(row, 1).levelDbfs()),
            fixed("from_s", 6, row -> row.measurement().fromSeconds()),
            fixed("to_s", 6, row -> row.measurement().toSeconds()),
            fixed("leq_dbfs", 2, row -> row.levels().equivalentDbfs()),
            fixed("fast_max_dbfs", 2, row -> row.levels().fastMaxDbfs()),
            fixed("slow_max_dbfs", 2, row -> row.levels().slowMaxDbfs()));

    private static final Table<MeterResult> CONDITIONS = Table.of(
            fixed("band_low_hz", 3, row -> row.settings().band().lowHz()),
            fixed("band_high_hz", 3, MeterResult::bandTopHz),
            text("weighting", row -> row.settings().weighting().id()));

    private static final int HIGHEST_LISTED_HARMONIC = 10;

    private static final Table<MeterResult> TONE = Table.<MeterResult>of(
                    fixed(
                            "flutter_percent",
                            5,
                            row -> row.flutter().map(Flutter::weightedPercent).orElse(Double.NaN)),
                    fixed(
                            "flutter_unweighted_percent",
                            5,
                            row -> row.flutter().map(Flutter::unweightedPercent).orElse(Double.NaN)),
                    fixed("nominal_hz", 3, MeterResult::nominalHz),
                    fixed("offset_ppm", 3, MeterResult::offsetPpm),
                    fixed("rate_hz", 3, MeterResult::rateHz),
                    text(
                            "spurs",
                            row -> row.measurement().spurs().stream()
                                    .map(spur -> String.format(
                                            Locale.ROOT,
                                            "%.1f:%.1f%s",
                                            spur.frequencyHz(),
                                            spur.levelDbfs(),
                                            spur.isAtMainsFrequency() ? ":hum" : ""))
                                    .collect(Collectors.joining(" "))))
            .and(new Table<>(IntStream.rangeClosed(2, HIGHEST_LISTED_HARMONIC)
                    .mapToObj(
                            number -> Column.<MeterResult>fixed("h" + number + "_db", 2, row -> row.harmonicDb(number)))
                    .toList()));

    /** Returns an analysis with the settings of a measurement. */
    public static MeterAnalysis of(MeasurementSettings settings, Calibration calibration) {
        return new MeterAnalysis(
                Optional.of(settings.band()), settings.weighting(), settings.toneHz(), calibration, Map.of());
    }

    public static Table<MeterResult> table(Calibration calibration) {
        return MEASUREMENTS
                .and(calibrated(calibration, "level", row -> tone(row, 0).levelDbfs()))
                .and(calibrated(calibration, "noise", MeterAnalysis::noiseDbfs))
                .and(calibrated(calibration, "leq", row -> row.levels().equivalentDbfs()))
                .and(calibrated(calibration, "fast_max", row -> row.levels().fastMaxDbfs()))
                .and(calibrated(calibration, "slow_max", row -> row.levels().slowMaxDbfs()))
                .and(CONDITIONS)
                .and(TONE);
    }

    @Override
    public Table<MeterResult> table(Selection selection) {
        return table(calibration);
    }

    private static Table<MeterResult> calibrated(
            Calibration calibration, String stem, ToDoubleFunction<MeterResult> dbfs) {
        return CalibratedColumns.of(calibration.unit(), stem, "", row -> calibration.level(dbfs.applyAsDouble(row)));
    }

    private static Line tone(MeterResult row, int index) {
        List<Line> tones =
                index == 0 ? row.tone().stream().toList() : row.measurement().tones();
        return index < tones.size() ? tones.get(index) : new Line(Double.NaN, Double.NaN);
    }

    private static double db(Optional<Ratio> ratio) {
        return ratio.map(Ratio::db).orElse(Double.NaN);
    }

    private static double noiseDbfs(MeterResult row) {
        return row.measurement().noise().map(Measurement.Noise::dbfs).orElse(Double.NaN);
    }

    @Override
    public Map<String, Object> settings() {
        Map<String, Object> settings = new LinkedHashMap<>();
        settings.put("tone", toneHz.isPresent() ? toneHz.getAsDouble() : "auto");
        settings.put("min-hz", band.isPresent() ? band.get().lowHz() : "auto");
        settings.put("max-hz", band.isPresent() ? band.get().highHz() : "auto");
        return CalibratedColumns.addSettings(calibration, weighting, settings);
    }

    /** Returns the settings for a recording, with a notice if its sample rate changes the default band. */
    public MeasurementSettings settingsFor(Driver driver) {
        FrequencyBand defaultBand =
                MeasurementSettings.defaultBand(driver.recording().sampleRateHz());
        if (band.isEmpty() && !defaultBand.equals(FrequencyBand.AUDIO)) {
            driver.listener().notice("20 Hz to 20 kHz does not suit this sample rate, so all frequencies are measured");
        }
        return new MeasurementSettings(band.orElse(defaultBand), weighting, toneHz);
    }

    @Override
    public void run(Driver driver, Sink<MeterResult> rows) throws IOException {
        MeasurementSettings settings = settingsFor(driver);
        List<Driver> channels = driver.byChannel();
        for (Driver one : channels) {
            MeterResult result = MeterRun.measure(one, settings, levels -> {});
            for (Warning warning : MeterWarnings.on(result)) {
                String text = warning.text() + hints.getOrDefault(warning.flag(), "");
                driver.listener().notice(channels.size() > 1 ? tr("channel {0}: {1}", result.channel(), text) : text);
            }
            rows.accept(List.of(result));
        }
    }
}
