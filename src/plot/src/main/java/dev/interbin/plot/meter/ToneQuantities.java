package dev.interbin.plot.meter;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.meter.MeterResult;
import dev.interbin.engine.Units;
import dev.interbin.engine.meter.Calibration;
import dev.interbin.engine.meter.Flutter;
import dev.interbin.engine.meter.FrequencyBand;
import dev.interbin.engine.meter.Line;
import dev.interbin.engine.meter.Measurement;
import dev.interbin.engine.meter.Ratio;
import dev.interbin.engine.meter.TestSignal;
import dev.interbin.engine.meter.Weighting;
import dev.interbin.plot.Digits;
import dev.interbin.plot.Quantity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Formats a measurement as named figures, each with no more digits than its accuracy justifies. */
public final class ToneQuantities {
    private static final int MAX_PRODUCTS = 12;

    /** Flutter below this is only the noise on a steady tone, so it is left out of the main figures. */
    private static final double NOTABLE_FLUTTER_PERCENT = 0.002;

    private final MeterResult result;
    private final Measurement measurement;
    private final Calibration calibration;

    public ToneQuantities(MeterResult result, Calibration calibration) {
        this.result = result;
        this.measurement = result.measurement();
        this.calibration = calibration;
    }

    public static String band(FrequencyBand band) {
        return band.equals(FrequencyBand.ALL)
                ? tr("All frequencies")
                : tr("{0} Hz – {1} kHz", Digits.plain(band.lowHz()), Digits.plain(band.highHz() / 1000));
    }

    /** Returns the flutter, if it is large enough to be that of a record or a tape. */
    public static Optional<Flutter> notableFlutter(MeterResult result) {
        return result.flutter().filter(flutter -> flutter.weightedPercent() > NOTABLE_FLUTTER_PERCENT);
    }

    /** Returns the most important figures for this kind of signal; none without a tone. */
    public List<Quantity> main() {
        List<Quantity> main = tones();
        main.addAll(
                switch (measurement.signal()) {
                    case NONE -> List.of();
                    case SINE -> List.of(thd(), thdNoise(), snr());
                    default -> List.of(imd(), noise());
                });
        notableFlutter(result).ifPresent(flutter -> main.add(2, weighted(flutter)));
        return main;
    }

    /** Returns the tones, the ratios, the noise and the flutter. Their names are unique. */
    public List<Quantity> figures() {
        List<Quantity> all = tones();
        if (!Double.isNaN(result.offsetPpm())) {
            all.add(offset());
        }
        result.flutter()
                .ifPresent(flutter -> all.addAll(List.of(
                        weighted(flutter),
                        new Quantity(
                                tr("Flutter, unweighted"),
                                flutterText(flutter.unweightedPercent()),
                                "%",
                                tr("with drift")))));
        all.addAll(
                switch (measurement.signal()) {
                    case NONE -> List.of();
                    case SINE ->
                        List.of(
                                thd(),
                                thdNoise(),
                                new Quantity(weighted("SINAD"), tenths(measurement.sinadDb()), tr("dB"), ""),
                                snr(),
                                ratio("SFDR", measurement.sfdr(), false),
                                new Quantity(
                                        "ENOB", tenths(measurement.enobBits()), tr("bits"), tr("all frequencies")));
                    default -> List.of(imd());
                });
        if (measurement.signal() != TestSignal.NONE || result.flutter().isEmpty()) {
            all.add(noise());
        }
        return all;
    }

    /** Returns the strongest products in rising order, and then the strongest spurs. The name of each gives its order or its frequency. */
    public List<Quantity> lines() {
        return Stream.concat(
                        measurement.products().stream()
                                .sorted(Comparator.comparingDouble(Line::levelDbfs)
                                        .reversed())
                                .limit(MAX_PRODUCTS)
                                .sorted(Comparator.comparingDouble(Line::frequencyHz))
                                .map(line -> line(
                                        measurement.signal() == TestSignal.SINE
                                                ? "H"
                                                        + Math.round(line.frequencyHz()
                                                                / measurement
                                                                        .tones()
                                                                        .get(0)
                                                                        .frequencyHz())
                                                : tr("Product {0} Hz", Math.round(line.frequencyHz())),
                                        line)),
                        measurement.spurs().stream()
                                .map(line -> line(
                                        line.isAtMainsFrequency()
                                                ? tr("Hum {0} Hz", Math.round(line.frequencyHz()))
                                                : tr("Spur {0} Hz", Math.round(line.frequencyHz())),
                                        line)))
                .toList();
    }

    private List<Quantity> tones() {
        List<Quantity> all = new ArrayList<>();
        if (measurement.tones().size() == 2) {
            all.addAll(List.of(
                    level(tr("Low tone"), measurement.tones().get(0)),
                    level(tr("High tone"), measurement.tones().get(1))));
        } else {
            result.tone()
                    .ifPresent(line -> all.addAll(List.of(
                            new Quantity(
                                    tr("Frequency"),
                                    Digits.fixed(
                                            line.frequencyHz(),
                                            Math.min(
                                                    7 - (int) Math.log10(Math.max(10, line.frequencyHz())),
                                                    Digits.decimalsFor(deviationHz()))),
                                    tr("Hz"),
                                    Double.isNaN(result.offsetPpm()) ? "" : offset().withUnit()),
                            new Quantity(
                                    tr("Tone"),
                                    Digits.fixed(calibration.level(line.levelDbfs()), 2),
                                    tr(calibration.unit().label()),
                                    ""))));
        }
        return all;
    }

    /** A wavering tone's mean is taken to be uncertain by a tenth of its swing, since the measurement ends within a cycle of the wow. */
    private double deviationHz() {
        double swingHz = notableFlutter(result)
                .map(flutter -> flutter.carrier().frequencyHz() * flutter.unweightedPercent() / 100)
                .orElse(0.0);
        double ofNoise = result.frequencyDeviationHz();
        return Double.isNaN(ofNoise) ? Math.max(0.01, swingHz / 10) : Math.max(ofNoise, swingHz / 10);
    }

    /** A large offset is that of a turntable or a tape, and is given in percent. */
    private Quantity offset() {
        double ppm = result.offsetPpm();
        String from = tr("from {0} Hz", Digits.plain(result.nominalHz()));
        return Math.abs(ppm) < 1000
                ? new Quantity(
                        tr("Frequency error"),
                        Digits.signed(ppm, Math.min(2, Digits.decimalsFor(1e6 * deviationHz() / result.nominalHz()))),
                        tr("ppm"),
                        from)
                : new Quantity(tr("Speed error"), Digits.signed(ppm / 1e4, 2), "%", from);
    }

    private Quantity level(String name, Line line) {
        return new Quantity(
                name,
                Digits.fixed(calibration.level(line.levelDbfs()), 2),
                tr(calibration.unit().label()),
                tr("{0} Hz", Digits.fixed(line.frequencyHz(), 2)));
    }

    private static Quantity weighted(Flutter flutter) {
        return new Quantity(tr("Flutter"), flutterText(flutter.weightedPercent()), "%", tr("AES6, weighted"));
    }

    private static String flutterText(double percent) {
        return percent < 1e-4 ? "< 0.0001" : Digits.fixed(percent, percent < 0.01 ? 4 : 3);
    }

    /** Returns a figure's name with its weighting, as in "THD (A)". */
    private String weighted(String name) {
        Weighting weighting = result.settings().weighting();
        return weighting == Weighting.Z ? name : name + " (" + weighting + ")";
    }

    private Quantity line(String name, Line line) {
        String hz = tr("{0} Hz", Digits.fixed(line.frequencyHz(), 1));
        return measurement.signal() == TestSignal.SINE
                ? new Quantity(
                        name,
                        Digits.fixed(
                                line.levelDbfs() - measurement.tones().get(0).levelDbfs(), 1),
                        tr("dB"),
                        hz)
                : Quantity.level(name, line.levelDbfs(), calibration, hz);
    }

    private Quantity thd() {
        return ratio(weighted("THD"), measurement.thd(), true);
    }

    private Quantity imd() {
        return ratio("IMD, " + measurement.signal(), measurement.imd(), true);
    }

    private Quantity thdNoise() {
        return new Quantity(
                weighted("THD+N"),
                tenths(measurement.thdNoiseDb()),
                tr("dB"),
                percent(measurement.thdNoiseDb().orElse(Double.NaN)));
    }

    private Quantity snr() {
        return new Quantity(weighted("SNR"), tenths(measurement.snrDb()), tr("dB"), "");
    }

    private Quantity noise() {
        return Quantity.level(
                weighted(tr("Noise")),
                measurement.noise().map(Measurement.Noise::dbfs).orElse(Double.NaN),
                calibration,
                band(result.settings().band()));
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
}
