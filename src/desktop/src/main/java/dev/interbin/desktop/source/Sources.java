package dev.interbin.desktop.source;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.FormatNeeded;
import dev.interbin.audio.Problem;
import dev.interbin.audio.Recording;
import dev.interbin.audio.SampleFormat;
import dev.interbin.audio.Track;
import dev.interbin.audio.device.Capture;
import dev.interbin.audio.device.InputRequest;
import dev.interbin.audio.device.SoundSystem;
import dev.interbin.audio.device.Timeout;
import dev.interbin.desktop.background.BackgroundTask;
import dev.interbin.desktop.background.Tasks;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.place.PlaceFile;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.formats.TimeMarker;
import dev.interbin.synthesis.DemoSound;
import dev.interbin.synthesis.Generator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/**
 * Opens files and the microphone, and switches between them and the generator. Each keeps its {@link Document} while
 * another shows. Whatever fails to open leaves the current source as it was. A file that changes on disk is reloaded, in
 * all views at once.
 */
public final class Sources implements AutoCloseable {
    private static final String RELOAD_OFFER = "the file changed on disk; reloading it discards your edits";

    /** While this is set, live sound is being recorded, and {@link #freeze} does nothing. */
    public final BooleanProperty isRecording = new SimpleBooleanProperty();

    private final Settings settings;
    private final Messages messages;
    private final SoundSystem sound;
    private final Path places;
    private final FileOpener files;
    private final BackgroundTask inputOpener;
    private final BackgroundTask lister;
    private final ReadOnlyObjectWrapper<Optional<Source>> current = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<Capture>> live = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ObservableList<String> devices = FXCollections.observableArrayList("");
    private final Map<Source.Kind, Document> documents = new EnumMap<>(Source.Kind.class);
    private Optional<Capture> lastCapture = Optional.empty();
    private List<String> captureNotices = List.of();
    private DiscardGuard guard = (unsaved, discard) -> discard.run();
    private BiConsumer<FormatNeeded, Consumer<SampleFormat>> formatQuestion;
    private Runnable beforeLeaving = () -> {};

    /** Reloads the open file, if it was replaced on disk and the user has not yet agreed to lose the edits. */
    private Optional<Runnable> pendingReload = Optional.empty();

    private Optional<String> noticeOnReturn = Optional.empty();

    /** {@code places} is the folder that keeps where each file was left. */
    public Sources(Settings settings, Messages messages, Tasks tasks, SoundSystem sound, Path places) {
        this.settings = settings;
        this.messages = messages;
        this.sound = sound;
        this.places = places;
        this.formatQuestion = (question, answer) -> messages.fail(question);
        this.files = new FileOpener(places, tasks);
        this.inputOpener = tasks.create("open-input");
        this.lister = tasks.create("devices");
        // Frozen sound is not erased by choosing another input.
        Ui.onChange(
                () -> live.get().ifPresent(capture -> listen()), settings.device, settings.rateHz, settings.allInputs);
    }

    public void setGuard(DiscardGuard value) {
        guard = value;
    }

    /** Sets what asks the user for the format of a file that does not state it. */
    public void setFormatQuestion(BiConsumer<FormatNeeded, Consumer<SampleFormat>> ask) {
        formatQuestion = ask;
    }

    /** Sets what runs before the current source may be left, while all models still show it. */
    public void beforeLeaving(Runnable action) {
        beforeLeaving = action;
    }

    public ReadOnlyObjectProperty<Optional<Source>> current() {
        return current.getReadOnlyProperty();
    }

    public Optional<Document> document() {
        return current.get().map(Source::document);
    }

    /** Returns the current document's version to listen to. Unlike {@link #current}, it also changes with the markers. */
    public ObservableValue<Optional<Document.Version>> version() {
        return current.flatMap(now -> now.map(Source::document)
                        .map(document -> document.changes().map(count -> Optional.of(document.version())))
                        .orElse(null))
                .orElse(Optional.empty());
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

    private Optional<Document> documentOf(Source.Kind kind) {
        return Optional.ofNullable(documents.get(kind));
    }

    /** Returns the edited file and the frozen sound, where they are not saved. Live input does not count. */
    public List<Document> unsaved() {
        return documents.values().stream()
                .filter(document -> document.isUnsaved()
                        && (document.kind != Source.Kind.MICROPHONE
                                || live.get().isEmpty()))
                .toList();
    }

    /** Runs an action that replaces the document of a kind. If that is not saved, the user is asked first. */
    public void confirmDiscardThen(Source.Kind kind, Runnable replace) {
        documentOf(kind).filter(unsaved()::contains).ifPresentOrElse(document -> guard.ask(document, replace), replace);
    }

    public void open(Path path) {
        open(path, document -> {});
    }

    /** Opens a file, and passes on its document once that shows. */
    public void open(Path path, Consumer<Document> shown) {
        open(path, Track.DEFAULT, shown);
    }

    /** Opens another sound track of the file. */
    public void chooseTrack(int track) {
        openFile().ifPresent(path -> open(path, track, document -> {}));
    }

    private void open(Path path, int track, Consumer<Document> shown) {
        confirmDiscardThen(Source.Kind.FILE, () -> load(path, track, SampleFormat.FROM_FILE, shown));
    }

    private void load(Path path, int track, SampleFormat format, Consumer<Document> shown) {
        inputOpener.cancel();
        // Save the place first, in case the same file is opened again.
        beforeLeaving.run();
        files.open(
                path,
                track,
                format,
                opened -> {
                    opened.document().original().file().ifPresent(settings::remember);
                    showFile(opened.document(), format);
                    opened.notices().forEach(messages::notice);
                    shown.accept(opened.document());
                },
                failure -> {
                    if (failure instanceof FormatNeeded question) {
                        formatQuestion.accept(question, answer -> load(path, track, answer, shown));
                    } else {
                        messages.fail(failure);
                    }
                });
    }

    /** Gives a WAV file that Interbin writes the markers that it will open with, in place of any that it had. */
    public void storeMarkers(Path wav, List<TimeMarker> markers, boolean isGrowing) {
        try {
            if (isGrowing) {
                PlaceFile.storeMarkersWhileGrowing(places, wav, settings.view.get(), markers);
            } else {
                PlaceFile.storeMarkers(places, wav, settings.view.get(), markers);
            }
        } catch (IOException e) {
            messages.notice(PlaceFile.describeFailure(wav.toString(), e));
        }
    }

    /** Returns the file that is open, also while another source shows. */
    public Optional<Path> openFile() {
        return documentOf(Source.Kind.FILE)
                .flatMap(document -> document.original().file());
    }

    public void openSample() {
        confirmDiscardThen(
                Source.Kind.FILE,
                () -> showFile(
                        new Document(Source.Kind.FILE, new DemoSound(), DemoSound.STEADY_SECONDS),
                        SampleFormat.FROM_FILE));
    }

    /** Opens a sound that the program has made in the place of the file, and then runs an action. */
    public void openComputed(Recording sound, Runnable shown) {
        confirmDiscardThen(Source.Kind.FILE, () -> {
            showFile(new Document(Source.Kind.FILE, sound, 0), SampleFormat.FROM_FILE);
            shown.run();
        });
    }

    private void showFile(Document opened, SampleFormat format) {
        Optional<Document> before = documentOf(Source.Kind.FILE);
        noticeOnReturn = Optional.empty();
        show(opened);
        before.ifPresent(document -> release(document.original()));
        watch(opened, format);
    }

    private void watch(Document file, SampleFormat format) {
        pendingReload = Optional.empty();
        messages.withdraw(RELOAD_OFFER);
        files.watch(file.original(), path -> {
            // A file that was replaced by renaming another is still readable, so its edits can stay.
            if (file.isUnsaved() && !file.original().isOverwritten()) {
                pendingReload = Optional.of(() -> reload(file, path, format));
                offerReload();
            } else {
                reload(file, path, format);
            }
        });
    }

    private void offerReload() {
        pendingReload.ifPresent(reload -> messages.offer(RELOAD_OFFER, "Reload", reload));
    }

    private void reload(Document file, Path path, SampleFormat format) {
        Recording before = file.original();
        String name = Problem.oneLine(before.shortName());
        boolean losesEdits = file.isUnsaved() && before.isOverwritten();
        files.reload(
                path,
                before.track(),
                format,
                opened -> {
                    file.reload(opened.document());
                    release(before);
                    watch(file, format);
                    messages.notice(tr("the file {0} changed on disk, and was reloaded", name));
                    if (losesEdits) {
                        reportDroppedEdits(name);
                    }
                },
                failure -> {
                    messages.fail(failure);
                    if (losesEdits) {
                        file.dropEdits();
                        reportDroppedEdits(name);
                    }
                });
    }

    /** Says so now, and again on returning to the file if another source is showing. */
    private void reportDroppedEdits(String name) {
        String text = tr(
                "your unsaved edits were dropped: {0} was overwritten on disk, so the sound that you edited is gone",
                name);
        messages.withdraw(text);
        messages.notice(text);
        noticeOnReturn = is(Source.Kind.FILE) ? Optional.empty() : Optional.of(text);
    }

    /** Returns to the last file, or to frozen sound, and tells whether there is one. */
    public boolean returnTo(Source.Kind kind) {
        documentOf(kind).filter(document -> !is(kind)).ifPresent(this::switchTo);
        return documents.containsKey(kind);
    }

    public void generate(Generator generator) {
        Document fresh = new Document(Source.Kind.GENERATOR, generator, 0);
        if (is(Source.Kind.GENERATOR)) {
            document().orElseThrow().reload(fresh);
        } else {
            show(fresh);
        }
    }

    private void show(Document document) {
        Ui.onChange(
                () -> document().filter(document::equals).ifPresent(same -> setCurrent(document)), document.changes());
        switchTo(document);
    }

    private void switchTo(Document document) {
        beforeLeaving.run();
        if (live.get().isPresent()) {
            forgetFrozenSound();
        }
        files.cancel();
        stopListening();
        if (current.get().isPresent()) {
            messages.forget();
        }
        documents.put(document.kind, document);
        setCurrent(document);
    }

    private void setCurrent(Document document) {
        current.set(Optional.of(Source.of(document)));
        document.original().notices().forEach(messages::notice);
        if (document.kind == Source.Kind.FILE) {
            noticeOnReturn.ifPresent(messages::notice);
            noticeOnReturn = Optional.empty();
            offerReload();
        }
    }

    /** Drops the microphone's document, so that returning to the microphone goes live. */
    public void forgetFrozenSound() {
        documents.remove(Source.Kind.MICROPHONE);
    }

    /**
     * Goes live, which erases frozen sound. The user is asked first if that is unsaved and has been replayed, marked or
     * edited. Freezing just to read a plot leads to no question.
     */
    public void listen() {
        Runnable start = () -> listenThen(capture -> {});
        if (documentOf(Source.Kind.MICROPHONE).filter(Document::hasBeenUsed).isPresent()) {
            confirmDiscardThen(Source.Kind.MICROPHONE, start);
        } else {
            start.run();
        }
    }

    /** Goes live without asking, and passes on the capture once it shows. */
    public void listenThen(Consumer<Capture> started) {
        files.cancel();
        stopListening();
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
                    show(new Document(Source.Kind.MICROPHONE, capture, 0));
                    live.set(lastCapture);
                    listDevices();
                    started.accept(capture);
                },
                failure -> {
                    // The device list is hidden until the microphone works, so a stored device that is gone must not
                    // block it.
                    if (!device.isEmpty() && !is(Source.Kind.MICROPHONE)) {
                        settings.device.set("");
                        messages.fail(
                                new Problem(device, "this input cannot be opened; Retry uses the system’s default"),
                                () -> listenThen(started));
                    } else {
                        messages.fail(failure, () -> listenThen(started));
                    }
                });
    }

    public void listDevices() {
        lister.submit(listener -> Timeout.inputs(sound), names -> {
            names.stream().filter(name -> !devices.contains(name)).forEach(devices::add);
            devices.removeIf(name -> !name.isEmpty() && !names.contains(name) && !name.equals(settings.device.get()));
        });
    }

    /** Stops listening so that the sound can be looked at, unless it is being recorded. */
    public void freeze() {
        if (!isRecording.get()) {
            stopListening();
        }
    }

    /** Stops listening, also if the input is still being opened. What was heard stays, and a recording ends. */
    public void stopListening() {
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
            stopListening();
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
        beforeLeaving.run();
        stopListening();
        files.close();
        documentOf(Source.Kind.FILE).ifPresent(document -> release(document.original()));
    }
}
