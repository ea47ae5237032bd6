package dev.interbin.formats.csv;

import dev.interbin.analysis.meter.MeterResult;
import dev.interbin.analysis.meter.MeterWarnings;
import dev.interbin.analysis.meter.Warning;
import dev.interbin.audio.Recording;
import dev.interbin.engine.meter.Calibration;
import dev.interbin.engine.meter.Line;
import dev.interbin.engine.meter.Measurement;
import dev.interbin.engine.meter.Ratio;
import dev.interbin.engine.meter.SoundLevels;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a row of distortion and noise figures for each recording and channel. What cannot be given is empty. */
public final class MeasureCsv {
    private static final String COLUMNS = "channel,frequency_hz,level_dbfs,thd_db,thd_n_db,sinad_db,snr_db,sfdr_db,"
            + "enob_bits,noise_dbfs,imd_db,flags,signal,second_hz,second_dbfs,from_s,to_s,leq_dbfs,fast_max_dbfs,slow_max_dbfs";
    private static final List<String> CALIBRATED = List.of("level", "noise", "leq", "fast_max", "slow_max");

    /** These come last, after a calibration's columns, so that those keep their places. */
    private static final List<String> CONDITIONS = List.of("band_low_hz", "band_high_hz", "weighting");

    private final Listing listing;
    private final CsvStyle style;
    private final Calibration calibration;

    /** With {@code namesFiles}, each row begins with its recording's name. A calibration adds columns in its unit. */
    public MeasureCsv(OutputStream out, CsvStyle style, Calibration calibration, boolean namesFiles) {
        this.listing = new Listing(out, style, columns(calibration), namesFiles);
        this.style = style;
        this.calibration = calibration;
    }

    private static List<String> columns(Calibration calibration) {
        return Stream.of(List.of(COLUMNS.split(",", -1)), Levels.columns(CALIBRATED, calibration), CONDITIONS)
                .flatMap(List::stream)
                .toList();
    }

    public void add(Recording recording, MeterResult figures) throws IOException {
        listing.write(row(new CsvBuffer(style).cells(listing.lead(recording)), figures, calibration)
                .take());
    }

    public static void write(List<MeterResult> figures, CsvStyle style, Calibration calibration, OutputStream out)
            throws IOException {
        out.write(alone(figures, style, calibration));
    }

    private static byte[] alone(List<MeterResult> figures, CsvStyle style, Calibration calibration) {
        CsvBuffer rows = new CsvBuffer(style).row(columns(calibration));
        figures.forEach(each -> row(rows, each, calibration));
        return rows.take();
    }

    /** Returns figures as text to paste into a spreadsheet, with tabs between the cells. */
    public static String table(List<MeterResult> figures, CsvStyle style, Calibration calibration) {
        return style.withTabs(alone(figures, style, calibration));
    }

    private static CsvBuffer row(CsvBuffer row, MeterResult figures, Calibration calibration) {
        Measurement result = figures.measurement();
        SoundLevels levels = figures.levels();
        Line first = tone(result, 0);
        Line second = tone(result, 1);
        double noise = result.noise().map(Measurement.Noise::dbfs).orElse(Double.NaN);
        row.text(figures.job().channel().toString())
                .fixed(first.frequencyHz(), 6)
                .fixed(first.levelDbfs(), 4)
                .fixed(db(result.thd()), 2)
                .fixed(result.thdNoiseDb().orElse(Double.NaN), 2)
                .fixed(result.sinadDb().orElse(Double.NaN), 2)
                .fixed(result.snrDb().orElse(Double.NaN), 2)
                .fixed(db(result.sfdr()), 2)
                .fixed(result.enobBits().orElse(Double.NaN), 2)
                .fixed(noise, 2)
                .fixed(db(result.imd()), 2)
                .text(MeterWarnings.on(figures).stream().map(Warning::flag).collect(Collectors.joining(" ")))
                .text(result.signal().name().toLowerCase(Locale.ROOT))
                .fixed(second.frequencyHz(), 6)
                .fixed(second.levelDbfs(), 4)
                .fixed(result.fromSeconds(), 6)
                .fixed(result.toSeconds(), 6)
                .fixed(levels.equivalentDbfs(), 2)
                .fixed(levels.fastMaxDbfs(), 2)
                .fixed(levels.slowMaxDbfs(), 2);
        return Levels.cells(
                        row,
                        calibration,
                        first.levelDbfs(),
                        noise,
                        levels.equivalentDbfs(),
                        levels.fastMaxDbfs(),
                        levels.slowMaxDbfs())
                .fixed(figures.job().band().lowHz(), 3)
                .fixed(figures.bandTopHz(), 3)
                .text(figures.job().weighting().id())
                .endRow();
    }

    private static Line tone(Measurement result, int index) {
        return index < result.tones().size() ? result.tones().get(index) : new Line(Double.NaN, Double.NaN);
    }

    private static double db(Optional<Ratio> ratio) {
        return ratio.map(Ratio::db).orElse(Double.NaN);
    }
}
