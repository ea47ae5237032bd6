package dev.interbin.analysis.meter;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.Mixing;
import dev.interbin.engine.Units;
import dev.interbin.engine.meter.Caveat;
import dev.interbin.engine.meter.Measurement;
import dev.interbin.engine.meter.Ratio;
import dev.interbin.engine.meter.TestSignal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

/** Lists the warnings about a measurement. Both the notices and the flags come from here, so they always agree. */
public final class MeterWarnings {
    /** The target accuracy. A value gets a warning if two standard deviations exceed this. */
    private static final double TOLERANCE_DB = 0.3;

    private static final String LIMIT = "-limit";

    private final MeterResult result;
    private final Measurement measurement;
    private final List<Warning> warnings = new ArrayList<>();

    private MeterWarnings(MeterResult result) {
        this.result = result;
        this.measurement = result.measurement();
    }

    public static List<Warning> on(MeterResult result) {
        MeterWarnings list = new MeterWarnings(result);
        list.checkChannels();
        list.add(result.tone().isEmpty(), "no-tone", list.noTone());
        list.add(
                list.measurement.signal() == TestSignal.NONE && result.flutter().isPresent(),
                "wavering",
                "the tone wavers too much for its distortion to be measured, and counts as noise");
        list.measurement.caveats().forEach(caveat -> list.add(true, caveat.id(), list.message(caveat)));
        list.checkNoise();
        return List.copyOf(list.warnings);
    }

    /**
     * Returns the notices that apply to a channel but not to the mix. The "-limit" warnings are omitted, because the
     * displayed value already shows that it is a limit.
     */
    public static List<String> onChannels(MeterResult mix, List<MeterResult> channels) {
        List<String> mixFlags = on(mix).stream().map(Warning::flag).toList();
        return channels.stream()
                .flatMap(channel -> on(channel).stream()
                        .filter(warning -> !mixFlags.contains(warning.flag())
                                && !warning.flag().endsWith(LIMIT))
                        .map(warning -> tr("channel {0}: {1}", channel.channel(), tr(warning.text()))))
                .toList();
    }

    private void add(boolean holds, String flag, String text) {
        if (holds) {
            warnings.add(new Warning(flag, text));
        }
    }

    private void checkChannels() {
        add(
                result.mixing() != Mixing.UNCHANGED,
                "channels-differ",
                "the channels differ, and these figures are of their mix; each channel has its own");
        result.mixing().cancellation().ifPresent(text -> add(true, "channels-cancel", text));
    }

    private String noTone() {
        OptionalDouble wanted = result.settings().toneHz();
        if (measurement
                .noise()
                .filter(noise -> noise.dbfs() <= Units.SILENCE_DBFS)
                .isPresent()) {
            return "the sound is digital silence, or a constant offset";
        }
        if (wanted.orElse(0) >= result.rateHz() / 2) {
            return "the chosen tone lies above half the sample rate, so all of the sound counts as noise";
        }
        return wanted.isPresent()
                ? tr(
                        "there is no steady tone near {0} Hz, so all of the sound counts as noise",
                        number(wanted.getAsDouble(), 1))
                : "there is no steady test tone, so all of the sound counts as noise";
    }

    private String message(Caveat caveat) {
        return switch (caveat) {
            case CLIPPED -> "the sound is clipped, and the figures include that; lower the level";
            case TRIMMED ->
                tr(
                        "measured from {0} to {1} s; the silence or other sound around the steady tone is left out",
                        number(measurement.fromSeconds(), 3), number(measurement.toSeconds(), 3));
            case INTERRUPTED -> "the sound breaks off or changes in places, which are left out";
            case UNSTEADY ->
                "the tone’s level or frequency is not steady; the figures are means, and fast changes count as noise";
            case UNEVEN_NOISE -> "the noise is not steady; its level is the mean";
            case DRIFTING_OFFSET ->
                "the DC offset drifts, or there is infrasound; that lowers ENOB, and counts as noise where it reaches into the band";
            case OUTSIDE_BAND ->
                tr(
                        "the tone at {0} Hz lies outside the band, so there are no ratios; widen the band, or choose another tone",
                        toneHz());
            case HARMONIC_LOUDER ->
                tr(
                        "a harmonic is louder than the fundamental at {0} Hz; if that is not the test tone, choose the tone",
                        toneHz());
            case SECOND_TONE ->
                tr(
                        "another strong tone, at {0} Hz, counts as noise",
                        number(measurement.spur().orElseThrow().frequencyHz(), 1));
            case MAYBE_HUM ->
                tr("the tone at {0} Hz may be mains hum; if so, choose the test tone’s peak or frequency", toneHz());
        };
    }

    private String toneHz() {
        return number(measurement.tones().get(0).frequencyHz(), 1);
    }

    private void checkNoise() {
        if (measurement.noise().isEmpty()) {
            add(true, "too-short", "the tone is too short to show noise or distortion");
            return;
        }
        add(
                measurement.thdNoiseDb().isPresent() && measurement.thd().isEmpty(),
                "no-thd",
                "no harmonic lies in the band, so there is no THD");
        add(
                measurement.tones().size() == 2 && measurement.imd().isEmpty(),
                "no-imd",
                "a product of the two tones lies above half the sample rate or on another one, so there is no IMD");
        add(
                measurement.thdNoiseDb().isPresent() && measurement.enobBits().isEmpty(),
                "no-enob",
                "the samples take too few different values to give an ENOB");
        checkRatio(measurement.thd(), "THD", "the harmonics are lost in the noise, so THD is an upper limit");
        checkRatio(measurement.sfdr(), "SFDR", "no other tone stands clear of the noise, so SFDR is a lower limit");
        checkRatio(measurement.imd(), "IMD", "the products are lost in the noise, so IMD is an upper limit");
        double uncertaintyDb = 2 * measurement.noise().get().deviationDb();
        add(
                uncertaintyDb > TOLERANCE_DB,
                "noise-uncertain",
                tr("in so short a sound the noise’s level is uncertain by {0} dB", number(uncertaintyDb, 1)));
    }

    private void checkRatio(Optional<Ratio> figure, String name, String asLimit) {
        String stem = name.toLowerCase(Locale.ROOT);
        figure.ifPresent(ratio -> {
            add(ratio.isLimit(), stem + LIMIT, asLimit);
            add(
                    2 * ratio.deviationDb() > TOLERANCE_DB,
                    stem + "-uncertain",
                    tr("the noise leaves {0} uncertain by {1} dB", name, number(2 * ratio.deviationDb(), 1)));
        });
    }

    private static String number(double value, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f", value);
    }
}
