package dev.interbin.desktop.compare;

import dev.interbin.analysis.Reference;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.Recording;
import dev.interbin.audio.SampleArray;
import dev.interbin.desktop.send.Stimulus;
import dev.interbin.desktop.view.Workbench;
import dev.interbin.engine.Units;
import dev.interbin.engine.compare.LogSweep;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;

/** Measures with a sweep, and makes that the reference of what was heard. */
public final class SweepMeasurement {
    static final List<LogSweep> SWEEPS = List.of(new LogSweep(2, 1), new LogSweep(6, 2), new LogSweep(15, 8));

    public final ObjectProperty<LogSweep> sweep = new SimpleObjectProperty<>(SWEEPS.get(1));
    private final Workbench bench;

    SweepMeasurement(Workbench bench) {
        this.bench = bench;
    }

    /** Is below 1 while a sweep is being measured. */
    public ReadOnlyDoubleProperty progress() {
        return bench.measurement.progress();
    }

    public void start() {
        bench.measurement.start(
                Stimulus.of(sweep.get()),
                () -> setReference(Optional.empty()),
                signal -> setReference(Optional.of(new Reference(Optional.of(signal), ChannelChoice.MIX, true))));
    }

    private void setReference(Optional<Reference> reference) {
        if (!ResponseModel.hasReferenceChannel(bench)) {
            bench.selection.setReference(reference);
        }
    }

    /** Returns the sweep as a file would hold it: at the chosen level, and at the sound's rate if that is an audio rate. */
    Recording asSound() {
        double rateHz = bench.selection
                .get()
                .map(now -> now.recording().sampleRateHz())
                .filter(hz -> hz >= 44_100 && hz <= 192_000)
                .orElse(48_000.0);
        return new SampleArray(
                "Sweep", rateHz, sweep.get().samples(rateHz, Units.toAmplitude(bench.sender.peakDbfs.get())));
    }
}
