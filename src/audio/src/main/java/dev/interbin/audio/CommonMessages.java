package dev.interbin.audio;

import static dev.interbin.language.Text.tr;

import java.util.Locale;

/** Phrases that the messages about every kind of recording share. */
public final class CommonMessages {
    private CommonMessages() {}

    /** Words a number of samples as a time. */
    public static String seconds(long samples, double rateHz) {
        return tr("{0} s", String.format(Locale.ROOT, "%.3f", samples / rateHz));
    }

    /** Words a file's early end; {@code declared} is mentioned only if it is more than {@code present}. */
    public static String cutShort(long present, long declared, double rateHz) {
        return tr(
                "the file is cut short: it holds {0}{1}",
                seconds(present, rateHz),
                declared > present ? tr(" of the {0} that its header promises", seconds(declared, rateHz)) : "");
    }

    public static String noSuchTrack(int wanted, int count) {
        return tr(
                "there is no sound track {0}; {1}",
                wanted, count == 1 ? tr("it has only one") : tr("choose 1 to {0}", count));
    }

    public static String rangeAfterEnd(long end, double rateHz) {
        return tr("the range begins after the sound ends, at {0}", seconds(end, rateHz));
    }
}
