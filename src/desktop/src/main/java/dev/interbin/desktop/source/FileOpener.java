package dev.interbin.desktop.source;

import dev.interbin.analysis.InitialPosition;
import dev.interbin.audio.Recording;
import dev.interbin.audio.SampleFormat;
import dev.interbin.audio.file.AudioFiles;
import dev.interbin.desktop.background.BackgroundTask;
import dev.interbin.desktop.background.Tasks;
import dev.interbin.desktop.place.PlaceFile;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;

/** Opens sound files in the background with their stored places, and watches the open one for changes. */
final class FileOpener implements AutoCloseable {
    /** A file that has been opened. It is closed again if the opening was cancelled meanwhile. */
    record Opened(Document document, List<String> notices) implements Closeable {
        @Override
        public void close() throws IOException {
            document.original().close();
        }
    }

    private final Path places;
    private final BackgroundTask opener;
    private final BackgroundTask watcher;
    private final PauseTransition nextCheck = new PauseTransition(javafx.util.Duration.millis(500));

    FileOpener(Path places, Tasks tasks) {
        this.places = places;
        this.opener = tasks.create("open-file");
        this.watcher = tasks.create("watch-file");
    }

    void open(Path path, int track, SampleFormat format, Consumer<Opened> done, Consumer<Throwable> failed) {
        opener.cancel();
        opener.submit(listener -> load(path, track, format), done, failed);
    }

    /** Reads the watched file again. Unlike {@link #open}, this is not cancelled by a change of source. */
    void reload(Path path, int track, SampleFormat format, Consumer<Opened> done, Consumer<Throwable> failed) {
        watcher.submit(listener -> load(path, track, format), done, failed);
    }

    private Opened load(Path path, int track, SampleFormat format) throws IOException {
        Recording recording = AudioFiles.open(path, track, format);
        Document document;
        try {
            document = new Document(Source.Kind.FILE, recording, InitialPosition.sustainedSeconds(recording));
        } catch (IOException e) {
            recording.close();
            throw e;
        }
        List<String> notices = new ArrayList<>();
        try {
            if (recording.file().isPresent()) {
                document.load(new PlaceFile(places, path, recording.track()), notices::add);
            }
        } catch (IOException e) {
            notices.add(PlaceFile.describeFailure(places.toString(), e));
        }
        return new Opened(document, notices);
    }

    /** Watches a recording's file in place of the last one, and passes on its path after each change. */
    void watch(Recording recording, Consumer<Path> changed) {
        close();
        recording
                .file()
                .ifPresent(path -> recording.stamp().ifPresent(stamp -> {
                    FileWatch watch = new FileWatch(path, stamp);
                    nextCheck.setOnFinished(event -> watcher.submit(listener -> watch.hasChanged(), hasChanged -> {
                        nextCheck.playFromStart();
                        if (hasChanged) {
                            changed.accept(path);
                        }
                    }));
                    nextCheck.playFromStart();
                }));
    }

    void cancel() {
        opener.cancel();
    }

    /** Stops watching. */
    @Override
    public void close() {
        watcher.cancel();
        nextCheck.stop();
    }
}
