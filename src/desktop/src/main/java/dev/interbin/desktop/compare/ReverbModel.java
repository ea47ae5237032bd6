package dev.interbin.desktop.compare;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.compare.ReverbAnalysis;
import dev.interbin.analysis.compare.ReverbReading;
import dev.interbin.desktop.background.BackgroundTask;
import dev.interbin.desktop.note.WholeNoteModel;
import dev.interbin.desktop.selection.AnalysisTask;
import dev.interbin.desktop.selection.UiSelection;
import dev.interbin.desktop.settings.SettingFormat;
import dev.interbin.desktop.view.Workbench;
import dev.interbin.engine.compare.ReverberationBand;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** The reverberation of the range or the file, and which band's decay is drawn. */
public final class ReverbModel {
    static final String VIEW = "Reverberation";

    public final AnalysisTask<ReverbReading> task;
    final ObjectProperty<Integer> perOctave;

    /** The band nearest to this frequency is drawn. */
    final ObjectProperty<Double> chosenHz = new SimpleObjectProperty<>(1000.0);

    private final Workbench bench;
    private final BackgroundTask modesTask;

    ReverbModel(Workbench bench) {
        this.bench = bench;
        perOctave = bench.settings.registry.profileSetting(
                "reverb.bands", 1, SettingFormat.INTEGER.where(count -> count == 1 || count == 3));
        modesTask = bench.tasks.create("room-modes");
        task = new AnalysisTask<>(bench.tasks.create("reverb"), bench.selection, bench.isVisible(VIEW), this::start);
        task.restartOn(
                bench.selection.observe(now -> List.of(now.compared(), now.isLive())),
                bench.microphones.current(),
                perOctave);
    }

    ReverbAnalysis analysis() {
        return new ReverbAnalysis(perOctave.get(), bench.microphones.current().get());
    }

    private void start(UiSelection now) {
        ReverbAnalysis chosen = analysis();
        if (!now.isLive()) {
            task.run(
                    now.compared(),
                    (driver, soFar) -> ReverbReading.of(driver, chosen.perOctave(), chosen.microphone()));
        }
    }

    List<ReverberationBand> bands() {
        return task.result()
                .get()
                .map(reading -> reading.reverberation().bands())
                .orElse(List.of());
    }

    Optional<ReverberationBand> bandNear(double hz) {
        return bands().stream()
                .min(Comparator.comparingDouble(
                        band -> Math.abs(Math.log(band.band().centreHz() / hz))));
    }

    /** Opens the bass of the impulse response as a sound of its own, and lists its modes. */
    public void showModes() {
        task.result()
                .get()
                .ifPresent(reading -> modesTask.submit(
                        listener -> reading.lowModes(),
                        bass -> bench.sources.openComputed(bass, () -> {
                            WholeNoteModel.show(bench, Optional.empty());
                            bench.messages.tip(
                                    Optional.of(
                                            tr(
                                                    "this is the bass of the impulse response; the rows are the room’s modes, but those that overlap are merged or missing")));
                        })));
    }
}
