package dev.interbin.desktop.meter;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.meter.AverageAnalysis;
import dev.interbin.analysis.meter.MeterAnalysis;
import dev.interbin.analysis.meter.MeterSnapshot;
import dev.interbin.analysis.meter.MeterWarnings;
import dev.interbin.analysis.meter.Warning;
import dev.interbin.analysis.table.Column;
import dev.interbin.analysis.table.Table;
import dev.interbin.desktop.export.ExportCommands;
import dev.interbin.desktop.export.ExportCommands.Choice;
import dev.interbin.desktop.export.Exports;
import dev.interbin.engine.meter.Calibration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kordamp.ikonli.feather.Feather;

/** What the Meter exports: what it shows now, also if live sound goes on meanwhile. */
final class MeterExports {
    private MeterExports() {}

    static void offer(ExportCommands commands, MeterSnapshot sheet, Calibration calibration) {
        Exports exports = commands.writer();
        Map<String, Object> settings = sheet.display().settings();
        List<Choice> choices = new ArrayList<>();
        sheet.result().ifPresent(figures -> {
            MeterAnalysis analysis = MeterAnalysis.of(figures, calibration);
            List<String> notices = Stream.concat(
                            MeterWarnings.on(figures).stream().map(Warning::text),
                            MeterWarnings.onChannels(figures, sheet.channels()).stream())
                    .toList();
            choices.add(new Choice(
                    "Figures as CSV…",
                    Feather.LIST,
                    "A row for each channel that is shown, as ‘interbin measure’ writes it",
                    "-figures.csv",
                    path -> exports.rows(
                            path, analysis.table(), sheet.allResults().stream(), analysis.settings(), notices)));
        });
        if (!sheet.curves().isEmpty()) {
            Table<AverageAnalysis.Row> table = AverageAnalysis.table(sheet.display())
                    .and(Table.of(Column.userText("name", row -> row.curve().name())));
            choices.add(new Choice(
                    sheet.display().isBanded() ? "Bands as CSV…" : "Spectra as CSV…",
                    Feather.BAR_CHART_2,
                    "The present one and the pinned ones, each with its name",
                    "-average.csv",
                    path -> exports.rows(
                            path,
                            table,
                            sheet.curves().stream().flatMap(AverageAnalysis::rowsOf),
                            settings,
                            List.of())));
        }
        sheet.difference()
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
        commands.offer(
                "Export the measurement",
                choices.isEmpty() ? tr("Nothing has been measured yet") : tr("What the Meter shows"),
                choices);
    }
}
