package dev.interbin.cli;

import dev.interbin.engine.Method;
import dev.interbin.engine.PhaseInterpolation;
import dev.interbin.engine.Window;
import dev.interbin.engine.meter.Calibration;
import dev.interbin.engine.meter.Weighting;
import dev.interbin.engine.music.Temperament;
import dev.interbin.formats.csv.CsvStyle;
import dev.interbin.formats.table.TableFormat;
import dev.interbin.plot.Theme;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * The words that an option accepts, for parsing it and for the shell's completion. Picocli needs a class for each list.
 *
 * @param <T> what a word stands for
 */
abstract class Choice<T> implements Iterable<String> {
    private final Map<String, T> byWord = new LinkedHashMap<>();

    @SafeVarargs
    private Choice(Function<T, String> word, T... values) {
        for (T value : values) {
            byWord.put(word.apply(value), value);
        }
    }

    @Override
    public Iterator<String> iterator() {
        return byWord.keySet().iterator();
    }

    /** Returns what a word stands for, or throws {@link WrongUsage}. */
    T parse(String option, String text) {
        return Optional.ofNullable(byWord.get(text.strip().toLowerCase(Locale.ROOT)))
                .orElseThrow(() ->
                        new WrongUsage(option, "'" + text + "' is unknown; choose from " + String.join(", ", this)));
    }

    static final class Methods extends Choice<Method> {
        Methods() {
            super(Method::id, Method.values());
        }
    }

    static final class Windows extends Choice<Window> {
        Windows() {
            super(Window::id, Window.values());
        }
    }

    static final class Phases extends Choice<PhaseInterpolation> {
        Phases() {
            super(PhaseInterpolation::id, PhaseInterpolation.values());
        }
    }

    static final class Weightings extends Choice<Weighting> {
        Weightings() {
            super(Weighting::id, Weighting.values());
        }
    }

    static final class Temperaments extends Choice<Temperament> {
        Temperaments() {
            super(Temperament::id, Temperament.values());
        }
    }

    static final class Formats extends Choice<TableFormat> {
        Formats() {
            super(format -> format.kind().extension(), TableFormat.values());
        }
    }

    static final class CsvStyles extends Choice<CsvStyle> {
        CsvStyles() {
            super(CsvStyle::id, CsvStyle.values());
        }
    }

    static final class LevelUnits extends Choice<Calibration.Unit> {
        LevelUnits() {
            super(Calibration.Unit::id, Calibration.Unit.SPL, Calibration.Unit.DBV);
        }
    }

    static final class Themes extends Choice<Theme> {
        Themes() {
            super(theme -> theme.name().toLowerCase(Locale.ROOT), Theme.values());
        }
    }

    static final class Logs extends Choice<LogOptions.Log> {
        Logs() {
            super(log -> log.name().toLowerCase(Locale.ROOT), LogOptions.Log.values());
        }
    }
}
