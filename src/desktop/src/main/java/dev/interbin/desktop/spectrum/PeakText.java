package dev.interbin.desktop.spectrum;

import static dev.interbin.language.Text.tr;

import dev.interbin.engine.Analysis;
import dev.interbin.engine.Evidence;
import dev.interbin.engine.Method;
import dev.interbin.engine.Peak;
import dev.interbin.engine.PeakFlag;
import dev.interbin.engine.QifftBias;
import dev.interbin.engine.Units;
import dev.interbin.plot.Digits;
import dev.interbin.plot.spectrum.FrameView;
import dev.interbin.plot.spectrum.PeakRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** Formats what is known about a partial as text. */
public final class PeakText {
    private static final int MAX_TABLE_DECIMALS = 4;

    private PeakText() {}

    /** Returns a frequency that fits a table's cell: the fit's with its deviation, or the reason that it has none. */
    public static String brief(PeakRow row, Peak peak) {
        if (peak.frequencySdHz().isPresent()) {
            return Digits.withDeviation(peak.frequencyHz(), peak.frequencySdHz().getAsDouble(), MAX_TABLE_DECIMALS);
        }
        return Digits.fixed(peak.frequencyHz(), Math.min(MAX_TABLE_DECIMALS, row.decimals(peak)))
                + (peak.method() == Method.FIT ? " " + flags(peak) : "");
    }

    /** Says why a frame has no rows. */
    static String whyNone(Optional<FrameView> frame) {
        return frame.map(shown -> shown.analysis().settings().methods().isEmpty()
                        ? tr("No method is on. Choose QIFFT, PMI or Fit in the legend.")
                        : tr("No peak stands clear of the threshold and the noise."))
                .orElse("");
    }

    public static String flags(Peak peak) {
        return peak.flags().stream().sorted().map(flag -> tr(flag.id())).collect(Collectors.joining(" "));
    }

    /** Returns PMI's frequency less QIFFT's. */
    public static OptionalDouble difference(PeakRow row) {
        return row.peak(Method.PMI)
                .flatMap(pmi ->
                        row.peak(Method.QIFFT).map(qifft -> OptionalDouble.of(pmi.frequencyHz() - qifft.frequencyHz())))
                .orElse(OptionalDouble.empty());
    }

    /** Returns a small difference to two digits. */
    public static String offset(double value) {
        return (value > 0 ? "+" : "") + Digits.significant(value, 2);
    }

    public static String binsUsed(Peak peak, Analysis analysis) {
        if (peak.evidence() instanceof Evidence.Parabola parabola) {
            IntFunction<String> bin = index ->
                    Digits.plain(Math.rint(100.0 * index / analysis.settings().padding()) / 100);
            return bin.apply(parabola.index() - 1) + "–" + bin.apply(parabola.index() + 1);
        }
        if (peak.evidence() instanceof Evidence.FourBins bins) {
            return (bins.index() - 1) + "–" + (bins.index() + 2);
        }
        return peak.evidence() instanceof Evidence.SingleBin bin ? String.valueOf(bin.index()) : tr("whole peak");
    }

    /** Says what kind of partial it is, and why the methods differ on it. */
    public static String explain(PeakRow row, Analysis analysis) {
        List<String> sentences = new ArrayList<>();
        Evidence evidence = row.best().evidence();
        if (row.best().beatHz().isPresent()) {
            sentences.add(tr(
                    "Beating: another tone lies so close that they beat {0} times a second. Only the fit separates them.",
                    Digits.fixed(row.best().beatHz().getAsDouble(), 2)));
        } else if (evidence instanceof Evidence.ChangingTone && row.changes()) {
            sentences.add(tr(
                    "Unsteady: {0}. The fit gives the values at the frame’s centre; the other methods average over the frame.",
                    motion(row.best())));
        } else if (evidence instanceof Evidence.Seed) {
            sentences.add(
                    tr("No model fits this partial, so the fit shows only its initial estimate. Try a shorter frame."));
        } else if (row.changes()) {
            sentences.add(tr("Unsteady: the peak is not shaped like one pure tone’s."));
        } else if (row.peak(Method.QIFFT).isPresent()) {
            double bias =
                    QifftBias.worstHz(analysis.settings(), analysis.unwindowed().binWidthHz());
            sentences.add(tr(
                    "{0}QIFFT’s parabola is off by up to {1} Hz, plus noise.",
                    evidence instanceof Evidence.SteadyTone
                            ? tr("Steady, within the noise. ")
                            : evidence instanceof Evidence.ChangingTone ? tr("Nearly steady. ") : "",
                    Digits.significant(bias, 2)));
        }
        row.peak(Method.PMI)
                .ifPresentOrElse(
                        pmi -> sentences.add(
                                pmi.flags().contains(PeakFlag.RESONANCE)
                                        ? tr("PMI sees no phase jump here, and calls that a resonance.")
                                        : tr(
                                                "PMI uses no window, so other partials leak into its bins{0}",
                                                leakage(row, pmi))),
                        () -> {
                            if (analysis.settings().methods().contains(Method.PMI)) {
                                sentences.add(tr("PMI has no peak here: with no window, leakage hides it."));
                            }
                        });
        return String.join(" ", sentences);
    }

    private static String motion(Peak peak) {
        List<String> parts = new ArrayList<>();
        peak.decayDbPerSecond()
                .ifPresent(rate -> parts.add(tr(
                        rate < 0 ? "swells by {0} dB/s" : "decays by {0} dB/s",
                        Digits.significant(Math.abs(rate), 2))));
        peak.glideHzPerSecond().ifPresent(rate -> parts.add(tr("glides by {0} Hz/s", offset(rate))));
        return parts.isEmpty()
                ? tr("the residual around it is stronger than the noise")
                : tr("it {0}", String.join(tr(" and "), parts));
    }

    private static String leakage(PeakRow row, Peak pmi) {
        double cents = Units.cents(pmi.frequencyHz() + row.errorBoundHz(pmi).orElse(0), pmi.frequencyHz());
        return cents < 1 ? "." : tr(", which can put it {0} cents out.", Digits.significant(cents, 2));
    }
}
