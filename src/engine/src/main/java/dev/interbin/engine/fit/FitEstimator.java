package dev.interbin.engine.fit;

import dev.interbin.engine.Peak;
import dev.interbin.engine.Units;
import dev.interbin.engine.peaks.FrameSpectra;
import dev.interbin.engine.peaks.PeakEstimator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The method {@link dev.interbin.engine.Method#FIT}: a joint least-squares fit of all partials, which in white noise is
 * maximum likelihood. {@link JointFit} does the fitting; this class applies the threshold and the limit on the number
 * of peaks.
 */
public final class FitEstimator implements PeakEstimator {
    private @Nullable JointFit fit;

    @Override
    public List<Peak> estimate(FrameSpectra frame) {
        if (fit == null || fit.frameLength() != frame.length()) {
            fit = new JointFit(frame.settings(), frame.length());
        }
        List<Peak> peaks = fit.run(frame);
        double threshold = Units.toAmplitude(frame.settings().thresholdDbfs());
        peaks.removeIf(peak -> peak.amplitude() < threshold);
        peaks.sort(Comparator.comparingDouble(peak -> -peak.amplitude()));
        List<Peak> kept = new ArrayList<>(
                peaks.subList(0, Math.min(peaks.size(), frame.settings().maxPeaks())));
        kept.sort(Comparator.comparingDouble(Peak::bin));
        return kept;
    }
}
