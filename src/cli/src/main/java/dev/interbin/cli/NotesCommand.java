package dev.interbin.cli;

import dev.interbin.analysis.pitch.NoteAnalysis;
import dev.interbin.analysis.pitch.NoteCorrections;
import dev.interbin.formats.FileKind;
import dev.interbin.formats.csv.CsvStyle;
import dev.interbin.formats.midi.NoteMidi;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Lists the notes of files, by running a {@link NoteAnalysis} on each. */
@Command(
        description = "List the notes of one voice or of chords, or with -o OUT.mid write them as MIDI."
                + PitchOptions.LIMITS)
final class NotesCommand extends TableCommand {

    @Mixin
    final PitchOptions options = new PitchOptions();

    @Option(names = "--chords", description = "List all the notes that sound together, and not one voice.")
    boolean chords;

    @Override
    void noteUnused(UnusedOptions unused) {
        super.noteUnused(unused);
        options.notes.noteUnused(unused);
        unused.when(isMidi(), "on MIDI", "--csv-style");
    }

    @Override
    NoteAnalysis analysis() {
        return new NoteAnalysis(options.range(), options.notes.tuning(), chords, NoteCorrections.NONE);
    }

    private boolean isMidi() {
        return table.names(FileKind.MIDI);
    }

    @Override
    void write(Terminal terminal) throws IOException {
        if (!isMidi()) {
            super.write(terminal);
            return;
        }
        NoteAnalysis notes = analysis();
        WrongUsage.require(table.style() == CsvStyle.COMMA, "--csv-style", "a MIDI file has none");
        WrongUsage.require(notes.tuning().transposition() == 0, "--transpose", "a MIDI file holds the keys that sound");
        terminal.output(table.file, FileKind.MIDI, inputs.files).write(out -> {
            NoteMidi midi = new NoteMidi(notes.tuning());
            forEachInput(
                    terminal,
                    driver -> midi.add(driver.recording().shortName(), driver.channels(), notes.collect(driver)));
            midi.write(out);
        });
    }
}
