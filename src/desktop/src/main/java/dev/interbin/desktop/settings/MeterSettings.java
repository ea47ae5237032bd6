package dev.interbin.desktop.settings;

import dev.interbin.analysis.meter.AverageDisplay;
import dev.interbin.engine.meter.Calibration;
import dev.interbin.engine.meter.FrequencyBand;
import dev.interbin.engine.meter.Weighting;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableMap;

/** What the user has chosen for the Meter. */
public final class MeterSettings {
    /** The frequencies that count, or nothing for those that suit the sample rate. */
    public final ObjectProperty<Optional<FrequencyBand>> band = new SimpleObjectProperty<>(Optional.empty());

    public final ObjectProperty<Weighting> weighting = new SimpleObjectProperty<>(Weighting.Z);

    /** The bands in an octave, or {@link AverageDisplay#BINS}. */
    public final ObjectProperty<Integer> perOctave = new SimpleObjectProperty<>(AverageDisplay.BINS);

    /** Whether the level has the slow time weighting. */
    public final BooleanProperty slow = new SimpleBooleanProperty();

    /** The word length that test signals are dithered to, or nothing for the one that the system reports. */
    public final ObjectProperty<OptionalInt> outputBits = new SimpleObjectProperty<>(OptionalInt.empty());

    /** By the input's name and channel. */
    public final ObservableMap<String, Calibration> calibrations = FXCollections.observableHashMap();
}
