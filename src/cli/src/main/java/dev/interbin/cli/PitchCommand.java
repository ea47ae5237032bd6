package dev.interbin.cli;

import dev.interbin.analysis.Span;
import dev.interbin.analysis.pitch.PitchAnalysis;
import dev.interbin.formats.FileKind;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Lists the pitch curves of files. */
@Command(description = "List the pitch of a voice or an instrument every 10 ms." + PitchOptions.LIMITS)
final class PitchCommand extends TableCommand {
    @Mixin
    final AtOption time = new AtOption();

    @Mixin
    final PitchOptions options = new PitchOptions();

    @Override
    void noteUnused(UnusedOptions unused) {
        super.noteUnused(unused);
        options.notes.noteUnused(unused);
    }

    @Override
    Span span() {
        return time.span(range);
    }

    @Override
    PitchAnalysis analysis() {
        WrongUsage.require(
                table.file == null || !FileKind.MIDI.isNameOf(table.file),
                "--output",
                "a pitch curve is a table; 'interbin notes' writes MIDI");
        return new PitchAnalysis(options.range(), options.notes.tuning());
    }
}
