package dev.interbin.desktop.settings;

import dev.interbin.plot.Axis;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The view, the analysis and the axes for a task.
 *
 * @param name what it is called
 * @param text its entries as in the settings file, separated by semicolons. A missing entry has its default, and an
 *     unknown one is ignored
 */
public record Profile(String name, String text) {
    static final String FREQUENCY_AXIS = "axis.hz";
    static final String LEVEL_AXIS = "axis.dbfs";

    /** The profiles that come with the program. */
    public static final List<Profile> SHIPPED = List.of(
            new Profile("Standard", "view=Spectrum"),
            new Profile(
                    "Voice",
                    "view=Spectrogram;frame=2048;frame-auto=false;show.log-frequency=false;axis.hz=0 5000;spectrogram.levels=-100 -10"),
            new Profile("Instrument tuning", "view=Tuner;frame=16384;frame-auto=false;scope.picture=flower"),
            new Profile("Bass", "view=Spectrum;frame=16384;frame-auto=false;pad=4;axis.hz=20 500"),
            new Profile(
                    "Distortion test",
                    "view=Meter;frame=32768;frame-auto=false;window=kaiser;methods=qifft,fit;threshold=-170;axis.hz=20 22000;axis.dbfs=-180 5"),
            new Profile(
                    "Mains hum",
                    "view=Spectrum;frame=65536;frame-seconds=1.4;frame-auto=false;threshold=-150;show.log-frequency=false;axis.hz=0 1000;axis.dbfs=-160 0"));

    /** Returns the current settings as a profile. Zoomed axes become the profile's initial axes. */
    public static Profile of(String name, Settings settings, Optional<Axis> hz, Optional<Axis> dbfs) {
        Map<String, String> texts = new TreeMap<>();
        entriesOf(settings).forEach(entry -> texts.put(entry.key(), entry.get().get()));
        hz.ifPresent(axis -> texts.put(FREQUENCY_AXIS, axis.min() + " " + axis.max()));
        dbfs.ifPresent(axis -> texts.put(LEVEL_AXIS, axis.min() + " " + axis.max()));
        return new Profile(
                name,
                texts.entrySet().stream()
                        .map(entry -> entry.getKey() + "=" + entry.getValue())
                        .collect(Collectors.joining(";")));
    }

    private static List<SettingRegistry.Entry> entriesOf(Settings settings) {
        return settings.registry.entries.stream()
                .filter(SettingRegistry.Entry::isInProfiles)
                .toList();
    }

    /** Applies the profile, and returns the keys whose values could not be read. Those get their defaults. */
    public List<String> applyTo(Settings settings) {
        Map<String, String> own = parse(text);
        List<String> faults = new ArrayList<>();
        settings.restoreFrameLength();
        // If the profile turns Auto on again, the length is then chosen afresh.
        settings.autoFrame.set(false);
        settings.frameSeconds.set(Optional.empty());
        for (SettingRegistry.Entry entry : entriesOf(settings)) {
            try {
                entry.set().accept(own.getOrDefault(entry.key(), entry.defaultText()));
            } catch (IllegalArgumentException e) {
                faults.add(entry.key());
                entry.set().accept(entry.defaultText());
            }
        }
        return faults;
    }

    private static Map<String, String> parse(String entries) {
        return Pattern.compile(";")
                .splitAsStream(entries)
                .map(entry -> entry.split("=", 2))
                .filter(pair -> pair.length == 2)
                .collect(Collectors.toMap(pair -> pair[0].strip(), pair -> pair[1].strip(), (first, last) -> last));
    }
}
