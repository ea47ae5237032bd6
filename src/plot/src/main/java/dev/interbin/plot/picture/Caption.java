package dev.interbin.plot.picture;

import dev.interbin.audio.Problem;
import dev.interbin.audio.Recording;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.plot.Digits;
import java.nio.file.Path;
import java.util.OptionalDouble;

/** The line over a saved picture that says what it shows. */
public final class Caption {
    private Caption() {}

    public static String of(Recording recording, AnalysisSettings settings, OptionalDouble seconds) {
        return Problem.oneLine(shortName(recording))
                + (seconds.isPresent() ? " at " + Digits.fixed(seconds.getAsDouble(), 3) + " s" : "")
                + "  ·  " + Digits.plain(recording.sampleRateHz() / 1000) + " kHz  ·  frame " + settings.frameLength()
                + "  ·  "
                + settings.window().label() + "  ·  pad ×" + settings.padding();
    }

    /** Returns a recording's name without its folder. */
    public static String shortName(Recording recording) {
        return recording.file().map(Path::getFileName).map(Path::toString).orElse(recording.name());
    }
}
