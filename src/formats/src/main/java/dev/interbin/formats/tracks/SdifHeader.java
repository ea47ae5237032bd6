package dev.interbin.formats.tracks;

import dev.interbin.audio.Recording;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the text frames at the start of an SDIF file declare: the sample rate (1NVT), and added columns (1TYP). */
final class SdifHeader {
    static final Set<String> FRAME_TYPES = Set.of("1NVT", "1TYP");

    /** Programs differ in the key's name, and some end an integer with a point: "SamplingRate 44100.". */
    private static final Pattern RATE =
            Pattern.compile("(?i)(?<![a-z])Sampl(?:ing|e)Rate\\s+(\\d+(?:\\.\\d*)?(?:e\\+?\\d+)?)");

    private static final Pattern MATRIX_TYPE = Pattern.compile("1MTD\\s+(\\w{4})\\s*\\{([^{}]*)}");
    private static final List<String> STANDARD_COLUMNS = List.of("index", "frequency", "amplitude", "phase");

    /** Loris defines RBEP with the bandwidth as its fifth column, and the time offset as its sixth. */
    private final Map<String, Integer> offsetColumns = new HashMap<>(Map.of("RBEP", 5));

    private double rateHz = Double.NaN;

    void read(String frameType, String text) {
        if (frameType.equals("1NVT")) {
            Matcher rate = RATE.matcher(text);
            rateHz = Double.isNaN(rateHz) && rate.find() ? Double.parseDouble(rate.group(1)) : rateHz;
            return;
        }
        // A declaration adds columns to the standard ones, which some programs repeat.
        for (Matcher type = MATRIX_TYPE.matcher(text); type.find(); ) {
            int added = Arrays.stream(type.group(2).split(",", -1))
                    .map(name -> name.replaceAll("[\\s_]", "").toLowerCase(Locale.ROOT))
                    .filter(name -> !STANDARD_COLUMNS.contains(name))
                    .toList()
                    .indexOf("timeoffset");
            if (added >= 0) {
                offsetColumns.putIfAbsent(type.group(1), STANDARD_COLUMNS.size() + added);
            }
        }
    }

    /** Returns the column, from 0, that holds each row's time relative to its frame's; or −1 if there is none. */
    int timeOffsetColumn(String matrixType) {
        return offsetColumns.getOrDefault(matrixType, -1);
    }

    /** Returns the rate of the sound that was analysed, if the file states one that a recording can have. */
    OptionalInt rateHz() {
        return rateHz >= 1 && rateHz <= Recording.MAX_RATE_HZ
                ? OptionalInt.of((int) Math.round(rateHz))
                : OptionalInt.empty();
    }
}
