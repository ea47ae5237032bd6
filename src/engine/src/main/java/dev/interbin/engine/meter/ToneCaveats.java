package dev.interbin.engine.meter;

import dev.interbin.engine.Units;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the caveats about whether the measured tone is the intended test tone. */
final class ToneCaveats {
    /** Another tone this close to the test tone's level was probably meant to be there. */
    private static final double SECOND_TONE_DB = 20;

    /** A tone that may be hum gives a caveat if a candidate for the test tone is this close to its level. */
    private static final double BESIDE_HUM_DB = 60;

    private ToneCaveats() {}

    /** Takes a single test tone, its harmonics, and the strongest other tone. */
    static Set<Caveat> of(Line tone, List<Line> harmonics, Optional<Line> spur, ToneCriteria criteria) {
        Set<Caveat> caveats = EnumSet.noneOf(Caveat.class);
        if (!criteria.band().contains(tone.frequencyHz(), tone.frequencyHz() / 100)) {
            return Set.of(Caveat.OUTSIDE_BAND);
        }
        if (harmonics.stream().anyMatch(harmonic -> harmonic.levelDbfs() > tone.levelDbfs())) {
            caveats.add(Caveat.HARMONIC_LOUDER);
        }
        if (spur.filter(other -> other.levelDbfs() > tone.levelDbfs() - SECOND_TONE_DB)
                .isPresent()) {
            caveats.add(Caveat.SECOND_TONE);
        }
        if (criteria.wantedHz().isEmpty()
                && MainsHum.fundamentalOf(tone.frequencyHz()).isPresent()
                && Stream.concat(
                                spur.stream()
                                        .filter(other -> MainsHum.fundamentalOf(other.frequencyHz())
                                                .isEmpty()),
                                harmonics.stream()
                                        .filter(harmonic -> harmonic.levelDbfs() > tone.levelDbfs() - BESIDE_HUM_DB
                                                && standsAlone(harmonic, harmonics, tone)))
                        .anyMatch(other -> other.levelDbfs() > tone.levelDbfs() - BESIDE_HUM_DB)) {
            caveats.add(Caveat.MAYBE_HUM);
        }
        return caveats;
    }

    /** Tells whether a high harmonic is so far above the two on each side that it may be a separate tone. */
    private static boolean standsAlone(Line harmonic, List<Line> harmonics, Line tone) {
        return harmonic.frequencyHz() > (ToneSearch.MAX_DOMINANT_HARMONIC + 0.5) * tone.frequencyHz()
                && harmonics.stream()
                        .filter(other -> !other.equals(harmonic)
                                && Math.abs(other.frequencyHz() - harmonic.frequencyHz()) < 2.5 * tone.frequencyHz())
                        .allMatch(other -> harmonic.levelDbfs() - other.levelDbfs()
                                > Units.powerToDecibels(ToneSearch.ABOVE_NEIGHBOURS));
    }
}
