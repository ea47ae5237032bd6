package dev.interbin.desktop.playback;

import dev.interbin.analysis.Span;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.Problem;
import dev.interbin.audio.Recording;
import dev.interbin.audio.device.Player;
import dev.interbin.audio.device.SoundSystem;
import dev.interbin.desktop.background.BackgroundTask;
import dev.interbin.desktop.frame.Session;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.source.Source;
import dev.interbin.desktop.source.Sources;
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
import javafx.beans.value.ObservableValue;

/** Plays the source, its peaks or selected tracks, or the residual. */
public final class Playback implements AutoCloseable {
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

    /** Whether the frame moves on while the generator plays. Its spectrum is the same all along, but not its phases. */
    public final BooleanProperty followsGenerator = new SimpleBooleanProperty();

    /** From 0 to 1. */
    public final DoubleProperty volume = new SimpleDoubleProperty(1);

    private final Settings settings;
    private final Sources sources;
    private final Session session;
    private final Messages messages;
    private final SoundSystem sound;
    private final BackgroundTask opener;
    private final ReadOnlyBooleanWrapper playing = new ReadOnlyBooleanWrapper();
    private final ReadOnlyObjectWrapper<List<PartialTrack>> tracks = new ReadOnlyObjectWrapper<>(List.of());
    private Optional<Player> player = Optional.empty();

    public Playback(Settings settings, Sources sources, Session session, Messages messages, SoundSystem sound) {
        this.settings = settings;
        this.sources = sources;
        this.session = session;
        this.messages = messages;
        this.sound = sound;
        this.opener = new BackgroundTask("playback", messages);
        sources.current().addListener((property, before, now) -> {
            Function<Source, List<Object>> format =
                    source -> List.of(source.kind(), source.recording().sampleRateHz());
            if (sources.is(Source.Kind.GENERATOR) && before.map(format).equals(now.map(format))) {
                update();
            } else {
                stop();
            }
        });
        for (ObservableValue<?> cause : List.of(part, settings.analysis, session.channel)) {
            cause.addListener((property, before, now) -> update());
        }
        volume.addListener((property, before, now) -> player.ifPresent(open -> open.setGain(gain())));
        session.range.addListener((property, before, now) -> restart());
        settings.output.addListener((property, before, now) -> restart());
        loops.addListener((property, before, now) -> restart());
    }

    public ReadOnlyBooleanProperty playing() {
        return playing.getReadOnlyProperty();
    }

    /** Lets these tracks take the place of the peaks. With none again, the original is heard. */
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

    /** Goes on from the chosen frame, if it is playing. */
    public void restart() {
        if (playing.get()) {
            start();
        }
    }

    public void start() {
        stop();
        sources.current().get().ifPresent(source -> {
            try {
                open(source, heard(source));
            } catch (Problem e) {
                messages.fail(e);
            }
        });
    }

    private void open(Source source, Recording heard) {
        boolean endless = source.kind() == Source.Kind.GENERATOR;
        double rate = heard.sampleRateHz();
        boolean atEnd = session.centreSeconds() > source.endSeconds() - session.frameSeconds();
        double resume = atEnd
                ? source.startSeconds()
                : Math.max(source.startSeconds(), session.centreSeconds() - session.frameSeconds() / 2);
        Optional<Span> range = session.range.get();
        long from = endless ? 0 : Math.round(rate * range.map(Span::fromSeconds).orElse(resume));
        long to = range.map(span -> Math.round(rate * span.toSeconds())).orElse(Long.MAX_VALUE);
        boolean looped = loops.get() && range.isPresent();
        String device = settings.output.get();
        playing.set(true);
        opener.submit(
                listener -> Player.open(sound, device, heard, from, to, looped),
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

    private Recording heard(Source source) throws Problem {
        Recording recording = source.recording();
        if (recording instanceof Generator generator && (tracks.get().isEmpty() || part.get() == Part.ORIGINAL)) {
            return generator.endless();
        }
        if (part.get() != Part.ORIGINAL) {
            Recording found = tracks.get().isEmpty()
                    ? new Resynthesis(recording, session.channel.get(), settings.analysis.get())
                    : new TrackList(
                                    recording.name(),
                                    List.of(tracks.get().stream()
                                            .map(LazyTrack::of)
                                            .toList()),
                                    OptionalInt.empty())
                            .sound(recording.sampleRateHz(), recording.end());
            return part.get() == Part.PEAKS ? found : new ResidualSound(recording, session.channel.get(), found);
        }
        return session.channel.get().equals(ChannelChoice.MIX)
                ? source.recording()
                : new OneChannel(source.recording(), session.channel.get());
    }

    private double gain() {
        double scale = sources.current()
                .get()
                .map(source -> source.recording() instanceof Generator generator
                        ? SAFE_AMPLITUDE / Math.max(0.5, generator.summedLevel())
                        : 1.0)
                .orElse(1.0);
        return volume.get() * volume.get() * scale;
    }

    private void update() {
        player.ifPresent(open -> sources.current().get().ifPresent(source -> {
            try {
                open.setGain(gain());
                open.setSource(heard(source));
            } catch (Problem e) {
                stop();
                messages.fail(e);
            }
        }));
    }

    /** Moves the plots to what is being heard. The generator goes on for ever, so its frames go round. */
    void follow() {
        player.ifPresent(open -> {
            if (!open.isRunning()) {
                stop();
                open.failure().ifPresent(messages::fail);
            } else if (sources.is(Source.Kind.GENERATOR)) {
                sources.current().get().filter(source -> followsGenerator.get()).ifPresent(source -> {
                    double round = Math.max(1, Math.floor(source.endSeconds() - session.frameSeconds()));
                    session.moveTo(session.frameSeconds() / 2
                            + (open.position() / source.recording().sampleRateHz()) % round);
                });
            } else {
                sources.current()
                        .get()
                        .ifPresent(source -> session.moveTo(
                                open.position() / source.recording().sampleRateHz()));
            }
        });
    }

    public void stop() {
        opener.cancel();
        player.ifPresent(Player::close);
        player = Optional.empty();
        playing.set(false);
    }

    @Override
    public void close() {
        stop();
        opener.close();
    }
}
