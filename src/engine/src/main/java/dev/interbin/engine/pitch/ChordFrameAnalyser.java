package dev.interbin.engine.pitch;

import dev.interbin.engine.dsp.DecimatorCascade;
import java.util.Arrays;

/** Finds the spectral peaks and the candidate notes of one frame of a chord. For one thread. */
final class ChordFrameAnalyser {
    /** Resolves partials 13 Hz apart, which is a semitone at A3. */
    static final double WINDOW_SECONDS = 0.15;

    /** The partials of a chord raise the floor around each other, so this is lower than for one voice. */
    private static final double MIN_PROMINENCE_DB = 3;

    /** Weaker peaks, relative to the strongest, are left out. */
    private static final double MIN_POWER_SHARE = 1e-6;

    private final HannSpectrum spectrum;
    private final HannSpectrum shortSpectrum;
    private final ProminentPeakPicker picker;

    ChordFrameAnalyser(DecimatorCascade cascade) {
        spectrum = new HannSpectrum(cascade, WINDOW_SECONDS, OnsetSpectrum.TOP_HZ);
        shortSpectrum = new HannSpectrum(cascade, OnsetSpectrum.WINDOW_SECONDS, OnsetSpectrum.TOP_HZ);
        picker = new ProminentPeakPicker(spectrum, MIN_PROMINENCE_DB);
    }

    ChordFrame analyse(double seconds) {
        spectrum.transformAt(seconds);
        shortSpectrum.transformAt(seconds);
        SpectralPeaks peaks = withoutSideLobes(picker.pick(1));
        ChordCues cues = ChordCandidateGenerator.propose(seconds, peaks, spectrum.bandHz);
        return new ChordFrame(seconds, peaks, cues.strongest, cues.candidates(), new OnsetSpectrum(shortSpectrum));
    }

    /** Copies the peaks that rise above the side lobes of the others, which d bins away are at most 1/(π·d·(d² − 1)). */
    private static SpectralPeaks withoutSideLobes(SpectralPeaks all) {
        double least =
                MIN_POWER_SHARE * Arrays.stream(all.power, 0, all.count).max().orElse(0);
        SpectralPeaks kept = new SpectralPeaks(all.count);
        for (int i = 0; i < all.count; i++) {
            double leakage = least;
            for (int other = Math.max(0, i - 8); other < Math.min(all.count, i + 9); other++) {
                double bins = Math.abs(all.frequencyHz[i] - all.frequencyHz[other]) * WINDOW_SECONDS;
                // Twice the envelope, since a tone that decays leaks more than a steady one.
                double share = bins < 2 ? 0 : 2 / (Math.PI * bins * (bins * bins - 1));
                leakage = Math.max(leakage, share * share * all.power[other]);
            }
            if (all.power[i] > leakage) {
                kept.add(all.frequencyHz[i], all.power[i], all.reliability[i]);
            }
        }
        return kept;
    }
}
