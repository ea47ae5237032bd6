package dev.interbin.audio;

import java.util.Optional;

/** The effect of mixing a recording's channels down to one. */
public enum Mixing {
    /** No effect: there was one channel, or all channels were identical. */
    UNCHANGED,
    /** The channels differ, so the mix equals none of them. */
    CHANNELS_DIFFER,
    /** The channels are out of phase, so most of their power cancels in the mix. */
    CHANNELS_CANCEL;

    /** Returns a warning if the channels cancel. */
    public Optional<String> cancellation() {
        return this == CHANNELS_CANCEL
                ? Optional.of("the channels cancel in the mix (opposite phase); choose one channel instead")
                : Optional.empty();
    }
}
