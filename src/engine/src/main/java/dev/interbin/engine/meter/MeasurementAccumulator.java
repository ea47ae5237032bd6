package dev.interbin.engine.meter;

import dev.interbin.engine.Units;
import dev.interbin.engine.sinefit.ProductOrder;
import dev.interbin.engine.sinefit.SineFit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Accumulates the {@link BlockResult}s of one test signal, and computes the {@link Measurement}: THD, THD+N, SFDR, IMD
 * and ENOB.
 */
final class MeasurementAccumulator {
    /** From one block to the next, a tone that changes by more than these factors is a new test signal. */
    private static final double MAX_FREQUENCY_STEP = 1.02;

    private static final double MAX_POWER_STEP = 2;

    /** Over all blocks, changes by these factors give a caveat. */
    private static final double NOTABLE_FREQUENCY = 1.005;

    private static final double NOTABLE_POWER = 1.07;
    private static final double NOTABLE_NOISE = 4;

    /**
     * Harmonics that are not significant singly count if their sum exceeds the noise by this many standard deviations.
     */
    private static final double POOL_DEVIATIONS = 4;

    /** The 20th harmonic of 1 kHz stays in a band of 20 kHz if a clock is this much off. */
    private static final double CLOCK_ERROR = 2e-4;

    /** Power below this frequency is drift of the DC offset. It gives a caveat if it outweighs all other noise. */
    private static final double DRIFT_HZ = 10;

    /** Further spurs are listed down to this share of the strongest one's power, if they lie so many bins from a stronger one. */
    private static final double SPUR_RANGE = 1e-4;

    private static final double SPUR_DISTANCE_BINS = 10;
    private static final int MAX_SPURS = 5;
    private static final int MAX_SPUR_CANDIDATES = 50;

    private final BlockAnalyser analyser;
    private final ToneCriteria criteria;
    private final FrequencyBand band;
    private final Weighting weighting;
    private final List<DoubleSummaryStatistics> frequencies = new ArrayList<>();
    private final List<DoubleSummaryStatistics> powers = new ArrayList<>();
    private final DoubleSummaryStatistics noise = new DoubleSummaryStatistics();
    private final Map<ProductOrder, CoherentAverage> sums = new HashMap<>();
    private final Set<Caveat> caveats = EnumSet.noneOf(Caveat.class);
    private PowerSpectralDensity residual;
    private BlockResult last;
    private double inBandSum;
    private double fullBandSum;
    private double weights;
    private double bits;

    MeasurementAccumulator(BlockResult first, BlockAnalyser analyser, ToneCriteria criteria, Weighting weighting) {
        this.analyser = analyser;
        this.criteria = criteria;
        this.band = criteria.band();
        this.weighting = weighting;
        this.residual = first.residual();
        this.last = first;
        for (int i = 0; i < first.tones().size(); i++) {
            frequencies.add(new DoubleSummaryStatistics());
            powers.add(new DoubleSummaryStatistics());
        }
        add(first);
    }

    long blocks() {
        return noise.getCount();
    }

    /** Tells whether a block holds the same test signal as the last one. */
    boolean isSameSignal(BlockResult block) {
        return block.signal() == last.signal()
                && IntStream.range(0, last.tones().size()).allMatch(i -> {
                    BlockResult.Tone before = last.tones().get(i);
                    BlockResult.Tone now = block.tones().get(i);
                    return Math.abs(Math.log(now.hz() / before.hz())) < Math.log(MAX_FREQUENCY_STEP)
                            && Math.abs(Math.log(now.power() / before.power())) < Math.log(MAX_POWER_STEP);
                });
    }

    void add(BlockResult block) {
        last = block;
        noise.accept(block.noise().inBand());
        inBandSum += block.noise().weight() * block.noise().inBand();
        fullBandSum += block.noise().weight() * block.noise().fullBand();
        weights += block.noise().weight();
        bits = Math.max(bits, block.bits());
        residual = residual.mixed(block.residual(), 1.0 / blocks());
        for (int i = 0; i < frequencies.size(); i++) {
            frequencies.get(i).accept(block.tones().get(i).hz());
            powers.get(i).accept(block.tones().get(i).power());
        }
        block.products()
                .forEach(product -> sums.computeIfAbsent(product.order(), key -> new CoherentAverage())
                        .add(product));
        caveats.addAll(block.caveats());
    }

    Measurement result(double fromSeconds, double toSeconds, Set<Caveat> further) {
        List<BlockResult.Tone> tones = IntStream.range(0, powers.size())
                .mapToObj(i -> new BlockResult.Tone(
                        frequencies.get(i).getAverage(), powers.get(i).getAverage()))
                .toList();
        double mean = inBandSum / weights;
        boolean known = !Double.isNaN(mean);
        boolean single = known && last.signal() == TestSignal.SINE;
        List<ProductOrder> orders = sums.keySet().stream()
                .filter(order -> !single || band.contains(hz(order), CLOCK_ERROR * hz(order)))
                .sorted(Comparator.comparingDouble(this::hz))
                .toList();
        List<Line> products = orders.stream()
                .filter(order -> known && sum(order).isSignificant(orders.size()))
                .map(order ->
                        new Line(hz(order), Units.powerToDecibels(sum(order).power())))
                .toList();
        Optional<Spur> strongest = known && !tones.isEmpty() ? strongestSpur() : Optional.empty();
        Optional<Line> spur = strongest.filter(Spur::isSignificant).map(Spur::line);
        List<Line> lines = tones.stream()
                .map(each -> new Line(each.hz(), Units.powerToDecibels(each.power())))
                .toList();
        Set<Caveat> all = caveats(further);
        if (last.signal() == TestSignal.SINE) {
            all.addAll(ToneCaveats.of(lines.get(0), products, spur, criteria));
        }
        boolean hasRatios = single && !all.contains(Caveat.OUTSIDE_BAND);
        double tone = tones.isEmpty() ? Double.NaN : tones.get(0).power();
        return new Measurement(
                last.signal(),
                lines,
                products,
                spur,
                known
                        ? Optional.of(new Measurement.Noise(Units.powerToDecibels(mean), noiseDeviationDb()))
                        : Optional.empty(),
                hasRatios && !orders.isEmpty() ? Optional.of(thd(orders, tone)) : Optional.empty(),
                hasRatios
                        ? OptionalDouble.of(Units.powerToDecibels((mean + harmonics(orders, weighting)) / tone))
                        : OptionalDouble.empty(),
                hasRatios ? sfdr(orders, strongest, tone) : Optional.empty(),
                known && tones.size() == 2 ? Intermodulation.of(last.signal(), tones, sums) : Optional.empty(),
                fromSeconds,
                toSeconds,
                Collections.unmodifiableSet(all),
                hasRatios && !Double.isNaN(bits) ? OptionalDouble.of(enobBits()) : OptionalDouble.empty(),
                spur.map(this::spursFrom).orElse(List.of()));
    }

    /** A coherently sampled tone can have unusually little quantisation error, so ENOB is capped at the word length. */
    private double enobBits() {
        double power = fullBandSum / weights + harmonics(List.copyOf(sums.keySet()), Weighting.Z);
        return Math.min(bits, Measurement.effectiveBits(Units.powerToDecibels(power)));
    }

    private CoherentAverage sum(ProductOrder order) {
        return Objects.requireNonNull(sums.get(order));
    }

    private double hz(ProductOrder order) {
        return order.frequency(
                frequencies.get(0).getAverage(),
                frequencies.get(frequencies.size() - 1).getAverage());
    }

    private Set<Caveat> caveats(Set<Caveat> further) {
        Set<Caveat> all = EnumSet.noneOf(Caveat.class);
        all.addAll(caveats);
        all.addAll(further);
        if (frequencies.stream().anyMatch(range -> range.getMax() > NOTABLE_FREQUENCY * range.getMin())
                || powers.stream().anyMatch(range -> range.getMax() > NOTABLE_POWER * range.getMin())) {
            all.add(Caveat.UNSTEADY);
        }
        if (noise.getMax() > NOTABLE_NOISE * noise.getMin()) {
            all.add(Caveat.UNEVEN_NOISE);
        }
        if (offsetDrifts()) {
            all.add(Caveat.DRIFTING_OFFSET);
        }
        return all;
    }

    /**
     * Tells whether the DC offset drifts. That can be seen only if the blocks resolve the drift and the tone lies well
     * above it.
     */
    private boolean offsetDrifts() {
        return analyser.binHz() < DRIFT_HZ
                && !frequencies.isEmpty()
                && frequencies.get(0).getAverage() > 2 * DRIFT_HZ
                && residual.power(new FrequencyBand(0, DRIFT_HZ), Weighting.Z)
                        > residual.power(FrequencyBand.ALL, Weighting.Z) / 2;
    }

    private double bins() {
        return Math.max(1, (Math.min(band.highHz(), residual.nyquistHz()) - band.lowHz()) / analyser.binHz());
    }

    private double noiseDeviationDb() {
        return 10 / Math.log(10) / Math.sqrt(bins() * last.noise().freedomShare() * (blocks() + 1) / 2);
    }

    private double weighted(List<ProductOrder> orders, Weighting curve, Predicate<CoherentAverage> counts) {
        return orders.stream()
                .filter(order -> counts.test(sum(order)))
                .mapToDouble(order -> curve.powerGain(hz(order)) * sum(order).power())
                .sum();
    }

    /**
     * Returns the standard deviation of the harmonics' summed power. Neighbouring harmonics share the bins from which
     * their noise is estimated, the more so the fewer cycles a block has.
     */
    private double deviation(List<ProductOrder> orders, Weighting curve, Predicate<CoherentAverage> counts) {
        double noiseUncertainty = 4 * analyser.binHz() / frequencies.get(0).getAverage();
        return Math.sqrt(orders.stream()
                .filter(order -> counts.test(sum(order)))
                .mapToDouble(order ->
                        Math.pow(curve.powerGain(hz(order)), 2) * sum(order).variance(noiseUncertainty))
                .sum());
    }

    private double harmonics(List<ProductOrder> orders, Weighting curve) {
        Predicate<CoherentAverage> significant = product -> product.isSignificant(orders.size());
        double pool = weighted(orders, curve, significant.negate());
        return weighted(orders, curve, significant)
                + (pool > POOL_DEVIATIONS * deviation(orders, curve, significant.negate()) ? pool : 0);
    }

    private Ratio thd(List<ProductOrder> orders, double tone) {
        double found = harmonics(orders, weighting) / tone;
        double seen = Math.max(found, weighted(orders, weighting, product -> true) / tone);
        double deviation = deviation(orders, weighting, product -> true) / tone;
        return Ratio.of(found, deviation, seen + 2 * deviation, seen + 3 * deviation);
    }

    private Optional<Spur> strongestSpur() {
        return residual.highest(hz -> band.contains(hz, 0)).map(this::spurAt);
    }

    private List<Line> spursFrom(Line strongest) {
        List<Line> found = new ArrayList<>(List.of(strongest));
        residual.maximaAbove(SPUR_RANGE * residual.maximum(strongest.frequencyHz(), analyser.binHz()))
                .filter(top -> band.contains(top.hz(), 0))
                .limit(MAX_SPUR_CANDIDATES)
                .map(this::spurAt)
                .filter(Spur::isSignificant)
                .forEachOrdered(next -> {
                    if (found.size() < MAX_SPURS
                            && found.stream()
                                    .allMatch(line -> Math.abs(line.frequencyHz() - next.hz)
                                            > SPUR_DISTANCE_BINS * analyser.binHz())) {
                        found.add(next.line());
                    }
                });
        return List.copyOf(found);
    }

    private Spur spurAt(PowerSpectralDensity.LocalMaximum top) {
        double floor = Math.max(
                residual.noiseFloor(top.hz(), analyser.binHz()),
                SineFit.PRECISION * powers.get(0).getAverage() / analyser.noiseBandwidthHz());
        return new Spur(
                top.hz(),
                Math.max(0, top.density() - floor) * analyser.noiseBandwidthHz(),
                floor * analyser.noiseBandwidthHz() / (double) blocks(),
                top.density()
                        > floor * Math.max(2, 1.3 * CoherentAverage.detectionThreshold(bins(), (double) blocks())));
    }

    private Optional<Ratio> sfdr(List<ProductOrder> orders, Optional<Spur> other, double tone) {
        return Stream.concat(
                        other.stream(),
                        orders.stream()
                                .map(order -> new Spur(
                                        hz(order),
                                        Math.max(0, sum(order).power()),
                                        sum(order).noise(),
                                        sum(order).isSignificant(orders.size()))))
                .max(Comparator.comparingDouble(Spur::power))
                .map(top -> {
                    double deviation = Math.sqrt(2 * top.power * top.noise + top.noise * top.noise) / tone;
                    double power = top.power / tone;
                    return Ratio.of(
                                    top.isSignificant ? power : 0,
                                    deviation,
                                    power + 2 * deviation,
                                    power + 3 * deviation)
                            .inverse();
                });
    }

    /** A candidate for the strongest other tone, with the power that noise adds to it on average. */
    private record Spur(double hz, double power, double noise, boolean isSignificant) {
        Line line() {
            return new Line(hz, Units.powerToDecibels(power));
        }
    }
}
