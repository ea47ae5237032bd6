package dev.interbin.plot.compare;

import static dev.interbin.language.Text.tr;

import dev.interbin.engine.Method;
import dev.interbin.engine.compare.ResponsePoint;
import dev.interbin.plot.Axis;
import dev.interbin.plot.Theme;
import dev.interbin.plot.chart.Chart;
import dev.interbin.plot.chart.ChartPanel;
import dev.interbin.plot.chart.Series;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Draws a frequency response: the gain, then the phase, the group delay or the harmonics, and then the coherence. */
public final class ResponseChart {
    /** The axes fit the points in the band that people hear. */
    private static final double LOWEST_HZ = 20;

    private static final double HIGHEST_HZ = 20_000;

    /** What the middle panel shows. */
    public enum Detail {
        PHASE,
        GROUP_DELAY,
        HARMONICS
    }

    /** A named response in a colour. */
    public record Curve(String name, int colour, List<ResponsePoint> points) {
        Series series(String legend, Series.Kind kind, ToDoubleFunction<ResponsePoint> value) {
            return Series.of(legend, kind, colour, points, ResponsePoint::frequencyHz, value);
        }
    }

    private ResponseChart() {}

    /** The first curve is the measured one, which gets its 95% band, its harmonics and its coherence. The others are pinned. */
    public static Chart of(List<Curve> curves, Detail detail, Optional<Axis> zoomed, Theme theme) {
        Curve main = curves.get(0);
        DoubleSummaryStatistics hertz =
                main.points.stream().mapToDouble(ResponsePoint::frequencyHz).summaryStatistics();
        boolean isAudio = hertz.getMax() > 100 * LOWEST_HZ && hertz.getMax() < 10 * HIGHEST_HZ;
        Axis axis = zoomed.orElse(
                isAudio
                        ? new Axis(LOWEST_HZ, Math.min(HIGHEST_HZ, hertz.getMax()), true)
                        : new Axis(hertz.getMin(), hertz.getMax(), true));
        List<Series> gains = new ArrayList<>(curves.stream()
                .map(curve -> curve.series(curve.name, Series.Kind.LINE, ResponsePoint::gainDb))
                .toList());
        gains.set(
                0,
                gains.get(0)
                        .withSpread(main.points.stream()
                                .mapToDouble(point -> 1.96 * point.gainSdDb())
                                .toArray()));
        ChartPanel middle =
                switch (detail) {
                    case PHASE ->
                        new ChartPanel(
                                tr("Phase without the delay, degrees"),
                                2,
                                Axis.linear(-190, 190),
                                curves.stream()
                                        .map(curve -> curve.series(
                                                "", Series.Kind.WRAPPED, point -> Math.toDegrees(point.phaseRad())))
                                        .toList());
                    case GROUP_DELAY ->
                        ChartPanel.fitted(
                                tr("Group delay minus the overall delay, ms"),
                                2,
                                axis,
                                0.2,
                                Double.POSITIVE_INFINITY,
                                curves.stream()
                                        .map(curve -> curve.series(
                                                "", Series.Kind.LINE, point -> 1000 * point.groupDelaySeconds()))
                                        .toList());
                    case HARMONICS -> harmonics(main.points, axis, theme);
                };
        return new Chart(
                tr("Hz"),
                axis,
                List.of(
                        ChartPanel.fitted(tr("Gain, dB"), 4, axis, 2, 70, gains),
                        middle,
                        new ChartPanel(
                                tr("Coherence"),
                                1,
                                Axis.linear(0, 1.05),
                                List.of(main.series("", Series.Kind.LINE, ResponsePoint::coherence)))),
                theme);
    }

    private static ChartPanel harmonics(List<ResponsePoint> points, Axis axis, Theme theme) {
        boolean hasAny = points.stream()
                .anyMatch(
                        point -> Double.isFinite(point.secondHarmonicDb()) || Double.isFinite(point.thirdHarmonicDb()));
        return ChartPanel.fitted(
                hasAny
                        ? tr("Harmonics relative to the fundamental, dB")
                        : tr("No harmonics: they need a logarithmic sweep, and must stand above the noise"),
                2,
                axis,
                20,
                100,
                !hasAny
                        ? List.of()
                        : List.of(
                                Series.of(
                                        tr("Second harmonic"),
                                        Series.Kind.LINE,
                                        theme.of(Method.PMI),
                                        points,
                                        ResponsePoint::frequencyHz,
                                        ResponsePoint::secondHarmonicDb),
                                Series.of(
                                        tr("Third harmonic"),
                                        Series.Kind.LINE,
                                        theme.hold(),
                                        points,
                                        ResponsePoint::frequencyHz,
                                        ResponsePoint::thirdHarmonicDb)));
    }
}
