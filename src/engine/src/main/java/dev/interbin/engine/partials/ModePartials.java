package dev.interbin.engine.partials;

import dev.interbin.engine.Units;
import dev.interbin.engine.modes.FittedMode;
import dev.interbin.engine.modes.Mode;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;

/** Turns fitted modes into the partials that are listed. */
final class ModePartials {
    /** A smaller misfit, 30 dB down, widens the error bars but is not flagged. */
    private static final double FLAGGED_MISFIT = 1e-3;

    /** A decay is given if it is this many standard deviations from none, or if the curve is no exponential anyway. */
    private static final double SIGNIFICANT_SD = 3;

    /** Shares of the masking mode's energy. */
    private static final double MASKED_NEARBY = 0.03;

    private static final double MASKED_ANYWHERE = 1e-5;

    private final List<FittedMode> modes;
    private final int length;
    private final double rateHz;

    ModePartials(List<FittedMode> modes, int length, double rateHz) {
        this.length = length;
        this.rateHz = rateHz;
        this.modes = modes.stream()
                .filter(each -> modes.stream().noneMatch(other -> masks(other, each)))
                .toList();
    }

    /** A mode that leaves more than steady noise hides weak ones nearby, which may be its side bands, and very weak ones anywhere. */
    private boolean masks(FittedMode strong, FittedMode weak) {
        boolean isNear = Math.abs(strong.mode().omega() - weak.mode().omega())
                < 0.02 * strong.mode().omega();
        return !strong.leavesOnlySteadyNoise()
                && !weak.leavesOnlySteadyNoise()
                && energy(weak) < (isNear ? MASKED_NEARBY : MASKED_ANYWHERE) * energy(strong);
    }

    private double energy(FittedMode fitted) {
        return fitted.mode().energy(length);
    }

    /** Returns the energy of the modes that are exponentials. */
    double exponentialEnergy() {
        return modes.stream()
                .filter(each -> each.misfit() < FLAGGED_MISFIT)
                .mapToDouble(this::energy)
                .sum();
    }

    /** Returns the energy of those exponentials that fall by more than 3 dB within the sound. */
    double decayingEnergy() {
        return modes.stream()
                .filter(each ->
                        each.misfit() < FLAGGED_MISFIT && each.mode().sigma() * length * NotePartial.DB_PER_NEPER < -3)
                .mapToDouble(this::energy)
                .sum();
    }

    /** Returns the energy of the modes that lie more than a tenth of the spacing from any harmonic of a fundamental. */
    double energyBetweenHarmonics(double fundamentalHz) {
        double spacing = 2 * Math.PI * fundamentalHz / rateHz;
        return modes.stream()
                .filter(each -> Math.abs(Math.IEEEremainder(each.mode().omega(), spacing)) > 0.1 * spacing)
                .mapToDouble(this::energy)
                .sum();
    }

    double totalEnergy() {
        return modes.stream().mapToDouble(this::energy).sum();
    }

    /** Returns the strongest partials, numbered if they form a series. */
    HarmonicNumbering strongest(int count, boolean isStrike) {
        Map<NotePartial, Double> strengths = modes.stream()
                .sorted(Comparator.comparingDouble(each -> -energy(each)))
                .limit(count)
                .collect(Collectors.toMap(each -> partial(each, isStrike), each -> Math.sqrt(energy(each)), Math::max));
        return HarmonicNumbering.of(
                strengths.keySet().stream()
                        .sorted(Comparator.comparingDouble(NotePartial::frequencyHz))
                        .toList(),
                each -> strengths.getOrDefault(each, 0.0));
    }

    private NotePartial partial(FittedMode fitted, boolean isStrike) {
        Mode mode = fitted.mode();
        boolean isCurved = fitted.misfit() >= FLAGGED_MISFIT;
        boolean changes = !fitted.leavesOnlySteadyNoise()
                ? isStrike
                : Math.abs(mode.sigma()) > Math.max(SIGNIFICANT_SD * fitted.sigmaSd(), 1e-4 / length);
        Set<PartialFlag> flags = EnumSet.noneOf(PartialFlag.class);
        if (isCurved) {
            flags.add(isStrike ? PartialFlag.NONEXPONENTIAL : PartialFlag.UNSTEADY);
        }
        if (changes && mode.sigma() > fitted.sigmaSd()) {
            flags.add(PartialFlag.GROWING);
        }
        if (modes.stream().anyMatch(other -> !other.equals(fitted) && beat(mode, other.mode()))) {
            flags.add(PartialFlag.BEATING);
        }
        double hzPerRad = rateHz / (2 * Math.PI);
        double dbPerNeper = NotePartial.DB_PER_NEPER * rateHz;
        return new NotePartial(
                mode.omega() * hzPerRad,
                fitted.omegaSd() * hzPerRad,
                changes ? mode.amplitude() : Math.sqrt(2 * energy(fitted) / length),
                OptionalDouble.of(Math.atan2(mode.imaginary(), mode.real())),
                changes
                        ? Optional.of(new NotePartial.Decay(-mode.sigma() * dbPerNeper, fitted.sigmaSd() * dbPerNeper))
                        : Optional.empty(),
                OptionalInt.empty(),
                flags);
    }

    /** Two modes beat if they lie within 1% of each other, and within 20 dB. */
    private boolean beat(Mode one, Mode other) {
        return Math.abs(one.omega() - other.omega()) < 0.01 * one.omega()
                && Math.abs(Units.powerToDecibels(one.energy(length) / other.energy(length))) < 20;
    }
}
