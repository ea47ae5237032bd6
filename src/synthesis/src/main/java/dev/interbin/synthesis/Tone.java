package dev.interbin.synthesis;

import dev.interbin.engine.Peak;
import dev.interbin.engine.SpectralPoint;
import java.util.List;

/**
 * A sinusoid at one instant, with its decay and glide.
 *
 * @param point its frequency, amplitude and phase
 * @param decayDbPerSecond how fast its level falls
 * @param glideHzPerSecond how fast its frequency rises
 */
public record Tone(SpectralPoint point, double decayDbPerSecond, double glideHzPerSecond) {
    static Tone of(Peak peak) {
        return new Tone(
                new SpectralPoint(peak.frequencyHz(), peak.amplitude(), peak.phaseRad()),
                peak.decayDbPerSecond().orElse(0),
                peak.glideHzPerSecond().orElse(0));
    }

    /** Synthesises a frame from its peaks, each with its decay and glide. Phases refer to the frame's centre. */
    public static double[] sum(List<Peak> peaks, int frameLength, double rateHz) {
        double[] frame = new double[frameLength];
        int centre = frameLength / 2;
        peaks.forEach(peak -> Oscillator.add(of(peak), -centre / rateHz, rateHz, frame, frameLength));
        return frame;
    }

    public boolean moves() {
        return decayDbPerSecond != 0 || glideHzPerSecond != 0;
    }
}
