package dev.interbin.runs.meter;

import static dev.interbin.language.Text.tr;

import dev.interbin.engine.meter.Caveat;
import dev.interbin.engine.meter.Line;
import dev.interbin.engine.meter.Measurement;
import dev.interbin.engine.meter.Ratio;
import dev.interbin.engine.meter.TestSignal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Words what there is to know about a measurement, one sentence each. */
public final class Remarks {
    /** A figure is meant to be this close to the truth. If two standard deviations are more, that is said. */
    private static final double TOLERANCE_DB = 0.3;

    /** Another tone this close to the test tone's level was probably meant to be there. */
    private static final double RIVAL_DB = 20;

    private final Measurement result;
    private final List<String> remarks = new ArrayList<>();

    private Remarks(Measurement result) {
        this.result = result;
    }

    public static List<String> on(Figures figures) {
        Measurement result = figures.measurement();
        Remarks list = new Remarks(result);
        list.add(
                result.signal() == TestSignal.NONE,
                "there is no steady test tone, so all of the sound counts as noise");
        result.caveats().forEach(caveat -> list.add(true, list.wording(caveat)));
        list.add(figures.isToneOutsideBand(), "the tone lies outside the band");
        list.ofTheTone();
        list.ofTheNoise();
        return List.copyOf(list.remarks);
    }

    private void add(boolean holds, String text) {
        if (holds) {
            remarks.add(text);
        }
    }

    private String wording(Caveat caveat) {
        return switch (caveat) {
            case CLIPPED -> "the sound is clipped, and the figures include that; lower the level";
            case TRIMMED ->
                tr(
                        "measured from {0} to {1} s; the silence or other sound around the steady tone is left out",
                        number(result.fromSeconds(), 3), number(result.toSeconds(), 3));
            case INTERRUPTED -> "the sound breaks off or changes in places, which are left out";
            case UNSTEADY ->
                "the tone’s level or frequency is not steady; the figures are means, and fast changes count as noise";
            case UNEVEN_NOISE -> "the noise is not steady; its level is the mean";
        };
    }

    private void ofTheTone() {
        if (result.signal() != TestSignal.SINE) {
            return;
        }
        Line tone = result.tones().get(0);

        result.spur()
                .ifPresent(spur -> add(
                        spur.levelDbfs() > tone.levelDbfs() - RIVAL_DB,
                        tr(
                                "a second tone, at {0} Hz, makes no SMPTE or CCIF pair with the first, and counts as noise",
                                number(spur.frequencyHz(), 1))));
    }

    private void ofTheNoise() {
        if (result.noise().isEmpty()) {
            add(true, "the tone is too short to show noise or distortion");
            return;
        }
        boolean single = result.signal() == TestSignal.SINE;
        add(single && result.thd().isEmpty(), "no harmonic lies in the band, so there is no THD");
        add(
                result.tones().size() == 2 && result.imd().isEmpty(),
                "a product of the two tones lies above half the sample rate or on another one, so there is no IMD");
        add(
                result.thd().filter(Ratio::isLimit).isPresent(),
                "the harmonics are lost in the noise, so THD is an upper limit");
        add(
                result.sfdr().filter(Ratio::isLimit).isPresent(),
                "no other tone stands clear of the noise, so SFDR is a lower limit");
        add(
                result.imd().filter(Ratio::isLimit).isPresent(),
                "the products are lost in the noise, so IMD is an upper limit");
        result.thd().ifPresent(ratio -> uncertain("THD", ratio.deviationDb()));
        result.sfdr().ifPresent(ratio -> uncertain("SFDR", ratio.deviationDb()));
        result.imd().ifPresent(ratio -> uncertain("IMD", ratio.deviationDb()));
        double doubt = 2 * result.noise().get().deviationDb();
        add(doubt > TOLERANCE_DB, tr("in so short a sound the noise’s level is uncertain by {0} dB", number(doubt, 1)));
    }

    private void uncertain(String figure, double deviationDb) {
        add(
                2 * deviationDb > TOLERANCE_DB,
                tr("the noise leaves {0} uncertain by {1} dB", figure, number(2 * deviationDb, 1)));
    }

    private static String number(double value, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f", value);
    }
}
