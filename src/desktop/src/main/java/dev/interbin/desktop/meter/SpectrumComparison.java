package dev.interbin.desktop.meter;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.meter.AverageCurve;
import dev.interbin.analysis.meter.AverageDisplay;
import dev.interbin.analysis.meter.Averages;
import dev.interbin.analysis.meter.MeterReading;
import dev.interbin.analysis.meter.MeterSnapshot;
import dev.interbin.analysis.meter.SpectrumDifference;
import dev.interbin.audio.Problem;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.pins.Pin;
import dev.interbin.desktop.pins.Pins;
import dev.interbin.desktop.selection.SelectionState;
import dev.interbin.desktop.view.Workbench;
import dev.interbin.engine.meter.Calibration;
import dev.interbin.engine.meter.FrequencyBand;
import dev.interbin.synthesis.Preset;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** Combines the Meter's reading with the pinned spectra into the snapshot that is drawn and exported. */
public final class SpectrumComparison {
    final BooleanProperty subtracts = new SimpleBooleanProperty();

    /** The two sides of the difference; empty stands for the present sound. */
    final ObjectProperty<Optional<Pin>> minuend = new SimpleObjectProperty<>(Optional.empty());

    final ObjectProperty<Optional<Pin>> subtrahend = new SimpleObjectProperty<>(Optional.empty());
    private final MeterSettings settings;
    private final SelectionState selection;
    private final Pins pinned;
    private final ObservableValue<Integer> bands;
    private final ObservableValue<Optional<MeterReading>> latest;
    private final Calibrations calibrations;
    private final ReadOnlyObjectWrapper<MeterSnapshot> snapshot = new ReadOnlyObjectWrapper<>();

    SpectrumComparison(
            Workbench bench,
            MeterSettings settings,
            ObservableValue<Integer> bands,
            ObservableValue<Optional<MeterReading>> latest,
            Calibrations calibrations) {
        this.bands = bands;
        this.settings = settings;
        this.selection = bench.selection;
        this.pinned = bench.pins;
        this.latest = latest;
        this.calibrations = calibrations;
        Ui.onChange(this::followPins, pinned.changes());
        Ui.nowAndOnChange(
                this::compose,
                latest,
                calibrations.current(),
                bands,
                settings.band,
                settings.weighting,
                subtracts,
                minuend,
                subtrahend);
    }

    public ReadOnlyObjectProperty<MeterSnapshot> snapshot() {
        return snapshot.getReadOnlyProperty();
    }

    void pin() {
        pinned.pinSpectrum(latest.getValue().flatMap(MeterReading::averages));
    }

    /** A side whose pin is gone falls back to the current sound, or to the first pin. */
    private void followPins() {
        List<Pin> pins = pinned.spectra();
        minuend.set(minuend.get().filter(pins::contains));
        subtrahend.set(
                subtrahend.get().filter(pins::contains).or(() -> pins.stream().findFirst()));
        subtracts.set(subtracts.get() && !pins.isEmpty());
        compose();
    }

    /** Each spectrum keeps its own calibration. Unless all are in one unit, all are shown in dBFS. */
    private void compose() {
        List<Pin> pins = pinned.spectra();
        Calibration own = calibrations.current().get();
        boolean alike = pins.stream().allMatch(pin -> pin.calibration.unit() == own.unit());
        double rateHz =
                selection.get().map(now -> now.recording().sampleRateHz()).orElse((double) Preset.RATE_HZ);
        int perOctave = bands.getValue();
        AverageDisplay shown = new AverageDisplay(
                perOctave,
                perOctave == AverageDisplay.BINS ? FrequencyBand.ALL : settings.bandAt(rateHz),
                settings.weighting.get(),
                alike ? own : Calibration.NONE);
        Optional<MeterReading> reading = latest.getValue();
        Optional<AverageCurve> current =
                reading.flatMap(MeterReading::averages).map(averages -> curve(tr("Now"), averages, shown));
        List<AverageCurve> curves = pins.stream()
                .map(pin -> curve(
                        pin.name.get(),
                        pin.spectrum.orElseThrow(),
                        alike ? shown.withCalibration(pin.calibration) : shown))
                .toList();
        Function<Optional<Pin>, Optional<AverageCurve>> side = choice -> choice.isEmpty()
                ? current
                : choice.map(pins::indexOf).filter(i -> i >= 0).map(curves::get);
        Optional<SpectrumDifference> difference = side.apply(minuend.get())
                .filter(first -> subtracts.get())
                .flatMap(first -> side.apply(subtrahend.get()).map(second -> SpectrumDifference.of(first, second)));
        snapshot.set(new MeterSnapshot(
                shown,
                reading.flatMap(MeterReading::result),
                reading.map(MeterReading::channels).orElse(List.of()),
                current,
                curves,
                difference));
    }

    /** Reuses a curve that has not changed, because it caches its traces. */
    private AverageCurve curve(String name, Averages averages, AverageDisplay shown) {
        AverageCurve fresh = averages.curve(Problem.oneLine(name), shown);
        return Optional.ofNullable(snapshot.get()).stream()
                .flatMap(old -> old.curves().stream())
                .filter(old -> old.spectrum() == fresh.spectrum()
                        && old.name().equals(fresh.name())
                        && old.display().equals(shown))
                .findFirst()
                .orElse(fresh);
    }
}
