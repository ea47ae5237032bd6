package dev.interbin.cli;

import dev.interbin.analysis.Driver;
import dev.interbin.analysis.Selection;
import dev.interbin.analysis.Span;
import dev.interbin.analysis.TableAnalysis;
import dev.interbin.analysis.table.Table;
import dev.interbin.audio.Problem;
import dev.interbin.audio.Recording;
import dev.interbin.formats.table.TableWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Mixin;

/**
 * A command that runs an analysis on each of its files, and writes the rows as one table. A subclass adds its own options
 * and names the analysis; inputs, channels, threads, formats, progress and errors are the same for all.
 */
abstract class TableCommand extends Subcommand {
    @Mixin
    final Inputs inputs = new Inputs();

    @Mixin
    final TableOptions table = new TableOptions();

    @Mixin
    final RangeOptions range = new RangeOptions();

    @Mixin
    final ChannelOption channel = new ChannelOption();

    @Mixin
    final ThreadsOption threads = new ThreadsOption();

    /** What is done with each file. */
    interface Work {
        void run(Driver driver) throws IOException;
    }

    /** Returns the analysis that the options describe, or throws {@link WrongUsage}. */
    abstract TableAnalysis<?> analysis() throws Problem;

    /** Throws {@link WrongUsage} if the common options are wrong. It is called before any file is touched. */
    void checkUsage() {
        threads.count();
        channel.choice();
        span();
    }

    /** Returns the files that the output must not overwrite. */
    List<Path> filesRead() {
        return inputs.files;
    }

    /** Returns the times that the options describe, or throws {@link WrongUsage}. */
    Span span() {
        return range.span();
    }

    /** Returns the times to analyse in one recording. */
    Span spanOf(Recording recording) throws IOException {
        return span();
    }

    @Override
    void noteUnused(UnusedOptions unused) {
        table.noteUnused(unused);
    }

    @Override
    final boolean run(Terminal terminal) throws IOException {
        checkUsage();
        write(terminal);
        return inputs.allSucceeded();
    }

    /** Writes the table. A command that also has other formats overrides this. */
    void write(Terminal terminal) throws IOException {
        TableAnalysis<?> analysis = analysis();
        table.open(terminal, filesRead())
                .write(writer -> forEachInput(terminal, driver -> addRows(analysis, driver, writer)));
    }

    private <R> void addRows(TableAnalysis<R> analysis, Driver driver, TableWriter writer) throws IOException {
        Table<R> columns = analysis.table(driver.selection());
        analysis.run(
                driver,
                writer.sink(
                        inputs.areSeveral()
                                ? columns.afterFileName(driver.recording().name())
                                : columns,
                        analysis.settingsWith(driver.selection())));
    }

    void forEachInput(Terminal terminal, Work work) throws IOException {
        inputs.forEach(
                terminal,
                (recording, listener) -> work.run(new Driver(
                        new Selection(recording, channel.choice(), spanOf(recording)), threads.count(), listener)));
    }
}
