package dev.interbin.plot;

/** What can be switched on and off in the plots. */
public enum PlotOption {
    WINDOWED_BINS(true),
    UNWINDOWED_BINS(true),
    TRUE_TONES(true),
    PMI_SPECTRUM(false),
    LABELS(true),
    LOG_FREQUENCY(true),
    DECIBELS(true),
    PHASE(true),
    UNWRAPPED(false),
    PHASE_AT_START(false),
    PIANO(true),
    NOTE_GRID(false),
    FLATS(false),
    /** Notes are named Do, Re, Mi. */
    SOLFEGE(false),
    /** Weak side peaks are shown as well as the partials. */
    SIDE_PEAKS(false),
    /** The strip that compares QIFFT with PMI, and in a close-up explains them. */
    METHODS(true),
    SPECTROGRAM(true),
    TRACKS(true),
    SHARP(false),
    NOTE_AXIS(false),
    /** Off, it hides note names, the note grid and the keyboards, everywhere but in the Tuner. */
    NOTES(true);

    private final boolean onByDefault;

    PlotOption(boolean onByDefault) {
        this.onByDefault = onByDefault;
    }

    public boolean isOnByDefault() {
        return onByDefault;
    }
}
