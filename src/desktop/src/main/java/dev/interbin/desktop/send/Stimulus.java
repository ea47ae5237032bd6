package dev.interbin.desktop.send;

import dev.interbin.audio.Recording;
import dev.interbin.audio.SampleArray;
import dev.interbin.engine.Units;
import dev.interbin.engine.compare.LogSweep;
import dev.interbin.synthesis.Generator;
import dev.interbin.synthesis.Preset;
import dev.interbin.synthesis.SteppedTone;
import dev.interbin.synthesis.Voice;
import java.util.List;
import java.util.function.DoubleFunction;

/**
 * A test signal that can be sent.
 *
 * @param label its English name
 * @param highestHz the highest tone in it, which the sample rate must allow; 0 if it fits any rate
 * @param sound makes it for a sample rate, with its peaks at {@link Preset#TEST_PEAK_DBFS}
 */
public record Stimulus(String label, double highestHz, DoubleFunction<Recording> sound) {
    public static final Stimulus PINK_NOISE = of(Preset.PINK_NOISE);

    /** The steady signals. */
    public static final List<Stimulus> PRESETS = Preset.TEST_SIGNALS.stream()
            .map(preset -> preset == Preset.PINK_NOISE ? PINK_NOISE : of(preset))
            .toList();

    private static Stimulus of(Preset preset) {
        return new Stimulus(
                preset.label(),
                preset.voices().stream().mapToDouble(Voice::frequencyHz).max().orElse(0),
                rateHz -> new Generator(preset.voices(), rateHz, Long.MAX_VALUE));
    }

    /** The third octaves, one after another. */
    static final Stimulus FREQUENCY_STEPS =
            new Stimulus("Frequency steps", 0, rateHz -> SteppedTone.ofFrequencies(Preset.TEST_PEAK_DBFS, rateHz));

    static Stimulus levelSteps(double hz) {
        return new Stimulus("Level steps", hz, rateHz -> SteppedTone.ofLevels(hz, Preset.TEST_PEAK_DBFS, rateHz));
    }

    static Stimulus sine(double hz) {
        return new Stimulus(
                "Sine",
                hz,
                rateHz -> new Generator(List.of(Voice.sine(hz, Preset.TEST_PEAK_DBFS)), rateHz, Long.MAX_VALUE));
    }

    public static Stimulus of(LogSweep sweep) {
        return new Stimulus(
                "Sweep",
                0,
                rateHz -> new SampleArray(
                        "Sweep", rateHz, sweep.samples(rateHz, Units.toAmplitude(Preset.TEST_PEAK_DBFS))));
    }
}
