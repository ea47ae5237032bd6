package dev.interbin.engine.compare;

import java.util.Optional;

/**
 * Aligns a copy with its reference, in bounded memory. {@link DelaySearch} finds one place at which they match,
 * {@link WaveformFit} extends that to the whole sound, and {@link NullTest} subtracts the two.
 */
public final class Aligner {
    /** With a lower residual two sounds are copies, even if they repeat themselves. */
    private static final double SURE_RESIDUAL_DB = -20;

    /** Up to this residual they are copies if one delay stands out. */
    private static final double MAX_RESIDUAL_DB = -1;

    private static final double PERIODIC_SECOND_PEAK_SHARE = 0.95;

    /** With a smaller share of residual, neither a filter nor an edit can have moved the fit by much. */
    private static final double CLEAN_SHARE = 1e-6;

    /** The matching part of an edited copy lasts this long, or a quarter of the overlap. */
    private static final double MIN_PART_SECONDS = 1;

    /** Shorter sounds cannot be aligned. */
    public static final int MIN_SAMPLES = 100;

    private Aligner() {}

    /** Returns the alignment, or nothing if the sound is not a copy of the reference. Their speeds may differ by 5%. */
    public static Optional<Alignment> align(SoundPair pair) {
        DelaySearch.Match match = DelaySearch.atAnySpeed(pair);
        WaveformFit fit =
                WaveformFit.outwardsFrom(pair, match.sample(), match.map()).orElse(null);
        if (fit == null) {
            return ofEdited(pair, match, 1);
        }
        // The search's short probe may be a period off. A longer correlation shows that, and whether any delay
        // stands out.
        AmbiguityCheck check =
                AmbiguityCheck.around(match.sample(), 0, pair.sound().length());
        CorrelationPeak peak = check.correlationPeak(pair, fit.map());
        boolean isPeriodic = peak.secondPeakShare() > PERIODIC_SECOND_PEAK_SHARE;
        if (Math.abs(peak.lag()) >= 2 && !isPeriodic) {
            WaveformFit first = fit;
            fit = WaveformFit.outwardsFrom(pair, match.sample(), fit.map().later(peak.lag()))
                    .filter(second -> second.residualShare() < first.residualShare())
                    .orElse(first);
        }
        isPeriodic |= AmbiguityCheck.around(
                        match.sample(), fit.map().overlapStart(), fit.map().overlapEnd(pair))
                .referenceRepeats(pair, fit);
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
        return Optional.of(NullTest.subtract(pair, fit, isPeriodic, isFiltered, Optional.empty()))
                .filter(found -> found.overlapResidualDb() < (peak.isDistinct() ? MAX_RESIDUAL_DB : SURE_RESIDUAL_DB));
    }

    /** Refits at the speed that the filtered fit found. If it found none, the plain fit's whole speed offset is added to its uncertainty. */
    private static WaveformFit withSpeedOf(FilteredFit filtered, SoundPair pair, WaveformFit plain) {
        return Optional.of(filtered)
                .filter(found -> !Double.isNaN(found.speedSd()))
                .flatMap(found -> WaveformFit.atSpeed(pair, found.map(), found.speedSd()))
                .orElseGet(() -> plain.withSpeedError(pair, plain.map().step() / pair.nominalStep() - 1));
    }

    /** Aligns only the part around a match, if its share of residual is far below {@code wholeShare}, that of the whole sound. */
    private static Optional<Alignment> ofEdited(SoundPair pair, DelaySearch.Match match, double wholeShare) {
        double overlap = (double) match.map().overlapEnd(pair) - match.map().overlapStart();
        return MatchingPart.around(pair, match.sample(), match.map())
                .filter(part -> MatchingPart.CONTRAST * part.fit().residualShare() < wholeShare
                        && part.to() - part.from() > Math.min(MIN_PART_SECONDS * pair.rateHz(), overlap / 4))
                .filter(part -> {
                    AmbiguityCheck check = AmbiguityCheck.around(match.sample(), part.from(), part.to());
                    return check.correlationPeak(pair, part.fit().map()).isDistinct()
                            && !check.referenceRepeats(pair, part.fit());
                })
                .map(part -> NullTest.subtract(
                        pair,
                        part.fit(),
                        false,
                        false,
                        Optional.of(new Alignment.Part(part.from() / pair.rateHz(), part.to() / pair.rateHz()))));
    }
}
