package dev.interbin.analysis.meter;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Figures over time, in bounded memory.
 *
 * @param analysis how they were measured
 * @param points the intervals in order. In a long log, each point stands for several of them
 * @param summaries each figure's extremes and mean, over the single intervals
 */
public record FigureLog(LogAnalysis analysis, List<LogPoint> points, Map<LogFigure, FigureSummary> summaries) {
    private static final double ONE_TONE_FACTOR = 1.06;

    public FigureSummary summary(LogFigure figure) {
        return Objects.requireNonNull(summaries.get(figure));
    }

    /** Tells whether one test tone sounds for most of the time. */
    public boolean isMostlyTone() {
        FigureSummary hz = summary(new LogFigure(LogFigure.Kind.FREQUENCY, 0));
        return hz.seconds() > summary(new LogFigure(LogFigure.Kind.LEVEL, 0)).seconds() / 2
                && hz.max() < ONE_TONE_FACTOR * hz.min();
    }

    /** Returns the tone's nominal frequency, or NaN if there is none, or more than one. */
    public double nominalHz() {
        double[] distinct = points.stream()
                .filter(point -> !Double.isNaN(point.frequencyHz()))
                .mapToDouble(LogPoint::nominalHz)
                .distinct()
                .limit(2)
                .toArray();
        return distinct.length == 1 ? distinct[0] : Double.NaN;
    }

    /** Collects the intervals. Whenever there are too many points, it merges them in pairs. Not thread-safe. */
    public static final class Builder {
        static final int MAX_POINTS = 8192;

        private final LogAnalysis analysis;
        private final Map<LogFigure, FigureSummary> summaries = new HashMap<>();
        private List<LogPoint> points = new ArrayList<>();
        private long intervals;
        private long intervalsPerPoint = 1;

        public Builder(LogAnalysis analysis) {
            this.analysis = analysis;
            LogFigure.ALL.forEach(
                    figure -> summaries.put(figure, FigureSummary.empty(figure.kind() != LogFigure.Kind.FREQUENCY)));
        }

        public void add(LogPoint point) {
            summaries.replaceAll((figure, summary) -> summary.with(figure.of(point), point.intactSeconds()));
            if (intervals == MAX_POINTS * intervalsPerPoint) {
                List<LogPoint> fine = points;
                points = IntStream.range(0, MAX_POINTS / 2)
                        .mapToObj(i -> fine.get(2 * i).mergedWith(fine.get(2 * i + 1)))
                        .collect(Collectors.toCollection(ArrayList::new));
                intervalsPerPoint *= 2;
            }
            points.add(
                    intervals++ % intervalsPerPoint == 0
                            ? point
                            : points.remove(points.size() - 1).mergedWith(point));
        }

        public FigureLog build() {
            return new FigureLog(analysis, List.copyOf(points), Map.copyOf(summaries));
        }
    }
}
