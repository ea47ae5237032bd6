package dev.interbin.engine.meter;

/** The kinds of test signal, which are told from the frequencies and levels of the two strongest tones. */
public enum TestSignal {
    /** There is no steady tone. */
    NONE,
    /** One tone. */
    SINE,
    /** A tone of up to 500 Hz, and one of 2 kHz or more and at least 8 times as high: SMPTE's 60 Hz and 7 kHz, or DIN's. */
    SMPTE,
    /** Two tones within 6 dB, above 2 kHz and from 40 Hz to a fifth apart: CCIF's 19 and 20 kHz. */
    CCIF
}
