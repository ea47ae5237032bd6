package dev.interbin.desktop.selection;

import dev.interbin.analysis.Span;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.Recording;
import dev.interbin.audio.device.Capture;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.source.Source;
import dev.interbin.desktop.source.Sources;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** Holds the window's {@link WindowSelection}, and replaces it whole on each change. It is empty until a sound is open. */
public final class SelectionState {
    private final Settings settings;
    private final ObjectProperty<Optional<WindowSelection>> current = new SimpleObjectProperty<>(Optional.empty());
    private final Map<Recording, Double> lastCursors = new WeakHashMap<>();

    public SelectionState(Settings settings, Sources sources) {
        this.settings = settings;
        sources.current().addListener((property, before, now) -> now.ifPresent(this::switchTo));
        sources.live()
                .addListener((property, before, now) -> change(old -> new WindowSelection(
                        old.source(), now.isPresent(), old.channel(), old.range(), old.cursorSeconds())));
    }

    private void switchTo(Source source) {
        Recording recording = source.recording();
        boolean keepsPlace =
                get().filter(old -> source.isNewVersionOf(old.source())).isPresent();
        get().ifPresent(old -> lastCursors.put(old.recording(), old.cursorSeconds()));
        current.set(Optional.of(new WindowSelection(
                source,
                recording instanceof Capture capture && capture.isRunning(),
                channel().number() > recording.channels() ? ChannelChoice.MIX : channel(),
                range().filter(span -> keepsPlace && span.toSeconds() <= source.endSeconds()),
                keepsPlace ? cursorSeconds() : lastCursors.getOrDefault(recording, source.firstSeconds()))));
    }

    private void change(UnaryOperator<WindowSelection> change) {
        current.set(get().map(change));
    }

    public Optional<WindowSelection> get() {
        return current.get();
    }

    /** Returns one part of the selection to listen to. In the listener, read any other part through this class. */
    public <T> ObservableValue<Optional<T>> observe(Function<WindowSelection, T> part) {
        return current.map(now -> now.map(part));
    }

    public Optional<Source> source() {
        return get().map(WindowSelection::source);
    }

    public boolean isLive() {
        return get().filter(WindowSelection::isLive).isPresent();
    }

    public ChannelChoice channel() {
        return get().map(WindowSelection::channel).orElse(ChannelChoice.MIX);
    }

    public Optional<Span> range() {
        return get().flatMap(WindowSelection::range);
    }

    public double cursorSeconds() {
        return get().map(WindowSelection::cursorSeconds).orElse(0.0);
    }

    public void setChannel(ChannelChoice channel) {
        change(old -> new WindowSelection(old.source(), old.isLive(), channel, old.range(), old.cursorSeconds()));
    }

    public void setRange(Optional<Span> range) {
        change(old -> new WindowSelection(old.source(), old.isLive(), old.channel(), range, old.cursorSeconds()));
    }

    public void moveTo(double seconds) {
        change(old ->
                new WindowSelection(old.source(), old.isLive(), old.channel(), old.range(), Math.max(0, seconds)));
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
                    double half = Math.min(frameSeconds(), source.endSeconds() - source.startSeconds()) / 2;
                    return Math.max(
                            source.startSeconds() + half, Math.min(source.endSeconds() - half, cursorSeconds()));
                })
                .orElse(0.0);
    }

    /** Moves the range's start or end to the current frame's edge. The other end stays, unless the range would be empty. */
    public void markRange(boolean start) {
        source().ifPresent(source -> {
            Span all = new Span(source.startSeconds(), source.endSeconds());
            Span old = range().orElse(all);
            double edge = Math.max(0, centreSeconds() + (start ? -0.5 : 0.5) * frameSeconds());
            setRange(Optional.of(
                    start
                            ? new Span(edge, (old.toSeconds() > edge ? old : all).toSeconds())
                            : new Span((old.fromSeconds() < edge ? old : all).fromSeconds(), edge)));
        });
    }
}
