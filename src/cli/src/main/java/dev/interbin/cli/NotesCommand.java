package dev.interbin.cli;

import dev.interbin.analysis.pitch.PitchJob;
import dev.interbin.engine.music.Tuning;
import dev.interbin.formats.FileKind;
import dev.interbin.formats.csv.CsvStyle;
import dev.interbin.formats.csv.PitchCsv;
import dev.interbin.formats.midi.NoteMidi;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Lists the notes of files. */
@Command(description = "List the notes of a voice or an instrument as CSV, or with -o OUT.mid as MIDI.")
final class NotesCommand extends Subcommand {
    @Mixin
    final Inputs inputs = new Inputs();

    @Mixin
    final CsvOptions csv = new CsvOptions();

    @Mixin
    final RangeOptions range = new RangeOptions();

    @Mixin
    final PitchOptions options = new PitchOptions();

    private final Terminal terminal;

    NotesCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    void noteUnused(UnusedOptions unused) {
        options.notes.noteUnused(unused);
        unused.when(isMidi(), "on MIDI", "--csv-style");
    }

    @Override
    boolean run() throws IOException {
        PitchJob job = options.job(range.span());
        CsvStyle style = csv.style();
        Tuning tuning = options.notes.tuning();
        boolean midi = isMidi();
        WrongUsage.require(!midi || style == CsvStyle.COMMA, "--csv-style", "a MIDI file has none");
        WrongUsage.require(
                !midi || tuning.transposition() == 0, "--transpose", "a MIDI file holds the keys that sound");
        terminal.output(csv.file, midi ? FileKind.MIDI : FileKind.CSV, inputs.files)
                .write(out -> {
                    if (midi) {
                        NoteMidi notes = new NoteMidi(job, tuning);
                        inputs.forEach(terminal, notes::add);
                        notes.write(out);
                    } else {
                        inputs.forEach(
                                terminal,
                                new PitchCsv(out, PitchCsv.Content.NOTES, job, style, tuning, inputs.areSeveral())
                                        ::add);
                    }
                });
        return inputs.allSucceeded();
    }

    private boolean isMidi() {
        return csv.file != null && FileKind.MIDI.isNameOf(csv.file);
    }
}
