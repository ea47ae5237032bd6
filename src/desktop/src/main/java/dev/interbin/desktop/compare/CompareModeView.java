package dev.interbin.desktop.compare;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.Microphone;
import dev.interbin.analysis.TableAnalysis;
import dev.interbin.desktop.figures.HeadlineTiles;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.pins.Pin;
import dev.interbin.desktop.selection.AnalysisTask;
import dev.interbin.desktop.view.View;
import dev.interbin.desktop.view.Workbench;
import dev.interbin.plot.Figure;
import dev.interbin.plot.Quantity;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;

/** What the three modes of Compare share: large figures above a chart, and what is said while there is no result. */
abstract class CompareModeView implements View {
    final Workbench bench;
    final HeadlineTiles tiles = new HeadlineTiles();
    private final AnalysisTask<?> task;
    private String remarks = "";

    CompareModeView(Workbench bench, AnalysisTask<?> task) {
        this.bench = bench;
        this.task = task;
    }

    /** Returns the large figures. */
    abstract List<Quantity> figures();

    /** Returns why there is no chart: the task's failure, that it is still working, or else some advice. */
    final String status(AnalysisTask<?> work, String advice) {
        return work.failure().get().map(this::describe).orElse(work.busy().get() ? tr("Measuring…") : advice);
    }

    /** Describes a failure without the sound's name in front, since the window shows that. */
    private String describe(Throwable failure) {
        String text = Messages.describe(failure);
        String subject =
                bench.selection.get().map(now -> now.recording().name()).orElse("") + ": ";
        return text.startsWith(subject) ? Messages.sentence(text.substring(subject.length(), text.length() - 1)) : text;
    }

    /** Shows the figures, above the notices and the name of the microphone calibration that was applied. */
    final void showFigures(List<String> notices, Optional<Microphone> microphone) {
        Stream<String> corrected = microphone
                .filter(used -> task.result().get().isPresent())
                .map(used -> tr("corrected with {0}", used.name()))
                .stream();
        remarks = Stream.concat(notices.stream(), corrected)
                .map(Messages::sentence)
                .collect(Collectors.joining(" "));
        tiles.show(figures(), remarks);
    }

    /** Returns the sound's name for a legend, distinct from the pins that were taken from it. */
    final String legendName(List<Pin> drawn) {
        String name = bench.pins.soundName();
        return drawn.stream().anyMatch(pin -> pin.label().equals(name)) ? tr("{0}, now", name) : name;
    }

    /** Returns the figures and the remarks as one line. A note that several figures share follows the last of them. */
    private String caption() {
        List<Quantity> all = figures();
        Stream<String> values = IntStream.range(0, all.size()).mapToObj(i -> {
            Quantity figure = all.get(i);
            boolean isShared = i + 1 < all.size() && all.get(i + 1).note().equals(figure.note());
            return Quantity.line(List.of(figure)).strip()
                    + (isShared || figure.note().isEmpty() ? "" : " (" + figure.note() + ")");
        });
        return Stream.concat(values, Stream.of(remarks).filter(text -> !text.isEmpty()))
                .collect(Collectors.joining("  ·  "));
    }

    /** Returns a report's settings for the sound as it is compared now. */
    final Map<String, Object> settingsOf(TableAnalysis<?> analysis) {
        return analysis.settingsWith(bench.selection.get().orElseThrow().compared());
    }

    @Override
    public final Optional<Figure> picture() {
        return parts().plot().figure().map(figure -> figure.captioned(caption(), bench.settings.theme.get()));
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
