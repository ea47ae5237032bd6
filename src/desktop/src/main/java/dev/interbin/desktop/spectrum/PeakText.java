package dev.interbin.desktop.spectrum;

import dev.interbin.engine.Analysis;
import dev.interbin.engine.Evidence;
import dev.interbin.engine.Method;
import dev.interbin.engine.Peak;
import dev.interbin.engine.PeakFlag;
import dev.interbin.engine.QifftBias;
import dev.interbin.engine.Units;
import dev.interbin.engine.music.Note;
import dev.interbin.formats.csv.CsvStyle;
import dev.interbin.plot.Digits;
import dev.interbin.plot.Look;
import dev.interbin.plot.spectrum.FrameView;
import dev.interbin.plot.spectrum.PeakRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;

/** Words what is known about a partial. */
public final class PeakText {
    private static final int MOST_TABLE_DECIMALS = 4;

    private PeakText() {}

    /** Returns a frequency that fits a table's cell: the fit's with its deviation, or the reason that it has none. */
    public static String brief(PeakRow row, Peak peak) {
        if (peak.frequencySdHz().isPresent()) {
            return Digits.withDeviation(peak.frequencyHz(), peak.frequencySdHz().getAsDouble(), MOST_TABLE_DECIMALS);
        }
        return Digits.fixed(peak.frequencyHz(), Math.min(MOST_TABLE_DECIMALS, row.decimals(peak)))
                + (peak.method() == Method.FIT ? " " + flags(peak) : "");
    }

    /** Says why a frame has no rows. */
    static String whyNone(Optional<FrameView> frame) {
        return frame.map(shown -> shown.analysis().settings().methods().isEmpty()
                        ? "No method is on. Choose QIFFT, PMI or Fit in the legend."
                        : "No peak stands clear of the threshold and the noise.")
                .orElse("");
    }

    public static String flags(Peak peak) {
        return peak.flags().stream().sorted().map(PeakFlag::id).collect(Collectors.joining(" "));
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
            return "3 at "
                    + Digits.plain(Math.rint(100.0
                                    * parabola.index()
                                    / analysis.settings().padding())
                            / 100);
        }
        if (peak.evidence() instanceof Evidence.FourBins bins) {
            return (bins.index() - 1) + "–" + (bins.index() + 2);
        }
        return peak.evidence() instanceof Evidence.SingleBin bin ? String.valueOf(bin.index()) : "all nearby";
    }

    /** Says what kind of partial it is, and why the methods differ on it. */
    public static String explain(PeakRow row, Analysis analysis) {
        List<String> sentences = new ArrayList<>();
        Evidence evidence = row.best().evidence();
        if (row.best().beatHz().isPresent()) {
            sentences.add("Beating: another tone lies so close that they beat "
                    + Digits.fixed(row.best().beatHz().getAsDouble(), 2)
                    + " times a second. Only the fit separates them.");
        } else if (evidence instanceof Evidence.ChangingTone && row.changes()) {
            sentences.add("Unsteady: " + motion(row.best())
                    + ". The fit gives the frame’s centre; the others average over the frame.");
        } else if (evidence instanceof Evidence.Seed) {
            sentences.add(
                    "No model gives it a frequency at the frame’s centre, so the fit shows its starting value. Try a shorter frame.");
        } else if (row.changes()) {
            sentences.add("Unsteady: the peak is not shaped like one pure tone’s.");
        } else if (row.peak(Method.QIFFT).isPresent()) {
            double bias =
                    QifftBias.worstHz(analysis.settings(), analysis.unwindowed().binWidthHz());
            sentences.add((evidence instanceof Evidence.SteadyTone
                            ? "Steady, as far as the noise lets one tell. "
                            : evidence instanceof Evidence.ChangingTone ? "All but steady. " : "")
                    + "QIFFT’s parabola is off by up to " + Digits.significant(bias, 2) + " Hz, plus noise.");
        }
        row.peak(Method.PMI)
                .ifPresentOrElse(
                        pmi -> sentences.add(
                                pmi.flags().contains(PeakFlag.RESONANCE)
                                        ? "PMI sees no phase jump here, and calls that a resonance."
                                        : "PMI uses no window, so other partials leak into its bins"
                                                + leakage(row, pmi)),
                        () -> {
                            if (analysis.settings().methods().contains(Method.PMI)) {
                                sentences.add("PMI has no peak here: with no window, leakage hides it.");
                            }
                        });
        return String.join(" ", sentences);
    }

    private static String motion(Peak peak) {
        List<String> parts = new ArrayList<>();
        peak.decayDbPerSecond()
                .ifPresent(rate -> parts.add(
                        (rate < 0 ? "swells" : "decays") + " by " + Digits.significant(Math.abs(rate), 2) + " dB/s"));
        peak.glideHzPerSecond().ifPresent(rate -> parts.add("glides by " + offset(rate) + " Hz/s"));
        return parts.isEmpty() ? "more than noise lies around it" : "it " + String.join(" and ", parts);
    }

    private static String leakage(PeakRow row, Peak pmi) {
        double cents = Units.cents(pmi.frequencyHz() + row.errorBoundHz(pmi).orElse(0), pmi.frequencyHz());
        return cents < 1 ? "." : ", which can put it " + Digits.significant(cents, 2) + " cents out.";
    }

    /** Returns rows as tab-separated text for a spreadsheet. */
    public static String table(List<PeakRow> rows, List<Method> methods, Look look, CsvStyle style) {
        DoubleFunction<String> number = value -> Digits.plain(value).replace('.', style.decimalMark());
        StringBuilder text = new StringBuilder("note\tcents\tmagnitude_dbfs");
        methods.forEach(method -> text.append('\t').append(method.id()).append("_hz"));
        for (PeakRow row : rows) {
            Note note = look.tuning().nearestNote(row.best().frequencyHz());
            text.append('\n')
                    .append(look.name(note))
                    .append('\t')
                    .append(number.apply(Math.rint(100 * note.cents()) / 100))
                    .append('\t')
                    .append(number.apply(Math.rint(1000 * row.best().magnitudeDbfs()) / 1000));
            methods.forEach(method -> text.append('\t')
                    .append(row.peak(method)
                            .map(peak -> number.apply(peak.frequencyHz()))
                            .orElse("")));
        }
        return text.append('\n').toString();
    }
}
