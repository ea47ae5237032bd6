package dev.interbin.analysis.pitch;

import dev.interbin.engine.music.Note;
import dev.interbin.engine.music.Tuning;
import java.util.Map;

/** Lists a tuning among a report's settings. */
public final class TuningSettings {
    private TuningSettings() {}

    /** Adds the tuning, keyed by its command-line option names, and returns the same map. */
    public static Map<String, Object> add(Tuning tuning, Map<String, Object> settings) {
        settings.put("a4", tuning.a4Hz());
        settings.put("temperament", tuning.temperament().id());
        settings.put("tonic", new Note(tuning.tonic(), 0).pitchClassName(false));
        settings.put("transpose", tuning.transposition());
        return settings;
    }
}
