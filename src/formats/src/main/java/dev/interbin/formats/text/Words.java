package dev.interbin.formats.text;

import java.util.regex.Pattern;

/** The single words of the text files that are read. */
public final class Words {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d+)?");

    private Words() {}

    /** Reads a number with either decimal mark, and returns NaN for what is none. */
    public static double number(String word) {
        return NUMBER.matcher(word).matches() ? Double.parseDouble(word.replace(',', '.')) : Double.NaN;
    }

    /** Returns a word as a message quotes it. */
    public static String quoted(String word) {
        return "'" + (word.length() > 40 ? word.substring(0, 40) + "…" : word) + "'";
    }
}
