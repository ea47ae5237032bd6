package dev.interbin.desktop.pins;

import dev.interbin.analysis.compare.ResponseReading;
import dev.interbin.analysis.meter.Averages;
import dev.interbin.audio.Problem;
import dev.interbin.engine.meter.Calibration;
import java.util.Optional;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** A curve that is kept for comparison, also when another sound is opened: a spectrum, or a frequency response. */
public final class Pin {
    public final StringProperty name;
    public final Optional<Averages> spectrum;
    public final Optional<ResponseReading> response;

    /** The calibration that held when it was pinned. */
    public final Calibration calibration;

    Pin(String name, Optional<Averages> spectrum, Optional<ResponseReading> response, Calibration calibration) {
        this.name = new SimpleStringProperty(name);
        this.spectrum = spectrum;
        this.response = response;
        this.calibration = calibration;
    }

    /** Returns its name as one line, for legends. */
    public String label() {
        return Problem.oneLine(name.get());
    }
}
