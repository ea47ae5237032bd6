package dev.interbin.engine.peaks;

import dev.interbin.engine.Evidence;
import dev.interbin.engine.Method;
import dev.interbin.engine.Peak;
import dev.interbin.engine.Units;
import dev.interbin.engine.dsp.WindowedFft;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The baseline method: each peak is the largest unpadded bin, with no interpolation. */
public final class BinEstimator implements PeakEstimator {
    private @Nullable ParabolicPeakPicker search;

    @Override
    public List<Peak> estimate(FrameSpectra frame) {
        WindowedFft spectrum = frame.windowed();
        if (search == null || search.frameLength() != frame.length()) {
            search = new ParabolicPeakPicker(
                    frame.settings().withPadding(1), frame.length(), spectrum.noiseBandwidthBins());
        }
        double[] power = new double[frame.length() / 2 + 1];
        Arrays.setAll(power, k -> spectrum.power()[k * spectrum.padding()]);
        double threshold = Units.toAmplitude(frame.settings().thresholdDbfs());
        List<Peak> peaks = new ArrayList<>();
        for (PeakCandidate found : search.find(power, frame.noiseFloor())) {
            int k = found.index();
            double amplitude = Math.sqrt(power[k]) / (2 * k == frame.length() ? 2 : 1);
            if (amplitude >= threshold) {
                peaks.add(frame.peak(
                        Method.BIN,
                        k,
                        amplitude,
                        spectrum.phase(k * spectrum.padding()),
                        Set.of(),
                        new Evidence.SingleBin(k)));
            }
        }
        return peaks;
    }
}
