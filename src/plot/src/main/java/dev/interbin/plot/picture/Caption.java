package dev.interbin.plot.picture;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.meter.AverageCurve;
import dev.interbin.analysis.meter.AverageDisplay;
import dev.interbin.audio.Problem;
import dev.interbin.audio.Recording;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Window;
import dev.interbin.engine.meter.AverageSpectrum;
import dev.interbin.plot.Digits;
import java.util.OptionalDouble;

/** The line over a saved picture that says what it shows. */
public final class Caption {
    private Caption() {}

    public static String of(Recording recording, AnalysisSettings settings, OptionalDouble seconds) {
        return tr(
                "{0}{1}  ·  {2} kHz  ·  frame {3}  ·  {4}  ·  pad ×{5}",
                Problem.oneLine(recording.shortName()),
                seconds.isPresent() ? tr(" at {0} s", Digits.fixed(seconds.getAsDouble(), 3)) : "",
                Digits.plain(recording.sampleRateHz() / 1000),
                settings.frameLength(),
                tr(settings.window().label()),
                settings.padding());
    }

    public static String of(Recording recording, AverageCurve average, Window window) {
        AverageSpectrum spectrum = average.spectrum();
        AverageDisplay shown = average.display();
        return tr(
                "{0}  ·  {1} kHz  ·  {2}frame {3} × {4}  ·  {5}",
                Problem.oneLine(recording.shortName()),
                Digits.plain(recording.sampleRateHz() / 1000),
                shown.isBanded() ? tr("1/{0} octave  ·  ", shown.perOctave()) : "",
                spectrum.frameLength(),
                spectrum.frames(),
                tr(window.label()));
    }
}
