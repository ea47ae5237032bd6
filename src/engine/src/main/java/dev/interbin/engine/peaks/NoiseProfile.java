package dev.interbin.engine.peaks;

import dev.interbin.engine.dsp.PercentileNoiseFloor;

/**
 * The RMS noise in a frame's bins, at any frequency. It is a copy, and stays valid after the next frame has been
 * loaded.
 */
public final class NoiseProfile {
    private final double[] blockPowers;
    private final double binHz;
    private final double windowNoiseBins;

    public NoiseProfile(FrameSpectra frame) {
        blockPowers = frame.noiseFloor().profile();
        binHz = frame.sampleRateHz() / frame.length();
        windowNoiseBins = frame.windowed().noiseBandwidthBins();
    }

    public double windowedAmplitude(double frequencyHz) {
        return Math.sqrt(windowNoiseBins * power(frequencyHz));
    }

    double unwindowedAmplitude(double frequencyHz) {
        return Math.sqrt(power(frequencyHz));
    }

    private double power(double frequencyHz) {
        int block = (int) (frequencyHz / binHz) / PercentileNoiseFloor.BLOCK_BINS;
        return blockPowers[Math.max(0, Math.min(blockPowers.length - 1, block))];
    }
}
