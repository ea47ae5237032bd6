package dev.interbin.desktop.meter;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.meter.MeterReading;
import dev.interbin.analysis.meter.MeterResult;
import dev.interbin.audio.Problem;
import dev.interbin.desktop.calibration.MicrophonePane;
import dev.interbin.desktop.controls.DerivedProperty;
import dev.interbin.desktop.controls.NumberField;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.view.ViewContext;
import dev.interbin.desktop.view.Workbench;
import dev.interbin.engine.Units;
import dev.interbin.engine.meter.Calibration;
import dev.interbin.engine.meter.Line;
import dev.interbin.engine.meter.TestSignal;
import dev.interbin.plot.Digits;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Separator;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Sets the calibration from a sound whose level is known, or as an offset. */
final class CalibrationPane extends VBox {
    private static final double CALIBRATOR_DB_SPL = 94;

    /** After this long the slow level is within 0.1 dB. */
    private static final double SETTLING_SECONDS = 4;

    private final ObjectProperty<Double> known = new SimpleObjectProperty<>(CALIBRATOR_DB_SPL);
    private final ObjectProperty<Calibration.Unit> unit = new SimpleObjectProperty<>(Calibration.Unit.SPL);
    private final Meter meter;
    private final Calibrations calibrations;

    CalibrationPane(Meter meter, ViewContext context) {
        Workbench bench = context.bench();
        Messages messages = bench.messages;
        this.meter = meter;
        this.calibrations = meter.calibrations;
        getStyleClass().add("form");
        setPrefWidth(380);
        NumberField level = new NumberField(
                        "Known level",
                        "What a calibrator gives, or what a voltmeter or another sound level meter reads",
                        70,
                        known,
                        messages::fail)
                .limit(-200, 200);
        Node units = Ui.choice(
                "Unit",
                "Sound pressure, or volts RMS",
                List.of(Calibration.Unit.SPL, Calibration.Unit.DBV),
                Calibration.Unit::label,
                unit);
        Button set = Ui.button("Set", Feather.CHECK, "Calibrate so that this sound reads the known level", () -> {
            if (level.commit() && !Double.isNaN(measuredDbfs())) {
                calibrations.set(Calibration.from(measuredDbfs(), known.get(), unit.get()));
            }
        });
        level.setOnAction(event -> set.fire());
        Property<Double> offsetDb = new DerivedProperty<>(
                () -> calibrations.current().get().equals(Calibration.NONE)
                        ? Double.NaN
                        : Math.rint(100 * calibrations.current().get().offsetDb()) / 100,
                db -> calibrations.set(new Calibration(unit.get(), db)),
                calibrations.current());
        Node offset = new NumberField(
                        "Offset",
                        "The level of a full-scale sine. The command line takes it as --calibration",
                        70,
                        offsetDb,
                        messages::fail)
                .limit(-300, 300);
        Label offsetUnit = Ui.label("", "muted");
        Button remove = Ui.button("Remove", Feather.X, "Go back to dBFS", () -> calibrations.set(Calibration.NONE));
        Button volts = Ui.button(
                "The samples are volts",
                Feather.ZAP,
                "For a capture from an oscilloscope: a sample of 1 is 1 V",
                () -> calibrations.set(new Calibration(Calibration.Unit.DBV, Units.powerToDecibels(0.5))));
        Label basis = Ui.paragraph("");
        Label scope = Ui.paragraph("", "muted");
        Ui.nowAndOnChange(
                () -> {
                    Calibration now = calibrations.current().get();
                    remove.setDisable(now.equals(Calibration.NONE));

                    offsetUnit.setText(tr((remove.isDisabled() ? unit.get() : now.unit()).label()));
                    set.setDisable(Double.isNaN(measuredDbfs()));
                    basis.setText(basis());
                    scope.setText(
                            calibrations
                                    .input()
                                    .map(name -> tr(
                                            "The calibration is stored for {0}. It is valid until the input’s gain is changed.",
                                            Problem.oneLine(name)))
                                    .orElse(
                                            tr(
                                                    "The calibration applies to all files and the generator, until the window is closed.")));
                },
                calibrations.current(),
                meter.task.result(),
                unit);
        getChildren()
                .addAll(
                        basis,
                        Ui.row(Ui.caption("It really is", level), level, units, Ui.spacer(), set),
                        new Separator(),
                        Ui.row(Ui.caption("0 dBFS is", offset), offset, offsetUnit, Ui.spacer(), remove),
                        volts,
                        scope,
                        new Separator(),
                        new MicrophonePane(bench.microphones, bench.selection, context.dialogs()));
    }

    private Optional<Line> tone() {
        return meter.task
                .result()
                .get()
                .flatMap(MeterReading::result)
                .map(MeterResult::measurement)
                .filter(result -> result.signal() == TestSignal.SINE)
                .map(result -> result.tones().get(0));
    }

    /** For an input the slow level is used, because its Leq may include minutes from before the known sound began. */
    private boolean isFromInput() {
        return calibrations.input().isPresent();
    }

    private double measuredDbfs() {
        return Calibration.NONE.level(tone().map(Line::levelDbfs)
                .or(() -> meter.task
                        .result()
                        .get()
                        .map(MeterReading::levels)
                        .filter(levels -> !isFromInput() || levels.seconds() >= SETTLING_SECONDS)
                        .map(levels -> isFromInput() ? levels.slowDbfs() : levels.equivalentDbfs()))
                .orElse(Double.NaN));
    }

    private String basis() {
        String dbfs = Digits.fixed(measuredDbfs(), 2);
        return Double.isNaN(measuredDbfs())
                ? tr("There is no sound to calibrate with yet.")
                : tone().isPresent()
                        ? tr("The tone reads {0} dBFS.", dbfs)
                        : tr(
                                "There is no single tone; the sound’s {0} reads {1} dBFS.",
                                isFromInput() ? tr("slow level") : tr("Leq"), dbfs);
    }
}
