package dev.interbin.analysis.meter;

import static dev.interbin.analysis.table.Column.fixed;
import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.Driver;
import dev.interbin.analysis.FrameChoice;
import dev.interbin.analysis.Selection;
import dev.interbin.analysis.Sink;
import dev.interbin.analysis.TableAnalysis;
import dev.interbin.analysis.table.ChannelRow;
import dev.interbin.analysis.table.Table;
import dev.interbin.audio.Problem;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.meter.AverageSpectrum;
import dev.interbin.engine.meter.FrequencyBand;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The average spectrum, as bins or as fractional-octave bands. Several channels are listed one after another.
 *
 * @param frames the frames and the window; bands choose their own length and hop, unless those are given
 * @param display what is listed
 */
public record AverageAnalysis(FrameChoice frames, AverageDisplay display)
        implements TableAnalysis<ChannelRow<AverageAnalysis.Row>> {
    /** One bin or band of a curve, by its index. */
    public record Row(AverageCurve curve, int index) {
        private FrequencyBand band() {
            return curve.bands().bands().get(index);
        }

        private double bandDbfs() {
            return curve.bands().levelsDbfs().get(index);
        }

        private double hz() {
            return curve.spectrum().frequencyHz(index);
        }

        private double meanDbfs() {
            return curve.display().weighted(curve.spectrum().meanDbfs(index), hz());
        }

        private double maxDbfs() {
            return curve.display().weighted(curve.spectrum().maxDbfs(index), hz());
        }

        private double densityDbfsPerHz() {
            return curve.display().weighted(curve.spectrum().densityDbfsPerHz(index), hz());
        }
    }

    /**
     * Returns the columns for curves with these display settings. Curves may differ in calibration, but not in its
     * unit.
     */
    public static Table<Row> table(AverageDisplay display) {
        return display.isBanded()
                ? Table.<Row>of(
                                fixed("centre_hz", 4, row -> row.band().centreHz()),
                                fixed("low_hz", 4, row -> row.band().lowHz()),
                                fixed("high_hz", 4, row -> row.band().highHz()),
                                fixed("level_dbfs", 4, Row::bandDbfs))
                        .and(calibrated(display, "level", "", Row::bandDbfs))
                : Table.<Row>of(
                                fixed("frequency_hz", 9, Row::hz),
                                fixed("mean_dbfs", 4, Row::meanDbfs),
                                fixed("max_dbfs", 4, Row::maxDbfs),
                                fixed("density_dbfs_hz", 4, Row::densityDbfsPerHz))
                        .and(calibrated(display, "mean", "", Row::meanDbfs))
                        .and(calibrated(display, "max", "", Row::maxDbfs))
                        .and(calibrated(display, "density", "_hz", Row::densityDbfsPerHz));
    }

    private static Table<Row> calibrated(
            AverageDisplay display, String stem, String suffix, ToDoubleFunction<Row> dbfs) {
        return CalibratedColumns.of(
                display.calibration().unit(),
                stem,
                suffix,
                row -> row.curve.display().calibration().level(dbfs.applyAsDouble(row)));
    }

    /** Returns one row for each of a curve's bands, or for each of its bins within the displayed frequency range. */
    public static Stream<Row> rowsOf(AverageCurve curve) {
        AverageDisplay display = curve.display();
        return IntStream.range(
                        0,
                        display.isBanded()
                                ? curve.bands().bands().size()
                                : curve.spectrum().size())
                .mapToObj(index -> new Row(curve, index))
                .filter(row -> display.isBanded() || display.band().contains(row.hz(), 0));
    }

    @Override
    public Table<ChannelRow<Row>> table(Selection selection) {
        return table(display).byChannel(selection.hasAllChannels());
    }

    @Override
    public Map<String, Object> settings() {
        Map<String, Object> settings = frames.frameSettings(display.isBanded());
        settings.putAll(display.settings());
        return settings;
    }

    @Override
    public void run(Driver driver, Sink<ChannelRow<Row>> rows) throws IOException {
        for (Driver one : driver.byChannel()) {
            rows.acceptAll(rowsOf(curve(one))
                    .map(row -> new ChannelRow<>(one.selection().channel(), row)));
        }
    }

    /** Returns the average of a single channel. */
    public AverageCurve curve(Driver driver) throws IOException {
        double rateHz = driver.recording().sampleRateHz();
        List<FrequencyBand> bands =
                display.isBanded() ? display.band().octaves(display.perOctave(), rateHz) : List.of();
        if (display.isBanded() ? bands.isEmpty() : 2 * display.band().lowHz() >= rateHz) {
            throw new Problem(
                    driver.recording().name(),
                    tr(
                            "the band leaves nothing of this sound, which ends at {0} Hz",
                            BigDecimal.valueOf(rateHz / 2).stripTrailingZeros().toPlainString()));
        }
        AverageCurve curve = new AverageCurve(
                Problem.oneLine(driver.recording().shortName()),
                display.isBanded() ? forBands(driver, bands) : forBins(driver),
                display);
        if (display.isBanded()) {
            curve.bands().notices(rateHz).forEach(driver.listener()::notice);
        }
        return curve;
    }

    private AverageSpectrum forBins(Driver driver) throws IOException {
        AnalysisSettings settings =
                frames.withGivenHop(frames.settingsFor(driver).withPadding(1));
        AverageSpectrum spectrum = AverageRun.welch(driver, settings);
        if (spectrum.frameLength() < settings.frameLength()) {
            driver.listener()
                    .notice(tr(
                            "the sound is shorter than a frame; analysing its {0} samples as one frame",
                            spectrum.frameLength()));
        }
        return spectrum;
    }

    private AverageSpectrum forBands(Driver driver, List<FrequencyBand> bands) throws IOException {
        double rateHz = driver.recording().sampleRateHz();
        AnalysisSettings constantOverlap = Framing.constantOverlapSettings(
                frames.length() == FrameChoice.Length.GIVEN
                        ? frames.settings().frameLength()
                        : Framing.lengthFor(bands, rateHz),
                frames.settings().window());
        AnalysisSettings settings = frames.withGivenHop(constantOverlap);
        if (settings.hopSamples() > constantOverlap.hopSamples()) {
            driver.listener()
                    .notice(tr(
                            "with a hop above {0}, some samples may count more than others",
                            constantOverlap.hopSamples()));
        }
        return AverageRun.average(driver, Framing.of(settings, rateHz)).complete();
    }
}
