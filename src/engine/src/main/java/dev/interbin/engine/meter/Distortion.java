package dev.interbin.engine.meter;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.BiFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Measures distortion and noise.
 *
 * <pre>{@code
 * Measurement result = Distortion.measure(samples, 48_000);
 * result.thd().ifPresent(thd -> System.out.println((thd.isLimit() ? "below " : "") + thd.db() + " dB"));
 * }</pre>
 *
 * <p>It finds one test tone or a pair, leaves out the silence around it, and fits it with its products and DC by least
 * squares. That needs three cycles or more, and no particular window or frequency.
 */
public final class Distortion {
    private static final int MIN_SCREENED_BLOCKS = 4;
    private static final int MAX_SCREENED_BLOCKS = 12;

    private final Signal signal;
    private final double rateHz;
    private final ToneCriteria criteria;
    private final Weighting weighting;
    private final Executor executor;
    private final int threads;

    private Distortion(
            Signal signal, double rateHz, ToneCriteria criteria, Weighting weighting, Executor executor, int threads) {
        this.executor = executor;
        this.threads = threads;
        this.signal = signal;
        this.rateHz = rateHz;
        this.criteria = criteria;
        this.weighting = weighting;
    }

    /** Measures from 20 Hz to 20 kHz, unweighted. It throws like {@link #measure(Signal, double, FrequencyBand, Weighting)}. */
    public static Measurement measure(double[] samples, double sampleRateHz) {
        return measure(Signal.of(samples), sampleRateHz, FrequencyBand.AUDIO, Weighting.Z);
    }

    /**
     * Measures a sound, which it reads through about four times.
     *
     * @throws UnmeasurableSignalException if it has fewer than 8 samples, too many are missing, or the band lies above Nyquist
     */
    public static Measurement measure(Signal signal, double sampleRateHz, FrequencyBand band, Weighting weighting) {
        return measure(signal, sampleRateHz, band, weighting, OptionalDouble.empty());
    }

    /**
     * Measures the strongest tone within 3% of {@code toneHz} as a single test tone, whatever else sounds. If that is
     * empty, it finds the test signal itself.
     *
     * @throws IllegalArgumentException like {@link #measure(Signal, double, FrequencyBand, Weighting)}, or if the
     *     frequency is not positive
     */
    public static Measurement measure(
            Signal signal, double sampleRateHz, FrequencyBand band, Weighting weighting, OptionalDouble toneHz) {
        return measure(signal, sampleRateHz, band, weighting, toneHz, Runnable::run, 1);
    }

    /** Does the same, but fits up to {@code threads} blocks at once on an executor. Only the caller's thread reads the signal. */
    public static Measurement measure(
            Signal signal,
            double sampleRateHz,
            FrequencyBand band,
            Weighting weighting,
            OptionalDouble toneHz,
            Executor executor,
            int threads) {
        band.requireBelowNyquist(sampleRateHz);
        if (signal.length() < BlockAnalyser.MIN_LENGTH) {
            throw new UnmeasurableSignalException(
                    "a measurement needs at least " + BlockAnalyser.MIN_LENGTH + " samples");
        }
        ToneCriteria criteria = new ToneCriteria(band, toneHz);
        Distortion run = new Distortion(signal, sampleRateHz, criteria, weighting, executor, Math.max(1, threads));
        return SteadyToneSegment.find(signal, sampleRateHz, criteria)
                .distinct()
                .flatMap(rough -> run.orIntactPart(rough, run::ofTones).stream())
                .findFirst()
                .or(run::ofNoise)
                .orElseThrow(() ->
                        new UnmeasurableSignalException("too many samples are missing, damaged, NaN or infinite"));
    }

    /** One missing sample can spoil every block of a short sound. Then its longest intact part is measured. */
    private Optional<Measurement> orIntactPart(
            SteadyToneSegment whole, BiFunction<SteadyToneSegment, Set<Caveat>, Optional<Measurement>> measure) {
        return measure.apply(whole, Set.of()).or(() -> {
            IntactRun run = IntactRun.longest(signal, whole.from(), whole.to());
            return run.length() >= BlockAnalyser.MIN_LENGTH && run.length() < whole.to() - whole.from()
                    ? measure.apply(
                            new SteadyToneSegment(run.from(), run.to(), whole.lowestHz()), Set.of(Caveat.INTERRUPTED))
                    : Optional.empty();
        });
    }

    private Optional<Measurement> ofTones(SteadyToneSegment rough, Set<Caveat> known) {
        return mayBeSteady(rough)
                ? measureBlocks(
                        new TransientTrimmer(signal, rateHz, criteria).trim(rough),
                        known,
                        0.5,
                        BlockAnalyser::analyseTones)
                : Optional.empty();
    }

    /** A quick test of a few blocks spread over a long segment. Half of all blocks must hold the tone, so if none of these does, the full fit is skipped. */
    private boolean mayBeSteady(SteadyToneSegment segment) {
        BlockLayout blocks = BlockLayout.over(segment.from(), segment.to(), rateHz, segment.lowestHz());
        if (blocks.count() < MIN_SCREENED_BLOCKS) {
            return true;
        }
        ToneFitter fitter = new ToneFitter(blocks.length(), rateHz, criteria);
        long count = Math.min(blocks.count(), MAX_SCREENED_BLOCKS);
        return LongStream.range(0, count)
                .mapToObj(i -> signal.read(blocks.start(blocks.count() * (2 * i + 1) / (2 * count)), blocks.length()))
                .anyMatch(block -> !BlockLayout.allFinite(block)
                        || fitter.findSteady(Arrays.copyOf(block, blocks.length()))
                                .isPresent());
    }

    /**
     * Measures a sound with no test signal. The blocks show clipping and how even the noise is, but the level is that
     * of all samples, including those at the ends.
     */
    private Optional<Measurement> ofNoise() {
        BlockAnalysis asNoise = (analyser, samples, position) -> Optional.of(analyser.analyseAsNoise(samples));
        return orIntactPart(
                        new SteadyToneSegment(0, signal.length(), Double.POSITIVE_INFINITY),
                        (part, known) -> measureBlocks(part, known, 1, asNoise))
                .flatMap(ofBlocks -> BandLevel.dbfs(signal, rateHz, criteria.band(), weighting)
                        .map(dbfs -> ofBlocks.ofWholeSound(dbfs, signal.length() / rateHz)));
    }

    /** Analyses one block, or returns nothing if it does not hold the expected kind of signal. */
    private interface BlockAnalysis {
        Optional<BlockResult> apply(BlockAnalyser analyser, double[] samples, BlockLayout.Position position);
    }

    /** Accumulates the blocks of a segment. Returns nothing if more than {@code maxFailedShare} of them fail. */
    private Optional<Measurement> measureBlocks(
            SteadyToneSegment segment, Set<Caveat> known, double maxFailedShare, BlockAnalysis read) {
        BlockLayout blocks = BlockLayout.over(segment.from(), segment.to(), rateHz, segment.lowestHz());
        List<BlockAnalyser> analysers = Stream.generate(
                        () -> new BlockAnalyser(blocks.length(), rateHz, criteria, weighting))
                .limit(Math.min(threads, blocks.count()))
                .toList();
        Queue<CompletableFuture<Optional<BlockResult>>> running = new ArrayDeque<>();
        MeasurementAccumulator accumulator = null;
        long failed = 0;
        for (long done = 0; done < blocks.count(); done++) {
            for (long i = done + running.size(); i < Math.min(blocks.count(), done + threads); i++) {
                // A signal may reuse its array for the next read.
                double[] samples = signal.read(blocks.start(i), blocks.length()).clone();
                BlockAnalyser idle = analysers.get((int) (i % threads));
                BlockLayout.Position position = blocks.position(i);
                running.add(CompletableFuture.supplyAsync(
                        () -> BlockLayout.allFinite(samples) ? read.apply(idle, samples, position) : Optional.empty(),
                        executor));
            }
            BlockResult block = running.remove().join().orElse(null);
            if (block != null && accumulator == null) {
                accumulator = new MeasurementAccumulator(block, analysers.get(0), criteria, weighting);
            } else if (block != null && accumulator != null && accumulator.isSameSignal(block)) {
                accumulator.add(block);
            } else if (++failed > maxFailedShare * (double) blocks.count()) {
                return Optional.empty();
            }
        }
        Set<Caveat> caveats = EnumSet.noneOf(Caveat.class);
        caveats.addAll(known);
        if (segment.to() - segment.from() < signal.length()) {
            caveats.add(Caveat.TRIMMED);
        }
        if (failed > 0) {
            caveats.add(Caveat.INTERRUPTED);
        }
        return Optional.ofNullable(accumulator)
                .map(sum -> sum.result(segment.from() / rateHz, segment.to() / rateHz, caveats));
    }
}
