package dev.interbin.audio;

import static dev.interbin.language.Text.tr;

import java.util.Locale;

/** Message fragments shared by all kinds of recording. */
public final class CommonMessages {
    private CommonMessages() {}

    /** Formats a number of samples as a time, such as "1.250 s". */
    public static String seconds(long samples, double rateHz) {
        return tr("{0} s", String.format(Locale.ROOT, "%.3f", samples / rateHz));
    }

    /**
     * Returns the notice for a truncated file. Both lengths are in samples; {@code declared} is mentioned only if it
     * exceeds {@code present}.
     */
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
