package dev.interbin.engine.fit;

import dev.interbin.engine.Evidence;
import dev.interbin.engine.Method;
import dev.interbin.engine.Peak;
import dev.interbin.engine.PeakFlag;
import dev.interbin.engine.peaks.Candidate;
import dev.interbin.engine.peaks.Frame;
import dev.interbin.engine.transform.Transform;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Gives the fitted groups their last step and their error bars, and turns them into peaks. */
final class Report {
    private static final Set<PeakFlag> UNSTEADY = Set.of(PeakFlag.UNSTEADY);
    private static final double BEATING_BINS = 2;

    /** Enough values to undo the window up to the frame's last few per cent. */
    private static final int FLAT_SIZE = 64;

    /** Noise alone leaves this many times its mean power in a band far less than once in a thousand. */
    private static final double MOST_MISFIT = 4;

    /** A frequency that is less certain than this says no more than its seed. */
    private static final double MOST_DEVIATION_BINS = 1;

    /** What was found only in the residual, and is less certain than a tone at the gate would be, is a neighbour's misfit. */
    private static final double MOST_HIDDEN_DEVIATION_BINS = 0.2;

    /** A partial that is all but silent at the centre has no frequency there. */
    private static final double LEAST_OF_SEED = 0.1;

    private final Frame frame;
    private final Residual residual;
    private final double binHz;

    /** An even frame's centre lies half a sample after its midpoint. */
    private final double centre;

    private final List<Peak> peaks = new ArrayList<>();
    private boolean soundWavers;

    Report(Frame frame, Residual residual) {
        this.frame = frame;
        this.residual = residual;
        this.binHz = frame.sampleRateHz() / frame.length();
        this.centre = frame.length() % 2 == 0 ? 1.0 / frame.length() : 0;
    }

    List<Peak> peaks() {
        return peaks;
    }

    /** Takes the groups from the strongest down. */
    void add(Group group, List<Group> all) {
        Model model = group.model();
        Path first = model.paths.get(0);
        boolean explained = model.misfitPerBin() < MOST_MISFIT * model.band.floor;
        double[] deviations = Deviations.of(model, model.noise());
        double coupling = coupling(model, deviations[0], all);
        if (explained && !first.wavers()) {
            // Real noise changes from octave to octave, so a wide band is for partials well above DC.
            int size = Math.max(first.bin() < 2 * FLAT_SIZE ? FLAT_SIZE : 2 * FLAT_SIZE, 2 * model.band.grid.size);
            Model flat = Descent.once(new Model(Band.around(residual, model.paths, size, true), model.paths, 0));
            double noise = Deviations.noiseAtTheEnds(flat) / Math.cbrt(residual.noiseLeft(flat.band.carrier, size / 2));
            double[] finer = Deviations.of(flat, Math.max(residual.rounding(), noise));
            if (finer[0] < deviations[0]) {
                model = flat;
                deviations = finer;
            }
        }
        deviations[0] *= coupling;
        // The partials of one sound waver together, though the noise may hide that in the weaker ones.
        soundWavers |= model.orders.phase() > 2;
        if (deviations.length == 1 && (soundWavers || model.orders.phase() > 1)) {
            deviations[0] = Math.hypot(deviations[0], Deviations.shiftByNextTerm(model));
        }
        Candidate seed = group.seed;
        int before = peaks.size();
        for (int i = 0; i < deviations.length; i++) {
            Path path = model.paths.get(i);
            boolean silent =
                    seed != null && deviations.length == 1 && path.amplitudeAt(0) < LEAST_OF_SEED * seed.amplitude();
            if (deviations[i] < (seed == null ? MOST_HIDDEN_DEVIATION_BINS : MOST_DEVIATION_BINS) && !silent) {
                add(path, deviations[i], gap(model.paths, path), explained);
            }
        }
        if (peaks.size() == before
                && seed != null
                && all.stream().noneMatch(other -> other != group && other.sweepsOver(seed.bin()))) {
            seed(seed);
        }
    }

    /** Returns how much less certain a lone path is for the neighbours whose main lobes overlap its own. */
    private double coupling(Model model, double alone, List<Group> all) {
        Path own = model.paths.get(0);
        if (model.paths.size() > 1 || own.wavers()) {
            return 1;
        }
        List<Path> together = new ArrayList<>(model.paths);
        for (Group other : all) {
            for (Path path : other.paths()) {
                if (path != own && Math.abs(path.bin() - own.bin()) < Path.LOBE_BINS) {
                    together.add(path.withOrdersOf(own));
                }
            }
        }
        return together.size() == 1
                ? 1
                : Deviations.of(
                                new Model(Band.around(residual, together, 2 * Band.LEAST_SIZE, false), together, 0),
                                model.noise())[0]
                        / alone;
    }

    private static double gap(List<Path> paths, Path path) {
        double gap = Double.POSITIVE_INFINITY;
        for (Path other : paths) {
            gap = other == path ? gap : Math.min(gap, Math.abs(other.bin() - path.bin()));
        }
        return gap;
    }

    private void add(Path path, double deviation, double gap, boolean explained) {
        Set<PeakFlag> flags = EnumSet.noneOf(PeakFlag.class);
        double beatHz = gap < BEATING_BINS ? gap * binHz : 0;
        if (beatHz > 0) {
            flags.add(PeakFlag.BEATING);
        }
        Evidence evidence = new Evidence.SteadyTone(deviation * binHz, beatHz);
        if (!path.isSteady() || !explained) {
            // τ covers 2 in one frame, which lasts 1/binHz.
            double perSecond = 2 * binHz;
            flags.add(PeakFlag.UNSTEADY);
            evidence = new Evidence.ChangingTone(
                    0 - 20 / Math.log(10) * Path.derivative(path.level, 1, centre) * perSecond,
                    Path.derivative(path.phase, 2, centre) / Math.PI * binHz * perSecond,
                    deviation * binHz,
                    beatHz,
                    path.furthestBin(-1) * binHz,
                    path.furthestBin(1) * binHz);
        }
        peaks.add(frame.peak(
                Method.FIT,
                path.binAt(centre),
                path.amplitudeAt(centre),
                Path.value(path.phase, centre),
                flags,
                evidence));
    }

    void seed(Candidate seed) {
        Transform raw = frame.unwindowed();
        int k = seed.index();
        double phase = Math.atan2(
                raw.imaginary(k) + (raw.imaginary(k - 1) + raw.imaginary(k + 1)) / 2,
                raw.real(k) + (raw.real(k - 1) + raw.real(k + 1)) / 2);
        peaks.add(frame.peak(Method.FIT, seed.bin(), seed.amplitude(), phase, UNSTEADY, new Evidence.Seed()));
    }

    void nyquist() {
        int k = frame.length() / 2;
        Transform raw = frame.unwindowed();
        peaks.add(frame.peak(Method.FIT, k, raw.magnitude(k) / 2, raw.phase(k), Set.of(), new Evidence.SingleBin(k)));
    }
}
