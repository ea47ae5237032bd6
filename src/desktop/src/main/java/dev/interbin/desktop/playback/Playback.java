package dev.interbin.desktop.playback;

import dev.interbin.analysis.Span;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.Problem;
import dev.interbin.audio.Recording;
import dev.interbin.audio.device.Player;
import dev.interbin.audio.device.SoundSystem;
import dev.interbin.desktop.background.BackgroundTask;
import dev.interbin.desktop.background.Tasks;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.selection.SelectionState;
import dev.interbin.desktop.selection.UiSelection;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.source.Source;
import dev.interbin.engine.tracks.PartialTrack;
import dev.interbin.synthesis.Generator;
import dev.interbin.synthesis.LazyTrack;
import dev.interbin.synthesis.OneChannel;
import dev.interbin.synthesis.ResidualSound;
import dev.interbin.synthesis.Resynthesis;
import dev.interbin.synthesis.TrackList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;

/** Plays the source, its peaks or selected tracks, or the residual. */
public final class Playback {
    /** However loud the generator's list is, it is scaled so that its tones add up to no more than this. */
    private static final double SAFE_AMPLITUDE = 0.1;

    /** What is played. */
    public enum Part {
        ORIGINAL,
        PEAKS,
        RESIDUAL
    }

    public final ObjectProperty<Part> part = new SimpleObjectProperty<>(Part.ORIGINAL);
    public final BooleanProperty loops = new SimpleBooleanProperty(true);

    /** Whether the cursor moves while the generator plays. The generator's magnitudes never change, but its phases do. */
    public final BooleanProperty followsGenerator = new SimpleBooleanProperty();

    /** From 0 to 1. */
    public final DoubleProperty volume = new SimpleDoubleProperty(1);

    private final Settings settings;
    private final SelectionState selection;
    private final Messages messages;
    private final SoundSystem sound;
    private final BackgroundTask opener;
    private final ReadOnlyBooleanWrapper playing = new ReadOnlyBooleanWrapper();
    private final ReadOnlyObjectWrapper<List<PartialTrack>> tracks = new ReadOnlyObjectWrapper<>(List.of());
    private Optional<Player> player = Optional.empty();

    public Playback(Settings settings, SelectionState selection, Messages messages, Tasks tasks, SoundSystem sound) {
        this.settings = settings;
        this.selection = selection;
        this.messages = messages;
        this.sound = sound;
        this.opener = tasks.create("playback");
        selection.observe(UiSelection::source).addListener((property, before, now) -> {
            Function<Source, List<Object>> format =
                    source -> List.of(source.kind(), source.recording().sampleRateHz());
            // The generator plays on while its tones are edited.
            if (now.orElseThrow().kind() == Source.Kind.GENERATOR
                    && before.map(format).equals(now.map(format))) {
                update();
            } else {
                stop();
            }
        });
        Ui.onChange(this::update, part, settings.analysis, selection.observe(UiSelection::channel));
        Ui.onChange(() -> player.ifPresent(open -> open.setGain(gain())), volume);
        Ui.onChange(this::restart, selection.observe(UiSelection::range), settings.output, loops);
    }

    public ReadOnlyBooleanProperty playing() {
        return playing.getReadOnlyProperty();
    }

    /** Plays these tracks instead of the peaks. An empty list switches back to the original sound. */
    public void selectTracks(List<PartialTrack> selected) {
        if (!selected.equals(tracks.get())) {
            if (selected.isEmpty()) {
                part.set(Part.ORIGINAL);
            }
            tracks.set(selected);
            update();
        }
    }

    ReadOnlyObjectProperty<List<PartialTrack>> tracks() {
        return tracks.getReadOnlyProperty();
    }

    /** If sound is playing, continues it from the cursor. */
    public void restart() {
        if (playing.get()) {
            start();
        }
    }

    public void start() {
        stop();
        selection.source().ifPresent(source -> {
            try {
                open(source, audible(source));
            } catch (Problem e) {
                messages.fail(e);
            }
        });
    }

    private void open(Source source, Recording audible) {
        boolean endless = source.kind() == Source.Kind.GENERATOR;
        double rate = audible.sampleRateHz();
        boolean atEnd = selection.centreSeconds() > source.endSeconds() - selection.frameSeconds();
        double resume = atEnd
                ? source.startSeconds()
                : Math.max(source.startSeconds(), selection.centreSeconds() - selection.frameSeconds() / 2);
        Optional<Span> range = selection.range();
        long from = endless ? 0 : Math.round(rate * range.map(Span::fromSeconds).orElse(resume));
        long to = range.map(span -> Math.round(rate * span.toSeconds())).orElse(Long.MAX_VALUE);
        boolean looped = loops.get() && range.isPresent();
        String device = settings.output.get();
        playing.set(true);
        opener.submit(
                listener -> Player.open(sound, device, audible, from, to, looped),
                opened -> {
                    player = Optional.of(opened);
                    opened.setGain(gain());
                    opened.play();
                },
                failure -> {
                    stop();
                    messages.fail(failure);
                });
    }

    private Recording audible(Source source) throws Problem {
        Recording recording = source.recording();
        if (recording instanceof Generator generator && (tracks.get().isEmpty() || part.get() == Part.ORIGINAL)) {
            return generator.endless();
        }
        if (part.get() != Part.ORIGINAL) {
            Recording found = tracks.get().isEmpty()
                    ? new Resynthesis(recording, selection.channel(), settings.analysis.get())
                    : new TrackList(
                                    recording.name(),
                                    List.of(tracks.get().stream()
                                            .map(LazyTrack::of)
                                            .toList()),
                                    OptionalInt.empty())
                            .sound(recording.sampleRateHz(), recording.end());
            return part.get() == Part.PEAKS ? found : new ResidualSound(recording, selection.channel(), found);
        }
        return selection.channel().equals(ChannelChoice.MIX)
                ? source.recording()
                : new OneChannel(source.recording(), selection.channel());
    }

    private double gain() {
        double scale = selection
                .source()
                .map(source -> source.recording() instanceof Generator generator
                        ? SAFE_AMPLITUDE / Math.max(0.5, generator.summedLevel())
                        : 1.0)
                .orElse(1.0);
        return volume.get() * volume.get() * scale;
    }

    private void update() {
        player.ifPresent(open -> selection.source().ifPresent(source -> {
            try {
                open.setGain(gain());
                open.setSource(audible(source));
            } catch (Problem e) {
                stop();
                messages.fail(e);
            }
        }));
    }

    /** Moves the cursor to what is being audible. The generator plays without end, so there the cursor wraps around. */
    void follow() {
        player.ifPresent(open -> {
            Source source = selection.source().orElseThrow();
            double seconds = open.position() / source.recording().sampleRateHz();
            if (!open.isRunning()) {
                stop();
                open.failure().ifPresent(messages::fail);
            } else if (source.kind() != Source.Kind.GENERATOR) {
                selection.moveTo(seconds);
            } else if (followsGenerator.get()) {
                double period = Math.max(1, Math.floor(source.endSeconds() - selection.frameSeconds()));
                selection.moveTo(selection.frameSeconds() / 2 + seconds % period);
            }
        });
    }

    public void stop() {
        opener.cancel();
        player.ifPresent(Player::close);
        player = Optional.empty();
        playing.set(false);
    }
}
