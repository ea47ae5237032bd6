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
import dev.interbin.desktop.frame.Session;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.settings.MeterSettings;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.source.Source;
import dev.interbin.desktop.source.Sources;
import dev.interbin.engine.meter.Calibration;
import dev.interbin.engine.meter.FrequencyBand;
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
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** Sets the meter's reading beside the pinned spectra, as they are to be shown. */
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
    private final Sources sources;
    private final Session session;
    private final Messages messages;
    private final Meter meter;
    private final Calibrations calibrations;
    private final ReadOnlyObjectWrapper<MeterSnapshot> sheet = new ReadOnlyObjectWrapper<>();

    public SpectrumComparison(
            Settings settings,
            Sources sources,
            Session session,
            Messages messages,
            Meter meter,
            Calibrations calibrations) {
        this.settings = settings.meter;
        this.sources = sources;
        this.session = session;
        this.messages = messages;
        this.meter = meter;
        this.calibrations = calibrations;
        pins.addListener((InvalidationListener) change -> compose());
        Ui.watch(
                this::compose,
                meter.reading(),
                calibrations.current(),
                settings.meter.perOctave,
                subtracts,
                minuend,
                subtrahend);
        // These also restart the meter, but the pins follow at once.
        Ui.watch(this::compose, settings.meter.band, settings.meter.weighting);
    }

    public ReadOnlyObjectProperty<MeterSnapshot> sheet() {
        return sheet.getReadOnlyProperty();
    }

    void pin() {
        Optional<Averages> averages = meter.reading().get().flatMap(MeterReading::averages);
        if (averages.isEmpty() || pins.size() == MAX_PINS) {
            messages.report(
                    averages.isEmpty()
                            ? "There is no spectrum to pin yet"
                            : "Remove one of the six pinned spectra first");
            return;
        }
        String stem = sources.current().get().map(Source::title).orElse("")
                + (session.channel.get().equals(ChannelChoice.MIX) ? "" : " / " + session.channel.get());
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
        int perOctave = settings.perOctave.get();
        AverageDisplay shown = new AverageDisplay(
                perOctave,
                perOctave == AverageDisplay.BINS ? FrequencyBand.ALL : meter.band(),
                settings.weighting.get(),
                alike ? own : Calibration.NONE);
        Optional<MeterReading> reading = meter.reading().get();
        Optional<AverageCurve> present =
                reading.flatMap(MeterReading::averages).map(averages -> curve(tr("Now"), averages, shown));
        List<AverageCurve> pinned = pins.stream()
                .map(pin -> curve(pin.name.get(), pin.averages, alike ? shown.withCalibration(pin.calibration) : shown))
                .toList();
        Function<Optional<Pin>, Optional<AverageCurve>> side = choice -> choice.isEmpty()
                ? present
                : choice.map(pins::indexOf).filter(i -> i >= 0).map(pinned::get);
        Optional<SpectrumDifference> difference = side.apply(minuend.get())
                .filter(first -> subtracts.get())
                .flatMap(first -> side.apply(subtrahend.get()).map(second -> SpectrumDifference.of(first, second)));
        sheet.set(new MeterSnapshot(
                shown,
                reading.flatMap(MeterReading::result),
                reading.map(MeterReading::channels).orElse(List.of()),
                present,
                pinned,
                difference));
    }

    /** A curve that has not changed is kept, with the traces that it has worked out. */
    private AverageCurve curve(String name, Averages averages, AverageDisplay shown) {
        AverageCurve fresh = averages.curve(Problem.oneLine(name), shown);
        return Optional.ofNullable(sheet.get()).stream()
                .flatMap(old -> old.curves().stream())
                .filter(old -> old.spectrum() == fresh.spectrum()
                        && old.name().equals(fresh.name())
                        && old.display().equals(shown))
                .findFirst()
                .orElse(fresh);
    }
}
