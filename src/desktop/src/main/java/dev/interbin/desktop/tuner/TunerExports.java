package dev.interbin.desktop.tuner;

import dev.interbin.analysis.Selection;
import dev.interbin.analysis.Span;
import dev.interbin.analysis.pitch.NoteAnalysis;
import dev.interbin.analysis.pitch.PitchAnalysis;
import dev.interbin.desktop.export.ExportCommands;
import dev.interbin.desktop.export.ExportCommands.Choice;
import dev.interbin.desktop.export.Exports;
import dev.interbin.desktop.source.Document;
import dev.interbin.desktop.view.ViewContext;
import dev.interbin.engine.music.PitchRange;
import dev.interbin.engine.music.Tuning;
import dev.interbin.formats.FileKind;
import dev.interbin.formats.midi.NoteMidi;
import java.util.ArrayList;
import java.util.List;
import org.kordamp.ikonli.feather.Feather;

/** What the Tuner exports: the notes and the pitch curve, of the range or the whole recording. */
final class TunerExports {
    private TunerExports() {}

    static void offer(ViewContext context, NoteModel model) {
        ExportCommands commands = context.export();
        Tuning tuning = context.bench().settings.tuning.get();
        Selection audio = commands.pauseForRange();
        Exports exports = context.bench().exports;
        NoteAnalysis notes = new NoteAnalysis(PitchRange.DEFAULT, tuning, model.findsChords, model.corrections());
        Document document = context.bench().sources.document().orElseThrow();
        Runnable exported =
                audio.span().equals(Span.WHOLE) ? () -> document.markExported(notes.corrections()) : () -> {};
        PitchAnalysis curve = new PitchAnalysis(PitchRange.DEFAULT, tuning);
        Exports.Writer asMidi = (driver, out) -> {
            NoteMidi midi = new NoteMidi(tuning);
            midi.add(driver.recording().shortName(), driver.channels(), notes.collect(driver));
            midi.write(out);
        };
        List<Choice> choices = new ArrayList<>(List.of(
                new Choice(
                        "Notes as CSV…",
                        Feather.LIST,
                        "A row for each note, with its vibrato",
                        "-notes.csv",
                        path -> exports.startThen(() -> exports.table(path, notes, audio), exported)),
                new Choice(
                        "Notes as MIDI…",
                        Feather.MUSIC,
                        "For a sequencer or a score editor",
                        ".mid",
                        path -> exports.startThen(
                                () -> exports.analyse(path, FileKind.MIDI, audio, asMidi), exported))));
        if (!model.findsChords) {
            choices.add(new Choice(
                    "Pitch curve as CSV…",
                    Feather.ACTIVITY,
                    "A row every 10 ms",
                    "-pitch.csv",
                    path -> exports.table(path, curve, audio)));
        }
        commands.offer("Export pitch and notes", commands.describeRange(), choices);
    }
}
