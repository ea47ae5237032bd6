package dev.interbin.engine.compare;

import dev.interbin.engine.dsp.Vectors;
import java.util.Arrays;
import java.util.Optional;

/**
 * The stretch of an edited copy that one delay, speed and gain explain.
 *
 * @param from its first sample in the sound
 * @param to the position after its last
 * @param fit the fit over it
 */
record MatchingPart(long from, long to, WaveformFit fit) {
    /** A residual that is so many times stronger than within the part lies outside it. */
    static final double CONTRAST = 10;

    private static final int BLOCK_SAMPLES = 2048;
    private static final double MAX_RESIDUAL_SHARE = 0.01;

    /** In a block that does not match, the residual has at least this share of the sound's energy. */
    private static final double MISMATCH_SHARE = 0.03;

    /** Grows a part from a place at which the map is right. It is empty if the part has no end, or matches poorly itself. */
    static Optional<MatchingPart> around(SoundPair pair, long sample, TimeMap start) {
        TimeMap map = start;
        long from = Math.max(map.overlapStart(), sample - BLOCK_SAMPLES);
        long to = Math.min(map.overlapEnd(pair), sample + BLOCK_SAMPLES);
        boolean beginsAtEdit = false;
        boolean endsAtEdit = false;
        while (true) {
            WaveformFit fit = WaveformFit.roughlyWithin(pair, from, to, map).orElse(null);
            if (fit == null || fit.residualShare() > MAX_RESIDUAL_SHARE) {
                return Optional.empty();
            }
            map = fit.map();
            long span = to - from;
            long first = from
                    - BLOCK_SAMPLES * (beginsAtEdit ? 0 : Math.min(span, from - map.overlapStart()) / BLOCK_SAMPLES);
            long last = endsAtEdit ? to : Math.min(to + span, map.overlapEnd(pair));
            long newFrom = first;
            long newTo = to;
            // The block beside one that does not match may hold the edit's beginning, so it is left out too.
            for (long block = first; block < from; block += BLOCK_SAMPLES) {
                if (differs(pair, fit, block)) {
                    newFrom = Math.min(from, block + 2 * BLOCK_SAMPLES);
                    beginsAtEdit = true;
                }
            }
            while (!endsAtEdit && newTo + BLOCK_SAMPLES <= last) {
                endsAtEdit = differs(pair, fit, newTo);
                newTo = endsAtEdit ? Math.max(to, newTo - BLOCK_SAMPLES) : newTo + BLOCK_SAMPLES;
            }
            if (newFrom >= from && newTo <= to) {
                long partFrom = beginsAtEdit ? from : map.overlapStart();
                long partTo = endsAtEdit ? to : map.overlapEnd(pair);
                return beginsAtEdit || endsAtEdit
                        ? WaveformFit.within(pair, from, to, map)
                                .map(exact -> new MatchingPart(partFrom, partTo, exact))
                        : Optional.empty();
            }
            from = newFrom;
            to = newTo;
        }
    }

    private static boolean differs(SoundPair pair, WaveformFit fit, long first) {
        double[] sound = pair.sound().readPadded(first, BLOCK_SAMPLES);
        double[] residual = fit.map().read(pair.reference(), first, BLOCK_SAMPLES);
        Arrays.setAll(residual, n -> sound[n] - fit.gain() * residual[n]);
        return Vectors.unrolledDot(residual, residual)
                > Math.max(
                        MISMATCH_SHARE * Vectors.unrolledDot(sound, sound),
                        CONTRAST * BLOCK_SAMPLES * Math.max(fit.residualPower(), 1e-6 * fit.soundPower()));
    }
}
