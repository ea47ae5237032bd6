package dev.interbin.analysis.meter;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A figure that a log follows over time.
 *
 * @param kind what it is
 * @param band for a band's level, its index in {@link LogPoint#BANDS}; otherwise 0
 */
public record LogFigure(Kind kind, int band) {
    /** The kinds of figure. */
    public enum Kind {
        LEVEL,
        LOUDNESS,
        BAND,
        FREQUENCY,
        THD,
        THD_N
    }

    static final List<LogFigure> ALL = Arrays.stream(Kind.values())
            .flatMap(kind -> IntStream.range(0, kind == Kind.BAND ? LogPoint.BANDS.size() : 1)
                    .mapToObj(band -> new LogFigure(kind, band)))
            .toList();

    public LogFigure {
        band = kind == Kind.BAND ? band : 0;
    }

    public double of(LogPoint point) {
        return switch (kind) {
            case LEVEL -> point.leqDbfs();
            case LOUDNESS -> point.loudnessLufs();
            case BAND -> point.bandsDbfs().get(band);
            case FREQUENCY -> point.frequencyHz();
            case THD -> point.thdDb();
            case THD_N -> point.thdNoiseDb();
        };
    }
}
