package dev.interbin.desktop.meter;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.meter.AverageCurve;
import dev.interbin.analysis.meter.AverageDisplay;
import dev.interbin.analysis.meter.Averages;
import dev.interbin.analysis.meter.MeterReading;
import dev.interbin.analysis.meter.MeterSnapshot;
import dev.interbin.analysis.meter.SpectrumDifference;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.Problem;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.selection.SelectionState;
import dev.interbin.desktop.source.Source;
import dev.interbin.desktop.view.Workbench;
import dev.interbin.engine.meter.Calibration;
import dev.interbin.engine.meter.FrequencyBand;
import dev.interbin.synthesis.Preset;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.beans.InvalidationListener;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** Keeps the pinned spectra, and combines them with the Meter's reading into the snapshot that is drawn and exported. */
public final class SpectrumComparison {
    static final int MAX_PINS = 6;

    /** A spectrum that is kept, also when another sound is opened. */
    static final class Pin {
        final StringProperty name;
        private final Averages averages;
        private final Calibration calibration;

        private Pin(String name, Averages averages, Calibration calibration) {
            this.name = new SimpleStringProperty(name);
            this.averages = averages;
            this.calibration = calibration;
        }
    }

    final ObservableList<Pin> pins = FXCollections.observableArrayList(pin -> new javafx.beans.Observable[] {pin.name});
    final BooleanProperty subtracts = new SimpleBooleanProperty();

    /** The two sides of the difference; empty stands for the present sound. */
    final ObjectProperty<Optional<Pin>> minuend = new SimpleObjectProperty<>(Optional.empty());

    final ObjectProperty<Optional<Pin>> subtrahend = new SimpleObjectProperty<>(Optional.empty());
    private final MeterSettings settings;
    private final SelectionState selection;
    private final Messages messages;
    private final ObservableValue<Optional<MeterReading>> latest;
    private final Calibrations calibrations;
    private final ReadOnlyObjectWrapper<MeterSnapshot> snapshot = new ReadOnlyObjectWrapper<>();

    SpectrumComparison(
            Workbench bench,
            MeterSettings settings,
            ObservableValue<Optional<MeterReading>> latest,
            Calibrations calibrations) {
        this.settings = settings;
        this.selection = bench.selection;
        this.messages = bench.messages;
        this.latest = latest;
        this.calibrations = calibrations;
        pins.addListener((InvalidationListener) change -> compose());
        Ui.nowAndOnChange(
                this::compose,
                latest,
                calibrations.current(),
                settings.perOctave,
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
        Optional<Averages> averages = latest.getValue().flatMap(MeterReading::averages);
        if (averages.isEmpty() || pins.size() == MAX_PINS) {
            messages.report(
                    averages.isEmpty()
                            ? "There is no spectrum to pin yet"
                            : "Remove one of the six pinned spectra first");
            return;
        }
        String stem = selection.source().map(Source::title).orElse("")
                + (selection.channel().equals(ChannelChoice.MIX) ? "" : " / " + selection.channel());
        String name = IntStream.rangeClosed(1, MAX_PINS)
                .mapToObj(number -> number == 1 ? stem : stem + " (" + number + ")")
                .filter(free -> pins.stream().noneMatch(pin -> pin.name.get().equals(free)))
                .findFirst()
                .orElse(stem);
        Pin pin = new Pin(name, averages.get(), calibrations.current().get());
        pins.add(pin);
        subtrahend.set(subtrahend.get().or(() -> Optional.of(pin)));
    }

    void remove(Pin pin) {
        Optional<Pin> other = pins.stream().filter(each -> each != pin).findFirst();
        minuend.set(minuend.get().filter(each -> each != pin));
        subtrahend.set(subtrahend.get().equals(Optional.of(pin)) ? other : subtrahend.get());
        subtracts.set(subtracts.get() && other.isPresent());
        pins.remove(pin);
    }

    /** Each spectrum keeps its own calibration. Unless all are in one unit, all are shown in dBFS. */
    private void compose() {
        Calibration own = calibrations.current().get();
        boolean alike = pins.stream().allMatch(pin -> pin.calibration.unit() == own.unit());
        double rateHz =
                selection.get().map(now -> now.recording().sampleRateHz()).orElse((double) Preset.RATE_HZ);
        int perOctave = settings.perOctave.get();
        AverageDisplay shown = new AverageDisplay(
                perOctave,
                perOctave == AverageDisplay.BINS ? FrequencyBand.ALL : settings.bandAt(rateHz),
                settings.weighting.get(),
                alike ? own : Calibration.NONE);
        Optional<MeterReading> reading = latest.getValue();
        Optional<AverageCurve> current =
                reading.flatMap(MeterReading::averages).map(averages -> curve(tr("Now"), averages, shown));
        List<AverageCurve> pinned = pins.stream()
                .map(pin -> curve(pin.name.get(), pin.averages, alike ? shown.withCalibration(pin.calibration) : shown))
                .toList();
        Function<Optional<Pin>, Optional<AverageCurve>> side = choice -> choice.isEmpty()
                ? current
                : choice.map(pins::indexOf).filter(i -> i >= 0).map(pinned::get);
        Optional<SpectrumDifference> difference = side.apply(minuend.get())
                .filter(first -> subtracts.get())
                .flatMap(first -> side.apply(subtrahend.get()).map(second -> SpectrumDifference.of(first, second)));
        snapshot.set(new MeterSnapshot(
                shown,
                reading.flatMap(MeterReading::result),
                reading.map(MeterReading::channels).orElse(List.of()),
                current,
                pinned,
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
