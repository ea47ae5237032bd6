package dev.interbin.desktop.compare;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.Selection;
import dev.interbin.analysis.compare.DifferenceReading;
import dev.interbin.analysis.compare.LevelPair;
import dev.interbin.analysis.compare.PartialComparison;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.playback.HeardSound;
import dev.interbin.desktop.playback.Playback;
import dev.interbin.desktop.selection.AnalysisTask;
import dev.interbin.desktop.selection.UiSelection;
import dev.interbin.desktop.settings.SettingFormat;
import dev.interbin.desktop.view.Workbench;
import dev.interbin.engine.meter.FrequencyBand;
import java.nio.file.Path;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** How the sound differs from its reference, and which of the two, or their residual, is heard. */
public final class DifferenceModel {
    static final String VIEW = "Compare";

    /** What the plot shows. */
    public enum Picture {
        SPECTRA,
        OVER_TIME,
        PARTIALS
    }

    /** What is played. */
    public enum Heard {
        SOUND,
        REFERENCE,
        RESIDUAL
    }

    public final AnalysisTask<DifferenceReading> task;
    public final AnalysisTask<PartialComparison> partials;
    public final ObjectProperty<Picture> picture = new SimpleObjectProperty<>(Picture.SPECTRA);
    public final ObjectProperty<Heard> heard = new SimpleObjectProperty<>(Heard.SOUND);
    final ObjectProperty<Integer> perOctave;

    /** Whether the plots show the reference at the sound's level. Playback always has it so. */
    final ObjectProperty<Boolean> matchesLevel;

    private final Workbench bench;
    private final ObservableValue<Boolean> visible;

    DifferenceModel(Workbench bench) {
        this.bench = bench;
        perOctave = bench.settings.registry.profileSetting(
                "compare.bands", 12, SettingFormat.INTEGER.where(FrequencyBand.OCTAVE_FRACTIONS::contains));
        matchesLevel = bench.settings.registry.profileSetting("compare.match", true, SettingFormat.FLAG);
        visible = bench.isVisible(VIEW);
        ObservableValue<?> compared = bench.selection.observe(now -> List.of(now.compared(), now.isLive()));
        task = new AnalysisTask<>(bench.tasks.create("compare"), bench.selection, visible, this::start);
        task.restartOn(compared);
        partials = new AnalysisTask<>(
                bench.tasks.create("compare-partials"),
                bench.selection,
                visible.flatMap(shown -> picture.map(now -> shown && now == Picture.PARTIALS)),
                this::startPartials);
        partials.restartOn(compared);
        Ui.onChange(this::updatePlayback, heard, task.result(), visible);
    }

    /** Opens the first file. A second becomes its reference, and the two are compared. */
    public static void openAll(Workbench bench, List<Path> files) {
        if (files.size() == 1) {
            bench.sources.open(files.get(0));
        } else if (files.size() > 1) {
            bench.sources.open(files.get(0), document -> {
                bench.referenceFile.open(files.get(1));
                bench.settings.view.set(VIEW);
            });
        }
    }

    private void start(UiSelection now) {
        if (now.reference().isPresent() && !now.isLive()) {
            task.run(now.compared(), (driver, soFar) -> DifferenceReading.of(driver));
        }
    }

    private void startPartials(UiSelection now) {
        if (now.reference().isPresent() && !now.isLive()) {
            partials.run(now.compared(), (driver, soFar) -> PartialComparison.of(driver));
        }
    }

    boolean canHear(Heard choice) {
        return choice == Heard.SOUND
                || task.result()
                        .get()
                        .filter(reading ->
                                choice == Heard.REFERENCE || reading.alignment().isPresent())
                        .isPresent();
    }

    /** Switches playback between the sound and the reference, or between the sound and the residual. */
    public void toggle(boolean residual) {
        Heard other = residual ? Heard.RESIDUAL : Heard.REFERENCE;
        if (visible.getValue() && canHear(other)) {
            heard.set(heard.get() == other ? Heard.SOUND : other);
        }
    }

    private void updatePlayback() {
        if (!visible.getValue() || !canHear(heard.get())) {
            heard.set(Heard.SOUND);
        }
        if (visible.getValue()) {
            // This view's choice replaces that of the peaks or their residual.
            bench.playback.part.set(Playback.Part.ORIGINAL);
        }
        boolean isResidual = heard.get() == Heard.RESIDUAL;
        bench.playback.substitute.set(task.result()
                .get()
                .filter(reading -> heard.get() != Heard.SOUND)
                .map(reading -> {
                    Selection compared = bench.selection.get().orElseThrow().compared();
                    return new HeardSound.Substitute(
                            isResidual ? "minus-reference" : "reference",
                            isResidual
                                    ? tr("the sound minus the reference")
                                    : tr("the reference, matched to the sound"),
                            handle -> reading.matched(compared.withRecording(handle), isResidual));
                }));
    }

    /** Returns the levels that the plot and the table show: of the partials, or else of the bands. */
    List<LevelPair> rows() {
        return task.result()
                .get()
                .map(reading -> picture.get() == Picture.PARTIALS
                        ? partials.result()
                                .get()
                                .map(found -> found.rows(matchesLevel.get() ? reading.matchDb() : 0))
                                .orElse(List.of())
                        : reading.bands(perOctave.get(), matchesLevel.get() ? 0 : -reading.matchDb()))
                .orElse(List.of());
    }

    boolean isByHarmonic() {
        return picture.get() == Picture.PARTIALS
                && partials.result()
                        .get()
                        .filter(PartialComparison::isByHarmonic)
                        .isPresent();
    }
}
