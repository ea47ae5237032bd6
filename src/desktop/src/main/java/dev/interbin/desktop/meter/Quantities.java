package dev.interbin.desktop.meter;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.meter.MeterReading;
import dev.interbin.analysis.meter.MeterResult;
import dev.interbin.desktop.figures.Quantity;
import dev.interbin.engine.Units;
import dev.interbin.engine.meter.Calibration;
import dev.interbin.engine.meter.FrequencyBand;
import dev.interbin.engine.meter.Line;
import dev.interbin.engine.meter.Measurement;
import dev.interbin.engine.meter.Ratio;
import dev.interbin.engine.meter.TestSignal;
import dev.interbin.engine.meter.Weighting;
import dev.interbin.plot.Digits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;

/** Formats a reading as named figures, each with no more digits than its accuracy justifies. */
final class Quantities {
    private static final int MAX_PRODUCTS = 12;

    private final MeterReading reading;
    private final Calibration calibration;
    private final MeterSettings settings;
    private final Weighting weighting;
    private final boolean slow;
    private final double seconds;

    /** {@code seconds} is the time at which to give the time-weighted level. */
    Quantities(MeterReading reading, Calibration calibration, MeterSettings settings, double seconds) {
        this.reading = reading;
        this.calibration = calibration;
        this.settings = settings;
        this.weighting = settings.weighting.get();
        this.slow = settings.slow.get();
        this.seconds = seconds;
    }

    private Optional<Measurement> ofTones() {
        return reading.result().map(MeterResult::measurement).filter(result -> result.signal() != TestSignal.NONE);
    }

    /** Returns the figures of each channel that was measured as well as the mix. They have no level over time. */
    List<Quantities> ofChannels() {
        return reading.channels().stream()
                .map(figures -> new Quantities(
                        new MeterReading(
                                figures.levels(),
                                Optional.of(figures),
                                List.of(),
                                Optional.empty(),
                                time -> Optional.empty()),
                        calibration,
                        settings,
                        seconds))
                .toList();
    }

    static String band(FrequencyBand band) {
        return band.equals(FrequencyBand.ALL)
                ? tr("All frequencies")
                : tr("{0} Hz – {1} kHz", Digits.plain(band.lowHz()), Digits.plain(band.highHz() / 1000));
    }

    /** Returns the figures for a side-by-side comparison of channels. Their names are unique, and they need no notes. */
    List<Quantity> comparable() {
        List<Quantity> rows = new ArrayList<>();
        forEachTone((name, line) -> rows.addAll(
                List.of(new Quantity(name, Digits.fixed(line.frequencyHz(), 2), tr("Hz"), ""), tone(name, line))));
        rows.addAll(ratiosAndNoise());
        rows.addAll(List.of(highest(), equivalent()));
        ofTones()
                .filter(result -> result.signal() == TestSignal.SINE)
                .ifPresent(result -> rows.addAll(products(result)));
        return rows;
    }

    private void forEachTone(BiConsumer<String, Line> action) {
        List<Line> tones = ofTones().map(Measurement::tones).orElse(List.of());
        for (int i = 0; i < tones.size(); i++) {
            action.accept(tones.size() == 1 ? tr("Tone") : i == 0 ? tr("Low tone") : tr("High tone"), tones.get(i));
        }
    }

    private List<Quantity> ratiosAndNoise() {
        List<Quantity> rows = new ArrayList<>(ofTones().map(this::ratios).orElse(List.of()));
        reading.result().ifPresent(result -> rows.add(noise(result.measurement())));
        return rows;
    }

    /** Returns the most important figures for this kind of signal. For a stereo mix, each note gives both channels' values. */
    List<Quantity> main() {
        List<List<Quantity>> channels =
                ofChannels().stream().map(Quantities::comparable).toList();
        return channels.size() == 2
                ? mainOfOne().stream()
                        .map(figure -> withChannels(figure, channels))
                        .toList()
                : mainOfOne();
    }

    /** Shows both channels' values as the note, if each channel has exactly one figure of this name. */
    private static Quantity withChannels(Quantity figure, List<List<Quantity>> channels) {
        List<String> values = channels.stream()
                .flatMap(List::stream)
                .filter(each -> each.name().equals(figure.name()))
                .map(Quantity::value)
                .toList();
        boolean onceEach = values.size() == 2
                && channels.stream()
                        .allMatch(
                                all -> all.stream().anyMatch(each -> each.name().equals(figure.name())));
        return onceEach
                ? new Quantity(
                        figure.name(), figure.value(), figure.unit(), tr("L {0} · R {1}", values.get(0), values.get(1)))
                : figure;
    }

    private List<Quantity> mainOfOne() {
        List<Quantity> main = new ArrayList<>();
        forEachTone((name, line) -> main.add(tone(name, line)));
        ofTones()
                .ifPresent(result -> main.addAll(
                        result.signal() == TestSignal.SINE
                                ? List.of(thd(result), thdNoise(result), snr(result))
                                : List.of(imd(result), noise(result))));
        main.addAll(ofTones().isPresent() ? List.of(level(), equivalent()) : List.of(level(), equivalent(), highest()));
        return main;
    }

    List<Quantity> all() {
        List<Quantity> all = new ArrayList<>();
        forEachTone((name, line) -> all.add(tone(name, line)));
        all.addAll(ratiosAndNoise());
        all.addAll(List.of(level(), highest(), equivalent()));
        ofTones().ifPresent(result -> {
            all.addAll(products(result));
            result.spur().ifPresent(line -> all.add(other(tr("Spur"), line, result)));
        });
        return all;
    }

    private List<Quantity> ratios(Measurement result) {
        return result.signal() == TestSignal.SINE
                ? List.of(
                        thd(result),
                        thdNoise(result),
                        new Quantity(weighted("SINAD"), tenths(result.sinadDb()), tr("dB"), ""),
                        snr(result),
                        ratio("SFDR", result.sfdr(), false),
                        new Quantity("ENOB", tenths(result.enobBits()), tr("bits"), tr("all frequencies")))
                : List.of(imd(result));
    }

    private List<Quantity> products(Measurement result) {
        Line first = result.tones().get(0);
        return result.products().stream()
                .sorted(Comparator.comparingDouble(Line::levelDbfs).reversed())
                .limit(MAX_PRODUCTS)
                .sorted(Comparator.comparingDouble(Line::frequencyHz))
                .map(line -> other(
                        result.signal() == TestSignal.SINE
                                ? "H" + Math.round(line.frequencyHz() / first.frequencyHz())
                                : tr("Product"),
                        line,
                        result))
                .toList();
    }

    /** Returns a figure's name with its weighting, as in "THD (A)". */
    private String weighted(String name) {
        return weighting == Weighting.Z ? name : name + " (" + weighting + ")";
    }

    private Quantity other(String name, Line line, Measurement result) {
        String hz = tr("{0} Hz", Digits.fixed(line.frequencyHz(), 1));
        return result.signal() == TestSignal.SINE
                ? new Quantity(
                        name,
                        Digits.fixed(line.levelDbfs() - result.tones().get(0).levelDbfs(), 1),
                        tr("dB"),
                        hz)
                : calibrated(name, line.levelDbfs(), hz);
    }

    private Quantity tone(String name, Line line) {
        return new Quantity(
                name,
                Digits.fixed(calibration.level(line.levelDbfs()), 2),
                tr(calibration.unit().label()),
                tr("{0} Hz", Digits.fixed(line.frequencyHz(), 2)));
    }

    private Quantity thd(Measurement result) {
        return ratio(weighted("THD"), result.thd(), true);
    }

    private static Quantity imd(Measurement result) {
        return ratio("IMD, " + result.signal(), result.imd(), true);
    }

    private Quantity thdNoise(Measurement result) {
        return new Quantity(
                weighted("THD+N"),
                tenths(result.thdNoiseDb()),
                tr("dB"),
                percent(result.thdNoiseDb().orElse(Double.NaN)));
    }

    private Quantity snr(Measurement result) {
        return new Quantity(weighted("SNR"), tenths(result.snrDb()), tr("dB"), "");
    }

    private Quantity noise(Measurement result) {
        return calibrated(
                weighted(tr("Noise")),
                result.noise().map(Measurement.Noise::dbfs).orElse(Double.NaN),
                reading.result().map(figures -> band(figures.settings().band())).orElse(""));
    }

    private static Quantity ratio(String name, Optional<Ratio> figure, boolean lowerIsBetter) {
        return figure.map(ratio -> new Quantity(
                        name,
                        ratio.isLimit()
                                ? (lowerIsBetter
                                        ? "< " + Digits.fixed(Math.ceil(ratio.db()), 0)
                                        : "> " + Digits.fixed(Math.floor(ratio.db()), 0))
                                : Digits.fixed(ratio.db(), 1),
                        tr("dB"),
                        ratio.isLimit() ? tr("lost in the noise") : lowerIsBetter ? percent(ratio.db()) : ""))
                .orElse(new Quantity(name, "–", tr("dB"), ""));
    }

    private static String tenths(OptionalDouble value) {
        return Digits.fixed(value.orElse(Double.NaN), 1);
    }

    private static String percent(double db) {
        return Double.isNaN(db) ? "" : Digits.significant(100 * Units.toAmplitude(db), 2) + " %";
    }

    private String symbol() {
        return "L" + weighting + (slow ? "S" : "F");
    }

    private Quantity level() {
        return calibrated(
                symbol(),
                reading.history()
                        .at(seconds)
                        .map(levels -> slow ? levels.slowDbfs() : levels.fastDbfs())
                        .orElse(Double.NaN),
                slow ? tr("level, slow") : tr("level, fast"));
    }

    private Quantity highest() {
        return calibrated(
                symbol() + "max",
                slow ? reading.levels().slowMaxDbfs() : reading.levels().fastMaxDbfs(),
                tr("highest"));
    }

    private Quantity equivalent() {
        double length = reading.levels().seconds();
        return calibrated(
                "L" + weighting + "eq",
                reading.levels().equivalentDbfs(),
                tr("mean of {0} s", Digits.fixed(length, length < 1 ? 2 : 0)));
    }

    private Quantity calibrated(String name, double dbfs, String note) {
        return new Quantity(
                name,
                Digits.fixed(calibration.level(dbfs), 1),
                tr(calibration.unit().label()),
                note);
    }
}
