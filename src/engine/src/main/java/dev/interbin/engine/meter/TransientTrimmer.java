package dev.interbin.engine.meter;

import java.util.Arrays;
import java.util.Optional;

/**
 * Trims the remains of fades, clicks and settling from the ends of a {@link SteadyToneSegment}. The envelope shows such
 * transients only down to a tenth of the tone, but the residual of a sine fit shows them down to the noise. The
 * residual is divided into short cells, and the disturbed cells at each end are cut off.
 */
final class TransientTrimmer {
    private static final int CELLS = 256;
    private static final int MIN_CELL = 8;
    private static final int MAX_CUTS = 24;

    /** A cell is disturbed if its residual has this many times the median cell's power. */
    private static final double DISTURBED_RATIO = 5;

    /** A cut is kept if it leaves no more than this share of the residual. */
    private static final double MAX_RESIDUAL_RATIO = 0.9;

    private static final double MIN_CYCLES = 3.25;

    /** A residual of this share of the tone's power is below what 32-bit samples hold. */
    private static final double NEGLIGIBLE = 1e-17;

    private final Signal signal;
    private final double rateHz;
    private final ToneCriteria criteria;

    TransientTrimmer(Signal signal, double rateHz, ToneCriteria criteria) {
        this.signal = signal;
        this.rateHz = rateHz;
        this.criteria = criteria;
    }

    SteadyToneSegment trim(SteadyToneSegment rough) {
        SteadyToneSegment kept = rough;
        int length = BlockLayout.over(rough.from(), rough.to(), rateHz, rough.lowestHz())
                .length();
        for (SteadyToneSegment before = null; !kept.equals(before); ) {
            before = kept;
            kept = trim(trim(kept, rough, length, true), rough, length, false);
            // In a segment of several blocks, one end does not disturb the other's fit, so one pass is enough.
            before = kept.to() - kept.from() > 1.4 * length ? kept : before;
        }
        return kept;
    }

    private SteadyToneSegment trim(SteadyToneSegment start, SteadyToneSegment rough, int length, boolean head) {
        double least = Math.max(
                Math.max(2 * MIN_CELL, MIN_CYCLES * rateHz / rough.lowestHz()), (rough.to() - rough.from()) / 4.0);
        SteadyToneSegment kept = start;
        Optional<Edge> edge = edge(kept, length, head);
        for (int i = 0; i < MAX_CUTS && edge.isPresent() && edge.get().disturbed > 0; i++) {
            long cut = edge.get().disturbed;
            SteadyToneSegment shorter = new SteadyToneSegment(
                    kept.from() + (head ? cut : 0), kept.to() - (head ? 0 : cut), rough.lowestHz());
            double allowed = MAX_RESIDUAL_RATIO * edge.get().power;
            edge = shorter.to() - shorter.from() < least
                    ? Optional.empty()
                    : edge(shorter, length, head).filter(next -> next.power < allowed);
            kept = edge.isPresent() ? shorter : kept;
        }
        return kept;
    }

    private Optional<Edge> edge(SteadyToneSegment segment, int most, boolean head) {
        int length = (int) Math.min(most, segment.to() - segment.from());
        double[] samples = signal.read(head ? segment.from() : segment.to() - length, length);
        if (length < 4 * MIN_CELL || !BlockLayout.allFinite(samples)) {
            return Optional.empty();
        }
        ToneFitter fitter = new ToneFitter(length, rateHz, criteria);
        return fitter.find(samples)
                .map(tones -> fitter.fit(samples, tones, false))
                .map(found -> {
                    double[] residual = found.fit().residual();
                    int cell = Math.max(MIN_CELL, length / CELLS);
                    double[] cells = new double[length / cell];
                    for (int n = 0; n < cells.length * cell; n++) {
                        cells[n / cell] += Math.pow(residual[head ? n : length - 1 - n], 2) / cell;
                    }
                    double median = Arrays.stream(cells)
                                    .sorted()
                                    .skip(cells.length / 2)
                                    .findFirst()
                                    .orElse(0)
                            + NEGLIGIBLE
                                    * found.fit().tones().get(0).statistics().power();
                    // A fade's residual passes through zero with the tone, so only half a period of undisturbed cells
                    // ends it.
                    int period = (int) Math.ceil(rateHz / segment.lowestHz() / 2 / cell);
                    int disturbed = 0;
                    for (int i = 0; i < cells.length / 2 && i <= disturbed + period; i++) {
                        disturbed = cells[i] > DISTURBED_RATIO * median ? i + 1 : disturbed;
                    }
                    return new Edge(
                            (long) disturbed * cell,
                            Arrays.stream(cells).average().orElse(0));
                });
    }

    /** How many samples are disturbed at an end, and the mean square of the residual of the block there. */
    private record Edge(long disturbed, double power) {}
}
