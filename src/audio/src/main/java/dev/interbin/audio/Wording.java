package dev.interbin.audio;

import java.util.Locale;

/** Phrases that the messages about every kind of recording share. */
public final class Wording {
    private Wording() {}

    /** Words a number of samples as a time. */
    public static String seconds(long samples, double rateHz) {
        return String.format(Locale.ROOT, "%.3f s", samples / rateHz);
    }

    /** Words a file's early end; {@code declared} is mentioned only if it is more than {@code present}. */
    public static String cutShort(long present, long declared, double rateHz) {
        return "the file is cut short: it holds " + seconds(present, rateHz)
                + (declared > present ? " of the " + seconds(declared, rateHz) + " that its header promises" : "");
    }

    public static String noSuchTrack(int wanted, int count) {
        return "there is no sound track " + wanted + "; " + (count == 1 ? "it has only one" : "choose 1 to " + count);
    }

    public static String rangeAfterEnd(long end, double rateHz) {
        return "the range begins after the sound ends, at " + seconds(end, rateHz);
    }
}
