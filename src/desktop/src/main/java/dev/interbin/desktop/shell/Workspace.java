package dev.interbin.desktop.shell;

import dev.interbin.desktop.controls.Command;
import dev.interbin.desktop.controls.DerivedProperty;
import dev.interbin.desktop.controls.Drawer;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.export.ExportCommands;
import dev.interbin.desktop.generator.GeneratorPane;
import dev.interbin.desktop.markers.MarkerDialog;
import dev.interbin.desktop.markers.MarkerLane;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.source.Source;
import dev.interbin.desktop.source.Sources;
import dev.interbin.desktop.timeline.TimelinePane;
import dev.interbin.desktop.view.View;
import dev.interbin.desktop.view.ViewContext;
import dev.interbin.desktop.view.ViewDefinition;
import dev.interbin.desktop.view.Workbench;
import dev.interbin.plot.Figure;
import dev.interbin.plot.PlotOption;
import dev.interbin.plot.picture.PictureFormat;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;

/** Arranges the chosen view: the timeline or the generator, under that the view's bar, and its plots beside its table. */
final class Workspace extends StackPane {
    /** In a narrower window the table starts folded away, which leaves the plots half of it. */
    private static final double WIDTH_FOR_PANEL = 1280;

    private static final double MIN_PLOT_WIDTH = 400;
    private static final double MIN_VIEW_HEIGHT = 220;
    private static final double WAVEFORM_HEIGHT = 52;

    /** Dragged this tall, the timeline shows its spectrogram. */
    private static final double SPECTROGRAM_FROM = 96;

    static final String PANEL_KEYS = "Shortcut+L";

    /** A panel is never narrower than this, however few columns its table has. */
    private static final double MIN_PANEL_WIDTH = 330;

    final ObjectProperty<ViewDefinition> chosen;
    final ObservableValue<View> view;

    /** Whether the panel with the table is unfolded. */
    final ObjectProperty<Boolean> showsPanel;

    private final Map<ViewDefinition, View> built = new HashMap<>();
    private final Map<ViewGroup, Node> modeSwitches = new HashMap<>();
    private final ExportCommands export;
    private final Settings settings;
    private final Sources sources;
    private final TimelinePane timeline;
    private final MarkerLane markers;
    private final Node timelineWithMarkers;
    private final Node generator;
    private final HBox bar = new HBox();
    private final ToggleButton fold;
    private final Drawer top;
    private final Drawer side;
    private double generatorHeight;

    Workspace(ViewContext context) {
        Workbench bench = context.bench();
        export = context.export();
        settings = bench.settings;
        sources = bench.sources;
        timeline = new TimelinePane(settings, bench.selection, bench.timeline, bench.transport);
        markers = new MarkerLane(
                settings,
                bench.selection,
                bench.timeline,
                bench.transport,
                bench.markers,
                new MarkerDialog(bench.markers, context.dialogs()));
        timelineWithMarkers = Ui.column(timeline, markers, timeline);
        generator = new GeneratorPane(bench.messages, bench.tones);
        chosen = DerivedProperty.field(
                settings.view,
                name -> Views.ALL.stream()
                        .filter(each -> each.name().equals(name))
                        .findFirst()
                        .orElse(Views.ALL.get(0)),
                (old, wanted) -> wanted.name());
        view = chosen.map(definition ->
                built.computeIfAbsent(definition, key -> key.view().apply(context)));
        bench.frame.needsPeaks.bind(chosen.map(definition -> definition.frames() == ViewDefinition.FrameUse.AT_CURSOR));
        bench.selection.usesFrames.bind(chosen.map(definition -> definition.frames() != ViewDefinition.FrameUse.NONE));
        showsPanel = new DerivedProperty<>(
                () -> settings.showsPanel.get().orElse(getWidth() >= WIDTH_FOR_PANEL),
                on -> settings.showsPanel.set(Optional.of(on)),
                settings.showsPanel,
                widthProperty());
        fold = Ui.toggle("Table", Command.withKeys("Show the table, or fold it away", PANEL_KEYS), showsPanel);
        top = new Drawer(Side.TOP, MIN_VIEW_HEIGHT, this::topHeight, this::topDragged);
        side = new Drawer(Side.RIGHT, MIN_PLOT_WIDTH, settings.panelWidth::get, settings.panelWidth::set);
        top.setMain(Ui.column(side, bar, side));
        getChildren().add(top);
        bar.getStyleClass().add("view-bar");
        Ui.nowAndOnChange(this::showView, view);
        Ui.nowAndOnChange(
                () -> side.setContent(
                        parts().panel(),
                        showsPanel.get(),
                        Math.max(MIN_PANEL_WIDTH, parts().table().neededWidth().get())),
                view,
                showsPanel,
                view.flatMap(shown -> shown.parts().table().neededWidth()));
        Ui.nowAndOnChange(
                this::arrangeTop, settings.showsTimeline, settings.style, sources.current(), bench.markers.all());
    }

    /** Returns the nodes of the visible view. */
    View.Parts parts() {
        return view.getValue().parts();
    }

    private void showView() {
        HBox.setHgrow(parts().bar(), Priority.ALWAYS);
        bar.getChildren().setAll(parts().bar(), fold);
        Views.GROUPS.stream()
                .filter(group -> group.modes().size() > 1 && group.modes().contains(chosen.get()))
                .forEach(group ->
                        bar.getChildren().add(0, modeSwitches.computeIfAbsent(group, key -> key.modeSwitch(chosen))));
        side.setMain(parts().main());

        timeline.analysed.bind(view.getValue().analysedSpan().orElse(new SimpleObjectProperty<>(Optional.empty())));
        focusView();
    }

    /** Saves the view's plot at its size on the screen, under the timeline if that is shown. */
    void savePicture(PictureFormat format) {
        double both = markers.neededHeight() + timeline.box().height();
        Optional<Figure> upper = timeline.picture()
                .filter(figure -> settings.showsTimeline.get())
                .map(figure -> markers.neededHeight() > 0
                        ? markers.figure().orElseThrow().above(figure, markers.neededHeight() / both)
                        : figure);
        double upperHeight = upper.isPresent() ? both : 0;
        double height = upperHeight + view.getValue().pictureHeight();
        ViewDefinition.FrameUse frames = chosen.get().frames();
        view.getValue()
                .picture()
                .ifPresent(lower -> export.savePicture(
                        format,
                        upper.map(above -> above.above(lower, upperHeight / height))
                                .orElse(lower),
                        frames != ViewDefinition.FrameUse.NONE,
                        frames == ViewDefinition.FrameUse.AT_CURSOR,
                        parts().plot().box().width(),
                        height));
    }

    private boolean generates() {
        return sources.is(Source.Kind.GENERATOR);
    }

    private void arrangeTop() {
        top.setContent(
                generates() ? generator : timelineWithMarkers,
                generates() || settings.showsTimeline.get(),
                WAVEFORM_HEIGHT + markers.neededHeight());
    }

    private double topHeight() {
        // Until it is dragged, the generator shows two tones in a small window and four in a large one.
        return generates()
                ? (generatorHeight > 0 ? generatorHeight : getWidth() < WIDTH_FOR_PANEL ? 56 : 110)
                : markers.neededHeight()
                        + (settings.shows(PlotOption.SPECTROGRAM).get()
                                ? Math.max(SPECTROGRAM_FROM, settings.spectrogramHeight.get())
                                : WAVEFORM_HEIGHT);
    }

    private void topDragged(double dragged) {
        double height = dragged - markers.neededHeight();
        if (generates()) {
            generatorHeight = height;
            return;
        }
        if (height >= SPECTROGRAM_FROM) {
            settings.spectrogramHeight.set(height);
        }
        settings.shows(PlotOption.SPECTROGRAM).set(height >= SPECTROGRAM_FROM);
    }

    void focusView() {
        parts().plot().requestFocus();
    }
}
