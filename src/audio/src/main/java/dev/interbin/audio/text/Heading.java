package dev.interbin.audio.text;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * What the header says about one column of a table.
 *
 * @param text its name and unit as they are written; empty without a header
 */
record Heading(String text) {
    private static final String TIME_NAMES = "time|times|timestamp|elapsed|zeit|temps|tiempo|tempo|время";

    /** Words that may stand in the name of a time column, and are no unit. */
    private static final String PLAIN_WORDS =
            TIME_NAMES + "|t|x|axis|stamp|value|values|rel|relative|abs|absolute|sample|since|start|of|in";

    /** Each unit of time by its spellings, in seconds. */
    private static final Map<String, Double> TIME_UNITS = Map.of(
            "d|days?|сут", 86_400.0,
            "h|hrs?|hours?|ч", 3600.0,
            "mins?|minutes?|мин", 60.0,
            "s|secs?|seconds?|sek|с|сек", 1.0,
            "ms|msecs?|millis(ec(ond)?s?)?|мс", 1e-3,
            "[uµμ]s|[uµμ]secs?|micros(ec(ond)?s?)?|мкс", 1e-6,
            "ns|nsecs?|nanos(ec(ond)?s?)?|нс", 1e-9,
            "ps|psecs?|picos(ec(ond)?s?)?|пс", 1e-12);

    /** A letter that could not be decoded belongs to its word, so that a garbled "µs" is not read as "s". */
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\uFFFD]+");

    /** The joint in "timeMs" or "tMs", but not in "mS" or "MilliSeconds". */
    private static final Pattern CAMEL_JOINT =
            Pattern.compile("(?<=\\p{Ll}{2})(?<![Mm]illi|[Mm]icro|[Nn]ano|[Pp]ico)(?=\\p{Lu})|(?<=^t)(?=\\p{Lu})");

    private static final Pattern BRACKETS = Pattern.compile("[(\\[]\\s*(?:in )?([^)\\]]*[^)\\]\\s])\\s*[)\\]]");
    private static final Pattern TRAILING_UNIT = Pattern.compile("(?i)(?:^|[\\s_/])([muµμnk]V|(?:milli|micro)volts?)$");

    private List<String> words() {
        return WORD.matcher(CAMEL_JOINT.matcher(text).replaceAll(" ").toLowerCase(Locale.ROOT))
                .results()
                .map(MatchResult::group)
                .toList();
    }

    private boolean hasWord(String regex) {
        return words().stream().anyMatch(word -> word.matches(regex));
    }

    private boolean beginsWith(String regex) {
        return words().stream().limit(1).anyMatch(word -> word.matches(regex));
    }

    /** Tells whether it can only be the name of a time. */
    boolean namesTime() {
        return beginsWith(TIME_NAMES) || (beginsWith("t") && secondsPerUnit().isPresent());
    }

    /** Tells whether it may be a time: "T" can also be a temperature, and "S" a signal. */
    boolean suggestsTime() {
        return hasWord(TIME_NAMES + "|t") || secondsPerUnit().isPresent();
    }

    boolean namesRowNumber() {
        return !suggestsTime() && (text.equals("#") || hasWord("index|idx|sequence|samples?|row|no|nr|n"));
    }

    boolean namesFrequency() {
        return beginsWith("freq.*|частот.*") || (hasWord("[km]?hz|к?гц") && !text.matches("(?is).*\\d\\s*[km]?hz.*"));
    }

    /** Returns its unit of time, if it has one that is known. A unit with a factor, as in "10 ms", is not known. */
    OptionalDouble secondsPerUnit() {
        List<String> candidates = bracketed()
                .map(unit -> List.of(unit.toLowerCase(Locale.ROOT)))
                .orElse(text.matches("(?s).*\\d.*") ? List.of() : words());
        return candidates.stream()
                .flatMap(word -> TIME_UNITS.entrySet().stream().filter(unit -> word.matches(unit.getKey())))
                .mapToDouble(Map.Entry::getValue)
                .reduce((earlier, later) -> later);
    }

    /** Tells whether it is at most the name of a time, with nothing that could be a unit. */
    boolean hasNoUnit() {
        return bracketed().isEmpty() && words().stream().allMatch(word -> word.matches(PLAIN_WORDS));
    }

    /** Returns a channel's unit, unless that is the volt. */
    Optional<String> unitOtherThanVolts() {
        return bracketed()
                .or(() -> TRAILING_UNIT
                        .matcher(text)
                        .results()
                        .map(unit -> unit.group(1))
                        .findFirst())
                .filter(unit -> !unit.matches("(?iu)v|volts?|в"));
    }

    private Optional<String> bracketed() {
        return BRACKETS.matcher(text).results().map(unit -> unit.group(1)).reduce((earlier, later) -> later);
    }
}
