package dev.interbin.desktop.shell;

import dev.interbin.desktop.controls.Drawer;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.controls.View;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.source.Source;
import dev.interbin.desktop.source.Sources;
import dev.interbin.plot.PlotOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** Arranges the chosen view: the timeline or the generator, under that the view's bar, and its plots beside its table. */
final class Workspace extends StackPane {
    /** In a narrower window the table starts folded away, which leaves the plots half of it. */
    private static final double WIDTH_FOR_PANEL = 1280;

    private static final double MIN_PLOT_WIDTH = 400;
    private static final double MIN_VIEW_HEIGHT = 220;
    private static final double WAVEFORM_HEIGHT = 52;

    /** Dragged this tall, the timeline shows its spectrogram. */
    private static final double SPECTROGRAM_FROM = 96;

    final List<ViewEntry> entries;
    final ObservableValue<ViewEntry> chosen;
    final ObservableValue<View> view;

    /** Whether the table is unfolded. */
    final BooleanProperty showsPanel = new SimpleBooleanProperty();

    private final Map<ViewEntry, View> built = new HashMap<>();
    private final Settings settings;
    private final Sources sources;
    private final Node timeline;
    private final Node generator;
    private final HBox bar = new HBox();
    private final ToggleButton fold = Ui.toggle("Table", "Show the table, or fold it away (Ctrl+L)");
    private final Drawer top;
    private final Drawer side;
    private final ObservableValue<Number> minPanelWidth;
    private double generatorHeight;

    Workspace(Settings settings, Sources sources, Node timeline, Node generator, List<ViewEntry> views) {
        this.settings = settings;
        this.sources = sources;
        this.timeline = timeline;
        this.generator = generator;
        entries = views;
        chosen = settings.view.map(name -> views.stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElse(views.get(0)));
        view = chosen.map(
                entry -> built.computeIfAbsent(entry, key -> key.build().get()));
        minPanelWidth = view.flatMap(View::minPanelWidth);
        top = new Drawer(Side.TOP, MIN_VIEW_HEIGHT, this::topHeight, this::topDragged);
        side = new Drawer(Side.RIGHT, MIN_PLOT_WIDTH, settings.panelWidth::get, settings.panelWidth::set);
        VBox.setVgrow(side, Priority.ALWAYS);
        top.setMain(new VBox(bar, side));
        getChildren().add(top);
        bar.getStyleClass().add("view-bar");
        fold.selectedProperty().bindBidirectional(showsPanel);
        Ui.link(showsPanel, settings.showsPanel, this::isPanelWanted, on -> settings.showsPanel.set(Optional.of(on)));
        Ui.watch(() -> showsPanel.set(isPanelWanted()), widthProperty());
        Ui.watch(this::arrangeView, view, showsPanel, minPanelWidth);
        view.addListener((property, before, now) -> focusView());
        Ui.watch(this::arrangeTop, settings.showsTimeline, settings.style, sources.current());
    }

    private boolean isPanelWanted() {
        return settings.showsPanel.get().orElse(getWidth() >= WIDTH_FOR_PANEL);
    }

    private void arrangeView() {
        View shown = view.getValue();
        if (!bar.getChildren().contains(shown.bar())) {
            HBox.setHgrow(shown.bar(), Priority.ALWAYS);
            bar.getChildren().setAll(shown.bar(), fold);
        }
        side.setMain(shown.plots());
        side.setContent(
                shown.panel(), showsPanel.get(), minPanelWidth.getValue().doubleValue());
    }

    private boolean generates() {
        return sources.is(Source.Kind.GENERATOR);
    }

    private void arrangeTop() {
        top.setContent(
                generates() ? generator : timeline, generates() || settings.showsTimeline.get(), WAVEFORM_HEIGHT);
    }

    private double topHeight() {
        // Until it is dragged, the generator shows two tones in a small window and four in a large one.
        return generates()
                ? (generatorHeight > 0 ? generatorHeight : getWidth() < WIDTH_FOR_PANEL ? 56 : 110)
                : settings.style.get().has(PlotOption.SPECTROGRAM)
                        ? Math.max(SPECTROGRAM_FROM, settings.spectrogramHeight.get())
                        : WAVEFORM_HEIGHT;
    }

    private void topDragged(double height) {
        if (generates()) {
            generatorHeight = height;
            return;
        }
        if (height >= SPECTROGRAM_FROM) {
            settings.spectrogramHeight.set(height);
        }
        settings.show(PlotOption.SPECTROGRAM, height >= SPECTROGRAM_FROM);
    }

    void choose(ViewEntry entry) {
        settings.view.set(entry.name());
    }

    /** Returns the key that shows a view. F1 is the help. */
    String keyOf(ViewEntry entry) {
        return "F" + (entries.indexOf(entry) + 2);
    }

    void focusView() {
        view.getValue().keyTarget().requestFocus();
    }
}
