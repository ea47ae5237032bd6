package dev.interbin.desktop.compare;

import static dev.interbin.language.Text.tr;

import dev.interbin.desktop.calibration.MicrophonePane;
import dev.interbin.desktop.controls.Dialogs;
import dev.interbin.desktop.controls.NumberField;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.view.ViewContext;
import dev.interbin.desktop.view.Workbench;
import dev.interbin.plot.Digits;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Separator;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Measures with a sweep, saves the sweep, and chooses the microphone's calibration file. */
final class MeasurePane extends VBox {
    private MeasurePane(ViewContext context) {
        Workbench bench = context.bench();
        SweepMeasurement measurement = bench.model(ResponseModel.class).sweep;
        getStyleClass().add("form");
        setPrefWidth(420);
        NumberField level = new NumberField(
                        "Sweep level",
                        "The level that the signal’s peaks reach",
                        60,
                        bench.sender.peakDbfs,
                        bench.messages::fail)
                .limit(-140, 0);
        Node length = Ui.choice(
                "Sweep length",
                "A longer sweep lowers the noise. The silence after it must outlast the room’s echo",
                SweepMeasurement.SWEEPS,
                sweep -> tr(
                        "{0} s, then {1} s of silence",
                        Digits.plain(sweep.sweepSeconds()), Digits.plain(sweep.tailSeconds())),
                measurement.sweep);
        Button start = Ui.button(
                "Play and record",
                Feather.PLAY,
                "Play the sweep on the output, record the input, and show the result",
                () -> {
                    if (level.commit()) {
                        Dialogs.close(getScene().getWindow(), measurement::start);
                    }
                });
        start.setDefaultButton(true);
        Button save = Ui.button(
                "Save sweep…",
                Feather.SAVE,
                "For a device that plays and records by itself. Open its recording, with this file as the reference",
                () -> context.export().saveComputed("Save the sweep", "sweep.wav", measurement.asSound()));
        getChildren()
                .addAll(
                        Ui.row(length, Ui.caption(tr("at"), level), level, Ui.label("dBFS", "muted")),
                        Ui.paragraph("Turn loudspeakers and headphones down first."),
                        Ui.row(start, Ui.spacer(), save),
                        new Separator(),
                        new MicrophonePane(bench.microphones, bench.selection, context.dialogs()));
    }

    static Button button(ViewContext context) {
        return Ui.button(
                "Measure",
                Feather.ACTIVITY,
                "Measure a device or a room with a sweep",
                () -> context.dialogs().popOver("#measure", () -> new MeasurePane(context)));
    }
}
