package dev.interbin.desktop.pins;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.compare.ResponseReading;
import dev.interbin.analysis.meter.AverageCurve;
import dev.interbin.analysis.meter.AverageDisplay;
import dev.interbin.analysis.meter.Averages;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.Problem;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.selection.SelectionState;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.source.Source;
import dev.interbin.engine.meter.AverageSpectrum;
import dev.interbin.engine.meter.Calibration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.beans.InvalidationListener;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** The one list of pinned curves. The Spectrum, the Meter and Compare all add to it, and each draws those that fit its axes. */
public final class Pins {
    /** There are colours for this many spectra, and as many responses. */
    private static final int MAX_OF_A_KIND = 6;

    private final ObservableList<Pin> all =
            FXCollections.observableArrayList(pin -> new javafx.beans.Observable[] {pin.name});
    private final ReadOnlyIntegerWrapper changes = new ReadOnlyIntegerWrapper();
    private final Settings settings;
    private final SelectionState selection;
    private final Messages messages;

    public Pins(Settings settings, SelectionState selection, Messages messages) {
        this.settings = settings;
        this.selection = selection;
        this.messages = messages;
        all.addListener((InvalidationListener) change -> changes.set(changes.get() + 1));
    }

    /** Counts the changes of the list and of its names. */
    public ReadOnlyIntegerProperty changes() {
        return changes.getReadOnlyProperty();
    }

    List<Pin> all() {
        return List.copyOf(all);
    }

    public List<Pin> spectra() {
        return all.stream().filter(pin -> pin.spectrum.isPresent()).toList();
    }

    public List<Pin> responses() {
        return all.stream().filter(pin -> pin.response.isPresent()).toList();
    }

    /** Returns a pin's place among those of its kind, which decides its colour. */
    public int indexOf(Pin pin) {
        return (pin.spectrum.isPresent() ? spectra() : responses()).indexOf(pin);
    }

    /**
     * Returns the pinned spectra for an axis in the current sound's dBFS. One that was calibrated in the same unit is moved
     * by the difference of the two calibrations.
     */
    public List<AverageCurve> curves(Function<Averages, AverageSpectrum> which) {
        Calibration now = settings.calibration.get();
        return spectra().stream()
                .map(pin -> new AverageCurve(
                        pin.label(),
                        which.apply(pin.spectrum.orElseThrow()),
                        AverageDisplay.PLAIN.withCalibration(new Calibration(
                                now.unit(),
                                pin.calibration.unit() == now.unit()
                                        ? pin.calibration.offsetDb() - now.offsetDb()
                                        : 0))))
                .toList();
    }

    public void pinSpectrum(Optional<Averages> spectrum) {
        add(spectrum, Optional.empty(), spectra().size());
    }

    public void pinResponse(Optional<ResponseReading> response) {
        add(Optional.empty(), response, responses().size());
    }

    private void add(Optional<Averages> spectrum, Optional<ResponseReading> response, int ofItsKind) {
        if (spectrum.isEmpty() && response.isEmpty()) {
            messages.report("There is no curve to pin yet");
        } else if (ofItsKind == MAX_OF_A_KIND) {
            messages.report("Remove one of the six pinned curves first");
        } else {
            String stem = soundName();
            String name = IntStream.iterate(1, number -> number + 1)
                    .mapToObj(number -> number == 1 ? stem : stem + " (" + number + ")")
                    .filter(free -> all.stream().noneMatch(pin -> pin.name.get().equals(free)))
                    .findFirst()
                    .orElseThrow();
            all.add(new Pin(name, spectrum, response, settings.calibration.get()));
            messages.report(tr("Pinned {0}. Rename or remove it under Table", Problem.oneLine(name)));
        }
    }

    /** Returns the current sound's name with its channel, after which a new pin is named. */
    public String soundName() {
        return selection.source().map(Source::title).orElse("")
                + (selection.channel().equals(ChannelChoice.MIX) ? "" : " / " + selection.channel());
    }

    public void remove(Pin pin) {
        all.remove(pin);
    }
}
