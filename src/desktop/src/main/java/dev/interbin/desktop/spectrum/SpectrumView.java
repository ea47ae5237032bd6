package dev.interbin.desktop.spectrum;

import static dev.interbin.language.Text.tr;

import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.pins.PinsPane;
import dev.interbin.desktop.view.View;
import dev.interbin.desktop.view.ViewContext;
import dev.interbin.desktop.view.ViewDefinition;
import dev.interbin.desktop.view.Workbench;
import dev.interbin.plot.Figure;
import dev.interbin.plot.PlotOption;
import dev.interbin.plot.spectrum.SpectrumFigure;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.HBox;

/** One frame's spectrum and its peaks. */
public final class SpectrumView implements View {
    public static final ViewDefinition DEFINITION = new ViewDefinition(
            "Spectrum",
            "Which tones are in this frame?",
            ViewDefinition.FrameUse.AT_CURSOR,
            """
            ↑ ↓  Enter|Select a peak; zoom to it
            Double click a peak|Zoom to it
            Drag a tone|Change the frequency of a generator’s tone""",
            Comparisons::new,
            SpectrumView::new);

    private final Comparisons comparisons;
    private final SpectrumPane plot;
    private final Parts parts;

    private SpectrumView(ViewContext context) {
        Workbench bench = context.bench();

        comparisons = bench.model(Comparisons.class);
        plot = new SpectrumPane(bench, comparisons);
        PeakTable table = new PeakTable(bench);
        parts = new Parts(
                new LegendBar(bench.settings, bench.sources, comparisons, plot),
                plot,
                plot,
                Ui.column(
                        table,
                        table,
                        sidePeaks(bench),
                        new PeakDetails(bench),
                        new PinsPane(bench.settings, bench.pins)),
                table,
                context.export()::exportPeaks);
    }

    private static Node sidePeaks(Workbench bench) {
        CheckBox box = Ui.checkBox(
                "",
                "Side peaks",
                "Weak peaks that are neither harmonics nor clean tones. Most are the skirts of a partial that changes",
                bench.settings.shows(PlotOption.SIDE_PEAKS));
        HBox row = Ui.row(box);
        row.getStyleClass().add("details");
        Ui.nowAndOnChangeWhileShown(
                row,
                () -> box.setText(bench.displayed
                        .view()
                        .filter(frame -> !bench.displayed.running().get())
                        .map(frame -> tr("Show weak side peaks too ({0})", frame.sidePeaks()))
                        .orElse(tr("Show weak side peaks too"))),
                bench.displayed.result(),
                bench.displayed.running());
        return row;
    }

    @Override
    public Parts parts() {
        return parts;
    }

    @Override
    public Optional<Figure> picture() {
        return plot.figure().map(SpectrumFigure::withLegend);
    }

    @Override
    public ObservableValue<Number> progress() {
        return comparisons.task.progress();
    }
}
