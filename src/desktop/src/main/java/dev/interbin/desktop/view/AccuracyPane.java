package dev.interbin.desktop.view;

import dev.interbin.desktop.model.Latest;
import dev.interbin.desktop.model.Workbench;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.export.MemoryBudget;
import dev.interbin.export.accuracy.AccuracyStudy;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ChangeListener;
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
final class AccuracyPane extends BorderPane {
    private final Workbench bench;
    private final Latest worker = new Latest("accuracy", notice -> {});
    private final ObjectProperty<Optional<AccuracyStudy>> study = new SimpleObjectProperty<>(Optional.empty());
    private final Label summary = Ui.paragraph("", "muted");
    private List<Object> measured = List.of();

    AccuracyPane(Workbench bench, Consumer<AccuracyStudy> export) {
        this.bench = bench;
        setId("accuracy-view");
        setPrefSize(900, 580);
        FigureView view = new FigureView(() ->
                study.get().map(done -> done.figure(bench.settings().look.get().theme())));
        view.repaintOn(study);
        ProgressBar progress = new ProgressBar();
        progress.setAccessibleText("Measuring");
        progress.progressProperty().bind(worker.progress());
        progress.visibleProperty().bind(worker.progress().lessThan(1));
        Button save = Ui.button(
                "Export CSV…",
                Feather.DOWNLOAD,
                "Save these figures",
                () -> study.get().ifPresent(export));
        Ui.watch(() -> save.setDisable(study.get().isEmpty()), study);
        VBox foot = new VBox(summary, Ui.row(new BiasAdvice(bench), Ui.spring(), save));
        foot.getStyleClass().add("form");
        setCenter(new StackPane(view, progress));
        setBottom(foot);

        ChangeListener<Object> follow = (property, before, now) -> {
            view.repaint();
            measure();
        };
        List<ObservableValue<?>> causes = List.of(
                bench.settings().analysis,
                bench.settings().look,
                bench.sources().current());
        causes.forEach(cause -> cause.addListener(follow));
        sceneProperty()
                .flatMap(Scene::windowProperty)
                .flatMap(javafx.stage.Window::showingProperty)
                .addListener((property, before, now) -> {
                    if (Boolean.TRUE.equals(before)) {
                        causes.forEach(cause -> cause.removeListener(follow));
                        worker.close();
                    }
                });
        measure();
    }

    private void measure() {
        AnalysisSettings settings = bench.settings().analysis.get();
        double rateHz = BiasAdvice.rateHz(bench);
        List<Object> wanted = List.of(
                settings.window(), settings.padding(), settings.frameLength(), settings.phaseInterpolation(), rateHz);
        if (wanted.equals(measured)) {
            return;
        }
        measured = wanted;
        String setup = settings.window().label() + " window, pad ×" + settings.padding() + ", frame "
                + settings.frameLength() + ". ";
        worker.cancel();
        study.set(Optional.empty());
        summary.setText(setup + "Measuring…");
        worker.submit(
                monitor -> {
                    MemoryBudget.analysers(settings, 1);
                    return new AccuracyStudy(settings, rateHz, monitor);
                },
                done -> {
                    study.set(Optional.of(done));
                    summary.setText(setup + done.describe());
                },
                bench.messages()::fail);
    }
}
