package dev.interbin.engine.peaks;

import dev.interbin.engine.Evidence;
import dev.interbin.engine.Method;
import dev.interbin.engine.Peak;
import dev.interbin.engine.PeakFlag;
import dev.interbin.engine.PhaseInterpolation;
import dev.interbin.engine.dsp.ParabolicInterpolation;
import dev.interbin.engine.dsp.PercentileNoiseFloor;
import dev.interbin.engine.dsp.WindowedFft;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Quadratically interpolated FFT: each peak is the vertex of a parabola through three dB levels. */
public final class QifftEstimator implements PeakEstimator {
    private static final double CURVATURE_TOLERANCE = 0.15;
    /**
     * Noise changes the curvature by up to this many dB per bin squared, times the ratio of noise to peak amplitude.
     */
    private static final double CURVATURE_NOISE_DB = 30;

    private static final Set<PeakFlag> UNSTEADY = Set.of(PeakFlag.UNSTEADY);

    private @Nullable ParabolicPeakPicker search;

    @Override
    public List<Peak> estimate(FrameSpectra frame) {
        WindowedFft spectrum = frame.windowed();
        if (search == null || search.frameLength() != frame.length()) {
            search = new ParabolicPeakPicker(frame.settings(), frame.length(), spectrum.noiseBandwidthBins());
        }
        PercentileNoiseFloor floor = frame.noiseFloor();
        List<Peak> peaks = new ArrayList<>();
        for (PeakCandidate found : search.find(spectrum.power(), floor)) {
            Evidence.Parabola parabola = (Evidence.Parabola) found.evidence();
            double phase = phase(
                    spectrum, found.index(), parabola.offset(), frame.settings().phaseInterpolation());
            boolean unsteady = hasAbnormalCurvature(found, parabola.halfCurvatureDb(), search.lobe(), spectrum, floor);
            peaks.add(frame.peak(
                    Method.QIFFT, found.bin(), found.amplitude(), phase, unsteady ? UNSTEADY : Set.of(), parabola));
        }
        return peaks;
    }

    /** Tells whether the curvature differs from that of the window's main lobe by more than noise explains. */
    private static boolean hasAbnormalCurvature(
            PeakCandidate peak,
            double curvature,
            MainLobeShape lobe,
            WindowedFft spectrum,
            PercentileNoiseFloor floor) {
        double excess = Math.max(
                curvature - lobe.flattestDb() * (1 - CURVATURE_TOLERANCE),
                lobe.sharpestDb() * (1 + CURVATURE_TOLERANCE) - curvature);
        double perBin = excess * spectrum.padding() * spectrum.padding();
        double noiseThatExplainsIt = peak.amplitude() * perBin / CURVATURE_NOISE_DB;
        return perBin > 0.1 && floor.isBelow(noiseThatExplainsIt * noiseThatExplainsIt, peak.bin());
    }

    private static double phase(WindowedFft spectrum, int k, double offset, PhaseInterpolation how) {
        return switch (how) {
            case LINEAR ->
                spectrum.phase(k) + Math.abs(offset) * phaseDifference(spectrum, k, offset < 0 ? k - 1 : k + 1);
            case QUADRATIC ->
                spectrum.phase(k)
                        + ParabolicInterpolation.valueAt(
                                phaseDifference(spectrum, k, k - 1), 0, phaseDifference(spectrum, k, k + 1), offset);
            case COMPLEX ->
                Math.atan2(
                        ParabolicInterpolation.valueAt(
                                spectrum.imaginary(k - 1), spectrum.imaginary(k), spectrum.imaginary(k + 1), offset),
                        ParabolicInterpolation.valueAt(
                                spectrum.real(k - 1), spectrum.real(k), spectrum.real(k + 1), offset));
        };
    }

    /** Returns the phase of bin {@code to} minus that of bin {@code from}, wrapped to ±π. */
    private static double phaseDifference(WindowedFft spectrum, int from, int to) {
        return Math.atan2(
                spectrum.imaginary(to) * spectrum.real(from) - spectrum.real(to) * spectrum.imaginary(from),
                spectrum.real(to) * spectrum.real(from) + spectrum.imaginary(to) * spectrum.imaginary(from));
    }
}
