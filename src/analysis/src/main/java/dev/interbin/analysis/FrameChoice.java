package dev.interbin.analysis;

import static dev.interbin.language.Text.tr;

import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Method;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;

/**
 * The user's frame settings. Each analysis chooses the unspecified ones to suit itself and the sound.
 *
 * @param settings the window, padding and methods, and the length and hop to fall back on
 * @param length how the frame length was specified
 * @param hop the hop, if one was given
 */
public record FrameChoice(AnalysisSettings settings, Length length, OptionalInt hop) {
    /** How the frame length was specified. */
    public enum Length {
        /** Not specified. */
        DEFAULT,
        /** As a number of samples. */
        GIVEN,
        /** To be chosen automatically for each sound. */
        AUTOMATIC
    }

    /** Returns a choice that fixes these settings, including the frame length and hop. */
    public static FrameChoice exactly(AnalysisSettings settings) {
        return new FrameChoice(settings, Length.GIVEN, OptionalInt.of(settings.hopSamples()));
    }

    public boolean isAutomatic() {
        return length == Length.AUTOMATIC;
    }

    /** Returns the settings for a sound. An automatic length comes from {@link AutoFrameLength}, and is reported. */
    public AnalysisSettings settingsFor(Driver driver) throws IOException {
        return isAutomatic()
                ? settings.withFrameLength(reported(AutoFrameLength.sharpest(driver.selection()), driver))
                : settings;
    }

    /** Returns {@code other} with the user's hop, if one was given. */
    public AnalysisSettings withGivenHop(AnalysisSettings other) {
        return hop.isPresent() ? other.withHopSamples(hop.getAsInt()) : other;
    }

    /** Reports an automatically chosen frame length to the user, and returns it. */
    public static int reported(int frameLength, Driver driver) {
        driver.listener()
                .notice(tr(
                        "chose a frame of {0} samples ({1} ms)",
                        frameLength,
                        new BigDecimal(String.format(
                                        Locale.ROOT,
                                        "%.3g",
                                        1000.0
                                                * frameLength
                                                / driver.recording().sampleRateHz()))
                                .toPlainString()));
        return frameLength;
    }

    /**
     * Returns the frame, hop and window for a report. {@code ownFrames} means that the analysis chooses any length or
     * hop that was not given, which is then listed as "auto".
     */
    public Map<String, Object> frameSettings(boolean ownFrames) {
        boolean known = length == Length.GIVEN || (length == Length.DEFAULT && !ownFrames);
        Map<String, Object> all = new LinkedHashMap<>();
        all.put("frame", known ? settings.frameLength() : "auto");
        all.put("hop", hop.isPresent() || (known && !ownFrames) ? settings.hopSamples() : "auto");
        all.put("window", settings.window().id());
        return all;
    }

    /** Returns {@link #frameSettings} plus the peak detection settings. */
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
