package dev.interbin.analysis.meter;

import dev.interbin.analysis.Driver;
import dev.interbin.analysis.Intervals;
import dev.interbin.analysis.Microphone;
import dev.interbin.analysis.Selection;
import dev.interbin.analysis.Sink;
import dev.interbin.analysis.TableAnalysis;
import dev.interbin.analysis.table.Column;
import dev.interbin.analysis.table.Table;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.Recording;
import dev.interbin.engine.meter.Calibration;
import dev.interbin.engine.meter.Loudness;
import dev.interbin.engine.meter.LoudnessMeter;
import dev.interbin.engine.meter.Weighting;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;

/**
 * Sound levels, peaks and loudness: a row for each channel, over the whole span or over each interval of it.
 *
 * @param weighting the frequency weighting of the sound levels
 * @param calibration the calibration for the extra level columns
 * @param microphone the response to take off the sound levels
 * @param everySeconds the length of the intervals, or empty for one row
 */
public record LevelsAnalysis(
        Weighting weighting, Calibration calibration, Optional<Microphone> microphone, OptionalDouble everySeconds)
        implements TableAnalysis<Levels> {
    private static final Table<Levels> UNCALIBRATED = Table.of(
            Column.text("channel", row -> row.channel().toString()),
            Column.fixed("from_s", 6, row -> row.span().fromSeconds()),
            Column.fixed("to_s", 6, row -> row.span().toSeconds()),
            Column.fixed("leq_dbfs", 3, row -> row.sound().equivalentDbfs()),
            Column.fixed("fast_max_dbfs", 2, row -> row.sound().fastMaxDbfs()),
            Column.fixed("peak_dbfs", 3, row -> row.peaks().sampleDbfs()),
            Column.fixed("true_peak_dbfs", 2, row -> row.peaks().trueDbfs()),
            Column.fixed("dc", 9, row -> row.peaks().dc()),
            Column.fixed("loudness_lufs", 2, row -> row.loudness().integratedLufs()),
            Column.fixed("loudness_range_lu", 2, row -> row.loudness().rangeLu()),
            Column.fixed("momentary_max_lufs", 2, row -> row.loudness().momentaryMaxLufs()),
            Column.fixed("short_term_max_lufs", 2, row -> row.loudness().shortTermMaxLufs()),
            Column.fixed("crest_db", 2, Levels::crestDb),
            Column.fixed("c_peak_dbfs", 2, Levels::cPeakDbfs),
            Column.fixed("l10_dbfs", 2, Levels::l10Dbfs),
            Column.fixed("l90_dbfs", 2, Levels::l90Dbfs),
            Column.fixed("missing_s", 6, Levels::missingSeconds));

    public static Table<Levels> table(Calibration calibration) {
        BiFunction<String, ToDoubleFunction<Levels>, Table<Levels>> calibrated = (stem, dbfs) ->
                CalibratedColumns.of(calibration.unit(), stem, "", row -> calibration.level(dbfs.applyAsDouble(row)));
        return UNCALIBRATED
                .and(calibrated.apply("leq", row -> row.sound().equivalentDbfs()))
                .and(calibrated.apply("fast_max", row -> row.sound().fastMaxDbfs()))
                .and(CalibratedColumns.of(calibration.unit(), "c_peak", "", row -> row.cPeak(calibration)))
                .and(calibrated.apply("l10", Levels::l10Dbfs))
                .and(calibrated.apply("l90", Levels::l90Dbfs));
    }

    @Override
    public Table<Levels> table(Selection selection) {
        return table(calibration);
    }

    @Override
    public Map<String, Object> settings() {
        Map<String, Object> settings = new LinkedHashMap<>();
        everySeconds.ifPresent(seconds -> settings.put("every", seconds));
        microphone.ifPresent(used -> settings.put("microphone", used.name()));
        return CalibratedColumns.addSettings(calibration, weighting, settings);
    }

    @Override
    public void run(Driver driver, Sink<Levels> rows) throws IOException {
        Selection selection = driver.selection();
        List<ChannelChoice> channels = driver.channels();
        LevelMeters meters = new LevelMeters(driver, microphone, channels, List.of(weighting), selection.firstSample());
        Intervals intervals = new Intervals(selection, everySeconds.orElse(Double.POSITIVE_INFINITY));
        Set<String> notices = new LinkedHashSet<>();
        for (long index = 0; ; index++) {
            long from = meters.position();
            meters.readTo(intervals.end(index), position -> driver.listener().progress(intervals.progressAt(position)));
            if (meters.position() == from) {
                if (index == 0) {
                    throw selection.emptySpan();
                }
                break;
            }
            List<Levels> each = channels.stream()
                    .map(channel -> meters.levels(channel, weighting))
                    .toList();
            if (everySeconds.isEmpty() || index == 0) {
                notices.addAll(notices(each.get(0), driver.recording()));
            }
            rows.accept(each);
            meters.restart();
        }
        notices.forEach(driver.listener()::notice);
        meters.finish();
    }

    /** Says why a figure of loudness is missing or in doubt. */
    public static List<String> notices(Levels levels, Recording recording) {
        List<String> notices = new ArrayList<>();
        Loudness loudness = levels.loudness();
        if (recording.sampleRateHz() < LoudnessMeter.MIN_RATE_HZ) {
            notices.add("there is no loudness below a sample rate of 8 kHz, which has no room for its weighting");
        } else if (Double.isNaN(loudness.integratedLufs())) {
            notices.add("loudness needs 0.4 s of sound above −70 LUFS, and its range 3 s");
        } else if (Double.isNaN(loudness.rangeLu())) {
            notices.add("the loudness range needs 3 s of sound");
        }
        if (!LoudnessMeter.knowsLayoutOf(recording.channels())) {
            notices.add("this number of channels has no usual layout, so all count alike in the loudness");
        }
        return notices;
    }
}
