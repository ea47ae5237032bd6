package dev.interbin.cli;

import dev.interbin.analysis.pitch.PitchJob;
import dev.interbin.engine.music.Tuning;
import dev.interbin.formats.FileKind;
import dev.interbin.formats.csv.CsvStyle;
import dev.interbin.formats.csv.PitchCsv;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Lists the pitch curves of files. */
@Command(description = "List the pitch of a voice or an instrument every 10 ms as CSV.")
final class PitchCommand extends Subcommand {
    @Mixin
    final Inputs inputs = new Inputs();

    @Mixin
    final CsvOptions csv = new CsvOptions();

    @Mixin
    final SpanOptions span = new SpanOptions();

    @Mixin
    final PitchOptions options = new PitchOptions();

    private final Terminal terminal;

    PitchCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    void noteUnused(UnusedOptions unused) {
        options.notes.noteUnused(unused);
    }

    @Override
    boolean run() throws IOException {
        PitchJob job = options.job(span.span());
        CsvStyle style = csv.style();
        Tuning tuning = options.notes.tuning();
        WrongUsage.require(
                csv.file == null || !FileKind.MIDI.isNameOf(csv.file),
                "--output",
                "a pitch curve is CSV; 'interbin notes' writes MIDI");
        terminal.output(csv.file, FileKind.CSV, inputs.files)
                .write(out -> inputs.forEach(
                        terminal,
                        new PitchCsv(out, PitchCsv.Content.CURVE, job, style, tuning, inputs.areSeveral())::add));
        return inputs.allSucceeded();
    }
}
