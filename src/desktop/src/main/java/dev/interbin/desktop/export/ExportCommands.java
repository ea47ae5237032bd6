package dev.interbin.desktop.export;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.Job;
import dev.interbin.analysis.Span;
import dev.interbin.analysis.meter.AverageAnalysis;
import dev.interbin.analysis.meter.MeterAnalysis;
import dev.interbin.analysis.meter.MeterSheet;
import dev.interbin.analysis.meter.MeterWarnings;
import dev.interbin.analysis.meter.Warning;
import dev.interbin.analysis.pitch.NoteAnalysis;
import dev.interbin.analysis.pitch.PitchAnalysis;
import dev.interbin.analysis.table.Column;
import dev.interbin.analysis.table.Table;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.desktop.controls.Dialogs;
import dev.interbin.desktop.frame.Session;
import dev.interbin.desktop.playback.Transport;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.source.Source;
import dev.interbin.desktop.source.Sources;
import dev.interbin.engine.meter.Calibration;
import dev.interbin.engine.music.PitchRange;
import dev.interbin.engine.music.Tuning;
import dev.interbin.engine.tracks.PartialTrack;
import dev.interbin.formats.FileKind;
import dev.interbin.formats.TrackFormat;
import dev.interbin.plot.Figure;
import dev.interbin.plot.picture.Caption;
import dev.interbin.plot.picture.PictureFormat;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kordamp.ikonli.feather.Feather;

/** Asks what to export and where, and starts it. */
public final class ExportCommands {
    private final Settings settings;
    private final Sources sources;
    private final Session session;
    private final Transport transport;
    private final Exports exports;
    private final Dialogs dialogs;

    public ExportCommands(
            Settings settings,
            Sources sources,
            Session session,
            Transport transport,
            Exports exports,
            Dialogs dialogs) {
        this.settings = settings;
        this.sources = sources;
        this.session = session;
        this.transport = transport;
        this.exports = exports;
        this.dialogs = dialogs;
    }

    /** Live sound freezes first, so that what is saved is what was on show. */
    private void save(String title, String ending, Consumer<Path> write) {
        sources.freeze();
        String stem = sources.current()
                .get()
                .map(Source::title)
                .orElse("interbin")
                .replaceFirst("\\.\\w{1,4}$", "")
                .replaceAll("[\\\\/:*?\"<>|]", "_");
        dialogs.save(title, stem + ending).ifPresent(write);
    }

    public void exportPeaks() {
        transport.pause();
        sources.current()
                .get()
                .ifPresent(source -> dialogs.show(
                        "Export peaks",
                        new ExportPane(
                                settings,
                                session,
                                source,
                                job -> save("Export peaks", "-peaks.csv", path -> exports.peaks(path, job)))));
    }

    public void exportPitch() {
        transport.pause();
        Tuning tuning = settings.look.get().tuning();
        NoteAnalysis notes = new NoteAnalysis(PitchRange.DEFAULT, tuning);
        ChannelChoice channel = session.channel.get();
        Span span = session.range.get().orElse(Span.WHOLE);
        dialogs.show(
                "Export pitch and notes",
                new ChoicePane(
                        settings,
                        stretch(),
                        List.of(
                                new ChoicePane.Choice(
                                        "Notes as CSV…",
                                        Feather.LIST,
                                        "A row for each note, with its vibrato",
                                        () -> save(
                                                "Export",
                                                "-notes.csv",
                                                path -> exports.table(path, notes, channel, span))),
                                new ChoicePane.Choice(
                                        "Notes as MIDI…",
                                        Feather.MUSIC,
                                        "For a sequencer or a score editor",
                                        () -> save("Export", ".mid", path -> exports.midi(path, notes, channel, span))),
                                new ChoicePane.Choice(
                                        "Pitch curve as CSV…",
                                        Feather.ACTIVITY,
                                        "A row every 10 ms",
                                        () -> save(
                                                "Export",
                                                "-pitch.csv",
                                                path -> exports.table(
                                                        path,
                                                        new PitchAnalysis(PitchRange.DEFAULT, tuning),
                                                        channel,
                                                        span))))));
    }

    /** Offers the selected tracks, or with none all those of the range. */
    public void exportTracks(Set<PartialTrack> selected) {
        transport.pause();
        Job job = session.job(session.range.get().orElse(Span.WHOLE));
        dialogs.show(
                "Export tracks",
                new ChoicePane(
                        settings,
                        selected.isEmpty()
                                ? tr("{0}, all tracks", stretch())
                                : selected.size() == 1
                                        ? tr("The selected track")
                                        : tr("The {0} selected tracks", selected.size()),
                        List.of(
                                trackChoice(Optional.empty(), "A row for each point", job, selected),
                                trackChoice(
                                        Optional.of(TrackFormat.SDIF),
                                        "For SPEAR, Max, Csound and others",
                                        job,
                                        selected),
                                trackChoice(Optional.of(TrackFormat.SPEAR), "Holds no phases", job, selected))));
    }

    private ChoicePane.Choice trackChoice(
            Optional<TrackFormat> format, String tip, Job job, Set<PartialTrack> selected) {
        FileKind kind = format.map(TrackFormat::kind).orElse(FileKind.CSV);
        return new ChoicePane.Choice(
                tr("Tracks as {0}…", tr(kind.label())),
                Feather.ACTIVITY,
                tip,
                () -> save(
                        "Export", "-tracks." + kind.extension(), path -> exports.tracks(path, format, job, selected)));
    }

    /** Offers what the Meter shows now, also if live sound goes on meanwhile. */
    public void exportMeter(MeterSheet sheet, Calibration calibration) {
        List<ChoicePane.Choice> choices = new ArrayList<>();
        sheet.figures()
                .ifPresent(figures -> choices.add(new ChoicePane.Choice(
                        "Figures as CSV…",
                        Feather.LIST,
                        "A row for each channel that is shown, as ‘interbin measure’ writes it",
                        () -> save("Export", "-figures.csv", path -> {
                            MeterAnalysis analysis = MeterAnalysis.of(figures, calibration);
                            List<String> notices = Stream.concat(
                                            MeterWarnings.on(figures).stream().map(Warning::text),
                                            MeterWarnings.onChannels(figures, sheet.channels()).stream())
                                    .toList();
                            exports.rows(
                                    path, analysis.table(), sheet.allFigures().stream(), analysis.settings(), notices);
                        }))));
        if (!sheet.curves().isEmpty()) {
            choices.add(new ChoicePane.Choice(
                    sheet.presentation().isBanded() ? "Bands as CSV…" : "Spectra as CSV…",
                    Feather.BAR_CHART_2,
                    "The present one and the pinned ones, each with its name",
                    () -> save(
                            "Export",
                            "-average.csv",
                            path -> exports.rows(
                                    path,
                                    AverageAnalysis.table(sheet.presentation())
                                            .and(Table.of(Column.userText(
                                                    "name", row -> row.curve().name()))),
                                    sheet.curves().stream().flatMap(AverageAnalysis::rowsOf),
                                    sheet.presentation().settings(),
                                    List.of()))));
        }
        sheet.difference()
                .ifPresent(difference -> choices.add(new ChoicePane.Choice(
                        "Difference as CSV…",
                        Feather.MINUS,
                        "The lower plot",
                        () -> save(
                                "Export",
                                "-difference.csv",
                                path -> exports.rows(
                                        path,
                                        difference.table(),
                                        IntStream.range(0, difference.db().size())
                                                .boxed(),
                                        sheet.presentation().settings(),
                                        List.of())))));
        dialogs.show(
                "Export the measurement",
                new ChoicePane(
                        settings,
                        choices.isEmpty() ? tr("Nothing has been measured yet") : tr("What the Meter shows"),
                        choices));
    }

    private String stretch() {
        return session.range.get().isPresent() ? tr("The chosen range") : tr("The whole recording");
    }

    public void exportBins() {
        transport.pause();
        save("Export this frame’s bins", "-bins.csv", exports::bins);
    }

    public void saveSound() {
        save("Save the sound", "-sound.wav", exports::sound);
    }

    /** Saves a figure at a size on the screen, under a caption that names the source, and the frames if it uses any. */
    public void savePicture(
            PictureFormat format, Figure plots, boolean usesFrame, boolean ofOneFrame, double width, double height) {
        session.shown().get().ifPresent(shown -> {
            Figure figure = plots.captioned(
                    usesFrame
                            ? Caption.of(
                                    shown.source().recording(),
                                    shown.view().analysis().settings(),
                                    ofOneFrame
                                            ? OptionalDouble.of(shown.excerpt().timeSeconds())
                                            : OptionalDouble.empty())
                            : shown.source().title(),
                    settings.look.get().theme());
            save(
                    "Save the plots",
                    "." + format.name().toLowerCase(Locale.ROOT),
                    path -> exports.picture(path, format, figure, (int) width, (int) (height + Figure.CAPTION_HEIGHT)));
        });
    }
}
