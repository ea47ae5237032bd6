package dev.interbin.desktop.settings;

import dev.interbin.plot.Axis;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Converts a setting to and from its stored text.
 *
 * @param <T> the setting's type
 * @param format gives the text
 * @param parse reads it, or throws {@link IllegalArgumentException}
 */
public record SettingFormat<T>(Function<T, String> format, Function<String, T> parse) {
    public static final SettingFormat<String> TEXT = new SettingFormat<>(text -> text, text -> text);
    public static final SettingFormat<Integer> INTEGER = new SettingFormat<>(String::valueOf, Integer::valueOf);
    public static final SettingFormat<Double> NUMBER = new SettingFormat<>(String::valueOf, Double::valueOf);
    public static final SettingFormat<Boolean> FLAG =
            TEXT.where(text -> text.matches("(?i)true|false")).map(String::valueOf, Boolean::valueOf);

    /** Stores a constant in lower case with hyphens, as in "flat-top". */
    public static <E extends Enum<E>> SettingFormat<E> of(Class<E> type) {
        return new SettingFormat<>(
                value -> value.name().toLowerCase(Locale.ROOT).replace('_', '-'),
                text -> Enum.valueOf(type, text.toUpperCase(Locale.ROOT).replace('-', '_')));
    }

    /** Stores an axis as its two ends, which must lie within limits. */
    public static SettingFormat<Axis> axis(double min, double max) {
        SettingFormat<Axis> any = new SettingFormat<>(axis -> axis.min() + " " + axis.max(), text -> {
            String[] ends = text.split("\\s+", 2);
            return Axis.linear(Double.parseDouble(ends[0]), Double.parseDouble(ends[ends.length - 1]));
        });
        return any.where(axis -> axis.min() >= min && axis.max() > axis.min() && axis.max() <= max);
    }

    /** Returns a format that refuses to read a value unless it is valid. */
    public SettingFormat<T> where(Predicate<T> isValid) {
        return new SettingFormat<>(
                format,
                text -> Optional.of(parse.apply(text))
                        .filter(isValid)
                        .orElseThrow(() -> new IllegalArgumentException(text)));
    }

    /** Returns a format for another type, given the conversions from and to it. */
    public <U> SettingFormat<U> map(Function<U, T> from, Function<T, U> to) {
        return new SettingFormat<>(from.andThen(format), parse.andThen(to));
    }

    /** Returns a format that stores one special value as a word. */
    public SettingFormat<T> orWord(T special, String word) {
        return new SettingFormat<>(
                value -> value.equals(special) ? word : format.apply(value),
                text -> text.equals(word) ? special : parse.apply(text));
    }

    /** Returns a format that stores an empty value as "auto". */
    public SettingFormat<Optional<T>> orAuto() {
        return this.<Optional<T>>map(Optional::orElseThrow, Optional::of).orWord(Optional.empty(), "auto");
    }
}
