package dev.interbin.cli;

import dev.interbin.engine.Method;
import dev.interbin.engine.PhaseInterpolation;
import dev.interbin.engine.Window;
import dev.interbin.engine.meter.Weighting;
import dev.interbin.engine.music.Temperament;
import dev.interbin.formats.csv.CsvStyle;
import dev.interbin.formats.table.TableFormat;
import java.util.Arrays;
import java.util.Iterator;
import java.util.function.Function;

/** The words that the shell offers for an option. Picocli wants a class for each list. */
final class Choices {
    private Choices() {}

    private static <T> Iterator<String> of(T[] values, Function<T, String> word) {
        return Arrays.stream(values).map(word).iterator();
    }

    static final class Methods implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return of(Method.values(), Method::id);
        }
    }

    static final class Windows implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return of(Window.values(), Window::id);
        }
    }

    static final class Phases implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return of(PhaseInterpolation.values(), PhaseInterpolation::id);
        }
    }

    static final class Weightings implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return of(Weighting.values(), Weighting::id);
        }
    }

    static final class Temperaments implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return of(Temperament.values(), Temperament::id);
        }
    }

    static final class Formats implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return of(TableFormat.values(), format -> format.kind().extension());
        }
    }

    static final class CsvStyles implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return of(CsvStyle.values(), CsvStyle::id);
        }
    }
}
