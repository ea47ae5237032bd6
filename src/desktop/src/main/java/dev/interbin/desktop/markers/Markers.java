package dev.interbin.desktop.markers;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.Span;
import dev.interbin.desktop.background.BackgroundTask;
import dev.interbin.desktop.background.Tasks;
import dev.interbin.desktop.controls.InvalidEntry;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.playback.Transport;
import dev.interbin.desktop.selection.SelectionState;
import dev.interbin.desktop.source.Document;
import dev.interbin.desktop.source.Sources;
import dev.interbin.formats.AudacityLabels;
import dev.interbin.formats.TimeMarker;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;

/** Adds, changes and visits the named markers and ranges of the current sound. Each change can be undone. */
public final class Markers {
    private final Sources sources;
    private final SelectionState selection;
    private final Transport transport;
    private final Messages messages;
    private final BackgroundTask reader;
    private final ObservableValue<List<TimeMarker>> all;
    private final ReadOnlyObjectWrapper<Optional<TimeMarker>> selected = new ReadOnlyObjectWrapper<>(Optional.empty());

    public Markers(Sources sources, SelectionState selection, Transport transport, Messages messages, Tasks tasks) {
        this.sources = sources;
        this.selection = selection;
        this.transport = transport;
        this.messages = messages;
        this.reader = tasks.create("labels");
        this.all =
                sources.version().map(now -> now.map(Document.Version::markers).orElse(List.of()));
        Ui.onChange(() -> selected.set(selected.get().filter(all.getValue()::contains)), all);
    }

    /** Holds the markers in order of time. */
    public ObservableValue<List<TimeMarker>> all() {
        return all;
    }

    /** Holds the marker that was last added, changed or visited. */
    public ReadOnlyObjectProperty<Optional<TimeMarker>> selected() {
        return selected.getReadOnlyProperty();
    }

    /** Suggests a marker: on the range if nothing is playing and it has no marker yet, and otherwise at the cursor. */
    public TimeMarker suggestion() {
        return suggestion(selection
                .range()
                .filter(range -> !transport.isMoving()
                        && all.getValue().stream()
                                .noneMatch(marker -> marker.equals(new TimeMarker(marker.name(), range))))
                .orElse(Span.at(selection.centreSeconds())));
    }

    /** Returns a marker with the first numbered name that is free. */
    TimeMarker suggestion(Span span) {
        Set<String> taken = all.getValue().stream().map(TimeMarker::name).collect(Collectors.toSet());
        return new TimeMarker(
                IntStream.iterate(1, number -> number + 1)
                        .mapToObj(number -> span.isOneFrame() ? tr("Marker {0}", number) : tr("Range {0}", number))
                        .filter(name -> !taken.contains(name))
                        .findFirst()
                        .orElseThrow(),
                span);
    }

    public void add(TimeMarker marker) {
        sources.document()
                .filter(document -> addAll(document, tr("add a marker"), List.of(marker)))
                .ifPresent(document -> selected.set(Optional.of(marker)));
    }

    private boolean addAll(Document document, String change, List<TimeMarker> added) {
        List<TimeMarker> together =
                TimeMarker.sorted(Stream.concat(document.version().markers().stream(), added.stream()));
        if (together.size() > TimeMarker.MAX_PER_SOUND) {
            messages.fail(new InvalidEntry(tr(
                    "a sound can have up to {0} markers, and these would be {1}",
                    TimeMarker.MAX_PER_SOUND, together.size())));
            return false;
        }
        document.setMarkers(change, together.stream());
        return true;
    }

    public void replace(TimeMarker old, TimeMarker changed) {
        sources.document()
                .ifPresent(document -> document.setMarkers(
                        tr("change a marker"), all.getValue().stream().map(each -> each.equals(old) ? changed : each)));
        selected.set(Optional.of(changed).filter(all.getValue()::contains));
    }

    public void delete(TimeMarker marker) {
        sources.document()
                .ifPresent(document -> document.setMarkers(
                        tr("delete a marker"), all.getValue().stream().filter(each -> !each.equals(marker))));
    }

    /** Moves the cursor to a marker. A named range also becomes the range. */
    public void visit(TimeMarker marker) {
        transport.freeze();
        selected.set(Optional.of(marker));
        if (!selection.isLive()) {
            selection.setRange(
                    marker.isRange()
                            ? Optional.of(marker.span())
                            : selection
                                    .range()
                                    .filter(range ->
                                            range.fromSeconds() <= marker.span().fromSeconds()
                                                    && marker.span().fromSeconds() < range.toSeconds()));
            transport.goTo(marker.span().fromSeconds());
        }
    }

    /** Visits the next marker after the cursor, or with a direction of −1 the one before. */
    public void visitNext(int direction) {
        List<TimeMarker> markers = all.getValue();
        double cursor = selection.cursorSeconds();
        // Several markers may start at the cursor; and while sound plays, the cursor has already left the last one
        // visited.
        int index = selected.get()
                .filter(marker -> marker.span().fromSeconds() == cursor
                        || (transport.isMoving()
                                && Math.abs(cursor - marker.span().fromSeconds()) < 1))
                .map(marker -> markers.indexOf(marker) + direction)
                .orElse((int) markers.stream()
                                .filter(marker -> marker.span().fromSeconds() < cursor)
                                .count()
                        + Math.min(0, direction));
        if (index >= 0 && index < markers.size()) {
            visit(markers.get(index));
        }
    }

    /** Adds the markers of an Audacity label file. */
    public void importLabels(Path file) {
        sources.current()
                .get()
                .ifPresent(source -> reader.submit(listener -> AudacityLabels.read(file, listener), labels -> {
                    if (addAll(source.document(), tr("import labels"), labels)) {
                        messages.report(tr("Labels imported: {0}", labels.size()));
                        long late = labels.stream()
                                .filter(label -> label.span().fromSeconds() > source.endSeconds())
                                .count();
                        if (late > 0) {
                            messages.notice(
                                    tr("labels after the end of the sound are kept, but cannot be seen: {0}", late));
                        }
                    }
                }));
    }
}
