package dev.interbin.audio.text;

import java.util.regex.Pattern;

/** Parses and quotes single tokens from text files. */
public final class Tokens {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d+)?");

    private Tokens() {}

    /** Parses a number with a decimal point or comma, or returns NaN if the token is not a number. */
    public static double number(String word) {
        return NUMBER.matcher(word).matches() ? Double.parseDouble(word.replace(',', '.')) : Double.NaN;
    }

    public static boolean isNumber(String word) {
        return NUMBER.matcher(word).matches();
    }

    /** Quotes a token for an error message, truncated to 40 characters. */
    public static String quoted(String word) {
        return "'" + (word.length() > 40 ? word.substring(0, 40) + "…" : word) + "'";
    }
}
