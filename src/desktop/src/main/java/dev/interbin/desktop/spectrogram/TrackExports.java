package dev.interbin.desktop.spectrogram;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.FrameChoice;
import dev.interbin.analysis.Selection;
import dev.interbin.analysis.tracks.TrackAnalysis;
import dev.interbin.desktop.export.ExportCommands;
import dev.interbin.desktop.export.ExportCommands.Choice;
import dev.interbin.desktop.export.Exports;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.view.ViewContext;
import dev.interbin.engine.tracks.PartialTrack;
import dev.interbin.formats.FileKind;
import dev.interbin.formats.TrackFormat;
import dev.interbin.formats.tracks.TrackWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import org.kordamp.ikonli.feather.Feather;

/** What the Spectrogram exports: the selected tracks, or with none selected all those of the range or the recording. */
final class TrackExports {
    private final ExportCommands commands;
    private final Set<PartialTrack> selected;

    /** The tracks to write, if they need not be found anew: the selected ones, or those of an edited sound. */
    private final Optional<List<PartialTrack>> known;

    private final Exports exports;
    private final Selection audio;
    private final TrackAnalysis analysis;

    TrackExports(ViewContext context, Tracks tracks) {
        Settings settings = context.bench().settings;
        this.commands = context.export();
        this.exports = context.bench().exports;
        this.selected = tracks.selected().get();
        this.audio = commands.pauseForRange();
        this.known = selected.isEmpty() ? tracks.editedWithin(audio.span()) : Optional.of(List.copyOf(selected));
        this.analysis = new TrackAnalysis(new FrameChoice(
                settings.analysis.get(),
                settings.autoFrame.get() ? FrameChoice.Length.AUTOMATIC : FrameChoice.Length.GIVEN,
                OptionalInt.empty()));
    }

    void offer() {
        commands.offer(
                "Export tracks",
                selected.isEmpty()
                        ? tr("{0}, all tracks", commands.describeRange())
                        : selected.size() == 1
                                ? tr("The selected track")
                                : tr("The {0} selected tracks", selected.size()),
                List.of(
                        choice(FileKind.CSV, "A row for each point", this::writeTable),
                        choice(
                                FileKind.SDIF,
                                "For SPEAR, Max, Csound and others",
                                path -> write(path, TrackFormat.SDIF)),
                        choice(FileKind.SPEAR, "Holds no phases", path -> write(path, TrackFormat.SPEAR))));
    }

    private static Choice choice(FileKind kind, String tip, Consumer<Path> write) {
        return new Choice(
                tr("Tracks as {0}…", tr(kind.label())), Feather.ACTIVITY, tip, "-tracks." + kind.extension(), write);
    }

    private void writeTable(Path target) {
        if (known.isEmpty()) {
            exports.table(target, analysis, audio);
        } else {
            exports.rows(
                    target,
                    TrackAnalysis.TABLE,
                    TrackAnalysis.rowsOf(known.get(), audio.channel()).stream(),
                    analysis.settings(),
                    List.of());
        }
    }

    private void write(Path target, TrackFormat format) {
        exports.analyse(target, format.kind(), audio, (driver, out) -> {
            try (TrackWriter writer = format.open(out, driver.recording().sampleRateHz())) {
                if (known.isEmpty()) {
                    analysis.runFrames(driver, writer);
                    writer.finish();
                } else {
                    writer.writeAll(known.get());
                }
            }
        });
    }
}
