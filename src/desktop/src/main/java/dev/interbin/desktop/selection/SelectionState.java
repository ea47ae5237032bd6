package dev.interbin.desktop.selection;

import dev.interbin.analysis.Reference;
import dev.interbin.analysis.Span;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.Recording;
import dev.interbin.audio.device.Capture;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.source.ReferenceFile;
import dev.interbin.desktop.source.Source;
import dev.interbin.desktop.source.Sources;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** Holds the window's {@link UiSelection}, and replaces it whole on each change. It is empty until a sound is open. */
public final class SelectionState {
    /** Whether the visible view uses frames. If not, the cursor is a point in time. */
    public final BooleanProperty usesFrames = new SimpleBooleanProperty(true);

    private final Settings settings;
    private final ReferenceFile referenceFile;
    private final ObjectProperty<Optional<UiSelection>> current = new SimpleObjectProperty<>(Optional.empty());

    public SelectionState(Settings settings, Sources sources, ReferenceFile referenceFile) {
        this.settings = settings;
        this.referenceFile = referenceFile;
        Ui.onChange(() -> setReference(fileReference()), referenceFile.recording());
        sources.current().addListener((property, before, now) -> now.ifPresent(this::switchTo));
        sources.live()
                .addListener((property, before, now) -> change(old -> new UiSelection(
                        old.source(),
                        now.isPresent(),
                        old.channel(),
                        old.range(),
                        old.cursorSeconds(),
                        old.reference())));
    }

    /** Returns the reference file as a reference, if one is open. */
    public Optional<Reference> fileReference() {
        return referenceFile.recording().get().map(file -> Reference.ofFile(file, ChannelChoice.MIX));
    }

    /** A reference file stays for the next sound, and a reference channel if that sound has it. A signal that was sent belongs to its input. */
    private Optional<Reference> referenceFor(Recording next, boolean isSameDocument) {
        return get().map(UiSelection::reference)
                .orElseGet(this::fileReference)
                .filter(chosen -> chosen.other().isPresent()
                        ? isSameDocument || !chosen.isSimultaneous()
                        : next.channels() >= Math.max(2, chosen.channel().number()));
    }

    private void switchTo(Source source) {
        Recording recording = source.recording();
        boolean keepsPlace =
                get().filter(old -> source.hasSameDocument(old.source())).isPresent();

        current.set(Optional.of(new UiSelection(
                source,
                recording instanceof Capture capture && capture.isRunning(),
                channel().number() > recording.channels() ? ChannelChoice.MIX : channel(),
                range().filter(span -> keepsPlace && span.toSeconds() <= source.endSeconds()),
                keepsPlace ? cursorSeconds() : source.firstSeconds(),
                referenceFor(recording, keepsPlace))));
    }

    private void change(UnaryOperator<UiSelection> change) {
        current.set(get().map(change));
    }

    public Optional<UiSelection> get() {
        return current.get();
    }

    /** Returns one part of the selection to listen to. In the listener, read any other part through this class. */
    public <T> ObservableValue<Optional<T>> observe(Function<UiSelection, T> part) {
        return current.map(now -> now.map(part));
    }

    public Optional<Source> source() {
        return get().map(UiSelection::source);
    }

    public boolean isLive() {
        return get().filter(UiSelection::isLive).isPresent();
    }

    public ChannelChoice channel() {
        return get().map(UiSelection::channel).orElse(ChannelChoice.MIX);
    }

    public Optional<Span> range() {
        return get().flatMap(UiSelection::range);
    }

    public double cursorSeconds() {
        return get().map(UiSelection::cursorSeconds).orElse(0.0);
    }

    public void setChannel(ChannelChoice channel) {
        change(old -> new UiSelection(
                old.source(), old.isLive(), channel, old.range(), old.cursorSeconds(), old.reference()));
    }

    public void setReference(Optional<Reference> reference) {
        change(old -> new UiSelection(
                old.source(), old.isLive(), old.channel(), old.range(), old.cursorSeconds(), reference));
    }

    /** A range without length is no range. */
    public void setRange(Optional<Span> range) {
        change(old -> new UiSelection(
                old.source(),
                old.isLive(),
                old.channel(),
                range.filter(span -> !span.isOneFrame()),
                old.cursorSeconds(),
                old.reference()));
    }

    public void moveTo(double seconds) {
        change(old -> new UiSelection(
                old.source(), old.isLive(), old.channel(), old.range(), Math.max(0, seconds), old.reference()));
    }

    /** Returns the duration of a frame of the chosen length. */
    public double frameSeconds() {
        return get().map(now ->
                        settings.analysis.get().frameLength() / now.recording().sampleRateHz())
                .orElse(0.0);
    }

    /** Returns the centre of the frame at the cursor. Near the ends it is shifted, so that the frame lies inside the sound. */
    public double centreSeconds() {
        return source().map(source -> {
                    double half = Math.min(halfFrameSeconds(), (source.endSeconds() - source.startSeconds()) / 2);
                    return Math.max(
                            source.startSeconds() + half, Math.min(source.endSeconds() - half, cursorSeconds()));
                })
                .orElse(0.0);
    }

    /** Moves the range's start to the current frame's start. Its end stays, unless the range would be empty. */
    public void startRangeHere() {
        double from = Math.max(0, centreSeconds() - halfFrameSeconds());
        setRange(source().map(source -> new Span(
                from, range().map(Span::toSeconds).filter(to -> to > from).orElse(source.endSeconds()))));
    }

    /** Moves the range's end to the current frame's end. Its start stays, unless the range would be empty. */
    public void endRangeHere() {
        double to = centreSeconds() + halfFrameSeconds();
        setRange(source().map(source -> new Span(
                range().map(Span::fromSeconds).filter(from -> from < to).orElse(source.startSeconds()), to)));
    }

    /** Returns how far the cursor reaches to each side: half a frame, or nothing in a view without frames. */
    public double halfFrameSeconds() {
        return usesFrames.get() ? frameSeconds() / 2 : 0;
    }
}
