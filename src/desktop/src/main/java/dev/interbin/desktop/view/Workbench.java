package dev.interbin.desktop.view;

import dev.interbin.audio.device.SoundSystem;
import dev.interbin.desktop.background.Tasks;
import dev.interbin.desktop.calibration.Microphones;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.export.Exports;
import dev.interbin.desktop.frame.CurrentFrame;
import dev.interbin.desktop.frame.SpectrumNavigation;
import dev.interbin.desktop.generator.Tones;
import dev.interbin.desktop.markers.Markers;
import dev.interbin.desktop.messages.DefectLog;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.pins.Pins;
import dev.interbin.desktop.playback.DisplayedFrame;
import dev.interbin.desktop.playback.InputMonitor;
import dev.interbin.desktop.playback.Playback;
import dev.interbin.desktop.playback.Transport;
import dev.interbin.desktop.selection.SelectionState;
import dev.interbin.desktop.selection.UiSelection;
import dev.interbin.desktop.send.Sender;
import dev.interbin.desktop.send.SignalMeasurement;
import dev.interbin.desktop.settings.Folders;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.settings.SettingsStore;
import dev.interbin.desktop.source.ReferenceFile;
import dev.interbin.desktop.source.Sources;
import dev.interbin.desktop.takes.Takes;
import dev.interbin.desktop.timeline.TimelineModel;
import java.util.List;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;

/** The models that all views share. It needs no window, so models can be tested without one. */
public final class Workbench implements AutoCloseable {
    public final Settings settings = new Settings();
    public final SoundSystem sound;
    public final Messages messages;
    public final Tasks tasks;
    public final Sources sources;
    public final SelectionState selection;
    public final CurrentFrame frame;
    public final SpectrumNavigation navigation;
    public final TimelineModel timeline;
    public final Tones tones;
    public final Playback playback;
    public final Transport transport;
    public final DisplayedFrame displayed;
    public final Exports exports;
    public final Markers markers;
    public final Takes takes;
    public final InputMonitor monitor;
    public final ReferenceFile referenceFile;
    public final Pins pins;
    public final Sender sender;
    public final SignalMeasurement measurement;
    public final Microphones microphones;
    public final Folders folders;
    private final List<Object> viewModels;
    private final SettingsStore store;

    /** The views' models are created before the settings are loaded, so that they can declare settings of their own. */
    public Workbench(Folders folders, SoundSystem sound, List<Function<Workbench, Object>> modelFactories) {
        this.sound = sound;
        this.folders = folders;
        messages = new Messages(new DefectLog(folders.config().resolve("errors.log")));
        tasks = new Tasks(messages);
        sources = new Sources(settings, messages, tasks, sound, folders.data().resolve("places"));
        referenceFile = new ReferenceFile(messages, tasks, folders.data().resolve("places"));
        selection = new SelectionState(settings, sources, referenceFile);
        frame = new CurrentFrame(settings, selection, messages, tasks);
        navigation = new SpectrumNavigation(settings, frame);
        timeline = new TimelineModel(settings, selection, messages, tasks);
        tones = new Tones(settings, sources, frame, navigation, messages, tasks);
        playback = new Playback(settings, selection, messages, tasks, sound);
        transport = new Transport(sources, selection, playback);
        transport.afterEachLiveFrame(timeline::followLive);
        displayed = new DisplayedFrame(frame, transport);
        exports = new Exports(settings, sources, referenceFile, messages, tasks);
        markers = new Markers(sources, selection, transport, messages, tasks);
        takes = new Takes(folders.data().resolve("takes"), settings, sources, messages, tasks);
        monitor = new InputMonitor(settings, sources, transport, messages, tasks, sound);
        pins = new Pins(settings, selection, messages);
        sender = new Sender(settings, sources, selection, messages, tasks, sound);
        measurement = new SignalMeasurement(sources, selection, sender, messages);
        microphones = new Microphones(settings.registry, selection, messages, tasks);
        viewModels = modelFactories.stream().map(factory -> factory.apply(this)).toList();
        store = new SettingsStore(folders.settingsFile(), settings, messages, tasks);
        new PlaceKeeper(this);
        Ui.onChange(messages::dropStale, settings.view, selection.observe(UiSelection::inRange), exports.busy());
        takes.offerUnfinished();
    }

    /** Returns the model of a view. */
    public <M> M model(Class<M> type) {
        return viewModels.stream()
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst()
                .orElseThrow();
    }

    /** Holds whether the view of this name is the visible one. */
    public ObservableValue<Boolean> isVisible(String view) {
        return settings.view.map(view::equals);
    }

    @Override
    public void close() {
        transport.close();
        sources.close();
        tasks.close();
        referenceFile.close();
        store.close();
    }
}
