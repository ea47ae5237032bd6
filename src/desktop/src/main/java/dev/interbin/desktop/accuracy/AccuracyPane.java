package dev.interbin.desktop.accuracy;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.MemoryBudget;
import dev.interbin.analysis.accuracy.AccuracyRow;
import dev.interbin.analysis.accuracy.AccuracyStudy;
import dev.interbin.desktop.background.BackgroundTask;
import dev.interbin.desktop.controls.Dialogs;
import dev.interbin.desktop.controls.PlotCanvas;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.view.Workbench;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.plot.accuracy.AccuracyCharts;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The methods' errors under the current settings, measured in the background. */
public final class AccuracyPane extends BorderPane {
    private final Settings settings;
    private final Workbench bench;
    private final BackgroundTask worker;
    private final ObjectProperty<Optional<AccuracyStudy>> study = new SimpleObjectProperty<>(Optional.empty());
    private final Label summary = Ui.paragraph("", "muted");
    private List<Object> measured = List.of();

    public AccuracyPane(Workbench bench, Dialogs dialogs) {
        this.bench = bench;
        this.settings = bench.settings;
        worker = bench.tasks.create("accuracy");
        setId("accuracy-view");
        setPrefSize(900, 580);
        PlotCanvas view =
                new PlotCanvas(() -> study.get().map(done -> new AccuracyCharts(done).figure(settings.theme.get())));
        view.repaintOn(study);
        ProgressBar progress = new ProgressBar();
        progress.setAccessibleText(tr("Measuring"));
        progress.progressProperty().bind(worker.progress());
        progress.visibleProperty().bind(worker.progress().lessThan(1));
        Button save = Ui.button(
                "Export CSV…",
                Feather.DOWNLOAD,
                "Save these figures",
                () -> study.get()
                        .ifPresent(done -> dialogs.save("Export the accuracy data", "accuracy.csv")
                                .ifPresent(path -> bench.exports.rows(
                                        path, AccuracyRow.TABLE, AccuracyRow.of(done).stream(), Map.of(), List.of()))));
        Ui.nowAndOnChange(() -> save.setDisable(study.get().isEmpty()), study);
        VBox foot = new VBox(summary, Ui.row(new BiasAdvice(bench), Ui.spacer(), save));
        foot.getStyleClass().add("form");
        setCenter(new StackPane(view, progress));
        setBottom(foot);

        // The settings are observed only while the dialog is open, so that a closed one can be collected.
        ObservableValue<Boolean> open = sceneProperty()
                .flatMap(Scene::windowProperty)
                .flatMap(javafx.stage.Window::showingProperty)
                .orElse(false);
        view.repaintOn(settings.style.when(open));
        Ui.nowAndOnChange(
                this::measure,
                settings.analysis.when(open),
                bench.sources.current().when(open));
        Ui.onChange(
                () -> {
                    if (!open.getValue()) {
                        worker.close();
                    }
                },
                open);
    }

    private void measure() {
        AnalysisSettings chosen = settings.analysis.get();
        double rateHz = BiasAdvice.rateHz(bench.selection);
        List<Object> wanted =
                List.of(chosen.window(), chosen.padding(), chosen.frameLength(), chosen.phaseInterpolation(), rateHz);
        if (wanted.equals(measured)) {
            return;
        }
        measured = wanted;
        String setup = tr(
                "{0} window, pad ×{1}, frame {2}. ",
                tr(chosen.window().label()), chosen.padding(), chosen.frameLength());
        worker.cancel();
        study.set(Optional.empty());
        summary.setText(setup + tr("Measuring…"));
        worker.submit(
                listener -> {
                    MemoryBudget.analysers(chosen, 1);
                    return new AccuracyStudy(chosen, rateHz, listener);
                },
                done -> {
                    study.set(Optional.of(done));
                    summary.setText(setup + new AccuracyCharts(done).describe());
                });
    }
}
