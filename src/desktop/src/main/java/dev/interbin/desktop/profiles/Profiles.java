package dev.interbin.desktop.profiles;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.Problem;
import dev.interbin.desktop.controls.InvalidEntry;
import dev.interbin.desktop.frame.SpectrumNavigation;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.settings.Profile;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.timeline.TimelineModel;
import dev.interbin.desktop.view.Workbench;
import dev.interbin.plot.Axis;
import dev.interbin.plot.PlotOption;
import dev.interbin.plot.spectrum.Viewport;
import java.util.List;
import java.util.Optional;
import javafx.collections.ObservableMap;

/** Applies profiles, and keeps the user's own. A name that cannot be used throws an {@link InvalidEntry}. */
public final class Profiles {
    private static final int MAX_NAME_LENGTH = 60;

    private final Settings settings;
    private final Messages messages;
    private final SpectrumNavigation navigation;
    private final TimelineModel timeline;

    public Profiles(Workbench bench) {
        settings = bench.settings;
        messages = bench.messages;
        navigation = bench.navigation;
        timeline = bench.timeline;
    }

    /** Returns the window's current state as the text of a profile, including the axes if they are zoomed. */
    private String currentText() {
        Optional<Axis> hz = settings.view.get().equals("Spectrogram")
                ? timeline.zoomedFrequency()
                : navigation.zoomed().map(Viewport::frequency);
        Optional<Axis> dbfs = navigation
                .zoomed()
                .filter(axes -> settings.shows(PlotOption.DECIBELS).get())
                .map(Viewport::level);
        return Profile.of("", settings, hz, dbfs).text();
    }

    ObservableMap<String, String> own() {
        return settings.profiles;
    }

    void apply(Profile profile) {
        List<String> faults = profile.applyTo(settings);
        navigation.refit();
        timeline.reset();
        messages.report(tr("Profile: {0}", Problem.oneLine(profile.name())));
        if (!faults.isEmpty()) {
            messages.notice(tr(
                    "this profile is damaged ({0}), so defaults are used for those entries",
                    String.join(", ", faults)));
        }
    }

    void save(String name) {
        settings.profiles.put(unusedName(name), currentText());
    }

    void update(String name) {
        settings.profiles.put(name, currentText());
    }

    void rename(String name, String wanted) {
        if (!wanted.strip().equals(name) && settings.profiles.containsKey(name)) {
            settings.profiles.put(unusedName(wanted), settings.profiles.remove(name));
        }
    }

    private String unusedName(String wanted) {
        String name = Problem.oneLine(wanted.strip());
        if (name.isEmpty() || name.length() > MAX_NAME_LENGTH) {
            throw new InvalidEntry(tr("give the profile a name of up to {0} letters", MAX_NAME_LENGTH));
        }
        if (settings.profiles.containsKey(name)
                || Profile.SHIPPED.stream()
                        .anyMatch(shipped -> tr(shipped.name()).equals(name))) {
            throw new InvalidEntry(tr("there is a profile called {0} already; choose another name", name));
        }
        return name;
    }
}
