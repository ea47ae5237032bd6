package dev.interbin.plot.spectrum;

import dev.interbin.analysis.Trace;
import dev.interbin.engine.Peak;
import dev.interbin.engine.Units;
import dev.interbin.plot.Axis;
import dev.interbin.plot.PlotOption;
import dev.interbin.plot.PlotStyle;
import java.util.Optional;

/**
 * The visible part of the spectrum.
 *
 * @param frequency in hertz
 * @param level in dBFS, or as an amplitude
 */
public record Viewport(Axis frequency, Axis level) {
    private static final Axis DECIBEL_LIMITS = Axis.linear(-240, 60);
    private static final Axis AMPLITUDE_LIMITS = Axis.linear(0, 1000);
    private static final double MIN_BINS = 1e-3;
    private static final double BINS_AROUND_PEAK = 5;

    /** Beyond the partials, bins more than this far below the strongest do not widen the initial view. */
    private static final double FITTED_DB = 45;

    /** Returns a view of the whole spectrum, with a level range that fits it and its peaks. */
    public static Viewport whole(FrameView frame, PlotStyle style) {
        Trace trace = frame.trace();
        double highest = trace.amplitude(trace.strongest(0, trace.size()));
        double weakest = frame.rows().stream()
                .mapToDouble(row -> row.best().magnitudeDbfs())
                .min()
                .orElse(0);
        double top = Math.max(0, 10 * Math.ceil(Units.toDecibels(highest) / 10 + 1.2));
        double bottom = Math.min(
                -120, 20 * Math.floor(Math.min(weakest - 15, highest > 0 ? Units.toDecibels(highest) - 60 : 0) / 20));
        Axis level = style.has(PlotOption.DECIBELS)
                ? Axis.linear(bottom, top)
                : Axis.linear(0, highest > 0 ? 1.25 * highest : 1);
        return new Viewport(defaultFrequencyAxis(frame, style), level).within(frame, style);
    }

    /** Returns a frequency range that fits a frame's partials with a margin, or empty if it has none. */
    public static Optional<Axis> fitting(FrameView frame, PlotStyle style) {
        double loudest = frame.loudestDbfs();
        boolean log = style.has(PlotOption.LOG_FREQUENCY);
        return frame.rows().stream()
                .map(PeakRow::best)
                .filter(peak -> peak.bin() > 1 || peak.magnitudeDbfs() == loudest)
                .findFirst()
                .map(lowest -> {
                    double highestHz = Math.max(
                            frame.rows().get(frame.rows().size() - 1).best().frequencyHz(),
                            lastAbove(frame.trace(), loudest - FITTED_DB) / 2);
                    return new Axis(
                            log ? lowest.frequencyHz() / 2 : 0,
                            Math.min(frame.nyquistHz(), (log ? 4 : 2) * highestHz),
                            log);
                });
    }

    private static double lastAbove(Trace trace, double levelDbfs) {
        double amplitude = Units.toAmplitude(levelDbfs);
        int bin = trace.size() - 1;
        while (bin > 0 && trace.amplitude(bin) < amplitude) {
            bin--;
        }
        return bin * trace.stepHz();
    }

    private static Axis defaultFrequencyAxis(FrameView frame, PlotStyle style) {
        double lowest = frame.rows().isEmpty()
                ? 20
                : Math.min(20, 0.7 * frame.rows().get(0).best().frequencyHz());
        boolean log = style.has(PlotOption.LOG_FREQUENCY);
        return new Axis(log ? Math.min(lowest, frame.nyquistHz() / 100) : 0, frame.nyquistHz(), log);
    }

    /** Returns a few bins around a partial. */
    public static Viewport around(Peak peak, FrameView frame, PlotStyle style) {
        double reach = BINS_AROUND_PEAK * frame.binHz();
        Axis level = style.has(PlotOption.DECIBELS)
                ? Axis.linear(peak.magnitudeDbfs() - 45, peak.magnitudeDbfs() + 12)
                : Axis.linear(0, 1.35 * peak.amplitude());
        return new Viewport(Axis.linear(peak.frequencyHz() - reach, peak.frequencyHz() + reach), level)
                .within(frame, style);
    }

    /** Returns this view converted to the style's scales, and clamped to the valid frequency and level ranges. */
    public Viewport within(FrameView frame, PlotStyle style) {
        boolean log = style.has(PlotOption.LOG_FREQUENCY);
        Axis limits = new Axis(
                log
                        ? Math.min(
                                frame.binHz() / 2,
                                defaultFrequencyAxis(frame, style).min())
                        : 0,
                frame.nyquistHz(),
                log);
        return new Viewport(
                frequency.within(limits, MIN_BINS * frame.binHz()),
                style.has(PlotOption.DECIBELS)
                        ? level.within(DECIBEL_LIMITS, 0.02)
                        : level.within(AMPLITUDE_LIMITS, 1e-10));
    }
}
