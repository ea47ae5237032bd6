package dev.interbin.desktop.source;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.Problem;
import dev.interbin.audio.Recording;
import dev.interbin.audio.SampleFormat;
import dev.interbin.audio.Track;
import dev.interbin.desktop.background.Tasks;
import dev.interbin.desktop.messages.Messages;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** Opens the file that the current sound is compared with, and reloads it when it changes on disk. */
public final class ReferenceFile implements AutoCloseable {
    private final Messages messages;
    private final FileOpener files;
    private final ReadOnlyObjectWrapper<Optional<Recording>> recording = new ReadOnlyObjectWrapper<>(Optional.empty());

    public ReferenceFile(Messages messages, Tasks tasks, Path places) {
        this.messages = messages;
        this.files = new FileOpener(places, tasks);
    }

    public ReadOnlyObjectProperty<Optional<Recording>> recording() {
        return recording.getReadOnlyProperty();
    }

    public void open(Path path) {
        files.open(path, Track.DEFAULT, SampleFormat.FROM_FILE, this::show, messages::fail);
    }

    private void show(FileOpener.Opened opened) {
        Recording fresh = opened.document().original();
        replace(Optional.of(fresh));
        files.watch(
                fresh,
                path -> files.reload(
                        path,
                        Track.DEFAULT,
                        SampleFormat.FROM_FILE,
                        again -> {
                            show(again);
                            messages.notice(tr(
                                    "the file {0} changed on disk, and was reloaded",
                                    Problem.oneLine(fresh.shortName())));
                        },
                        failure -> {
                            replace(Optional.empty());
                            messages.fail(failure);
                        }));
    }

    private void replace(Optional<Recording> next) {
        Recording before = recording.get().orElse(null);
        try (before) {
            recording.set(next);
        } catch (IOException e) {
            messages.fail(e);
        }
    }

    @Override
    public void close() {
        files.close();
        replace(Optional.empty());
    }
}
