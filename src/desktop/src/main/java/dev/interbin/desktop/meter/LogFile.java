package dev.interbin.desktop.meter;

import dev.interbin.analysis.Sink;
import dev.interbin.analysis.meter.LogAnalysis;
import dev.interbin.analysis.meter.LogPoint;
import dev.interbin.analysis.table.Column;
import dev.interbin.analysis.table.Table;
import dev.interbin.audio.Problem;
import dev.interbin.audio.Recording;
import dev.interbin.desktop.settings.Folders;
import dev.interbin.formats.csv.CsvStyle;
import dev.interbin.formats.table.TableFormat;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;

/**
 * Appends the intervals of a live log to a CSV file as they come. No file is made for a mere glance at the log. The file is
 * closed after each row, so it needs no closing at the end.
 */
final class LogFile implements Sink<LogPoint> {
    static final double FIRST_WRITE_SECONDS = 10;

    private final Path folder;
    private final Recording live;
    private final double startSeconds;
    private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
    private final Sink<LogPoint> rows;
    private volatile Optional<Path> path = Optional.empty();
    private volatile Optional<Problem> failure = Optional.empty();

    LogFile(Path folder, Recording live, LogAnalysis analysis, CsvStyle style) {
        this.folder = folder;
        this.live = live;
        startSeconds = live.endSeconds();
        rows = TableFormat.openCsv(pending, style)
                .sink(
                        LogPoint.table(analysis.calibration())
                                .and(Table.of(
                                        Column.clock(live, point -> point.span().fromSeconds()))),
                        analysis.settings());
    }

    /** After a failure, such as a full disk, the file ends and the log goes on without it. */
    @Override
    public void accept(List<LogPoint> points) throws IOException {
        if (failure.isPresent()) {
            return;
        }
        rows.accept(points);
        if (live.endSeconds() - startSeconds >= FIRST_WRITE_SECONDS) {
            try {
                path = path.isPresent() ? path : Optional.of(create());
                Files.write(path.get(), pending.toByteArray(), StandardOpenOption.APPEND);
                pending.reset();
            } catch (IOException e) {
                failure = Optional.of(Problem.of(path.orElse(folder).toString(), e));
            }
        }
    }

    private Path create() throws IOException {
        Files.createDirectories(folder);
        return Files.createFile(Folders.datedFile(folder, "log", ".csv", Files::exists));
    }

    /** Returns the file, once there is one. */
    Optional<Path> path() {
        return path;
    }

    Optional<Problem> failure() {
        return failure;
    }
}
