package dev.interbin.audio;

import java.util.Optional;

/** What mixing a recording's channels to one has done to them. */
public enum Mixing {
    /** Nothing: there was one channel, or all were the same. */
    UNCHANGED,
    /** The channels differ, so the mix is none of them. */
    CHANNELS_DIFFER,
    /** They differ so that most of their sound cancels. */
    CHANNELS_CANCEL;

    /** Returns a warning if they cancel. */
    public Optional<String> cancellation() {
        return this == CHANNELS_CANCEL
                ? Optional.of("the channels cancel in the mix (opposite phase); choose one channel instead")
                : Optional.empty();
    }
}
