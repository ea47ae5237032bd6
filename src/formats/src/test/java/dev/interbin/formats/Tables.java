package dev.interbin.formats;

import dev.interbin.analysis.Driver;
import dev.interbin.analysis.FrameChoice;
import dev.interbin.analysis.Selection;
import dev.interbin.analysis.TableAnalysis;
import dev.interbin.analysis.spectrum.PeakAnalysis;
import dev.interbin.analysis.table.Table;
import dev.interbin.audio.ProgressListener;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.music.Tuning;
import dev.interbin.formats.csv.CsvStyle;
import dev.interbin.formats.table.TableFormat;
import dev.interbin.formats.table.TableWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;

/** Writes tables to texts. */
public final class Tables {
    private Tables() {}

    public static <R> String csv(TableAnalysis<R> analysis, Driver driver, CsvStyle style) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        TableWriter writer = TableFormat.CSV.open(out, style);
        analysis.run(driver, writer.sink(analysis.table(driver.selection()), analysis.settings()));
        writer.finish(List.of());
        return out.toString(StandardCharsets.UTF_8);
    }

    public static <R> String text(TableFormat format, CsvStyle style, Table<R> table, List<R> rows) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        TableWriter writer = format.open(out, style);
        writer.sink(table, Map.of()).accept(rows);
        writer.finish(List.of());
        return out.toString(StandardCharsets.UTF_8);
    }

    public static String peaks(
            Selection selection, AnalysisSettings settings, CsvStyle style, int threads, ProgressListener listener)
            throws IOException {
        return csv(
                new PeakAnalysis(FrameChoice.exactly(settings), Tuning.STANDARD),
                new Driver(selection, threads, listener),
                style);
    }
}
