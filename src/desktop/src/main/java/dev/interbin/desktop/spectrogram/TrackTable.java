package dev.interbin.desktop.spectrogram;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.table.Column;
import dev.interbin.analysis.table.TableRows;
import dev.interbin.analysis.tracks.TrackAnalysis;
import dev.interbin.desktop.controls.NumberTable;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.selection.SelectionState;
import dev.interbin.desktop.view.Workbench;
import dev.interbin.engine.tracks.PartialTrack;
import dev.interbin.plot.PlotOption;
import java.util.IdentityHashMap;
import javafx.collections.ListChangeListener;

/** One row for each track. The table and the plot share their selection. */
final class TrackTable extends NumberTable<TrackRow> {
    private final SelectionState selection;
    private final Tracks tracks;

    TrackTable(Workbench bench, Tracks tracks) {
        super("Track list", "Select tracks to hear or export them. Enter zooms to them. Ctrl+C copies their points.");
        this.selection = bench.selection;
        this.tracks = tracks;
        Column<TrackRow> frequency = Column.fixed("frequency_hz", 6, TrackRow::hz);
        column(Column.fixed("track", 0, row -> row.track().number()), "Track", "Its number", 48, 0);
        column(Column.fixed("start_s", 9, row -> row.track().startSeconds()), "Start s", "When it begins", 58, 2);
        column(Column.fixed("length_s", 9, TrackRow::seconds), "Length", "In seconds", 52, 2);
        column(frequency, "Hz", "The frequency of its sustained part: the median, weighted by amplitude", 62, 1);
        column(
                        frequency,
                        "Note",
                        "The note nearest to the track’s frequency",
                        76,
                        row -> bench.settings.style.get().noteLabel(row.hz()))
                .visibleProperty()
                .bind(bench.settings.shows(PlotOption.NOTES));
        levelColumn(
                Column.fixed("max_dbfs", 6, TrackRow::highestDbfs),
                unit -> tr("Max {0}", unit),
                "Its highest level",
                70,
                bench.settings.style);
        onDoubleClick(row -> tracks.loop(row.track()));
        Ui.nowAndOnChange(() -> setEmptyText(tracks.state().get()), tracks.state());
        Ui.nowAndOnChange(
                () -> unlessUpdating(() -> {
                    // While tracks are being found, most are unchanged since the last update.
                    IdentityHashMap<PartialTrack, TrackRow> known = new IdentityHashMap<>();
                    getItems().forEach(row -> known.put(row.track(), row));
                    fill(
                            TrackRow.byOnset(
                                    tracks.all().stream()
                                            .map(track -> known.computeIfAbsent(track, TrackRow::of))
                                            .toList(),
                                    tracks.task
                                            .result()
                                            .get()
                                            .map(Tracks.Found::frameSeconds)
                                            .orElse(0.0)),
                            false);
                    showSelection(row -> tracks.selected().get().contains(row.track()));
                }),
                tracks.task.result());
        Ui.nowAndOnChange(
                () -> unlessUpdating(
                        () -> showSelection(row -> tracks.selected().get().contains(row.track()))),
                tracks.selected());
        getSelectionModel().getSelectedItems().addListener((ListChangeListener<TrackRow>)
                change -> unlessUpdating(() -> tracks.selectAndReveal(
                        selectedRows().stream().map(TrackRow::track).toList())));
    }

    /** Returns the points of the selected tracks, as {@code interbin tracks} lists them. */
    @Override
    public TableRows<?> rowsToCopy() {
        return new TableRows<>(
                TrackAnalysis.TABLE, TrackAnalysis.rowsOf(tracks.selected().get(), selection.channel()));
    }
}
