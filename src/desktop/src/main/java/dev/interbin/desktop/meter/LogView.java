package dev.interbin.desktop.meter;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.meter.LogAnalysis;
import dev.interbin.analysis.meter.LogFigure;
import dev.interbin.analysis.meter.LogPoint;
import dev.interbin.analysis.table.Column;
import dev.interbin.analysis.table.TableRows;
import dev.interbin.desktop.controls.NumberTable;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.export.ExportCommands;
import dev.interbin.desktop.figures.HeadlineTiles;
import dev.interbin.desktop.figures.TimeChartPane;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.view.View;
import dev.interbin.desktop.view.ViewContext;
import dev.interbin.desktop.view.ViewDefinition;
import dev.interbin.desktop.view.Workbench;
import dev.interbin.engine.meter.Calibration;
import dev.interbin.plot.Axis;
import dev.interbin.plot.Figure;
import dev.interbin.plot.chart.Chart;
import dev.interbin.plot.meter.LogChart;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The mean of each chosen figure above a strip chart of them, beside a table of the intervals. */
public final class LogView implements View {
    public static final ViewDefinition DEFINITION = new ViewDefinition(
            LogModel.VIEW, "How do the level, the frequency and the distortion change?", LogView::new);

    /** A live chart grows in steps of this factor, so that its axis stands still in between. */
    private static final double GROWTH = 1.5;

    private static final double MIN_LIVE_SECONDS = 30;

    private final Workbench bench;
    private final LogModel model;
    private final HeadlineTiles tiles = new HeadlineTiles();
    private final TimeChartPane plot;
    private final PointTable table;
    private final Parts parts;

    private LogView(ViewContext context) {
        bench = context.bench();
        Meter meter = bench.model(Meter.class);
        model = meter.log;
        table = new PointTable();
        plot = new TimeChartPane(
                "Strip chart",
                this::chart,
                () -> model.file().isEmpty(),
                bench.selection,
                bench.timeline,
                bench.transport);
        VBox main = tiles.above(plot);
        parts = new Parts(new LogBar(context, meter), main, plot, table, table, () -> offerExports(context));
        Ui.nowAndOnChangeWhileShown(
                main,
                this::fill,
                model.task.result(),
                model.task.failure(),
                model.task.busy(),
                model.figureChoice(),
                model.band,
                model.inPpm,
                bench.settings.calibration,
                bench.settings.theme);
        Ui.nowAndOnChangeWhileShown(
                main,
                () -> {
                    if (model.file().isEmpty()) {
                        plot.refresh(advice());
                    }
                },
                bench.timeline.time());
    }

    private void fill() {
        tiles.show(model.chart().map(LogChart::summaries).orElse(List.of()), remarks());
        table.show();
        plot.refresh(advice());
    }

    private String advice() {
        return model.task
                .failure()
                .get()
                .map(Messages::describe)
                .orElse(model.chart().isPresent() ? tr("Choose a figure above.") : tr("Measuring…"));
    }

    private String remarks() {
        List<String> remarks = new ArrayList<>();
        model.chart().ifPresent(chart -> {
            chart.figures().stream()
                    .filter(figure -> chart.log().summary(figure).seconds() == 0)
                    .map(figure -> whyMissing(figure.kind()))
                    .distinct()
                    .forEach(remarks::add);
            if (chart.log().points().stream().anyMatch(LogPoint::hasGap)) {
                remarks.add(tr("samples are missing in the shaded intervals"));
            }
        });
        model.file()
                .ifPresent(file -> remarks.add(file.failure()
                        .map(failure -> tr("the log is no longer being saved: {0}", Messages.describe(failure)))
                        .or(() -> file.path().map(path -> tr("every interval is saved in {0}", path)))
                        .orElse(tr("the log is saved as it goes, once it has run for 10 s"))));
        return remarks.stream().map(Messages::sentence).collect(Collectors.joining(" "));
    }

    private static String whyMissing(LogFigure.Kind kind) {
        return switch (kind) {
            case LEVEL -> tr("there are no samples to analyse");
            case LOUDNESS -> tr("loudness needs intervals of 0.4 s, a level above −70 LUFS and a sample rate of 8 kHz");
            case BAND -> tr("this band is too narrow for the intervals, or lies above half the sample rate");
            case FREQUENCY, THD_N -> tr("no steady test tone was found; type its frequency if there is one");
            case THD -> tr("there is no THD without a test tone whose harmonics stand out of the noise");
        };
    }

    /** A live log is drawn whole, since the timeline has only the last minute. */
    private Optional<Chart> chart(Optional<Axis> axis) {
        return model.chart()
                .filter(chart -> !chart.figures().isEmpty())
                .map(chart -> chart.chart(
                        axis.orElseGet(() -> {
                            List<LogPoint> points = chart.log().points();
                            double from = points.get(0).span().fromSeconds();
                            double length = Math.max(
                                    1, (points.get(points.size() - 1).span().toSeconds() - from) / MIN_LIVE_SECONDS);
                            return Axis.linear(
                                    from,
                                    from
                                            + MIN_LIVE_SECONDS
                                                    * Math.pow(GROWTH, Math.ceil(Math.log(length) / Math.log(GROWTH))));
                        }),
                        bench.settings.theme.get()));
    }

    private void offerExports(ViewContext context) {
        List<ExportCommands.Choice> choices = model
                .task
                .result()
                .get()
                .filter(log -> !model.task.busy().get())
                .map(log -> new ExportCommands.Choice(
                        "Log as CSV…",
                        Feather.LIST,
                        "A row for each interval, with all figures and bands",
                        "-log.csv",
                        path -> {
                            LogAnalysis shown = log.analysis();
                            if (model.file().isPresent()) {
                                bench.exports.rows(
                                        path,
                                        LogPoint.table(bench.settings.calibration.get()),
                                        log.points().stream(),
                                        shown.settings(),
                                        List.of());
                            } else {
                                bench.exports.table(
                                        path,
                                        new LogAnalysis(
                                                shown.measurement(),
                                                bench.settings.calibration.get(),
                                                shown.everySeconds(),
                                                true),
                                        context.export().pauseForRange());
                            }
                        }))
                .stream()
                .toList();
        context.export()
                .offer(
                        "Export the measurement",
                        choices.isEmpty() ? tr("Nothing has been measured yet") : tr("What is shown"),
                        choices);
    }

    @Override
    public Parts parts() {
        return parts;
    }

    @Override
    public Optional<Figure> picture() {
        return plot.figure()
                .map(figure -> figure.captioned(
                        model.chart().stream()
                                .flatMap(chart -> chart.summaries().stream())
                                .map(each -> each.name() + " " + each.withUnit()
                                        + (each.note().isEmpty() ? "" : " (" + each.note() + ")"))
                                .collect(Collectors.joining("  ·  ")),
                        bench.settings.theme.get()));
    }

    @Override
    public ObservableValue<Number> progress() {
        return model.task.progress();
    }

    /** The shown figures of each interval. */
    private final class PointTable extends NumberTable<LogPoint> {
        private final Map<LogFigure.Kind, TableColumn<LogPoint, LogPoint>> figures =
                new EnumMap<>(LogFigure.Kind.class);
        private Optional<LogChart> chart = Optional.empty();

        PointTable() {
            super("Intervals", "A double click goes to an interval. Ctrl+C copies the table.");
            column(LogPoint.table(Calibration.NONE).column("from_s"), "From s", "Where the interval begins", 70, 1);
            for (LogFigure.Kind kind : LogFigure.Kind.values()) {
                ToDoubleFunction<LogPoint> value = point -> new LogFigure(kind, model.band.get()).of(point);
                figures.put(
                        kind,
                        column(
                                Column.fixed(kind.name(), 6, value),
                                "",
                                "The mean over the interval",
                                84,
                                point -> chart.map(shown -> shown.text(
                                                new LogFigure(kind, model.band.get()), value.applyAsDouble(point)))
                                        .orElse("")));
            }
            figures.values().forEach(column -> column.setVisible(false));
            onDoubleClick(point -> bench.transport.goTo(point.centreSeconds()));
        }

        void show() {
            chart = model.chart();
            figures.forEach((kind, column) -> column.setVisible(chart.stream()
                    .flatMap(shown -> shown.figures().stream())
                    .anyMatch(figure -> figure.kind() == kind)));
            chart.ifPresent(shown -> shown.figures()
                    .forEach(figure -> ((Label) Objects.requireNonNull(figures.get(figure.kind()))
                                    .getGraphic())
                            .setText(shown.name(figure))));
            List<LogPoint> rows =
                    new ArrayList<>(chart.map(shown -> shown.log().points()).orElse(List.of()));
            if (bench.selection.isLive()) {
                Collections.reverse(rows);
            }
            fill(rows, bench.selection.isLive());
            refresh();
        }

        @Override
        public TableRows<LogPoint> rowsToCopy() {
            return new TableRows<>(
                    LogPoint.table(bench.settings.calibration.get()),
                    chart.map(shown -> shown.log().points()).orElse(List.of()));
        }
    }
}
