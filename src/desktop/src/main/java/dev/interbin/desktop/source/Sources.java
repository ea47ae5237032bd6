package dev.interbin.desktop.source;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.InitialPosition;
import dev.interbin.audio.Problem;
import dev.interbin.audio.Recording;
import dev.interbin.audio.Track;
import dev.interbin.audio.device.Capture;
import dev.interbin.audio.device.InputRequest;
import dev.interbin.audio.device.SoundSystem;
import dev.interbin.audio.device.Timeout;
import dev.interbin.audio.file.AudioFiles;
import dev.interbin.desktop.background.BackgroundTask;
import dev.interbin.desktop.background.Tasks;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.synthesis.DemoSound;
import dev.interbin.synthesis.Generator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/**
 * Opens files and the microphone. Whatever fails to open leaves the current source as it was. A file that changes on
 * disk is reloaded, in all views at once.
 */
public final class Sources implements AutoCloseable {
    private final Settings settings;
    private final Messages messages;
    private final SoundSystem sound;
    private final BackgroundTask fileOpener;
    private final BackgroundTask inputOpener;
    private final BackgroundTask watcher;
    private final PauseTransition nextCheck = new PauseTransition(javafx.util.Duration.millis(500));
    private final BackgroundTask lister;
    private final ReadOnlyObjectWrapper<Optional<Source>> current = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<Capture>> live = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ObservableList<String> devices = FXCollections.observableArrayList("");
    private Optional<Source> file = Optional.empty();
    private Optional<Capture> lastCapture = Optional.empty();
    private List<String> captureNotices = List.of();
    private Optional<Source> take = Optional.empty();

    public Sources(Settings settings, Messages messages, Tasks tasks, SoundSystem sound) {
        this.settings = settings;
        this.messages = messages;
        this.sound = sound;
        this.fileOpener = tasks.create("open-file");
        this.inputOpener = tasks.create("open-input");
        this.watcher = tasks.create("watch-file");
        this.lister = tasks.create("devices");
        Ui.onChange(
                () -> {
                    if (is(Source.Kind.MICROPHONE)) {
                        listen();
                    }
                },
                settings.device,
                settings.rateHz,
                settings.allInputs);
    }

    public ReadOnlyObjectProperty<Optional<Source>> current() {
        return current.getReadOnlyProperty();
    }

    /** Holds the capture while it is running. */
    public ReadOnlyObjectProperty<Optional<Capture>> live() {
        return live.getReadOnlyProperty();
    }

    /** Holds the inputs' names, after an empty one for the system's default. */
    public ObservableList<String> devices() {
        return devices;
    }

    public boolean is(Source.Kind kind) {
        return current.get().filter(source -> source.kind() == kind).isPresent();
    }

    public void open(Path path) {
        open(path, Track.DEFAULT);
    }

    /** Opens another sound track of the file. */
    public void chooseTrack(int track) {
        openFile().ifPresent(path -> open(path, track));
    }

    private void open(Path path, int track) {
        inputOpener.cancel();
        fileOpener.cancel();
        fileOpener.submit(listener -> load(path, track, false), source -> {
            source.recording().file().ifPresent(settings::remember);
            showFile(source);
        });
    }

    private static Source load(Path path, int track, boolean isReload) throws IOException {
        Recording recording = AudioFiles.open(path, track);
        try {
            return new Source(Source.Kind.FILE, recording, InitialPosition.sustainedSeconds(recording), isReload);
        } catch (IOException e) {
            recording.close();
            throw e;
        }
    }

    /** Returns the file that is open, also while another source shows. */
    public Optional<Path> openFile() {
        return file.flatMap(source -> source.recording().file());
    }

    public void openSample() {
        showFile(new Source(Source.Kind.FILE, new DemoSound(), DemoSound.STEADY_SECONDS));
    }

    private void showFile(Source opened) {
        Optional<Source> before = file;
        file = Optional.of(opened);
        if (!opened.isReload() || is(Source.Kind.FILE)) {
            returnToFile();
        }
        before.ifPresent(source -> release(source.recording()));
        watcher.cancel();
        nextCheck.stop();
        Recording recording = opened.recording();
        recording
                .file()
                .ifPresent(path -> recording
                        .stamp()
                        .ifPresent(stamp -> watch(new FileWatch(path, stamp), path, recording.track())));
    }

    private void watch(FileWatch watch, Path path, int track) {
        nextCheck.setOnFinished(event -> watcher.submit(listener -> watch.hasChanged(), changed -> {
            if (changed) {
                watcher.submit(listener -> load(path, track, true), this::showReloaded);
            }
            nextCheck.playFromStart();
        }));
        nextCheck.playFromStart();
    }

    private void showReloaded(Source source) {
        showFile(source);
        messages.notice(tr("the file {0} changed on disk, and was reloaded", source.title()));
    }

    /** Shows the file that was open last, and tells whether there is one. */
    public boolean returnToFile() {
        file.ifPresent(this::switchTo);
        return file.isPresent();
    }

    public void generate(Generator generator) {
        Source source = new Source(Source.Kind.GENERATOR, generator, 0);
        if (is(Source.Kind.GENERATOR)) {
            current.set(Optional.of(source));
        } else {
            switchTo(source);
        }
    }

    /** Returns to the frozen live sound that was left for another source, and tells whether there is any. */
    public boolean returnToTake() {
        Optional<Source> found = take;
        found.ifPresent(this::switchTo);
        return found.isPresent();
    }

    private void switchTo(Source source) {
        if (is(Source.Kind.MICROPHONE) || source.kind() == Source.Kind.MICROPHONE) {
            take = current.get()
                    .filter(left -> source.kind() != Source.Kind.MICROPHONE
                            && live.get().isEmpty());
        }
        if (!source.isReload()) {
            fileOpener.cancel();
        }
        freeze();
        if (current.get().isPresent()) {
            messages.forget();
        }
        current.set(Optional.of(source));
        source.recording().notices().forEach(messages::notice);
    }

    public void listen() {
        fileOpener.cancel();
        freeze();
        Optional<Capture> before = lastCapture;
        String device = settings.device.get();
        InputRequest input = new InputRequest(
                device,
                settings.rateHz.get(),
                settings.allInputs.get() ? InputRequest.ALL_CHANNELS : InputRequest.STEREO);
        inputOpener.submit(
                listener -> {
                    before.ifPresent(Capture::awaitRelease);
                    return Capture.start(sound, input);
                },
                capture -> {
                    lastCapture = Optional.of(capture);
                    messages.forget();
                    switchTo(new Source(Source.Kind.MICROPHONE, capture, 0));
                    live.set(lastCapture);
                    listDevices();
                },
                failure -> {
                    // The device list is hidden until the microphone works, so a stored device that is gone must not
                    // block it.
                    if (!device.isEmpty() && !is(Source.Kind.MICROPHONE)) {
                        settings.device.set("");
                        messages.fail(
                                new Problem(device, "this input cannot be opened; Retry uses the system’s default"),
                                this::listen);
                    } else {
                        messages.fail(failure, this::listen);
                    }
                });
    }

    public void listDevices() {
        lister.submit(listener -> Timeout.inputs(sound), names -> {
            names.stream().filter(name -> !devices.contains(name)).forEach(devices::add);
            devices.removeIf(name -> !name.isEmpty() && !names.contains(name) && !name.equals(settings.device.get()));
        });
    }

    /** Stops listening, also if the input is still being opened. What was heard stays. */
    public void freeze() {
        inputOpener.cancel();
        live.get().ifPresent(Capture::close);
        live.set(Optional.empty());
    }

    /** Shows a running capture's notices, and freezes the sound if the capture has failed. */
    public void check(Capture capture) {
        List<String> notices = capture.notices();
        captureNotices.stream().filter(notice -> !notices.contains(notice)).forEach(messages::withdraw);
        notices.forEach(messages::notice);
        captureNotices = notices;
        if (!capture.isRunning()) {
            freeze();
            capture.failure().ifPresent(failure -> messages.fail(failure, this::listen));
        }
    }

    private void release(Recording recording) {
        try {
            recording.close();
        } catch (IOException e) {
            messages.fail(Problem.of(recording.name(), e));
        }
    }

    @Override
    public void close() {
        freeze();
        nextCheck.stop();

        file.ifPresent(source -> release(source.recording()));
    }
}
