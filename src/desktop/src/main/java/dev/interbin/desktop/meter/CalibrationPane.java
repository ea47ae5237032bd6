package dev.interbin.desktop.meter;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.meter.MeterReading;
import dev.interbin.analysis.meter.MeterResult;
import dev.interbin.audio.Problem;
import dev.interbin.desktop.controls.NumberField;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.engine.meter.Calibration;
import dev.interbin.engine.meter.Line;
import dev.interbin.engine.meter.TestSignal;
import dev.interbin.plot.Digits;
import java.util.Optional;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Separator;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Sets the calibration from a sound whose level is known, or as an offset. */
final class CalibrationPane extends VBox {
    private static final double CALIBRATOR_DB_SPL = 94;

    /** After this long the slow level is within 0.1 dB. */
    private static final double SETTLING_SECONDS = 4;

    private final DoubleProperty known = new SimpleDoubleProperty(CALIBRATOR_DB_SPL);
    private final ObjectProperty<Calibration.Unit> unit = new SimpleObjectProperty<>(Calibration.Unit.SPL);
    private final Meter meter;
    private final Calibrations calibrations;

    CalibrationPane(Meter meter, Calibrations calibrations, Messages messages) {
        this.meter = meter;
        this.calibrations = calibrations;
        getStyleClass().add("form");
        setPrefWidth(380);
        NumberField level = new NumberField(
                "Known level",
                "What a calibrator gives, or what a voltmeter or another sound level meter reads",
                70,
                messages::fail,
                value -> known.set(NumberField.within(value, -200, 200, "the level")));
        Ui.watch(() -> level.show(known.get()), known);
        ComboBox<Calibration.Unit> units = Ui.choice(
                "Unit",
                "Sound pressure, or volts RMS",
                FXCollections.observableArrayList(Calibration.Unit.SPL, Calibration.Unit.DBV),
                Calibration.Unit::label,
                unit,
                unit::get,
                unit::set);
        Button set = Ui.button("Set", Feather.CHECK, "Make the sound read this level", () -> {
            if (level.commit() && !Double.isNaN(measuredDbfs())) {
                calibrations.set(Calibration.from(measuredDbfs(), known.get(), unit.get()));
            }
        });
        NumberField offset = new NumberField(
                "Offset",
                "The level of a full-scale sine. The command line takes it as --calibration",
                70,
                messages::fail,
                value -> calibrations.set(
                        new Calibration(unit.get(), NumberField.within(value, -300, 300, "the level"))));
        Label offsetUnit = Ui.label("", "muted");
        Button remove = Ui.button("Remove", Feather.X, "Go back to dBFS", () -> calibrations.set(Calibration.NONE));
        Label basis = Ui.paragraph("");
        Label scope = Ui.paragraph("", "muted");
        Ui.watch(
                () -> {
                    Calibration now = calibrations.current().get();
                    remove.setDisable(now.equals(Calibration.NONE));
                    offset.show(remove.isDisabled() ? Double.NaN : Math.rint(100 * now.offsetDb()) / 100);
                    offsetUnit.setText(tr((remove.isDisabled() ? unit.get() : now.unit()).label()));
                    set.setDisable(Double.isNaN(measuredDbfs()));
                    basis.setText(basis());
                    scope.setText(calibrations
                            .input()
                            .map(name -> tr(
                                    "It is remembered for {0}, and holds while the input’s gain stays as it is.",
                                    Problem.oneLine(name)))
                            .orElse(tr("It holds for all files and the generator, until the window is closed.")));
                },
                calibrations.current(),
                meter.reading(),
                unit);
        getChildren()
                .addAll(
                        basis,
                        Ui.row(Ui.caption("It really is", level), level, units, Ui.spring(), set),
                        new Separator(),
                        Ui.row(Ui.caption("0 dBFS is", offset), offset, offsetUnit, Ui.spring(), remove),
                        scope);
    }

    private Optional<Line> tone() {
        return meter.reading()
                .get()
                .flatMap(MeterReading::result)
                .map(MeterResult::measurement)
                .filter(result -> result.signal() == TestSignal.SINE)
                .map(result -> result.tones().get(0));
    }

    /** An input's Leq may hold minutes from before the known sound began, so there the present level counts. */
    private boolean heard() {
        return calibrations.input().isPresent();
    }

    private double measuredDbfs() {
        return Calibration.NONE.level(tone().map(Line::levelDbfs)
                .or(() -> meter.reading()
                        .get()
                        .map(MeterReading::levels)
                        .filter(levels -> !heard() || levels.seconds() >= SETTLING_SECONDS)
                        .map(levels -> heard() ? levels.slowDbfs() : levels.equivalentDbfs()))
                .orElse(Double.NaN));
    }

    private String basis() {
        String dbfs = Digits.fixed(measuredDbfs(), 2);
        return Double.isNaN(measuredDbfs())
                ? tr("There is no sound to calibrate by yet.")
                : tone().isPresent()
                        ? tr("The tone reads {0} dBFS.", dbfs)
                        : tr(
                                "There is no single tone; the sound’s {0} reads {1} dBFS.",
                                heard() ? tr("slow level") : tr("Leq"), dbfs);
    }
}
