package dev.interbin.engine.compare;

import dev.interbin.engine.Units;
import dev.interbin.engine.dsp.Fft;
import dev.interbin.engine.dsp.Ffts;
import dev.interbin.engine.dsp.Vectors;
import dev.interbin.engine.dsp.Windows;
import java.util.Arrays;
import java.util.Optional;

/**
 * Aligns a copy with its reference, in bounded memory. {@link DelaySearch} finds one place at which they match,
 * {@link WaveformFit} extends that to the whole sound, and a last pass subtracts the two (a null test).
 */
public final class Aligner {
    /** With a lower residual two sounds are copies, even if they repeat themselves. */
    private static final double SURE_RESIDUAL_DB = -20;

    /** Up to this residual they are copies if one delay stands out. */
    private static final double MAX_RESIDUAL_DB = -1;

    private static final double PERIODIC_RIVAL_SHARE = 0.95;

    /** With a smaller share of residual, neither a filter nor an edit can have moved the fit by much. */
    private static final double CLEAN_SHARE = 1e-6;

    /** The matching part of an edited copy lasts this long, or a quarter of the overlap. */
    private static final double MIN_PART_SECONDS = 1;

    /** A reference repeats itself if its own later self leaves twice the fit's residual, kept within these shares. */
    private static final double MIN_REPEAT_SHARE = 1e-5;

    private static final double MAX_REPEAT_SHARE = 0.05;

    /** Shorter sounds cannot be aligned. */
    public static final int MIN_SAMPLES = 100;

    /** A delay or a drift of less than this many samples is rounding error. */
    private static final double NEGLIGIBLE_SAMPLES = 1e-4;

    private static final int CHECKED_SAMPLES = 1 << 19;
    private static final int BLOCK_SAMPLES = 1 << 16;

    private Aligner() {}

    /** Returns the alignment, or nothing if the sound is no copy of the reference. Their speeds may differ by 5%. */
    public static Optional<Alignment> align(SoundPair pair) {
        DelaySearch.Match match = DelaySearch.atAnySpeed(pair);
        WaveformFit fit =
                WaveformFit.outwardsFrom(pair, match.sample(), match.map()).orElse(null);
        if (fit == null) {
            return ofEdited(pair, match, 1);
        }
        // The search's short probe may be a period off. A longer correlation shows that, and whether any delay
        // stands out.
        Excerpt excerpt = Excerpt.around(match.sample(), 0, pair.sound().length());
        CorrelationPeak peak = check(pair, excerpt, fit.map());
        boolean isPeriodic = peak.rivalShare() > PERIODIC_RIVAL_SHARE;
        if (Math.abs(peak.lag()) >= 2 && !isPeriodic) {
            WaveformFit first = fit;
            fit = WaveformFit.outwardsFrom(pair, match.sample(), fit.map().later(peak.lag()))
                    .filter(second -> second.residualShare() < first.residualShare())
                    .orElse(first);
        }
        isPeriodic |= repeats(
                pair,
                Excerpt.around(
                        match.sample(), fit.map().overlapStart(), fit.map().overlapEnd(pair)),
                fit);
        boolean isFiltered = false;
        if (fit.residualShare() > CLEAN_SHARE) {
            FilteredFit filtered = FilteredFit.from(pair, fit.map());
            Optional<Alignment> edited = ofEdited(pair, match, filtered.residualShare());
            if (edited.isPresent()) {
                return edited;
            }
            isFiltered = filtered.findsFilter();
            fit = isFiltered ? withSpeedOf(filtered, pair, fit) : fit;
        }
        return Optional.of(subtract(pair, fit, isPeriodic, isFiltered, Optional.empty()))
                .filter(found -> found.overlapResidualDb() < (peak.isDistinct() ? MAX_RESIDUAL_DB : SURE_RESIDUAL_DB));
    }

    /** Where the speed cannot be told from the filter's phase, all of its difference from the nominal speed is in doubt. */
    private static WaveformFit withSpeedOf(FilteredFit filtered, SoundPair pair, WaveformFit plain) {
        return Optional.of(filtered)
                .filter(found -> !Double.isNaN(found.speedSd()))
                .flatMap(found -> WaveformFit.atSpeed(pair, found.map(), found.speedSd()))
                .orElseGet(() -> plain.withSpeedError(pair, plain.map().step() / pair.nominalStep() - 1));
    }

    /** Aligns the part around a match, if that fits far better than the whole, which leaves a share of residual. */
    private static Optional<Alignment> ofEdited(SoundPair pair, DelaySearch.Match match, double wholeShare) {
        double overlap = (double) match.map().overlapEnd(pair) - match.map().overlapStart();
        return MatchingPart.around(pair, match.sample(), match.map())
                .filter(part -> MatchingPart.CONTRAST * part.fit().residualShare() < wholeShare
                        && part.to() - part.from() > Math.min(MIN_PART_SECONDS * pair.rateHz(), overlap / 4))
                .filter(part -> {
                    Excerpt excerpt = Excerpt.around(match.sample(), part.from(), part.to());
                    return check(pair, excerpt, part.fit().map()).isDistinct() && !repeats(pair, excerpt, part.fit());
                })
                .map(part -> subtract(
                        pair,
                        part.fit(),
                        false,
                        false,
                        Optional.of(new Alignment.Part(part.from() / pair.rateHz(), part.to() / pair.rateHz()))));
    }

    /** The samples of the sound that a check reads. */
    private record Excerpt(long first, int count) {
        static Excerpt around(long sample, long from, long to) {
            int count = (int) Math.max(1, Math.min(CHECKED_SAMPLES, to - from));
            return new Excerpt(Math.max(from, Math.min(to - count, sample - count / 2)), count);
        }
    }

    private static CorrelationPeak check(SoundPair pair, Excerpt excerpt, TimeMap map) {
        // The fades keep the excerpts' own edges from looking like a match.
        return CorrelationPeak.between(
                faded(pair.sound().readPadded(excerpt.first, excerpt.count)),
                faded(map.read(pair.reference(), excerpt.first, excerpt.count)),
                pair.rateHz());
    }

    /** Tells whether the reference fits itself at another delay about as well as it fits the sound, by its normalised autocorrelation. */
    private static boolean repeats(SoundPair pair, Excerpt excerpt, WaveformFit fit) {
        // The interpolation is not exact at the very ends of the reference.
        int margin = Math.min(128, excerpt.count / 8);
        double[] samples = fit.map().read(pair.reference(), excerpt.first + margin, excerpt.count - 2 * margin);
        double mean = Arrays.stream(samples).average().orElse(0);
        Arrays.setAll(samples, n -> samples[n] - mean);
        Fft fft = Ffts.holding(1.5 * samples.length + 2);
        double[] spectrum = fft.spectrumOf(samples);
        double[] correlation = Vectors.timesConjugate(spectrum, spectrum);
        fft.inverse(correlation);
        double limit = Math.max(MIN_REPEAT_SHARE, Math.min(MAX_REPEAT_SHARE, 2 * fit.residualShare()));
        double early = correlation[0];
        double late = correlation[0];
        boolean isPastMainLobe = false;
        for (int lag = 1; lag < samples.length / 2 && Math.min(early, late) > correlation[0] / 4; lag++) {
            early -= samples[samples.length - lag] * samples[samples.length - lag];
            late -= samples[lag - 1] * samples[lag - 1];
            isPastMainLobe |= correlation[lag] < 0;
            if (isPastMainLobe && correlation[lag] * correlation[lag] > (1 - limit) * early * late) {
                return true;
            }
        }
        return false;
    }

    private static double[] faded(double[] samples) {
        return Windows.fade(samples, samples.length / 32, samples.length / 32);
    }

    private static Alignment subtract(
            SoundPair pair, WaveformFit fit, boolean isPeriodic, boolean isFiltered, Optional<Alignment.Part> part) {
        long length = pair.sound().length();
        boolean sameClock = Math.abs(fit.map().step() / pair.nominalStep() - 1) * length < NEGLIGIBLE_SAMPLES;
        TimeMap map = sameClock
                ? new TimeMap(fit.map().offset(), pair.nominalStep()).roundedWithin(NEGLIGIBLE_SAMPLES)
                : fit.map();
        long from = map.overlapStart();
        long to = map.overlapEnd(pair);
        double outside = 0;
        double soundEnergy = Double.MIN_NORMAL;
        double referenceEnergy = Double.MIN_NORMAL;
        double residualEnergy = 0;
        double product = 0;
        for (long first = 0; first < length; first += BLOCK_SAMPLES) {
            int count = (int) Math.min(BLOCK_SAMPLES, length - first);
            double[] reference =
                    first < to && first + count > from ? map.read(pair.reference(), first, count) : new double[count];
            double[] sound = pair.sound().read(first, count);
            for (int n = 0; n < count; n++) {
                double residual = sound[n] - fit.gain() * reference[n];
                if (Double.isNaN(residual)) {
                    continue;
                }
                if (first + n < from || first + n >= to) {
                    outside += sound[n] * sound[n];
                } else {
                    soundEnergy += sound[n] * sound[n];
                    referenceEnergy += reference[n] * reference[n];
                    residualEnergy += residual * residual;
                    product += residual * reference[n];
                }
            }
        }
        // The fit saw only some blocks, so the gain gets its last correction here, unless it is that of a part.
        double correction = part.isPresent() ? 0 : product / referenceEnergy;
        double gain = fit.gain() + correction;
        double left = Math.max(0, residualEnergy - product * correction);
        return new Alignment(
                -map.offset() / map.step() / pair.rateHz(),
                fit.delaySd() / pair.rateHz(),
                1e6 * (map.step() / pair.nominalStep() - 1),
                1e6 * fit.speedSd(),
                Units.toDecibels(Math.abs(gain)),
                Units.toDecibels(1 + fit.gainSd() / Math.abs(gain)),
                gain < 0 ? -1 : 1,
                Units.powerToDecibels((left + outside) / (soundEnergy + outside)),
                Units.powerToDecibels(left / soundEnergy),
                from / pair.rateHz(),
                to / pair.rateHz(),
                isPeriodic,
                isFiltered,
                part);
    }
}
