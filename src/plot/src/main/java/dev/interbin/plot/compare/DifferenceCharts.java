package dev.interbin.plot.compare;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.compare.DifferenceReading;
import dev.interbin.analysis.compare.LevelPair;
import dev.interbin.analysis.meter.AverageCurve;
import dev.interbin.engine.Method;
import dev.interbin.engine.compare.Alignment;
import dev.interbin.engine.compare.DifferenceSpectrogram;
import dev.interbin.engine.meter.FrequencyBand;
import dev.interbin.plot.Axis;
import dev.interbin.plot.Box;
import dev.interbin.plot.Digits;
import dev.interbin.plot.PlotStyle;
import dev.interbin.plot.Raster;
import dev.interbin.plot.Theme;
import dev.interbin.plot.chart.Chart;
import dev.interbin.plot.chart.ChartPanel;
import dev.interbin.plot.chart.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Draws how a sound differs from its reference.
 *
 * @param soundName the sound's name in legends
 * @param referenceName the reference's
 * @param style the plot style
 */
public record DifferenceCharts(String soundName, String referenceName, PlotStyle style) {
    /** The spectrogram's colours reach their ends at this difference. */
    private static final double FULL_COLOUR_DB = 12;

    /** Where both sounds lie this far under the loudest cell or band, their difference is not shown. */
    private static final double FAINT_DB = 90;

    /** Bars of more harmonics than this are too thin to compare, so the rest are reached by zooming out. */
    private static final int SHOWN_HARMONICS = 32;

    private String levelTitle(String what) {
        return what + ", " + style.levelUnit();
    }

    private List<Series> soundAndReference(List<LevelPair> rows, Series.Kind kind, int referenceColour) {
        double offset = style.calibration().offsetDb();
        return List.of(
                Series.of(
                        soundName,
                        kind,
                        style.theme().accent(),
                        rows,
                        LevelPair::position,
                        row -> row.soundDbfs() + offset),
                Series.of(
                        referenceName,
                        kind,
                        referenceColour,
                        rows,
                        LevelPair::position,
                        row -> row.referenceDbfs() + offset));
    }

    private ChartPanel difference(List<LevelPair> rows, Series.Kind kind, Axis axis) {
        double least = rows.stream()
                        .mapToDouble(LevelPair::soundDbfs)
                        .filter(Double::isFinite)
                        .max()
                        .orElse(0)
                - FAINT_DB;
        ToDoubleFunction<LevelPair> shown =
                row -> Math.max(row.soundDbfs(), row.referenceDbfs()) > least ? row.differenceDb() : Double.NaN;
        return ChartPanel.fitted(
                tr("Sound minus reference, dB"),
                1,
                axis,
                1,
                80,
                List.of(Series.of("", kind, style.theme().of(Method.FIT), rows, LevelPair::position, shown)));
    }

    /** Draws both spectra in bands, with the residual's and the pinned ones, above their difference. */
    public Chart spectra(
            DifferenceReading reading,
            List<LevelPair> rows,
            int perOctave,
            List<AverageCurve> pinned,
            Optional<Axis> zoomed) {
        Theme theme = style.theme();
        double topHz =
                Math.max(reading.sound().sampleRateHz(), reading.reference().sampleRateHz()) / 2;
        List<FrequencyBand> bands = DifferenceReading.bandsOf(2 * topHz, perOctave);
        Axis axis = zoomed.orElse(new Axis(Math.min(20, topHz / 200), topHz, true));
        List<Series> curves = new ArrayList<>(soundAndReference(rows, Series.Kind.LINE, theme.bins()));
        reading.residual()
                .ifPresent(residual -> curves.add(Series.of(
                        tr("Residual"),
                        Series.Kind.LINE,
                        theme.alarm(),
                        bands,
                        FrequencyBand::centreHz,
                        band -> DifferenceReading.levelIn(residual, band)
                                + style.calibration().offsetDb())));
        for (int i = 0; i < pinned.size(); i++) {
            AverageCurve curve = pinned.get(i);
            curves.add(Series.of(
                    curve.name(),
                    Series.Kind.LINE,
                    theme.pinned(i),
                    bands,
                    FrequencyBand::centreHz,
                    band -> DifferenceReading.levelIn(curve.spectrum(), band)
                            + curve.display().calibration().offsetDb()
                            + style.calibration().offsetDb()));
        }
        return new Chart(
                tr("Hz"),
                axis,
                List.of(
                        ChartPanel.fitted(levelTitle(tr("1/{0} octave", perOctave)), 2, axis, 20, 160, curves),
                        difference(rows, Series.Kind.LINE, axis)),
                theme);
    }

    /** Draws the partials of both as bars, above their difference if they pair up by harmonic. */
    public Chart partials(List<LevelPair> rows, boolean byHarmonic, Optional<Axis> zoomed) {
        double last = rows.get(rows.size() - 1).position();
        Axis axis = zoomed.orElse(
                byHarmonic
                        ? Axis.linear(0.3, Math.max(8, Math.min(SHOWN_HARMONICS, last)) + 0.7)
                        : new Axis(rows.get(0).position() / 1.3, 1.3 * last, true));
        ChartPanel levels = ChartPanel.fitted(
                levelTitle(tr("Partials")),
                2,
                axis,
                20,
                100,
                soundAndReference(rows, Series.Kind.BARS, referenceColour(style.theme())));
        return new Chart(
                byHarmonic ? tr("No.") : tr("Hz"),
                axis,
                byHarmonic ? List.of(levels, difference(rows, Series.Kind.DOTS, axis)) : List.of(levels),
                style.theme());
    }

    /** Draws the difference by time and frequency, above the levels of the sound and the residual. */
    public Chart overTime(DifferenceSpectrogram cells, Raster image, Alignment alignment, Axis time) {
        double from = alignment.overlapFromSeconds();
        double step = (alignment.overlapToSeconds() - from) / cells.columns();
        BiFunction<String, IntToDoubleFunction, Series> level = (name, dbfs) -> Series.even(
                name,
                name.equals(soundName) ? style.theme().accent() : style.theme().alarm(),
                from + step / 2,
                step,
                IntStream.range(0, cells.columns())
                        .mapToDouble(column -> style.calibration().level(dbfs.applyAsDouble(column)))
                        .toArray());
        List<Series> key = List.of(
                Series.even(tr("Sound louder"), soundColour(style.theme()), 0, 1, new double[0]),
                Series.even(tr("Reference louder"), referenceColour(style.theme()), 0, 1, new double[0]));
        ChartPanel picture = new ChartPanel(
                tr("Difference by frequency in Hz, full colour at {0} dB", Digits.plain(FULL_COLOUR_DB)),
                2,
                new Axis(cells.lowestHz(), cells.highestHz(), true),
                key,
                (surface, grid) -> {
                    double left = surface.snap(grid.x(from));
                    double top = surface.snap(grid.y(cells.highestHz()));
                    surface.image(
                            image,
                            new Box(
                                    left,
                                    top,
                                    surface.snap(grid.x(alignment.overlapToSeconds())) - left,
                                    surface.snap(grid.y(cells.lowestHz())) - top));
                });
        return new Chart(
                tr("s"),
                time,
                List.of(
                        picture,
                        ChartPanel.fitted(
                                levelTitle(tr("RMS level")),
                                1,
                                time,
                                20,
                                160,
                                List.of(
                                        level.apply(soundName, cells::soundDbfs),
                                        level.apply(tr("Residual"), cells::residualDbfs)))),
                style.theme());
    }

    /** Where one of the two is louder, the cell has the colour of its partials' bars. */
    private static int soundColour(Theme theme) {
        return theme.accent();
    }

    private static int referenceColour(Theme theme) {
        return theme.of(Method.PMI);
    }

    /** Colours the cells for {@link #overTime}. */
    public static Raster image(DifferenceSpectrogram cells, Theme theme) {
        int width = cells.columns();
        int rows = DifferenceSpectrogram.ROWS;
        double least =
                IntStream.range(0, width).mapToDouble(cells::soundDbfs).max().orElse(0) - FAINT_DB;
        int[] pixels = new int[width * rows];
        Arrays.setAll(pixels, i -> {
            double sound = cells.soundDbfs(i % width, rows - 1 - i / width);
            double reference = cells.referenceDbfs(i % width, rows - 1 - i / width);
            double difference = Math.max(least, sound) - Math.max(least, reference);
            return Theme.mixed(
                    theme.plot(),
                    difference > 0 ? soundColour(theme) : referenceColour(theme),
                    Math.min(1, Math.abs(difference) / FULL_COLOUR_DB));
        });
        return new Raster(width, pixels);
    }
}
