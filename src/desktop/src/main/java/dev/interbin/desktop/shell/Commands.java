package dev.interbin.desktop.shell;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.file.AudioFiles;
import dev.interbin.desktop.accuracy.BiasAdvice;
import dev.interbin.desktop.controls.Command;
import dev.interbin.desktop.controls.Dialogs;
import dev.interbin.desktop.markers.MarkerDialog;
import dev.interbin.desktop.settings.OptionsPane;
import dev.interbin.desktop.source.Source;
import dev.interbin.desktop.source.Sources;
import dev.interbin.desktop.view.View;
import dev.interbin.desktop.view.ViewContext;
import dev.interbin.desktop.view.Workbench;
import dev.interbin.formats.TimeMarker;
import dev.interbin.formats.csv.ToneTable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;

/** The commands that have both a menu item and a button. The others are declared in {@link Menus}. */
final class Commands {
    final Command open;
    final Command openSample;
    final Command export;
    final Command saveSound;
    final Command goLive;
    final Command record;
    final Command addMarker;
    final Command options;
    final Command takePeaks;
    final Command openTones;
    final Command saveTones;
    final ObservableValue<Boolean> hasFrame;
    private final Workbench bench;

    Commands(ViewContext context, ObservableValue<View> view) {
        bench = context.bench();
        Dialogs dialogs = context.dialogs();
        ObservableValue<Boolean> hasSound = bench.sources.current().map(Optional::isPresent);
        hasFrame = bench.frame.result().map(Optional::isPresent);
        open = new Command(
                "_Open…",
                "Shortcut+O",
                () -> dialogs.open(
                                "Audio, video and samples",
                                Stream.concat(AudioFiles.EXTENSIONS.stream(), AudioFiles.DATA_EXTENSIONS.stream())
                                        .toList())
                        .ifPresent(bench.sources::open));
        openSample = new Command("Open the s_ample", "", bench.sources::openSample);
        export = new Command(
                "_Export…", "Shortcut+E", () -> view.getValue().parts().export().run(), hasSound);
        saveSound = new Command("Save sound as _WAV…", "Shortcut+S", context.export()::saveSound, hasSound);
        goLive = new Command(
                "Go _live",
                "Shortcut+I",
                bench.sources::listen,
                bench.sources.live().map(Optional::isEmpty));
        record = new Command("_Record, or stop recording", "Shortcut+R", bench.takes::toggle);
        // While sound runs there is no time to type a name.
        addMarker = new Command(
                "_Add a marker…",
                "Shortcut+B",
                () -> {
                    TimeMarker marker = bench.markers.suggestion();
                    if (bench.transport.isMoving()) {
                        bench.markers.add(marker);
                        bench.messages.report(tr("“{0}” is set; right-click it later to rename it", marker.name()));
                    } else {
                        new MarkerDialog(bench.markers, dialogs).add(marker);
                    }
                },
                bench.sources
                        .current()
                        .map(now -> now.filter(source -> source.kind() != Source.Kind.GENERATOR)
                                .isPresent()));
        options = new Command(
                "_Options…",
                "Shortcut+Comma",
                () -> dialogs.popOver(
                        "#options", () -> new OptionsPane(bench.settings, bench.messages, new BiasAdvice(bench))));
        takePeaks = new Command(
                "Send this frame’s _peaks to the generator", "Shortcut+G", bench.tones::takePeaks, hasFrame);
        openTones = new Command(
                "_Open tone list…",
                "",
                () -> dialogs.open("Tone lists", List.of("csv", "tsv", "txt")).ifPresent(bench.tones::open));
        saveTones = new Command(
                "Save _tone list…",
                "",
                () -> dialogs.save("Save the tone list", "tones.csv")
                        .ifPresent(path -> bench.exports.rows(
                                path, ToneTable.TABLE, List.copyOf(bench.tones.voices).stream(), Map.of(), List.of())));
    }

    /** Returns the command that switches to a kind of source. It returns to the last file or frozen sound if there is one. */
    Command choose(Source.Kind kind) {
        Sources sources = bench.sources;
        return switch (kind) {
            case FILE ->
                new Command("_File", "Shortcut+1", () -> {
                    if (!sources.returnTo(kind)) {
                        open.action().run();
                    }
                });
            case MICROPHONE ->
                new Command("_Microphone", "Shortcut+2", () -> {
                    if (!sources.returnTo(kind)) {
                        sources.listen();
                    }
                });
            case GENERATOR -> new Command("_Generator", "Shortcut+3", bench.tones::show);
        };
    }
}
