package dev.interbin.desktop.takes;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.Span;
import dev.interbin.audio.Problem;
import dev.interbin.audio.device.Capture;
import dev.interbin.audio.device.Recorder;
import dev.interbin.desktop.background.BackgroundTask;
import dev.interbin.desktop.background.Tasks;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.source.Document;
import dev.interbin.desktop.source.Source;
import dev.interbin.desktop.source.Sources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import javafx.beans.value.ObservableValue;

/** Records live sound to files, opens each take when it ends, and offers those that a crash interrupted. */
public final class Takes {
    private static final int CLOSE_SECONDS = 5;

    private record Running(
            Recorder recorder, TakeFolder.OpenTake take, Capture capture, Document live, double startSeconds) {}

    private final TakeFolder folder;
    private final Settings settings;
    private final Sources sources;
    private final Messages messages;
    private final BackgroundTask recoveryTask;
    private final BackgroundTask takeEndTask;
    private Optional<Running> running = Optional.empty();

    public Takes(Path folder, Settings settings, Sources sources, Messages messages, Tasks tasks) {
        this.folder = new TakeFolder(folder);
        this.settings = settings;
        this.sources = sources;
        this.messages = messages;
        this.recoveryTask = tasks.create("takes");
        this.takeEndTask = tasks.create("take-end");
        tasks.onClose(this::stopOnQuit);
        // Each marker is stored at once, so that it too survives a crash.
        Ui.onChange(() -> running.ifPresent(this::storeMarkers), sources.version());
    }

    public Path folder() {
        return folder.path;
    }

    /** Is true while a take is being written. */
    public ObservableValue<Boolean> recording() {
        return sources.isRecording;
    }

    /** Returns the length of the take that is being written. */
    public double seconds() {
        return running.map(now -> now.recorder.seconds()).orElse(0.0);
    }

    /** Starts to record, going live first if need be; or stops. */
    public void toggle() {
        if (running.isPresent()) {
            sources.stopListening();
        } else {
            sources.live()
                    .get()
                    .ifPresentOrElse(
                            capture -> start(capture, capture.end()),
                            () -> sources.confirmDiscardThen(
                                    Source.Kind.MICROPHONE, () -> sources.listenThen(capture -> start(capture, 0))));
        }
    }

    private void start(Capture capture, long firstSample) {
        try {
            TakeFolder.OpenTake take = folder.begin();
            Running now = new Running(
                    new Recorder(capture, firstSample, take.wav()),
                    take,
                    capture,
                    sources.document().orElseThrow(),
                    firstSample / capture.sampleRateHz());
            running = Optional.of(now);
            sources.isRecording.set(true);
            takeEndTask.submit(
                    listener -> now.recorder.ended().join(),
                    problem -> finish(now, problem.map(Throwable.class::cast).or(capture::failure)),
                    defect -> finish(now, Optional.of(defect)));
        } catch (Problem e) {
            messages.fail(e);
        }
    }

    private void finish(Running ended, Optional<Throwable> failure) {
        Path wav = ended.take.wav();
        boolean isEmpty = ended.recorder.seconds() == 0;
        running = Optional.empty();
        sources.isRecording.set(false);
        try {
            ended.take.finish();
            if (isEmpty) {
                Files.deleteIfExists(wav);
            }
        } catch (IOException e) {
            messages.fail(Problem.of(wav.toString(), e));
        }
        failure.ifPresent(messages::fail);
        if (isEmpty) {
            return;
        }
        settings.remember(wav);
        storeMarkers(ended);
        ended.live.markSaved(ended.capture);
        String saved = tr(
                failure.isPresent()
                        ? "recording stopped early; the take up to then is saved as {0}"
                        : "the take is saved as {0}",
                wav);
        Runnable open = () -> sources.open(wav, document -> {
            sources.forgetFrozenSound();
            failure.ifPresent(messages::fail);
            messages.tip(Optional.of(saved));
        });
        messages.offer(saved, "Open the take", open);
        if (sources.document().filter(ended.live::equals).isPresent()) {
            open.run();
        }
    }

    /** Stores the markers that were set during a take, on the take's own time axis. */
    private void storeMarkers(Running now) {
        sources.storeMarkers(
                now.take.wav(),
                now.live.version().markers().stream()
                        .flatMap(marker ->
                                marker.within(new Span(now.startSeconds, Double.POSITIVE_INFINITY), 1).stream())
                        .toList(),
                !now.recorder.ended().isDone());
    }

    /** Offers the takes that were being written when the program last ended, and adds them to the recent files. */
    public void offerUnfinished() {
        recoveryTask.submit(
                listener -> folder.collectUnfinished(),
                takes -> takes.forEach(wav -> {
                    settings.remember(wav);
                    messages.offer(
                            tr("a recording was interrupted; what was recorded is kept as {0}", wav),
                            "Open the take",
                            () -> sources.open(wav));
                }));
    }

    /** Writes the rest of a running take as the window closes. The next start offers it. */
    private void stopOnQuit() {
        running.ifPresent(now -> {
            now.recorder.stop();
            now.recorder
                    .ended()
                    .completeOnTimeout(Optional.empty(), CLOSE_SECONDS, TimeUnit.SECONDS)
                    .join();
            storeMarkers(now);
            try {
                now.take.close();
            } catch (IOException e) {
                messages.fail(e);
            }
        });
        running = Optional.empty();
    }
}
