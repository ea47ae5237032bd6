package dev.interbin.engine.peaks;

import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Evidence;
import dev.interbin.engine.Units;
import dev.interbin.engine.dsp.ParabolaVertex;
import dev.interbin.engine.dsp.PercentileNoiseFloor;
import dev.interbin.engine.dsp.WindowedFft;
import java.util.List;

/**
 * Finds the peaks of a windowed power spectrum that pass the {@link PeakGate}, and refines each by parabolic
 * interpolation.
 */
public final class ParabolicPeakPicker {

    private final int frameLength;
    private final int padding;
    private final MainLobeShape lobe;
    private final PeakGate gate;
    private final double maxRiseDb;

    public ParabolicPeakPicker(AnalysisSettings settings, int frameLength, double noiseBandwidthBins) {
        this.frameLength = frameLength;
        this.padding = settings.padding();
        this.lobe = MainLobeShape.of(settings.window(), padding, frameLength);
        this.gate = new PeakGate(
                settings, new LeakageEnvelope(settings.window(), frameLength), padding, noiseBandwidthBins);
        // Caps the vertex's height at more than any sinusoid needs. A neighbour near a null would otherwise put it far
        // too high.
        this.maxRiseDb = 2 * lobe.scallopDb() + 0.1;
    }

    MainLobeShape lobe() {
        return lobe;
    }

    int frameLength() {
        return frameLength;
    }

    /** Returns the peaks that pass the gate, by rising frequency, each with an {@link Evidence.Parabola}. */
    public List<PeakCandidate> find(double[] power, PercentileNoiseFloor floor) {
        List<PeakCandidate> maxima =
                gate.findCandidates(power, floor, Units.toAmplitude(maxRiseDb), k -> interpolate(power, k));
        return gate.rejectLeakage(maxima, power, floor);
    }

    private PeakCandidate interpolate(double[] power, int k) {
        ParabolaVertex vertex = ParabolaVertex.of(
                power[k - 1],
                power[k],
                power[WindowedFft.fold(k + 1, frameLength * padding)],
                MainLobeShape.MIN_NEIGHBOUR_RATIO);
        double amplitude = Math.sqrt(power[k]) * Units.toAmplitude(Math.min(vertex.riseDb(), maxRiseDb));
        // At Nyquist a tone coincides with its negative-frequency image, which doubles the bin.
        boolean nyquist = k == power.length - 1;
        return new PeakCandidate(
                k,
                (k + vertex.offset()) / padding,
                nyquist ? amplitude / 2 : amplitude,
                new Evidence.Parabola(k, vertex.offset(), vertex.halfCurvatureDb()));
    }
}
