package dev.interbin.desktop.tuner;

import dev.interbin.analysis.Driver;
import dev.interbin.analysis.Selection;
import dev.interbin.analysis.Span;
import dev.interbin.analysis.pitch.LivePitchCurve;
import dev.interbin.analysis.pitch.PitchCurve;
import dev.interbin.analysis.pitch.TunerReading;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.Problem;
import dev.interbin.audio.Recording;
import dev.interbin.audio.file.AudioFiles;
import dev.interbin.desktop.background.BackgroundTask;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.frame.Session;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.source.Source;
import dev.interbin.desktop.source.Sources;
import dev.interbin.engine.music.Company;
import dev.interbin.engine.music.Pitch;
import dev.interbin.engine.music.PitchRange;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;

/** The source's pitch curve and notes, and the reading at the cursor. It works only while its view is on show. */
public final class Tuner implements AutoCloseable {
    /** Chords and beats are listened for again after this much sound. */
    private static final double COMPANY_SECONDS = 0.15;

    final BooleanProperty active = new SimpleBooleanProperty();

    private final Sources sources;
    private final Session session;
    private final Messages messages;
    private final ObservableValue<Boolean> playing;
    private final BackgroundTask follower;
    private final BackgroundTask listener;
    private final ReadOnlyObjectWrapper<PitchCurve> take = new ReadOnlyObjectWrapper<>(PitchCurve.EMPTY);
    private final ReadOnlyObjectWrapper<Optional<TunerReading>> reading = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Company> company = new ReadOnlyObjectWrapper<>(Company.NONE);
    private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
    private Optional<LivePitchCurve> live = Optional.empty();
    private double askedSeconds = Double.NaN;
    private boolean stale = true;

    public Tuner(Sources sources, Session session, Messages messages, ObservableValue<Boolean> playing) {
        this.playing = playing;
        this.sources = sources;
        this.session = session;
        this.messages = messages;
        this.follower = new BackgroundTask("pitch", messages);
        this.listener = new BackgroundTask("company", messages);
        for (ObservableValue<?> cause : List.of(sources.current(), sources.live(), session.channel)) {
            cause.addListener((property, before, now) -> {
                stale = true;
                restart();
            });
        }
        active.addListener((property, before, now) -> restart());
        Ui.watch(this::follow, session.seconds(), session.shown());
    }

    /** A finished take is kept while the view is away, and anything else is dropped. */
    private void restart() {
        if (!stale && !busy.get() && live.isEmpty()) {
            follow();
            return;
        }
        follower.cancel();

        live = Optional.empty();
        forgetCompany();
        reading.set(Optional.empty());
        busy.set(false);
        stale = !active.get();
        take.set(PitchCurve.EMPTY);
        Recording recording = sources.current().get().map(Source::recording).orElse(null);
        // A new source may have fewer channels, and then the choice is about to change too.
        if (!active.get() || recording == null || session.channel.get().number() > recording.channels()) {
            return;
        }
        if (sources.live().get().isPresent()) {
            listen(recording);
        } else if (recording.end() > 0) {
            survey(recording);
        }
    }

    private void listen(Recording recording) {
        try {
            live = Optional.of(new LivePitchCurve(recording, session.channel.get()));
        } catch (Problem e) {
            messages.fail(e);
        }
    }

    private void survey(Recording recording) {
        ChannelChoice channel = session.channel.get();
        busy.set(true);
        follower.submit(
                (monitor, soFar) -> {
                    // With a reader of its own, it does not drag the cursor's back and forth through a compressed file.
                    try (AudioFiles.Handle hold = AudioFiles.handleTo(recording)) {
                        return PitchCurve.of(
                                new Driver(new Selection(hold.recording(), channel, Span.WHOLE), monitor),
                                PitchRange.DEFAULT,
                                soFar);
                    }
                },
                this::show,
                (PitchCurve whole) -> {
                    busy.set(false);
                    show(whole);
                },
                failure -> {
                    busy.set(false);
                    messages.fail(failure);
                });
    }

    private void follow() {
        if (!active.get()) {
            return;
        }
        live.ifPresentOrElse(
                growing -> follower.submit(monitor -> growing.update(), this::show, messages::fail),
                () -> show(take.get()));
    }

    private void show(PitchCurve now) {
        double seconds = live.isPresent() ? now.seconds(now.size()) : cursorSeconds();
        Optional<TunerReading> found = live.isPresent() ? TunerReading.atEnd(now) : TunerReading.at(now, seconds);
        if (Math.abs(seconds - askedSeconds) > Company.CHORD_SECONDS) {
            forgetCompany();
        }
        // At rest, any change is listened to; while sound runs, that would take too long.
        boolean moving = live.isPresent() || playing.getValue();
        boolean news = !(Math.abs(seconds - askedSeconds) < (moving ? COMPANY_SECONDS : 1e-9))
                || (!moving && !found.equals(reading.get()));
        take.set(now);
        reading.set(found);
        if (news) {
            askedSeconds = seconds;
            ChannelChoice channel = session.channel.get();
            sources.current()
                    .get()
                    .ifPresent(source -> listener.submit(
                            monitor -> TunerReading.company(source.recording(), channel, seconds, found),
                            company::set,
                            messages::fail));
        }
    }

    /** Returns the chosen time. Unlike a frame's centre it can lie right at the ends, however long the frame is. */
    double cursorSeconds() {
        return sources.current()
                .get()
                .map(source -> Math.max(
                        source.startSeconds(),
                        Math.min(
                                source.endSeconds() - Pitch.HOP_SECONDS,
                                session.seconds().get())))
                .orElse(0.0);
    }

    private void forgetCompany() {
        listener.cancel();
        askedSeconds = Double.NaN;
        company.set(Company.NONE);
    }

    public ReadOnlyObjectProperty<PitchCurve> take() {
        return take.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Optional<TunerReading>> reading() {
        return reading.getReadOnlyProperty();
    }

    /** Holds what else sounds there. It follows the reading by some milliseconds. */
    ReadOnlyObjectProperty<Company> company() {
        return company.getReadOnlyProperty();
    }

    /** Is true while a file is being followed to its end. */
    public ReadOnlyBooleanProperty busy() {
        return busy.getReadOnlyProperty();
    }

    @Override
    public void close() {
        follower.close();
        listener.close();
    }
}
