package dev.interbin.synthesis;

import dev.interbin.engine.Units;
import java.util.List;

/** Built-in tone lists. Each demonstrates one effect, or is a standard test signal. */
public enum Preset {
    ON_AND_BETWEEN(
            "On a bin and between bins",
            170,
            2100,
            "the lower tone sits on a bin, and the higher one between two, so that no bin shows its true level; the peaks do"),
    BEATS(
            "Beats",
            395,
            490,
            "440 and 444 Hz share one bin: QIFFT and PMI see a single peak, and only the fit finds both"),
    WEAK_BESIDE_STRONG(
            "A weak tone beside a strong one",
            920,
            1160,
            "the tone at 1080 Hz is 70 dB weaker: leakage hides it from all but the fit, until you choose the Blackman-Harris window"),
    CHORD(
            "A chord",
            220,
            440,
            "each note leaks into the others’ unwindowed bins, which moves PMI’s triangles more than QIFFT’s diamonds"),
    TONE_IN_NOISE(
            "A tone in noise",
            950,
            1050,
            "the noise is louder than the tone, yet the fit places it within a fraction of a hertz, and says how well"),
    PURE_FIFTH(
            "A pure fifth",
            150,
            400,
            "220 and 330 Hz are in the ratio 2:3, so the figure has one lobe and stands still, even when you press Play"),
    TEMPERED_FIFTH(
            "A tempered fifth",
            150,
            400,
            "the piano’s fifth is 2 cents narrow; press Play, and the figure turns once for each beat"),
    TENTH("258 and 645 Hz", 150, 750, "the tones are in the ratio 2:5, which gives a closed figure with three lobes"),
    THREE_TONES(
            "150, 600.5 and 900 Hz",
            100,
            1000,
            "the middle tone is half a hertz off the others’ series; press Play, and the figure changes and returns every two seconds"),
    TEST_TONE(
            "997 Hz",
            20,
            22_050,
            "997 Hz shares no factor with the usual sample rates, so it exercises every code of a converter; the Meter gives its distortion"),
    SMPTE(
            "SMPTE: 60 Hz and 7 kHz",
            20,
            22_050,
            "distortion puts sidebands around the high tone, which is a quarter as strong; the Meter gives their IMD"),
    CCIF("CCIF: 19 and 20 kHz", 20, 22_050, "distortion puts tones at 1, 18 and 21 kHz; the Meter gives their IMD"),
    PINK_NOISE("Pink noise", 20, 22_050, "every octave has the same power, so the Meter’s bands are level");

    /** The presets made for the Scope view. */
    public static final List<Preset> SCOPE_FIGURES = List.of(PURE_FIFTH, TEMPERED_FIFTH, TENTH, THREE_TONES);

    /** The signals for measuring equipment. */
    public static final List<Preset> TEST_SIGNALS = List.of(TEST_TONE, SMPTE, CCIF, PINK_NOISE);

    /** The peak level of the test signals. */
    public static final double TEST_PEAK_DBFS = -1;

    /** Pink noise peaks at up to 5.6 standard deviations, which is this far above the peak of a sine of equal power. */
    private static final double PINK_CREST_DB = 12;

    /** The generator's sample rate in the desktop application, which the presets are designed for. */
    public static final int RATE_HZ = 44_100;

    private final String label;

    private final double fromHz;
    private final double toHz;
    private final String hint;

    Preset(String label, double fromHz, double toHz, String hint) {
        this.fromHz = fromHz;
        this.toHz = toHz;
        this.hint = hint;
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** Returns the frame length in samples at which the preset shows its effect. */
    public int frameLength() {
        return this == ON_AND_BETWEEN ? 512 : 4096;
    }

    /** Returns the lower end of the frequency range to display. */
    public double fromHz() {
        return fromHz;
    }

    public double toHz() {
        return toHz;
    }

    /** Says in a sentence what to look at. */
    public String hint() {
        return hint;
    }

    private static Voice testTone(double frequencyHz, double ofPeak) {
        return Voice.sine(frequencyHz, TEST_PEAK_DBFS + Units.toDecibels(ofPeak));
    }

    public List<Voice> voices() {
        return switch (this) {
            case ON_AND_BETWEEN -> List.of(Voice.sine(516.88, -12), Voice.sine(1594.46, -12));
            case BEATS -> List.of(Voice.sine(440, -12), Voice.sine(444, -12));
            case WEAK_BESIDE_STRONG -> List.of(Voice.sine(1000, -6), Voice.sine(1080, -76));
            case CHORD -> List.of(Voice.sine(261.63, -18), Voice.sine(329.63, -18), Voice.sine(392, -18));
            case TONE_IN_NOISE -> List.of(Voice.sine(1000, -24), Voice.noise(-20));
            case PURE_FIFTH -> List.of(Voice.sine(220, -12), Voice.sine(330, -14));
            case TEMPERED_FIFTH -> List.of(Voice.sine(220, -12), Voice.sine(220 * Math.pow(2, 7 / 12.0), -14));
            case TENTH -> List.of(Voice.sine(258, -12), Voice.sine(645, -15));
            case THREE_TONES -> List.of(Voice.sine(150, -12), Voice.sine(600.5, -18), Voice.sine(900, -20));
            case TEST_TONE -> List.of(testTone(997, 1));
            case SMPTE -> List.of(testTone(60, 0.8), testTone(7000, 0.2));
            case CCIF -> List.of(testTone(19_000, 0.5), testTone(20_000, 0.5));
            case PINK_NOISE ->
                List.of(Voice.noise(TEST_PEAK_DBFS - PINK_CREST_DB).withShape(Waveform.PINK));
        };
    }
}
