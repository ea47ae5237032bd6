package dev.interbin.plot.picture;

import dev.interbin.audio.Problem;
import dev.interbin.audio.Recording;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Window;
import dev.interbin.engine.meter.AverageSpectrum;
import dev.interbin.plot.Digits;
import dev.interbin.runs.meter.Curve;
import dev.interbin.runs.meter.Presentation;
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

    public static String of(Recording recording, Curve average, Window window) {
        AverageSpectrum spectrum = average.spectrum();
        Presentation shown = average.presentation();
        return Problem.oneLine(shortName(recording)) + "  ·  " + Digits.plain(recording.sampleRateHz() / 1000)
                + " kHz  ·  "
                + (shown.isBanded() ? "1/" + shown.perOctave() + " octave  ·  " : "") + "frame "
                + spectrum.frameLength() + " × "
                + spectrum.frames() + "  ·  " + window.label();
    }

    /** Returns a recording's name without its folder. */
    public static String shortName(Recording recording) {
        return recording.file().map(Path::getFileName).map(Path::toString).orElse(recording.name());
    }
}
