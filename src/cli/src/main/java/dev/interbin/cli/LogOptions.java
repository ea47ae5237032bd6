package dev.interbin.cli;

import dev.interbin.analysis.CorrectedRecording;
import dev.interbin.analysis.Driver;
import dev.interbin.analysis.IntervalAnalysis;
import dev.interbin.analysis.Intervals;
import dev.interbin.analysis.Microphone;
import dev.interbin.analysis.Selection;
import dev.interbin.analysis.Span;
import dev.interbin.analysis.TableAnalysis;
import dev.interbin.analysis.meter.Levels;
import dev.interbin.analysis.meter.LevelsAnalysis;
import dev.interbin.analysis.table.Column;
import dev.interbin.analysis.table.Table;
import dev.interbin.audio.Problem;
import dev.interbin.audio.device.Capture;
import dev.interbin.engine.meter.FrequencyBand;
import dev.interbin.formats.table.TableWriter;
import java.io.IOException;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options with which {@code listen} logs figures in place of peaks. */
final class LogOptions {
    /** The commands whose tables can be logged. */
    enum Log {
        LEVELS,
        MEASURE,
        AVERAGE
    }

    @Option(
            names = "--log",
            completionCandidates = Choice.Logs.class,
            paramLabel = "TABLE",
            description =
                    "Log the table of levels, measure or average, each second or --every so often. Default with --every: levels.")
    @Nullable
    String log;

    @Mixin
    final EveryOption every = new EveryOption();

    @Mixin
    final AverageOptions average = new AverageOptions();

    @Mixin
    final FrequencyLimits limits = new FrequencyLimits();

    @Mixin
    final ToneOption tone = new ToneOption();

    Optional<Log> chosen() {
        return log == null
                ? Optional.ofNullable(every.seconds).map(given -> Log.LEVELS)
                : Optional.of(new Choice.Logs().parse("--log", log));
    }

    void noteUnused(UnusedOptions unused) {
        Log table = chosen().orElse(null);
        unused.when(table == null, "without --log", MeterOptions.ALL);
        unused.when(table == null || table == Log.MEASURE, "without --log levels or average", "--microphone");
        unused.when(
                table == null || table == Log.LEVELS,
                "without --log measure or average",
                "--band",
                "--min-hz",
                "--max-hz");
        unused.when(table != Log.MEASURE, "without --log measure", "--tone");
        unused.when(table != Log.AVERAGE, "without --log average", "--bands");
        if (table != null) {
            average.meter.noteUnused(unused);
            unused.when(true, "on a log", TuningOptions.ALL);
            unused.when(true, "on a log", AnalysisOptions.OF_PEAKS);
            unused.when(true, "on a log", "--pad");
            unused.when(table != Log.AVERAGE, "on this log", "--frame", "--hop", "--window");
        }
    }

    /** Returns what runs the log on a capture, or throws {@link WrongUsage}. */
    Logger logger(Log table, AnalysisOptions frames) throws Problem {
        double seconds = every.seconds().orElse(1);
        WrongUsage.require(
                table == Log.LEVELS || seconds <= Intervals.MAX_LIVE_SECONDS,
                "--every",
                "give up to " + Math.round(Intervals.MAX_LIVE_SECONDS) + " s for this log");
        MeterOptions meter = average.meter;
        Optional<Microphone> microphone = table == Log.MEASURE ? Optional.empty() : average.microphone.read();
        return switch (table) {
            case LEVELS ->
                logger(
                        new LevelsAnalysis(
                                meter.weighting(), meter.calibration(), microphone, OptionalDouble.of(seconds)),
                        Levels::span,
                        Optional.empty());
            case MEASURE ->
                logger(
                        new IntervalAnalysis<>(tone.analysis(limits.limits(FrequencyBand.AUDIO), meter), seconds),
                        IntervalAnalysis.Row::interval,
                        Optional.empty());
            case AVERAGE ->
                logger(
                        new IntervalAnalysis<>(average.analysis(frames, limits), seconds),
                        IntervalAnalysis.Row::interval,
                        microphone);
        };
    }

    /** Writes a log's rows until the capture ends. */
    interface Logger {
        void run(Capture capture, Driver driver, TableWriter writer) throws IOException;
    }

    private static <R> Logger logger(
            TableAnalysis<R> analysis, Function<R, Span> interval, Optional<Microphone> correction) {
        return (capture, driver, writer) -> {
            Selection live = CorrectedRecording.of(driver.selection(), correction);
            analysis.run(
                    driver.with(live),
                    writer.sink(
                            analysis.table(live)
                                    .and(Table.of(Column.clock(
                                            capture, row -> interval.apply(row).fromSeconds()))),
                            analysis.settingsWith(live)));
        };
    }
}
