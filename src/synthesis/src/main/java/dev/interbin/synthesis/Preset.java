package dev.interbin.synthesis;

import java.util.List;

/** Tone lists that each show one thing. */
public enum Preset {
    ON_AND_BETWEEN("On a bin and between bins", 512),
    BEATS("Beats", 4096),
    WEAK_BESIDE_STRONG("A weak tone beside a strong one", 4096),
    CHORD("A chord", 4096),
    TONE_IN_NOISE("A tone in noise", 4096);

    /** The rate at which the generator runs in the window, and for which the presets are made. */
    public static final int RATE_HZ = 44_100;

    private final String label;
    private final int frameLength;

    Preset(String label, int frameLength) {
        this.label = label;
        this.frameLength = frameLength;
    }

    public String label() {
        return label;
    }

    /** Returns the frame length at which it shows what its label says. */
    public int frameLength() {
        return frameLength;
    }

    public List<Voice> voices() {
        return switch (this) {
            case ON_AND_BETWEEN -> List.of(Voice.sine(516.88, -12), Voice.sine(1594.46, -12));
            case BEATS -> List.of(Voice.sine(440, -12), Voice.sine(444, -12));
            case WEAK_BESIDE_STRONG -> List.of(Voice.sine(1000, -6), Voice.sine(1080, -76));
            case CHORD -> List.of(Voice.sine(261.63, -18), Voice.sine(329.63, -18), Voice.sine(392, -18));
            case TONE_IN_NOISE -> List.of(Voice.sine(1000, -24), Voice.noise(-20));
        };
    }
}
