package dev.interbin.engine.compare;

import dev.interbin.engine.meter.FrequencyBand;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * A room's figures in one frequency band, to ISO 3382-1. A figure that cannot be given is empty, and a flag says why.
 *
 * @param band the band
 * @param edtSeconds the early decay time, from 0 to −10 dB
 * @param t20Seconds the reverberation time from −5 to −25 dB
 * @param t30Seconds the reverberation time from −5 to −35 dB
 * @param c50Db the clarity for speech: the energy in the first 50 ms over the rest
 * @param c80Db the clarity for music, with 80 ms
 * @param curve the decay curve
 * @param flags what qualifies the figures
 */
public record ReverberationBand(
        FrequencyBand band,
        OptionalDouble edtSeconds,
        OptionalDouble t20Seconds,
        OptionalDouble t30Seconds,
        OptionalDouble c50Db,
        OptionalDouble c80Db,
        DecayCurve curve,
        Set<Flag> flags) {
    /** What qualifies a band's figures. */
    public enum Flag {
        /** The decay meets the noise, or the recording ends, too soon. T30 needs 45 dB, T20 35 dB, and the others 20 dB. */
        TOO_LITTLE_DECAY,
        /** The decay is about as short as the band filter's own ringing. */
        TOO_SHORT_FOR_BAND,
        /** The decay is not a straight line: T30 and T20 differ by more than 10%. */
        CURVED,
        /** Most of what passes the band filter comes from the bands beside it. */
        EMPTY_BAND,
        /** The start is clipped, which changes EDT and the clarity. */
        CLIPPED;

        /** Returns the name used in CSV files. */
        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** Returns the figures that still hold if the sound was clipped. */
    public ReverberationBand clipped() {
        Set<Flag> more = EnumSet.of(Flag.CLIPPED);
        more.addAll(flags);
        OptionalDouble none = OptionalDouble.empty();
        return new ReverberationBand(
                band, none, t20Seconds, t30Seconds, none, none, curve, Collections.unmodifiableSet(more));
    }
}
