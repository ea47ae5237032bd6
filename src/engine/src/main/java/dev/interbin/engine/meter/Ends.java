package dev.interbin.engine.meter;

import java.util.Arrays;
import java.util.Optional;

/**
 * Cuts what remains of fades, clicks and settling off a plateau's ends. The envelope shows those down to a tenth of the tone;
 * the residual of a fit shows them down to the noise.
 */
final class Ends {
    private static final int CELLS = 256;
    private static final int LEAST_CELL = 8;
    private static final int MOST_CUTS = 24;

    /** A cell is disturbed if its residual has this many times the median cell's power. */
    private static final double DISTURBED = 5;

    /** A cut is kept if it leaves no more than this share of the residual. */
    private static final double HELPS = 0.9;

    private static final double LEAST_CYCLES = 3.25;

    /** A residual of this share of the tone's power is below what 32-bit samples hold. */
    private static final double NEGLIGIBLE = 1e-17;

    private final Signal signal;
    private final double rateHz;
    private final ToneChoice choice;

    Ends(Signal signal, double rateHz, ToneChoice choice) {
        this.signal = signal;
        this.rateHz = rateHz;
        this.choice = choice;
    }

    Plateau trim(Plateau rough) {
        Plateau kept = rough;
        int length =
                Blocks.over(rough.from(), rough.to(), rateHz, rough.lowestHz()).length();
        for (Plateau before = null; !kept.equals(before); ) {
            before = kept;
            kept = trim(trim(kept, rough, length, true), rough, length, false);
            // In a plateau of several blocks, one end does not disturb the other's fit.
            before = kept.to() - kept.from() > 1.4 * length ? kept : before;
        }
        return kept;
    }

    private Plateau trim(Plateau start, Plateau rough, int length, boolean head) {
        double least = Math.max(
                Math.max(2 * LEAST_CELL, LEAST_CYCLES * rateHz / rough.lowestHz()), (rough.to() - rough.from()) / 4.0);
        Plateau kept = start;
        Optional<Edge> edge = edge(kept, length, head);
        for (int i = 0; i < MOST_CUTS && edge.isPresent() && edge.get().disturbed > 0; i++) {
            long cut = edge.get().disturbed;
            Plateau shorter =
                    new Plateau(kept.from() + (head ? cut : 0), kept.to() - (head ? 0 : cut), rough.lowestHz());
            double allowed = HELPS * edge.get().power;
            edge = shorter.to() - shorter.from() < least
                    ? Optional.empty()
                    : edge(shorter, length, head).filter(next -> next.power < allowed);
            kept = edge.isPresent() ? shorter : kept;
        }
        return kept;
    }

    private Optional<Edge> edge(Plateau plateau, int most, boolean head) {
        int length = (int) Math.min(most, plateau.to() - plateau.from());
        double[] samples = signal.read(head ? plateau.from() : plateau.to() - length, length);
        if (length < 4 * LEAST_CELL || !Blocks.isWhole(samples)) {
            return Optional.empty();
        }
        return new ToneFitter(length, rateHz, choice).fit(samples, false).map(found -> {
            double[] residual = found.fit().residual();
            int cell = Math.max(LEAST_CELL, length / CELLS);
            double[] cells = new double[length / cell];
            for (int n = 0; n < cells.length * cell; n++) {
                cells[n / cell] += Math.pow(residual[head ? n : length - 1 - n], 2) / cell;
            }
            double usual = Arrays.stream(cells)
                            .sorted()
                            .skip(cells.length / 2)
                            .findFirst()
                            .orElse(0)
                    + NEGLIGIBLE * found.fit().tones().get(0).course().power();
            // A fade's residual passes through zero with the tone, so only half a period of calm cells ends it.
            int period = (int) Math.ceil(rateHz / plateau.lowestHz() / 2 / cell);
            int disturbed = 0;
            for (int i = 0; i < cells.length / 2 && i <= disturbed + period; i++) {
                disturbed = cells[i] > DISTURBED * usual ? i + 1 : disturbed;
            }
            return new Edge(
                    (long) disturbed * cell, Arrays.stream(cells).average().orElse(0));
        });
    }

    /** How many samples are disturbed at an end, and the mean square of the residual of the block there. */
    private record Edge(long disturbed, double power) {}
}
