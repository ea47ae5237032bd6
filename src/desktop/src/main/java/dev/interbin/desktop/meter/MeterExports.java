package dev.interbin.desktop.meter;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.meter.AverageAnalysis;
import dev.interbin.analysis.meter.LevelsAnalysis;
import dev.interbin.analysis.meter.MeterAnalysis;
import dev.interbin.analysis.meter.MeterResult;
import dev.interbin.analysis.meter.MeterSnapshot;
import dev.interbin.analysis.meter.StepAnalysis;
import dev.interbin.analysis.table.Column;
import dev.interbin.analysis.table.Table;
import dev.interbin.desktop.export.ExportCommands.Choice;
import dev.interbin.desktop.export.Exports;
import dev.interbin.desktop.view.ViewContext;
import dev.interbin.engine.meter.Calibration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kordamp.ikonli.feather.Feather;

/** The Meter's exports. They write a snapshot of what it shows, even if live sound goes on meanwhile. */
final class MeterExports {
    private MeterExports() {}

    static void offer(ViewContext context, Meter meter) {
        MeterSnapshot snapshot = meter.comparison.snapshot().get();
        Calibration calibration = meter.calibrations.current().get();
        Exports exports = context.bench().exports;
        Map<String, Object> settings = snapshot.display().settings();
        List<Choice> choices = new ArrayList<>();
        snapshot.result().ifPresent(result -> {
            MeterAnalysis analysis = MeterAnalysis.of(result.settings(), calibration);
            List<MeterResult> steps = meter.steps.all();
            if (!steps.isEmpty()) {
                choices.add(new Choice(
                        "Steps as CSV…",
                        Feather.TRENDING_UP,
                        "A row for each step, as ‘interbin measure --steps’ writes it",
                        "-steps.csv",
                        path -> exports.rows(
                                path,
                                MeterAnalysis.table(calibration),
                                steps.stream(),
                                new StepAnalysis(analysis).settings(),
                                List.of())));
            }

            choices.add(new Choice(
                    "Figures as CSV…",
                    Feather.LIST,
                    "A row for each channel that is shown, as ‘interbin measure’ writes it",
                    "-figures.csv",
                    path -> exports.rows(
                            path,
                            MeterAnalysis.table(calibration),
                            snapshot.allResults().stream(),
                            analysis.settings(),
                            snapshot.warnings())));
        });
        meter.levels()
                .ifPresent(levels -> choices.add(new Choice(
                        "Figures as CSV…",
                        Feather.LIST,
                        "The row that ‘interbin levels’ writes",
                        "-levels.csv",
                        path -> exports.rows(
                                path,
                                LevelsAnalysis.table(calibration),
                                Stream.of(levels),
                                new LevelsAnalysis(
                                                meter.settings.weighting.get(),
                                                calibration,
                                                context.bench()
                                                        .microphones
                                                        .current()
                                                        .get(),
                                                OptionalDouble.empty())
                                        .settings(),
                                List.of()))));
        if (!snapshot.curves().isEmpty()) {
            Table<AverageAnalysis.Row> table = AverageAnalysis.table(snapshot.display())
                    .and(Table.of(Column.userText("name", row -> row.curve().name())));
            choices.add(new Choice(
                    snapshot.display().isBanded() ? "Bands as CSV…" : "Spectra as CSV…",
                    Feather.BAR_CHART_2,
                    "The current spectrum and the pinned ones, each with its name",
                    "-average.csv",
                    path -> exports.rows(
                            path,
                            table,
                            snapshot.curves().stream().flatMap(AverageAnalysis::rowsOf),
                            settings,
                            List.of())));
        }
        snapshot.difference()
                .ifPresent(difference -> choices.add(new Choice(
                        "Difference as CSV…",
                        Feather.MINUS,
                        "The lower plot",
                        "-difference.csv",
                        path -> exports.rows(
                                path,
                                difference.table(),
                                IntStream.range(0, difference.db().size()).boxed(),
                                settings,
                                List.of()))));
        context.export()
                .offer(
                        "Export the measurement",
                        choices.isEmpty() ? tr("Nothing has been measured yet") : tr("What the Meter shows"),
                        choices);
    }
}
