package dev.interbin.engine.meter;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;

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
    private final Signal signal;
    private final double rateHz;
    private final FrequencyBand band;
    private final Weighting weighting;

    private Distortion(Signal signal, double rateHz, FrequencyBand band, Weighting weighting) {
        this.signal = signal;
        this.rateHz = rateHz;
        this.band = band;
        this.weighting = weighting;
    }

    /** Measures from 20 Hz to 20 kHz, unweighted. It throws like {@link #measure(Signal, double, FrequencyBand, Weighting)}. */
    public static Measurement measure(double[] samples, double sampleRateHz) {
        return measure(Signal.of(samples), sampleRateHz, FrequencyBand.AUDIO, Weighting.Z);
    }

    /**
     * Measures a sound, which it reads through about four times.
     *
     * @throws IllegalArgumentException if it has fewer than 8 samples, too many are missing, or the band lies above Nyquist
     */
    public static Measurement measure(Signal signal, double sampleRateHz, FrequencyBand band, Weighting weighting) {
        band.requireBelowNyquist(sampleRateHz);
        if (signal.length() < BlockReader.LEAST_LENGTH) {
            throw new IllegalArgumentException("a measurement needs at least " + BlockReader.LEAST_LENGTH + " samples");
        }
        Distortion run = new Distortion(signal, sampleRateHz, band, weighting);
        return Plateau.find(signal, sampleRateHz, band)
                .distinct()
                .flatMap(rough -> run.ofTones(rough).stream())
                .findFirst()
                .or(() -> run.over(
                        new Plateau(0, signal.length(), Double.POSITIVE_INFINITY),
                        1,
                        (reader, samples) -> Optional.of(reader.noise(samples))))
                .orElseThrow(
                        () -> new IllegalArgumentException("too many samples are missing, damaged, NaN or infinite"));
    }

    private Optional<Measurement> ofTones(Plateau rough) {
        return over(new Ends(signal, rateHz, band).trim(rough), 0.5, BlockReader::tones);
    }

    /** Returns nothing once more than a share of the blocks have failed. */
    private Optional<Measurement> over(
            Plateau plateau, double mayFail, BiFunction<BlockReader, double[], Optional<Block>> read) {
        Blocks blocks = Blocks.over(plateau.from(), plateau.to(), rateHz, plateau.lowestHz());
        BlockReader reader = new BlockReader(blocks.length(), rateHz, band, weighting, blocks.count() == 1);
        Tally tally = null;
        long failed = 0;
        for (long i = 0; i < blocks.count(); i++) {
            double[] samples = signal.read(blocks.start(i), blocks.length());
            Block block = Blocks.isWhole(samples) ? read.apply(reader, samples).orElse(null) : null;
            if (block != null && tally == null) {
                tally = new Tally(block, reader, band, weighting);
            } else if (block != null && tally != null && tally.goesOnWith(block)) {
                tally.add(block);
            } else if (++failed > mayFail * (double) blocks.count()) {
                return Optional.empty();
            }
        }
        Set<Caveat> caveats = EnumSet.noneOf(Caveat.class);
        if (plateau.to() - plateau.from() < signal.length()) {
            caveats.add(Caveat.TRIMMED);
        }
        if (failed > 0) {
            caveats.add(Caveat.INTERRUPTED);
        }
        return Optional.ofNullable(tally)
                .map(sum -> sum.result(plateau.from() / rateHz, plateau.to() / rateHz, caveats));
    }
}
