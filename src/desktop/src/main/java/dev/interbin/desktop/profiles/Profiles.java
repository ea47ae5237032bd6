package dev.interbin.desktop.profiles;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.Problem;
import dev.interbin.desktop.controls.InvalidEntry;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.settings.Profile;
import dev.interbin.desktop.settings.Settings;
import java.util.List;
import java.util.function.Function;
import javafx.collections.ObservableMap;

/** Applies profiles, and keeps the user's own. A refusal is an {@link InvalidEntry} fit for the user. */
public final class Profiles {
    private static final int MAX_NAME_LENGTH = 60;

    private final Settings settings;
    private final Messages messages;
    private final Function<String, Profile> present;
    private final Runnable resetAxes;

    /** {@code present} gives the window's state under a name, and {@code resetAxes} undoes all zooming. */
    public Profiles(Settings settings, Messages messages, Function<String, Profile> present, Runnable resetAxes) {
        this.settings = settings;
        this.messages = messages;
        this.present = present;
        this.resetAxes = resetAxes;
    }

    ObservableMap<String, String> own() {
        return settings.profiles;
    }

    void apply(Profile profile) {
        List<String> faults = profile.applyTo(settings);
        resetAxes.run();
        messages.report(tr("Profile: {0}", Problem.oneLine(profile.name())));
        if (!faults.isEmpty()) {
            messages.notice(tr("this profile is damaged ({0}), so defaults stand in", String.join(", ", faults)));
        }
    }

    void save(String name) {
        String free = free(name);
        settings.profiles.put(free, present.apply(free).text());
    }

    void update(String name) {
        settings.profiles.put(name, present.apply(name).text());
    }

    void rename(String name, String wanted) {
        if (!wanted.strip().equals(name) && settings.profiles.containsKey(name)) {
            String free = free(wanted);
            settings.profiles.put(free, settings.profiles.remove(name));
        }
    }

    private String free(String wanted) {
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
