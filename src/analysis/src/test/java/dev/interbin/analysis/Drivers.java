package dev.interbin.analysis;

import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.ProgressListener;
import dev.interbin.audio.Recording;

/** Selections and drivers for the mix of a whole sound. */
public final class Drivers {
    private Drivers() {}

    public static Selection whole(Recording sound) {
        return new Selection(sound, ChannelChoice.MIX, Span.WHOLE);
    }

    public static Driver of(Recording sound, ProgressListener listener) {
        return new Driver(whole(sound), 2, listener);
    }

    public static Driver of(Recording sound) {
        return of(sound, notice -> {});
    }
}
