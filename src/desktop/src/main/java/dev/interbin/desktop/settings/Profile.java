package dev.interbin.desktop.settings;

import dev.interbin.plot.Axis;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The view, the analysis and the axes for a task.
 *
 * @param name what it is called
 * @param text its entries as in the settings file, separated by semicolons. What it leaves out is as for a new user, and what
 *     this version does not know is passed over
 */
public record Profile(String name, String text) {
    /** Those that come with the program. */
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
                    "view=Spectrum;frame=65536;frame-auto=false;threshold=-150;show.log-frequency=false;axis.hz=0 1000;axis.dbfs=-160 0"));

    /** Returns the settings as they are, with these axes to start from. */
    public static Profile of(String name, Settings settings, Optional<Axis> hz, Optional<Axis> dbfs) {
        Settings copy = new Settings();
        new Profile(name, textOf(settings)).applyTo(copy);
        copy.homeHz.set(hz.or(settings.homeHz::get));
        copy.homeDbfs.set(dbfs.or(settings.homeDbfs::get));
        return new Profile(name, textOf(copy));
    }

    private static String textOf(Settings settings) {
        return new SettingEntries(settings)
                .ofTask().stream()
                        .map(entry -> entry.key() + "=" + entry.get().get())
                        .collect(Collectors.joining(";"));
    }

    /** Returns the keys whose values could not be read; those are as for a new user too. */
    public List<String> applyTo(Settings settings) {
        Map<String, String> usual = parse(textOf(new Settings()));
        Map<String, String> own = parse(text);
        List<String> faults = new ArrayList<>();
        settings.restoreFrameLength();
        // Switched on again below, Auto then chooses afresh.
        settings.autoFrame.set(false);
        for (SettingEntries.Entry entry : new SettingEntries(settings).ofTask()) {
            String fallback = usual.getOrDefault(entry.key(), "");
            try {
                entry.set().accept(own.getOrDefault(entry.key(), fallback));
            } catch (IllegalArgumentException e) {
                faults.add(entry.key());
                entry.set().accept(fallback);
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
