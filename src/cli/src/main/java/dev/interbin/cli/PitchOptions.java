package dev.interbin.cli;

import dev.interbin.engine.music.PitchRange;
import picocli.CommandLine.Mixin;

/** The options that decide a pitch curve. */
final class PitchOptions {
    static final String LIMITS = " It looks from 26 to 4400 Hz, unless other limits from 10 to 8000 Hz are given.";

    @Mixin
    final FrequencyLimits limits = new FrequencyLimits();

    @Mixin
    final TuningOptions notes = new TuningOptions();

    PitchRange range() {
        return limits.limits(PitchRange.DEFAULT.minHz(), PitchRange.DEFAULT.maxHz(), PitchRange::new)
                .orElse(PitchRange.DEFAULT);
    }
}
