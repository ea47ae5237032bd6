package dev.interbin.desktop.note;

import static dev.interbin.language.Text.tr;

import dev.interbin.desktop.controls.FittingPlotPane;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.selection.UiSelection;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.view.Workbench;
import dev.interbin.plot.Axis;
import dev.interbin.plot.Digits;
import dev.interbin.plot.Grid;
import dev.interbin.plot.partials.WholeNoteFigure;
import java.util.Optional;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;

/** The plots of a whole note. A click selects a partial. The axes fit the note until they are zoomed. */
final class WholeNotePane extends FittingPlotPane {
    private static final Axis LEVEL_LIMITS = Axis.linear(-300, 200);

    private final Settings settings;
    private final WholeNoteModel model;

    WholeNotePane(Workbench bench, WholeNoteModel model) {
        super(
                "Partials plot",
                "Up and Down select a partial, plus and minus zoom, and Home fits the note.",
                LEVEL_LIMITS,
                1);
        this.settings = bench.settings;
        this.model = model;
        canvas.repaintOn(model.task.result(), model.selected, settings.style);
        Ui.onChange(this::showEverything, bench.selection.observe(UiSelection::inRange));
    }

    @Override
    public Optional<WholeNoteFigure> figure() {
        return model.task
                .result()
                .get()
                .map(reading -> new WholeNoteFigure(
                        reading,
                        model.selected.get(),
                        xOr(WholeNoteFigure.fittingFrequency(reading)),
                        yOr(WholeNoteFigure.fittingLevel(reading)),
                        settings.style.get()));
    }

    @Override
    protected Optional<Grid> grid() {
        return figure().map(figure -> figure.spectrumGrid(box()));
    }

    @Override
    protected Axis limitX(Axis wanted) {
        return model.task
                .result()
                .get()
                .map(reading -> wanted.within(
                        WholeNoteFigure.allFrequencies(reading),
                        4 * reading.spectrum().stepHz()))
                .orElse(wanted);
    }

    @Override
    protected double zoomAnchor() {
        return model.selected.get() < 0
                ? Double.NaN
                : model.rows().get(model.selected.get()).partial().frequencyHz();
    }

    @Override
    protected void click(Grid grid, MouseEvent event) {
        figure().ifPresent(figure -> model.selected.set(figure.partialAt(box(), event.getX(), event.getY())));
    }

    @Override
    protected String describe(Grid grid, double x, double y) {
        return grid.box().contains(x, y)
                ? tr(
                        "{0} Hz  ·  {1}",
                        Digits.significant(grid.valueX(x), 4),
                        settings.style.get().noteLabel(grid.valueX(x)))
                : "";
    }

    @Override
    public boolean key(KeyEvent event) {
        if (event.isShiftDown() || (event.getCode() != KeyCode.UP && event.getCode() != KeyCode.DOWN)) {
            return super.key(event);
        }
        model.selected.set(Math.min(
                model.rows().size() - 1, Math.max(0, model.selected.get() + (event.getCode() == KeyCode.UP ? -1 : 1))));
        return true;
    }
}
