package dev.interbin.engine.meter;

import dev.interbin.engine.Units;
import dev.interbin.engine.sine.Order;
import dev.interbin.engine.sine.SineFit;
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

/** Adds up the blocks of one test signal, and gives its figures. */
final class Tally {
    /** From one block to the next, a tone that changes by more than these factors is another one. */
    private static final double SAME_FREQUENCY = 1.02;

    private static final double SAME_POWER = 2;

    /** Over all blocks, changes by these factors are mentioned. */
    private static final double NOTABLE_FREQUENCY = 1.005;

    private static final double NOTABLE_POWER = 1.07;
    private static final double NOTABLE_NOISE = 4;

    /** Harmonics that do not stand out singly count if together they exceed the noise by so many standard deviations. */
    private static final double POOL_DEVIATIONS = 4;

    /** The 20th harmonic of 1 kHz stays in a band of 20 kHz if a clock is this much off. */
    private static final double CLOCK_ERROR = 2e-4;

    /** What lies below this frequency is drift of the offset. It is mentioned if it outweighs all other noise. */
    private static final double DRIFT_HZ = 10;

    private final BlockReader reader;
    private final ToneChoice choice;
    private final FrequencyBand band;
    private final Weighting weighting;
    private final List<DoubleSummaryStatistics> frequencies = new ArrayList<>();
    private final List<DoubleSummaryStatistics> powers = new ArrayList<>();
    private final DoubleSummaryStatistics noise = new DoubleSummaryStatistics();
    private final Map<Order, ProductSum> sums = new HashMap<>();
    private final Set<Caveat> caveats = EnumSet.noneOf(Caveat.class);
    private Density residual;
    private Block last;
    private double inBandSum;
    private double fullBandSum;
    private double weights;
    private double bits;

    Tally(Block first, BlockReader reader, ToneChoice choice, Weighting weighting) {
        this.reader = reader;
        this.choice = choice;
        this.band = choice.band();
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
    boolean goesOnWith(Block block) {
        return block.signal() == last.signal()
                && IntStream.range(0, last.tones().size()).allMatch(i -> {
                    Block.Tone before = last.tones().get(i);
                    Block.Tone now = block.tones().get(i);
                    return Math.abs(Math.log(now.hz() / before.hz())) < Math.log(SAME_FREQUENCY)
                            && Math.abs(Math.log(now.power() / before.power())) < Math.log(SAME_POWER);
                });
    }

    void add(Block block) {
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
                .forEach(product -> sums.computeIfAbsent(product.order(), key -> new ProductSum())
                        .add(product));
        caveats.addAll(block.caveats());
    }

    Measurement result(double fromSeconds, double toSeconds, Set<Caveat> further) {
        List<Block.Tone> tones = IntStream.range(0, powers.size())
                .mapToObj(i -> new Block.Tone(
                        frequencies.get(i).getAverage(), powers.get(i).getAverage()))
                .toList();
        double mean = inBandSum / weights;
        boolean known = !Double.isNaN(mean);
        boolean single = known && last.signal() == TestSignal.SINE;
        List<Order> orders = sums.keySet().stream()
                .filter(order -> !single || band.contains(hz(order), CLOCK_ERROR * hz(order)))
                .sorted(Comparator.comparingDouble(this::hz))
                .toList();
        List<Line> products = orders.stream()
                .filter(order -> known && sum(order).standsOut(orders.size()))
                .map(order ->
                        new Line(hz(order), Units.powerToDecibels(sum(order).power())))
                .toList();
        Optional<Stray> stray = known && !tones.isEmpty() ? stray() : Optional.empty();
        Optional<Line> spur =
                stray.filter(Stray::standsOut).map(found -> new Line(found.hz, Units.powerToDecibels(found.power)));
        List<Line> lines = tones.stream()
                .map(each -> new Line(each.hz(), Units.powerToDecibels(each.power())))
                .toList();
        Set<Caveat> all = caveats(further);
        if (last.signal() == TestSignal.SINE) {
            all.addAll(ToneCaveats.of(lines.get(0), products, spur, choice));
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
                hasRatios ? sfdr(orders, stray, tone) : Optional.empty(),
                known && tones.size() == 2 ? Intermodulation.of(last.signal(), tones, sums) : Optional.empty(),
                fromSeconds,
                toSeconds,
                Collections.unmodifiableSet(all),
                hasRatios && !Double.isNaN(bits) ? OptionalDouble.of(enobBits()) : OptionalDouble.empty());
    }

    /** A coherently sampled tone can have unusually little quantisation error, so ENOB is capped at the word length. */
    private double enobBits() {
        double power = fullBandSum / weights + harmonics(List.copyOf(sums.keySet()), Weighting.Z);
        return Math.min(bits, Measurement.effectiveBits(Units.powerToDecibels(power)));
    }

    private ProductSum sum(Order order) {
        return Objects.requireNonNull(sums.get(order));
    }

    private double hz(Order order) {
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

    /** That shows only in blocks that resolve the drift, beside a tone that lies well above it. */
    private boolean offsetDrifts() {
        return reader.binHz() < DRIFT_HZ
                && !frequencies.isEmpty()
                && frequencies.get(0).getAverage() > 2 * DRIFT_HZ
                && residual.power(new FrequencyBand(0, DRIFT_HZ), Weighting.Z)
                        > residual.power(FrequencyBand.ALL, Weighting.Z) / 2;
    }

    private double bins() {
        return Math.max(1, (Math.min(band.highHz(), residual.nyquistHz()) - band.lowHz()) / reader.binHz());
    }

    private double noiseDeviationDb() {
        return 10 / Math.log(10) / Math.sqrt(bins() * last.noise().freedomShare() * (blocks() + 1) / 2);
    }

    private double weighted(List<Order> orders, Weighting curve, Predicate<ProductSum> counts) {
        return orders.stream()
                .filter(order -> counts.test(sum(order)))
                .mapToDouble(order -> curve.powerGain(hz(order)) * sum(order).power())
                .sum();
    }

    /** Neighbouring harmonics share the bins from which their noise is judged, the more so the fewer cycles there are. */
    private double deviation(List<Order> orders, Weighting curve, Predicate<ProductSum> counts) {
        double doubt = 4 * reader.binHz() / frequencies.get(0).getAverage();
        return Math.sqrt(orders.stream()
                .filter(order -> counts.test(sum(order)))
                .mapToDouble(order ->
                        Math.pow(curve.powerGain(hz(order)), 2) * sum(order).variance(doubt))
                .sum());
    }

    private double harmonics(List<Order> orders, Weighting curve) {
        Predicate<ProductSum> plain = product -> product.standsOut(orders.size());
        double pool = weighted(orders, curve, plain.negate());
        return weighted(orders, curve, plain)
                + (pool > POOL_DEVIATIONS * deviation(orders, curve, plain.negate()) ? pool : 0);
    }

    private Ratio thd(List<Order> orders, double tone) {
        double found = harmonics(orders, weighting) / tone;
        double seen = Math.max(found, weighted(orders, weighting, product -> true) / tone);
        double deviation = deviation(orders, weighting, product -> true) / tone;
        return Ratio.of(found, deviation, seen + 2 * deviation, seen + 3 * deviation);
    }

    private Optional<Stray> stray() {
        return residual.highest(hz -> band.contains(hz, 0)).map(top -> {
            double floor = Math.max(
                    residual.floor(top.hz(), reader.binHz()),
                    SineFit.PRECISION * powers.get(0).getAverage() / reader.noiseBandwidthHz());
            return new Stray(
                    top.hz(),
                    Math.max(0, top.density() - floor) * reader.noiseBandwidthHz(),
                    floor * reader.noiseBandwidthHz() / (double) blocks(),
                    top.density() > floor * Math.max(2, 1.3 * ProductSum.chanceHeight(bins(), (double) blocks())));
        });
    }

    private Optional<Ratio> sfdr(List<Order> orders, Optional<Stray> other, double tone) {
        return Stream.concat(
                        other.stream(),
                        orders.stream()
                                .map(order -> new Stray(
                                        hz(order),
                                        Math.max(0, sum(order).power()),
                                        sum(order).noise(),
                                        sum(order).standsOut(orders.size()))))
                .max(Comparator.comparingDouble(Stray::power))
                .map(top -> {
                    double deviation = Math.sqrt(2 * top.power * top.noise + top.noise * top.noise) / tone;
                    double power = top.power / tone;
                    return Ratio.of(top.standsOut ? power : 0, deviation, power + 2 * deviation, power + 3 * deviation)
                            .inverse();
                });
    }

    /** A candidate for the strongest other tone, with the power that noise adds to it on average. */
    private record Stray(double hz, double power, double noise, boolean standsOut) {}
}
