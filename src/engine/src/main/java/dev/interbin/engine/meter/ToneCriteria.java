package dev.interbin.engine.meter;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The user's settings that decide which tone of a sound is the test tone.
 *
 * @param band the frequencies that are measured
 * @param wantedHz the tone's approximate frequency, if the user gave one
 */
record ToneCriteria(FrequencyBand band, OptionalDouble wantedHz) {
    ToneCriteria {
        if (wantedHz.isPresent() && !(wantedHz.getAsDouble() > 0 && Double.isFinite(wantedHz.getAsDouble()))) {
            throw new IllegalArgumentException("the tone's frequency must be above 0 Hz");
        }
    }

    /** Returns the test tones of a spectrum whose unpadded bins are {@code binHz} apart. */
    Optional<TestTones> findIn(PowerSpectralDensity spectrum, double binHz) {
        ToneSearch search = new ToneSearch(spectrum, binHz, band);
        return wantedHz.isPresent() ? search.near(wantedHz.getAsDouble()) : search.likeliest();
    }
}
