package dev.interbin.engine.pitch;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds onsets as peaks of the spectral flux: the mean rise of the bands' logarithms over 20 ms. The earlier spectrum is
 * widened by a maximum filter, so that a vibrato adds nothing (Böck and Widmer 2013). It also measures how the
 * harmonics of a pitch change at an onset.
 */
final class OnsetDetector {
    /** It reads this many frames to each side of an onset. */
    static final int REACH = 14;

    private static final int LAG = 2;

    /** An onset has the highest flux within this many frames. */
    private static final int SPACING = 3;

    /** Bands are compressed as ln(amplitude + floor), with the floor 50 dB under the strongest. */
    private static final double FLOOR = 0.003;

    /** Lower peaks are not examined. It is a mean rise of about 0.1 dB. */
    private static final double MIN_FLUX = 0.012;

    /** A change of level of 0.1 dB counts as none. */
    private static final double MIN_CHANGE = 0.005;

    /** A harmonic that changes by less than 0.3 dB was not struck. */
    private static final double SAME_LEVEL = 0.015;

    /** Noise that grows by 2 dB from one frame to the next belongs to an attack. */
    private static final double STEEP_RISE = 1.26;

    /** An attack's noise comes at most this many frames before its peak of flux. */
    private static final int MAX_NOISE_LEAD = 3;

    private static final int HARMONICS = 8;
    private static final double MAX_RISE_DB = 20;

    private final List<OnsetSpectrum> spectra;
    private final double[] flux;

    /** Takes the spectra of consecutive frames. */
    OnsetDetector(List<OnsetSpectrum> spectra) {
        this.spectra = spectra;
        flux = new double[spectra.size()];
        Arrays.setAll(flux, frame -> flux(at(frame - LAG), at(frame)));
    }

    private OnsetSpectrum at(int frame) {
        return spectra.get(Math.max(0, Math.min(spectra.size() - 1, frame)));
    }

    private static double flux(OnsetSpectrum before, OnsetSpectrum after) {
        double floor = FLOOR * Math.max(before.strongest, after.strongest);
        float[] old = before.amplitude;
        double product = 1;
        for (int band = 1; band + 1 < OnsetSpectrum.COUNT; band++) {
            double widened = Math.max(old[band], Math.max(old[band - 1], old[band + 1]));
            if (after.amplitude[band] > widened) {
                product *= (after.amplitude[band] + floor) / (widened + floor);
            }
        }
        return Math.log(product) / OnsetSpectrum.COUNT;
    }

    boolean isOnset(int frame) {
        if (flux[frame] < MIN_FLUX) {
            return false;
        }
        for (int other = Math.max(0, frame - SPACING); other <= Math.min(flux.length - 1, frame + SPACING); other++) {
            if (other < frame ? flux[other] >= flux[frame] : flux[other] > flux[frame]) {
                return false;
            }
        }
        return true;
    }

    /** Returns the cues that the spectra give for a pitch at an onset. */
    Cues<AttackCue> cues(int frame, double seconds, double hz) {
        int[] bands = harmonicBands(hz);
        double floor = FLOOR * at(frame + 4).strongest;
        double[] rises = Arrays.stream(bands)
                .mapToDouble(band -> Cues.level(
                        sum(frame + 3, frame + 6, band) + floor, sum(frame - 6, frame - 3, band) + floor, MAX_RISE_DB))
                .toArray();
        double before = sum(frame - 6, frame - 3, bands) + floor;
        double after = sum(frame + 3, frame + 6, bands) + floor;
        double meanFlux = Arrays.stream(flux, Math.max(0, frame - 10), Math.min(flux.length, frame + 11))
                .average()
                .orElseThrow();
        int noiseOnset = noiseOnset(frame);
        double noise = IntStream.rangeClosed(noiseOnset - 1, frame + 3)
                .mapToDouble(other -> at(other).noiseAmplitude)
                .max()
                .orElseThrow();
        double priorVariation = IntStream.range(frame - REACH, noiseOnset - 4)
                .mapToDouble(other ->
                        Math.abs(Cues.level(at(other).noiseAmplitude, at(other + 1).noiseAmplitude, MAX_RISE_DB)))
                .sum();
        return new Cues<AttackCue>(AttackCue.COUNT, seconds, hz)
                .set(AttackCue.NOISE_RISE, Cues.level(noise, at(noiseOnset - 4).noiseAmplitude, MAX_RISE_DB / 2))
                .set(AttackCue.NOISE_FALL, Cues.level(noise, at(frame + 11).noiseAmplitude, MAX_RISE_DB / 2))
                .set(AttackCue.PRIOR_NOISE_VARIATION, Math.min(1, priorVariation))
                .set(AttackCue.FLUX, Math.sqrt(flux[frame]))
                .set(AttackCue.FLUX_CONTRAST, Cues.level(flux[frame], meanFlux, MAX_RISE_DB))
                .set(
                        AttackCue.FUNDAMENTAL_RISE,
                        Arrays.stream(rises).findFirst().orElse(0))
                .set(AttackCue.TOTAL_RISE, Cues.level(after, before, MAX_RISE_DB))
                .set(
                        AttackCue.CHANGE,
                        Math.log10(MIN_CHANGE
                                + Arrays.stream(rises)
                                        .map(Math::abs)
                                        .sorted()
                                        .skip(Math.max(0, rises.length - 1) / 2)
                                        .findFirst()
                                        .orElse(0)))
                .set(AttackCue.MEAN_RISE, Arrays.stream(rises).average().orElse(0))
                .set(AttackCue.LEAST_RISE, Arrays.stream(rises).limit(3).min().orElse(0))
                .set(
                        AttackCue.QUICK_RISE,
                        Cues.level(
                                sum(frame + 2, frame + 2, bands) + floor,
                                sum(frame - 1, frame - 1, bands) + floor,
                                MAX_RISE_DB))
                .set(
                        AttackCue.PRIOR_FALL,
                        Cues.level(sum(frame - REACH, frame - 10, bands) + floor, before, MAX_RISE_DB))
                .set(AttackCue.LEVEL, Cues.level(after, at(frame + 4).strongest, 2 * MAX_RISE_DB));
    }

    /**
     * Returns the frame that the noise of an onset is measured around. The flux of a low string peaks only as its
     * partials build up, after the hammer's noise. So the frame moves back while the noise 40 ms before it, which
     * serves as the level before the attack, is already rising steeply.
     */
    private int noiseOnset(int onset) {
        int frame = onset;
        while (frame > onset - MAX_NOISE_LEAD
                && at(frame - 4).noiseAmplitude > STEEP_RISE * at(frame - 5).noiseAmplitude) {
            frame--;
        }
        return frame;
    }

    /** Tells whether most harmonics stay within 0.3 dB. The onset, however sharp, is then another note's. */
    static boolean isUnchanged(Cues<AttackCue> cues) {
        return cues.get(AttackCue.CHANGE) < Math.log10(MIN_CHANGE + SAME_LEVEL);
    }

    /**
     * Tells whether the fundamental and a further harmonic go on decaying as they did before an onset. A stroke renews
     * all harmonics, so the onset is then another note's, whose partials may well cover the remaining ones.
     */
    boolean keepsDecaying(int frame, double hz) {
        int[] bands = harmonicBands(hz);
        return bands.length > 0
                && decaysEvenly(frame, bands[0])
                && Arrays.stream(bands).skip(1).anyMatch(band -> decaysEvenly(frame, band));
    }

    /** Compares three evenly spaced spans, between which an exponential decay falls by equal steps. */
    private boolean decaysEvenly(int frame, int band) {
        double earlier = sum(frame - REACH, frame - 12, band);
        double before = sum(frame - 5, frame - 3, band);
        double after = sum(frame + 4, frame + 6, band);
        return after < before && Math.abs(Cues.level(after / before, before / earlier, MAX_RISE_DB)) < SAME_LEVEL;
    }

    private static int[] harmonicBands(double hz) {
        return IntStream.rangeClosed(1, HARMONICS)
                .map(number -> OnsetSpectrum.bandOf(number * hz))
                .filter(band -> band < OnsetSpectrum.COUNT)
                .toArray();
    }

    /** Returns the summed amplitude of some bands, averaged over the frames from {@code first} to {@code last}. */
    private double sum(int first, int last, int... bands) {
        double sum = 0;
        for (int frame = first; frame <= last; frame++) {
            for (int band : bands) {
                sum += at(frame).amplitude[band];
            }
        }
        return sum / (last - first + 1);
    }
}
