package dev.interbin.analysis;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.Recording;
import dev.interbin.engine.Analyser;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Method;
import dev.interbin.engine.Peak;
import dev.interbin.engine.Window;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Detects that a frame is too short to resolve a sound's partials, by comparing it with longer frames at the same time.
 */
public final class ResolutionCheck {
    /** At this spacing the main lobes of a Hann window no longer overlap. */
    private static final int RESOLVED_BINS = 4;

    /** In the longer frame, closer peaks are ripples of an unsteady sound rather than separate tones. */
    private static final int MIN_SPACING_BINS = 6;

    /** Closer peaks are usually the sidebands of vibrato or tremolo. */
    private static final double MIN_GAP_HZ = 8;

    /** Only clear partials count as missed: this far above the noise, and within 30 dB of the strongest. */
    private static final double NOISE_MARGIN_DB = 20;

    private static final double MIN_RELATIVE_AMPLITUDE = 0.03;
    private static final double MIN_EXPLAINED_POWER = 0.8;
    private static final int MIN_MISSED = 3;
    private static final int MAX_FRAME = 1 << 18;

    private final Recording recording;
    private final Selection selection;
    private final AnalysisSettings settings;
    private final long centre;

    private ResolutionCheck(Selection selection, AnalysisSettings settings) {
        this.recording = selection.recording();
        this.selection = selection;
        this.settings = settings;
        Span span = selection.span();
        double end = span.isOneFrame() ? span.toSeconds() : Math.min(span.toSeconds(), recording.endSeconds());
        this.centre = recording.sampleAt((span.fromSeconds() + end) / 2);
    }

    /** Returns a notice if the most accurate method merges steady partials in the middle of the span. */
    public static Optional<String> notice(Selection selection, AnalysisSettings settings) throws IOException {
        int length = settings.frameLength();
        ResolutionCheck check = new ResolutionCheck(selection, settings);
        if (check.isExplained()) {
            return Optional.empty();
        }
        for (int longer = 4; longer <= 16 && length <= MAX_FRAME / longer; longer *= 4) {
            OptionalDouble gapHz = check.unresolvedSpacingHz(longer * length);
            if (gapHz.isPresent()) {
                return Optional.of(tr(
                        "partials {0} Hz apart are too close for a frame of {1} to separate; a frame of {2} would do",
                        Math.round(gapHz.getAsDouble()),
                        length,
                        2
                                * Integer.highestOneBit(
                                        (int) (RESOLVED_BINS * check.recording.sampleRateHz() / gapHz.getAsDouble()))));
            }
        }
        return Optional.empty();
    }

    /** Tells whether unflagged peaks account for most of the frame's power, so that no longer frame need be tried. */
    private boolean isExplained() throws IOException {
        AnalysisSettings hann = settings.withWindow(Window.HANN).withPadding(2).withMethods(Method.QIFFT);
        double[] frame = read(settings.frameLength()).orElse(null);
        if (frame == null) {
            return true;
        }
        double[] window = Window.HANN.coefficients(frame.length);
        double power = 0;
        for (int n = 0; n < frame.length; n++) {
            power += 2 * window[n] * frame[n] * frame[n] / frame.length;
        }
        double explained = 0;
        for (Peak peak : new Analyser(hann).peaks(frame, 0, recording.sampleRateHz())) {
            explained += peak.flags().isEmpty() ? peak.amplitude() * peak.amplitude() / 2 : 0;
        }
        return explained >= MIN_EXPLAINED_POWER * power;
    }

    /**
     * Returns the median spacing in Hz of the partials that only the longer frame resolves, if they make up at least a
     * quarter of the strong partials.
     */
    private OptionalDouble unresolvedSpacingHz(int longerLength) throws IOException {

        double minHz = Math.max(MIN_GAP_HZ, MIN_SPACING_BINS * recording.sampleRateHz() / longerLength);
        double maxHz = RESOLVED_BINS * recording.sampleRateHz() / settings.frameLength();
        List<Peak> seen = minHz > maxHz
                ? List.of()
                : peaks(AnalysisSettings.defaults()
                        .withFrameLength(longerLength)
                        .withThresholdDbfs(settings.thresholdDbfs())
                        .withNoiseMarginDb(NOISE_MARGIN_DB)
                        .withMaxPeaks(settings.maxPeaks())
                        .withMethods(Method.QIFFT));
        double strongest = seen.stream().mapToDouble(Peak::amplitude).max().orElse(0);
        List<Peak> strong = seen.stream()
                .filter(peak -> peak.amplitude() > MIN_RELATIVE_AMPLITUDE * strongest)
                .toList();
        List<Peak> close = strong.stream()
                .filter(peak ->
                        peak.flags().isEmpty() && distanceHz(peak, seen) > minHz && distanceHz(peak, strong) < maxHz)
                .toList();
        int enough = Math.max(MIN_MISSED, strong.size() / 4);
        if (close.size() < enough) {
            return OptionalDouble.empty();
        }
        List<Peak> found = peaks(settings.withMethods(settings.mostExactMethod().orElse(Method.QIFFT)));
        double[] gaps = close.stream()
                .filter(peak -> distanceHz(peak, found) > distanceHz(peak, strong) / 4)
                .mapToDouble(peak -> distanceHz(peak, strong))
                .sorted()
                .toArray();
        return gaps.length < enough ? OptionalDouble.empty() : OptionalDouble.of(gaps[gaps.length / 2]);
    }

    private static double distanceHz(Peak peak, List<Peak> others) {
        return others.stream()
                .filter(other -> !other.equals(peak))
                .mapToDouble(other -> Math.abs(other.frequencyHz() - peak.frequencyHz()))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private List<Peak> peaks(AnalysisSettings trial) throws IOException {
        return read(trial.frameLength())
                .map(frame -> new Analyser(trial).peaks(frame, 0, recording.sampleRateHz()))
                .orElse(List.of());
    }

    /** Reads a frame around the centre, or returns empty if it does not fit or has missing samples. */
    private Optional<double[]> read(int length) throws IOException {
        long first = Math.max(recording.start(), Math.min(centre - length / 2, recording.end() - length));
        return selection.monoReader().read(first, length);
    }
}
