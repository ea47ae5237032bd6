package dev.interbin.desktop.shell;

import dev.interbin.audio.device.SoundSystem;
import dev.interbin.desktop.export.Exports;
import dev.interbin.desktop.frame.Session;
import dev.interbin.desktop.generator.Tones;
import dev.interbin.desktop.messages.DefectLog;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.meter.MeterParts;
import dev.interbin.desktop.playback.DisplayedFrame;
import dev.interbin.desktop.playback.Playback;
import dev.interbin.desktop.playback.Transport;
import dev.interbin.desktop.profiles.Profiles;
import dev.interbin.desktop.settings.Profile;
import dev.interbin.desktop.settings.ScopeSettings;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.settings.SettingsStore;
import dev.interbin.desktop.source.Sources;
import dev.interbin.desktop.spectrogram.Tracks;
import dev.interbin.desktop.spectrum.Comparisons;
import dev.interbin.desktop.spectrum.SpectrumNavigation;
import dev.interbin.desktop.timeline.SpectrogramFeed;
import dev.interbin.desktop.timeline.TimelineModel;
import dev.interbin.desktop.tuner.Tuner;
import dev.interbin.plot.Axis;
import dev.interbin.plot.PlotOption;
import dev.interbin.plot.spectrum.Viewport;
import dev.interbin.synthesis.Preset;
import java.nio.file.Path;

/** Makes the features' models, hands each what it needs, and closes them. Only the shell knows it. */
public final class Workbench implements AutoCloseable {
    private final SettingsStore store;
    private final Settings settings;
    private final Messages messages;
    private final Sources sources;
    private final Session session;
    private final SpectrumNavigation focus;
    private final TimelineModel timeline;
    private final Comparisons comparisons;
    private final SpectrogramFeed spectrogram;
    private final Tracks tracks;
    private final Tuner tuner;
    private final MeterParts meter;
    private final Tones tones;
    private final Playback playback;
    private final Transport transport;
    private final DisplayedFrame reading;
    private final Exports exports;
    private final Profiles profiles;
    private final SoundSystem sound;

    public Workbench(Path settingsPath, SoundSystem sound) {
        this.sound = sound;
        settings = new Settings();
        messages = new Messages(new DefectLog(settingsPath.resolveSibling("errors.log")));
        store = new SettingsStore(settingsPath, settings, messages);
        sources = new Sources(settings, messages, sound);
        session = new Session(settings, sources, messages);
        focus = new SpectrumNavigation(settings, session);
        timeline = new TimelineModel(settings, sources, session, messages);
        comparisons = new Comparisons(settings, sources, session, messages);

        tones = new Tones(
                settings,
                sources,
                session,
                messages,
                preset -> preset.ifPresentOrElse(this::showPreset, focus::fitNext));
        playback = new Playback(settings, sources, session, messages, sound);
        spectrogram = new SpectrogramFeed(settings, sources, session, messages, timeline.time(), timeline.frequency());
        tracks = new Tracks(settings, sources, session, messages, timeline, playback);
        tuner = new Tuner(sources, session, messages, playback.playing());
        meter = MeterParts.of(settings, sources, session, messages, sound);
        transport = new Transport(sources, session, playback);
        transport.afterEachLiveFrame(timeline::followLive);
        reading = new DisplayedFrame(sources, session, playback, transport);
        exports = new Exports(settings, sources, session, messages);
        profiles = new Profiles(settings, messages, this::asProfile, () -> {
            focus.refit();
            timeline.reset();
        });
    }

    private void showPreset(Preset preset) {
        focus.showNext(Axis.linear(preset.fromHz(), preset.toHz()));
        if (Preset.FIGURES.contains(preset) && !settings.view.get().equals("Scope")) {
            settings.scope.picture.set(ScopeSettings.Picture.FLOWER);
            settings.view.set("Scope");
        }
    }

    private Profile asProfile(String name) {
        return Profile.of(
                name,
                settings,
                settings.view.get().equals("Spectrogram")
                        ? timeline.zoomedFrequency()
                        : focus.zoomed().map(Viewport::frequency),
                focus.zoomed()
                        .filter(axes -> settings.style.get().has(PlotOption.DECIBELS))
                        .map(Viewport::level));
    }

    Profiles profiles() {
        return profiles;
    }

    SoundSystem sound() {
        return sound;
    }

    public Settings settings() {
        return settings;
    }

    public Messages messages() {
        return messages;
    }

    public Sources sources() {
        return sources;
    }

    public Session session() {
        return session;
    }

    public SpectrumNavigation focus() {
        return focus;
    }

    public TimelineModel timeline() {
        return timeline;
    }

    public Comparisons comparisons() {
        return comparisons;
    }

    public SpectrogramFeed spectrogram() {
        return spectrogram;
    }

    public Tracks tracks() {
        return tracks;
    }

    public Tuner tuner() {
        return tuner;
    }

    public MeterParts meter() {
        return meter;
    }

    public Tones tones() {
        return tones;
    }

    public Playback playback() {
        return playback;
    }

    public Transport transport() {
        return transport;
    }

    public DisplayedFrame reading() {
        return reading;
    }

    public Exports exports() {
        return exports;
    }

    @Override
    public void close() {
        transport.close();
        exports.close();
        playback.close();
        tones.close();
        meter.close();
        tuner.close();
        tracks.close();
        spectrogram.close();
        comparisons.close();
        timeline.close();
        session.close();
        sources.close();
        store.close();
    }
}
