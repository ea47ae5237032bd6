package dev.interbin.analysis;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.ProgressListener;
import dev.interbin.audio.Recording;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Method;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;

/**
 * The frames that were asked for. What was left open, each analysis chooses to suit itself and the sound.
 *
 * @param settings the window, the padding, the methods, and the length and hop if nothing better is chosen
 * @param length how the frame length was asked for
 * @param hop the hop, if one was given
 */
public record FrameChoice(AnalysisSettings settings, Length length, OptionalInt hop) {
    /** How a frame length was asked for. */
    public enum Length {
        /** Not at all. */
        DEFAULT,
        /** As a number. */
        GIVEN,
        /** As the one that suits each sound. */
        AUTOMATIC
    }

    /** Returns the choice of exactly these settings. */
    public static FrameChoice exactly(AnalysisSettings settings) {
        return new FrameChoice(settings, Length.GIVEN, OptionalInt.of(settings.hopSamples()));
    }

    public boolean isAutomatic() {
        return length == Length.AUTOMATIC;
    }

    /** Returns the settings for a sound. An automatic length is the one at which it is sharpest, and is reported. */
    public AnalysisSettings settingsFor(Driver driver) throws IOException {
        return isAutomatic()
                ? settings.withFrameLength(reported(
                        AutoFrameLength.sharpest(driver.recording(), driver.job(settings)),
                        driver.recording(),
                        driver.listener()))
                : settings;
    }

    /** Returns other settings with the hop that was given, if one was. */
    public AnalysisSettings withGivenHop(AnalysisSettings other) {
        return hop.isPresent() ? other.withHopSamples(hop.getAsInt()) : other;
    }

    /** Tells the user of a frame length that was chosen automatically, and returns it. */
    public static int reported(int frameLength, Recording recording, ProgressListener listener) {
        BigDecimal millis = BigDecimal.valueOf(1000.0 * frameLength / recording.sampleRateHz())
                .round(new MathContext(3));
        listener.notice(tr(
                "chose a frame of {0} samples ({1} ms)",
                frameLength,
                millis.setScale(millis.scale() + 3 - millis.precision(), RoundingMode.UNNECESSARY)
                        .toPlainString()));
        return frameLength;
    }

    /** Returns the frames' settings for a report. With {@code ownFrames}, the analysis chooses whatever was not given. */
    public Map<String, Object> frameSettings(boolean ownFrames) {
        boolean known = length == Length.GIVEN || (length == Length.DEFAULT && !ownFrames);
        Map<String, Object> all = new LinkedHashMap<>();
        all.put("frame", known ? settings.frameLength() : "auto");
        all.put("hop", hop.isPresent() || (known && !ownFrames) ? settings.hopSamples() : "auto");
        all.put("window", settings.window().id());
        return all;
    }

    /** Returns those with the settings that decide the peaks. */
    public Map<String, Object> peakSettings(boolean ownFrames) {
        Map<String, Object> all = frameSettings(ownFrames);
        all.put("method", settings.methods().stream().map(Method::id).collect(Collectors.joining(",")));
        all.put("pad", settings.padding());
        all.put("threshold", settings.thresholdDbfs());
        all.put("max-peaks", settings.maxPeaks());
        all.put("noise-margin", Double.isFinite(settings.noiseMarginDb()) ? settings.noiseMarginDb() : "off");
        all.put("phase", settings.phaseInterpolation().id());
        return all;
    }
}
