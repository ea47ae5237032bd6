package dev.interbin.desktop.shell;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.Recording;
import dev.interbin.audio.device.Capture;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.export.Exports;
import dev.interbin.desktop.source.Source;
import dev.interbin.desktop.view.View;
import dev.interbin.desktop.view.ViewDefinition;
import dev.interbin.desktop.view.Workbench;
import dev.interbin.engine.QifftBias;
import dev.interbin.plot.Digits;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import org.controlsfx.control.StatusBar;
import org.kordamp.ikonli.feather.Feather;

/** The source's format, the cursor's readout, and the progress of long jobs. */
final class StatusLine extends StatusBar {
    StatusLine(Workbench bench, Workspace workspace) {
        ObservableValue<String> readout =
                workspace.view.flatMap(view -> view.parts().plot().readout());
        ObservableValue<Number> viewProgress = workspace.view.flatMap(View::progress);
        setId("status");
        Ui.nowAndOnChange(
                () -> setText(bench.sources
                        .current()
                        .get()
                        .map(source -> describe(
                                bench, source, workspace.chosen.get().frames() != ViewDefinition.FrameUse.NONE))
                        .orElse("")),
                bench.sources.current(),
                bench.frame.result(),
                bench.sources.live(),
                workspace.chosen);
        Label right = Ui.label("");
        right.setId("readout");
        right.setMaxHeight(Double.MAX_VALUE);
        right.setMinWidth(USE_PREF_SIZE);
        bench.messages.status().addListener((property, before, now) -> right.setText(now));
        readout.addListener((property, before, now) ->
                right.setText(now.isEmpty() ? bench.messages.status().get() : now));
        ProgressBar bar = new ProgressBar();
        Ui.identify(bar, "Progress", "How much of the work is done");
        Label percent = Ui.label("");
        percent.setMinWidth(USE_PREF_SIZE);
        Exports exports = bench.exports;
        Button cancel = Ui.button(
                "Cancel export", Feather.X, "Stop the export, and leave any existing file as it was", exports::cancel);
        Ui.nowAndOnChange(
                () -> {
                    double fraction = exports.busy().get()
                            ? exports.progress().get() % 1
                            : viewProgress.getValue().doubleValue();
                    bar.setProgress(fraction);
                    percent.setText((int) (100 * fraction) + "%");
                    Stream.of(bar, percent)
                            .forEach(node -> Ui.setShown(
                                    node, fraction < 1 || exports.busy().get()));
                    Ui.setShown(cancel, exports.busy().get());
                },
                exports.busy(),
                exports.progress(),
                viewProgress);
        getRightItems().add(Ui.row(right, bar, percent, cancel));
    }

    private static String describe(Workbench bench, Source source, boolean withFrame) {
        Recording recording = source.recording();
        double binHz = recording.sampleRateHz() / bench.frame.length();
        List<String> parts = new ArrayList<>(List.of(
                source.title(),
                tr("{0} kHz", Digits.plain(recording.sampleRateHz() / 1000)),
                tr(recording.encoding()),
                recording.channels() == 1
                        ? tr("mono")
                        : recording.channels() == 2 ? tr("stereo") : tr("{0} channels", recording.channels())));
        if (withFrame) {
            parts.addAll(List.of(
                    tr("frame {0}", bench.frame.length()),
                    tr("bin {0} Hz", Digits.significant(binHz, 4)),
                    tr(
                            "QIFFT bias ≤ {0} Hz",
                            Digits.significant(QifftBias.worstHz(bench.settings.analysis.get(), binHz), 2))));
        }
        if (recording instanceof Capture capture && capture.droppedSamples() > 0) {
            parts.add(tr("{0} samples dropped", capture.droppedSamples()));
        }
        return String.join("  ·  ", parts);
    }
}
