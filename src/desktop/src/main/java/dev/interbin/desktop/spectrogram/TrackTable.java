package dev.interbin.desktop.spectrogram;

import dev.interbin.desktop.controls.FigureTable;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.plot.Digits;
import java.util.Objects;
import java.util.stream.IntStream;
import javafx.collections.ListChangeListener;
import javafx.scene.control.Label;

/** A row for each track. What is selected here is selected in the plot, and the other way round. */
final class TrackTable extends FigureTable<TrackRow> {
    private final Tracks tracks;
    private boolean updating;

    TrackTable(Settings settings, Tracks tracks) {
        this.tracks = tracks;
        prepare("Track list", "Select tracks to hear or export them. Enter zooms to them. Ctrl+C copies their points.");
        Label placeholder = Ui.paragraph("", "muted");
        placeholder.textProperty().bind(tracks.state());
        setPlaceholder(placeholder);
        column(
                "Track",
                "Its number",
                48,
                row -> row.track().number(),
                row -> String.valueOf(row.track().number()));
        column(
                "Start s",
                "When it begins",
                58,
                row -> row.track().startSeconds(),
                row -> Digits.fixed(row.track().startSeconds(), 2));
        column("Length", "In seconds", 52, TrackRow::seconds, row -> Digits.fixed(row.seconds(), 2));
        column(
                "Hz",
                "The frequency of its sustained part: the median, weighted by amplitude",
                62,
                TrackRow::hz,
                row -> Digits.fixed(row.hz(), 1));
        column(
                "Note",
                "The note nearest to that",
                76,
                TrackRow::hz,
                row -> settings.style.get().noteAt(row.hz()));
        column("Max dBFS", "Its highest level", 70, TrackRow::highestDbfs, row -> Digits.fixed(row.highestDbfs(), 1));
        settings.style.addListener((property, before, now) -> refresh());
        Ui.watch(
                () -> quietly(
                        () -> fill(tracks.all().get().stream().map(TrackRow::of).toList(), false)),
                tracks.all());
        Ui.watch(() -> quietly(this::mark), tracks.selected());
        getSelectionModel().getSelectedItems().addListener((ListChangeListener<TrackRow>)
                change -> quietly(() -> tracks.selectAndReveal(getSelectionModel().getSelectedItems().stream()
                        .filter(Objects::nonNull)
                        .map(TrackRow::track)
                        .toList())));
    }

    private void quietly(Runnable update) {
        if (!updating) {
            updating = true;
            update.run();
            updating = false;
        }
    }

    private void mark() {
        int[] rows = IntStream.range(0, getItems().size())
                .filter(row ->
                        tracks.selected().get().contains(getItems().get(row).track()))
                .toArray();
        getSelectionModel().clearSelection();
        if (rows.length > 0) {
            getSelectionModel().selectIndices(rows[0], rows);
            reveal(rows[0]);
        }
    }
}
