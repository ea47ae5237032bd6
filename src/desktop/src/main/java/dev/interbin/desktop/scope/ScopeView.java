package dev.interbin.desktop.scope;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.scope.Phasors;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.controls.View;
import dev.interbin.desktop.frame.Session;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.playback.DisplayedFrame;
import dev.interbin.desktop.playback.Playback;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.spectrum.PeakTable;
import dev.interbin.plot.Box;
import dev.interbin.plot.Digits;
import dev.interbin.plot.Figure;
import dev.interbin.plot.scope.FlowerFigure;
import dev.interbin.plot.scope.WaveFigure;
import dev.interbin.plot.spectrum.FrameView;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** What the sound looks like: the present frame as a wave, a flower or a tape, beside its peaks. */
public final class ScopeView implements View {
    private final Settings settings;
    private final DisplayedFrame reading;
    private final Scope scope;
    private final ScopeBar bar;
    private final ScopePane pane;
    private final PeakTable table;
    private final Runnable export;
    private final Label headline = Ui.label("", "headline");
    private final Label detail = Ui.label("", "muted");
    private final Label span = Ui.label("", "muted");
    private final VBox plots;

    public ScopeView(
            Settings settings,
            Messages messages,
            Session session,
            Playback playback,
            DisplayedFrame reading,
            PeakTable table,
            Runnable export) {
        this.settings = settings;
        this.reading = reading;
        this.table = table;
        this.export = export;
        scope = new Scope(settings, session, messages, reading);
        bar = new ScopeBar(settings, scope);
        pane = new ScopePane(settings.scope, scope);
        VBox heading = new VBox(headline, Ui.row(detail, Ui.spring(), span));
        heading.setId("scope-heading");
        heading.getStyleClass().add("scope-heading");
        heading.setMinHeight(Region.USE_PREF_SIZE);
        plots = new VBox(heading, pane);
        plots.setMinSize(0, 0);
        VBox.setVgrow(pane, Priority.ALWAYS);
        Ui.watch(
                () -> Stream.of(scope.active, playback.followsGenerator)
                        .forEach(on -> on.set(plots.getScene() != null)),
                plots.sceneProperty());
        Ui.watchWhileShown(
                plots,
                () -> describe(session),
                reading.shown(),
                session.obstacle(),
                settings.scope.method,
                // While sound runs, the words are renewed with the reading, and not with each picture.
                scope.figure().map(shown -> reading.running().get() ? Optional.empty() : shown));
    }

    private void describe(Session session) {
        Optional<Phasors> vectors = reading.frame()
                .map(FrameView::analysis)
                .map(analysis -> new Phasors(analysis.peaks(scope.method(analysis.settings()))));
        Figure figure = scope.figure().get().orElse(null);
        headline.setText(vectors.map(found -> IntervalText.headline(found, settings.style.get()))
                .orElse(""));
        detail.setText(
                vectors.map(IntervalText::detail).orElse(session.obstacle().get()));
        if (figure instanceof WaveFigure wave) {
            span.setText(tr("residual {0} dB", Digits.fixed(wave.residualDb(), 0)));
        } else {
            span.setText(
                    figure instanceof FlowerFigure flower
                            ? tr("{0} ms", Digits.significant(1000 * flower.seconds(), 3))
                            : "");
        }
    }

    @Override
    public Node bar() {
        return bar;
    }

    @Override
    public Node plots() {
        return plots;
    }

    @Override
    public Node panel() {
        return table;
    }

    @Override
    public ObservableValue<Number> minPanelWidth() {
        return table.leastWidth();
    }

    @Override
    public Node keyTarget() {
        return pane;
    }

    @Override
    public boolean passesKeysOn(Node node) {
        return node == pane || node == table;
    }

    @Override
    public ObservableValue<String> readout() {
        return pane.readout();
    }

    @Override
    public Optional<Figure> figure() {
        return scope.figure()
                .get()
                .map(figure -> figure.captioned(
                        headline.getText() + "    " + detail.getText(),
                        settings.style.get().theme()));
    }

    @Override
    public boolean showsOneFrame() {
        return true;
    }

    @Override
    public Box box() {
        return new Box(0, 0, pane.box().width(), pane.box().height() + Figure.CAPTION_HEIGHT);
    }

    @Override
    public void showEverything() {
        scope.reset();
    }

    @Override
    public void copy() {
        table.copy();
    }

    @Override
    public void export() {
        export.run();
    }
}
