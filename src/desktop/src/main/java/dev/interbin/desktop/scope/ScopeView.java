package dev.interbin.desktop.scope;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.scope.Phasors;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.spectrum.PeakTable;
import dev.interbin.desktop.view.View;
import dev.interbin.desktop.view.ViewContext;
import dev.interbin.desktop.view.ViewDefinition;
import dev.interbin.desktop.view.Workbench;
import dev.interbin.plot.Digits;
import dev.interbin.plot.Figure;
import dev.interbin.plot.scope.FlowerFigure;
import dev.interbin.plot.scope.WaveFigure;
import dev.interbin.plot.spectrum.FrameView;
import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The current frame drawn as a waveform or as rotating phasors, beside its peaks. */
public final class ScopeView implements View {
    public static final ViewDefinition DEFINITION = new ViewDefinition(
            Scope.VIEW,
            "What does the sound look like?",
            ViewDefinition.FrameUse.AT_CURSOR,
            "Drag, Shift + arrows|Turn the tape",
            Scope::new,
            ScopeView::new);

    private final Workbench bench;

    private final Scope scope;
    private final Parts parts;
    private final Label headline = Ui.label("", "headline");
    private final Label detail = Ui.label("", "muted");
    private final Label caption = Ui.paragraph("", "muted", "scope-heading");
    private final Label span = Ui.label("", "muted");

    private ScopeView(ViewContext context) {
        bench = context.bench();

        scope = bench.model(Scope.class);
        ScopePane plot = new ScopePane(scope);
        PeakTable table = new PeakTable(bench);
        VBox heading = new VBox(headline, Ui.row(detail, Ui.spacer(), span));
        heading.setId("scope-heading");
        heading.getStyleClass().add("scope-heading");
        heading.setMinHeight(Region.USE_PREF_SIZE);
        caption.setMinHeight(Region.USE_PREF_SIZE);
        Ui.nowAndOnChange(() -> caption.setText(captionOf(scope.picture.get())), scope.picture);
        parts = new Parts(
                new ScopeBar(bench.settings, scope),
                Ui.column(plot, heading, plot, caption),
                plot,
                table,
                table,
                context.export()::exportPeaks);
        Ui.nowAndOnChangeWhileShown(
                heading,
                this::updateHeading,
                bench.displayed.result(),
                bench.frame.failure(),
                scope.chosenMethod,
                // While sound runs, the heading changes with the displayed frame, and not with each picture.
                scope.figure().map(shown -> bench.displayed.running().get() ? Optional.empty() : shown));
    }

    private static String captionOf(Scope.Picture picture) {
        return switch (picture) {
            case WAVE ->
                tr(
                        "The samples, the sum of the peaks’ sinusoids over them, and below it what that sum leaves unexplained.");
            case FLOWER ->
                tr(
                        "Each peak is a turning vector, and this is the path of their sum. It stands still for a pure interval, and turns once for each beat.");
            case SPIRAL ->
                tr(
                        "The path of the sum of the peaks’ turning vectors, shrinking with time so that its turns lie apart.");
            case TAPE ->
                tr(
                        "The path of the sum of the peaks’ turning vectors, drawn out along time. Seen from the side it is the waveform; drag to turn it.");
        };
    }

    private void updateHeading() {
        Optional<Phasors> phasors = bench.displayed
                .view()
                .map(FrameView::analysis)
                .map(analysis -> new Phasors(analysis.peaks(scope.method(analysis.settings()))));
        Figure figure = scope.figure().get().orElse(null);
        headline.setText(phasors.map(found -> IntervalText.headline(found, bench.settings.style.get()))
                .orElse(""));
        detail.setText(
                phasors.map(IntervalText::detail).orElse(bench.frame.failure().get()));
        span.setText(
                figure instanceof WaveFigure wave
                        ? tr("residual {0} dB", Digits.fixed(wave.residualDb(), 0))
                        : figure instanceof FlowerFigure flower
                                ? tr("the path of {0} ms", Digits.significant(1000 * flower.seconds(), 3))
                                : "");
    }

    @Override
    public Parts parts() {
        return parts;
    }

    @Override
    public Optional<Figure> picture() {
        return scope.figure()
                .get()
                .map(figure ->
                        figure.captioned(headline.getText() + "    " + detail.getText(), bench.settings.theme.get()));
    }

    @Override
    public double pictureHeight() {
        return parts.plot().box().height() + Figure.CAPTION_HEIGHT;
    }
}
