package dev.interbin.engine.peaks;

import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Evidence;
import dev.interbin.engine.Units;
import dev.interbin.engine.transform.Transform;
import java.util.List;

/** Finds the peaks of a windowed power spectrum and puts a parabola through each. */
public final class ParabolaSearch {
    private final int frameLength;
    private final int padding;
    private final MainLobe lobe;
    private final Gate gate;
    private final double mostRiseDb;

    public ParabolaSearch(AnalysisSettings settings, int frameLength, double noiseBandwidthBins) {
        this.frameLength = frameLength;
        this.padding = settings.padding();
        this.lobe = MainLobe.of(settings.window(), padding, frameLength);
        this.gate =
                new Gate(settings, new LeakageEnvelope(settings.window(), frameLength), padding, noiseBandwidthBins);
        // No sinusoid lies further above its largest bin; a neighbour near a null would throw the vertex far higher.
        this.mostRiseDb = 2 * lobe.scallopDb() + 0.1;
    }

    MainLobe lobe() {
        return lobe;
    }

    int frameLength() {
        return frameLength;
    }

    /** Returns the peaks that pass the gate, by rising frequency, each with an {@link Evidence.Parabola}. */
    public List<Candidate> find(double[] power, NoiseFloor floor) {
        List<Candidate> maxima = gate.search(power, floor, Units.toAmplitude(mostRiseDb), k -> interpolate(power, k));
        return gate.admit(maxima, power, floor);
    }

    private Candidate interpolate(double[] power, int k) {
        Vertex vertex = Vertex.of(power[k - 1], power[k], power[Transform.fold(k + 1, frameLength * padding)]);
        double amplitude = Math.sqrt(power[k]) * Units.toAmplitude(Math.min(vertex.riseDb(), mostRiseDb));
        // At Nyquist a tone and its image are one and the same.
        boolean nyquist = k == power.length - 1;
        return new Candidate(
                k,
                (k + vertex.offset()) / padding,
                nyquist ? amplitude / 2 : amplitude,
                new Evidence.Parabola(k, vertex.offset(), vertex.halfCurvatureDb()));
    }
}
