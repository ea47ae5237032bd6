package dev.interbin.desktop.playback;

import dev.interbin.analysis.Span;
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
import java.util.List;
import java.util.Optional;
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

    /** What the sinusoids are that {@link Part#PEAKS} plays, and that the residual lacks. */
    public enum Sinusoids {
        PEAKS,
        TRACKS,
        PARTIALS
    }

    public final ObjectProperty<Part> part = new SimpleObjectProperty<>(Part.ORIGINAL);
    public final BooleanProperty loops = new SimpleBooleanProperty(true);

    /** Whether the cursor moves while the generator plays. The generator's magnitudes never change, but its phases do. */
    public final BooleanProperty followsGenerator = new SimpleBooleanProperty();

    /** The speed of playback, from 0.25 to 1. The pitch stays the same. The generator always plays at full speed. */
    public final ObjectProperty<Double> speed = new SimpleObjectProperty<>(1.0);

    /** What is played in place of the source, while a view offers that. */
    public final ObjectProperty<Optional<HeardSound.Substitute>> substitute =
            new SimpleObjectProperty<>(Optional.empty());

    /** From 0 to 1. */
    public final DoubleProperty volume = new SimpleDoubleProperty(1);

    private final Settings settings;
    private final SelectionState selection;
    private final Messages messages;
    private final SoundSystem sound;
    private final BackgroundTask opener;
    private final ReadOnlyBooleanWrapper playing = new ReadOnlyBooleanWrapper();
    private List<PartialTrack> tracks = List.of();
    private final ReadOnlyObjectWrapper<Sinusoids> sinusoids = new ReadOnlyObjectWrapper<>(Sinusoids.PEAKS);
    private Optional<Player> player = Optional.empty();

    public Playback(Settings settings, SelectionState selection, Messages messages, Tasks tasks, SoundSystem sound) {
        this.settings = settings;
        this.selection = selection;
        this.messages = messages;
        this.sound = sound;
        this.opener = tasks.create("playback");
        selection.observe(UiSelection::source).addListener((property, before, now) -> {
            Function<Source, List<Object>> format =
                    source -> List.of(source.document(), source.recording().sampleRateHz());
            // Sound plays on while its tones or tracks are edited.
            if (before.map(format).equals(now.map(format))) {
                update();
            } else {
                stop();
            }
        });
        Ui.onChange(this::update, part, substitute, settings.analysis, selection.observe(UiSelection::channel));
        Ui.onChange(() -> player.ifPresent(open -> open.setGain(gain())), volume);
        Ui.onChange(this::restart, selection.observe(UiSelection::range), settings.output, loops, speed);
    }

    public ReadOnlyBooleanProperty playing() {
        return playing.getReadOnlyProperty();
    }

    /** Plays these tracks instead of the peaks. An empty list switches back to the original sound. */
    public void selectTracks(List<PartialTrack> selected) {
        select(selected, Sinusoids.TRACKS);
    }

    /** Does the same for the partials of a whole note. */
    public void selectPartials(List<PartialTrack> partials) {
        select(partials, Sinusoids.PARTIALS);
    }

    private void select(List<PartialTrack> selected, Sinusoids kind) {
        if (!selected.equals(tracks)) {
            if (selected.isEmpty()) {
                part.set(Part.ORIGINAL);
            }
            tracks = selected;
            sinusoids.set(selected.isEmpty() ? Sinusoids.PEAKS : kind);
            update();
        }
    }

    ReadOnlyObjectProperty<Sinusoids> sinusoids() {
        return sinusoids.getReadOnlyProperty();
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

        boolean atEnd = selection.centreSeconds() > source.endSeconds() - selection.frameSeconds();
        double resume = atEnd
                ? source.startSeconds()
                : Math.max(source.startSeconds(), selection.centreSeconds() - selection.halfFrameSeconds());
        Optional<Span> range = selection.range();
        long from = endless ? 0 : range.isPresent() ? heard().firstSample() : heard().sampleAt(resume);
        long to = heard().endSample();
        boolean looped = loops.get() && range.isPresent();
        String device = settings.output.get();
        source.document().markPlayed();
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
        if (recording instanceof Generator generator
                && heard().part() == Part.ORIGINAL
                && substitute.get().isEmpty()) {
            return generator.endless();
        }
        return heard().from(recording);
    }

    /** Returns what Play plays. There must be a source. */
    public HeardSound heard() {
        UiSelection now = selection.get().orElseThrow();
        boolean isGenerator = now.source().kind() == Source.Kind.GENERATOR;
        // The generator has no controls for the part and the speed, so those of the last file do not apply to it.
        return new HeardSound(
                now,
                isGenerator && tracks.isEmpty() ? Part.ORIGINAL : part.get(),
                sinusoids.get(),
                tracks,
                settings.analysis.get(),
                isGenerator ? 1 : speed.get(),
                substitute.get());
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

    /** Moves the cursor to what is being heard. The generator plays without end, so there the cursor wraps around. */
    void follow() {
        player.ifPresent(open -> {
            Source source = selection.source().orElseThrow();
            double seconds =
                    heard().speed() * open.position() / source.recording().sampleRateHz();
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

    /** Takes back {@link #selectTracks}, unless other tracks have been selected since. */
    public void withdrawTracks(List<PartialTrack> selected) {
        if (selected.equals(tracks)) {
            selectTracks(List.of());
        }
    }
}
