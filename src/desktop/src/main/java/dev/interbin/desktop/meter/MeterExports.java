package dev.interbin.desktop.meter;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.meter.AverageAnalysis;
import dev.interbin.analysis.meter.MeterAnalysis;
import dev.interbin.analysis.meter.MeterSnapshot;
import dev.interbin.analysis.table.Column;
import dev.interbin.analysis.table.Table;
import dev.interbin.desktop.export.ExportCommands.Choice;
import dev.interbin.desktop.export.Exports;
import dev.interbin.desktop.view.ViewContext;
import dev.interbin.engine.meter.Calibration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.kordamp.ikonli.feather.Feather;

/** The Meter's exports. They write a snapshot of what it shows, even if live sound goes on meanwhile. */
final class MeterExports {
    private MeterExports() {}

    static void offer(ViewContext context, MeterSnapshot snapshot, Calibration calibration) {
        Exports exports = context.bench().exports;
        Map<String, Object> settings = snapshot.display().settings();
        List<Choice> choices = new ArrayList<>();
        snapshot.result().ifPresent(result -> {
            MeterAnalysis analysis = MeterAnalysis.of(result, calibration);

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
