package dev.interbin.desktop.compare;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.Microphone;
import dev.interbin.analysis.TableAnalysis;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.desktop.figures.HeadlineTiles;
import dev.interbin.desktop.figures.Quantity;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.selection.AnalysisTask;
import dev.interbin.desktop.source.Source;
import dev.interbin.desktop.view.View;
import dev.interbin.desktop.view.Workbench;
import dev.interbin.plot.Figure;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;

/** What the three modes of Compare share: large figures above a chart, and what is said while there is no result. */
abstract class ComparisonView implements View {
    final Workbench bench;
    final HeadlineTiles tiles = new HeadlineTiles();
    private final AnalysisTask<?> task;

    ComparisonView(Workbench bench, AnalysisTask<?> task) {
        this.bench = bench;
        this.task = task;
    }

    /** Returns the large figures. */
    abstract List<Quantity> figures();

    /** Returns why there is no chart: the task's failure, that it is still working, or else some advice. */
    static String status(AnalysisTask<?> task, String advice) {
        return task.failure().get().map(Messages::describe).orElse(task.busy().get() ? tr("Measuring…") : advice);
    }

    /** Shows the figures, above the notices and the microphone whose response is taken off. */
    final void showFigures(List<String> notices, Optional<Microphone> microphone) {
        Stream<String> corrected = microphone
                .filter(used -> task.result().get().isPresent())
                .map(used -> tr("corrected with {0}", used.name()))
                .stream();
        tiles.show(
                figures(),
                Stream.concat(notices.stream(), corrected)
                        .map(Messages::sentence)
                        .collect(Collectors.joining(" ")));
    }

    final String soundName() {
        return bench.selection.source().map(Source::title).orElse("")
                + (bench.selection.channel().equals(ChannelChoice.MIX) ? "" : " / " + bench.selection.channel());
    }

    /** Returns a report's settings for the sound as it is compared now. */
    final Map<String, Object> settingsOf(TableAnalysis<?> analysis) {
        return analysis.settingsWith(bench.selection.get().orElseThrow().compared());
    }

    @Override
    public final Optional<Figure> picture() {
        return parts().plot()
                .figure()
                .map(figure -> figure.captioned(Quantity.line(figures()), bench.settings.theme.get()));
    }

    @Override
    public final double pictureHeight() {
        return Math.floor(parts().main().getLayoutBounds().getHeight());
    }

    @Override
    public ObservableValue<Number> progress() {
        return task.progress();
    }
}
