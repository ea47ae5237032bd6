package dev.interbin.engine.meter;

import dev.interbin.engine.Units;
import dev.interbin.engine.dsp.Windows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the steps of a tone that changes its frequency or level from time to time, with or without gaps. */
public final class ToneSteps {
    /** A frame holds more than three cycles of 20 Hz. */
    private static final double FRAME_SECONDS = 0.17;

    private static final int MIN_FRAME = 64;
    private static final int MAX_FRAME = 1 << 17;
    private static final int HOPS_PER_FRAME = 4;

    /** A step lasts at least this many frames, which is about a third of a second. */
    private static final int MIN_FRAMES = 4;

    /** Within a step, the tone stays this close to its frequency and level in the step's second frame. */
    private static final double FREQUENCY_TOLERANCE = 0.01;

    private static final double LEVEL_TOLERANCE_DB = 0.35;

    /** A tone holds more than this share of a frame's power, within so many bins to each side. */
    private static final double MIN_SHARE = 0.45;

    private static final double LOBE_BINS = 2.5;

    /** A step at a mains frequency and this far below the strongest is dropped: it is hum, heard between two steps. */
    private static final double HUM_BELOW_DB = 20;

    /** {@link #classify} looks at this many places, and leaves out those that are so far below the loudest. */
    private static final int PLACES = 16;

    private static final double PAUSE_DB = 30;
    private static final double MIN_STEADY_SHARE = 0.6;

    /**
     * The steady part of a step.
     *
     * @param from its first sample
     * @param to the sample after its last
     * @param tone its approximate frequency and level
     */
    public record Step(long from, long to, Line tone) {}

    /** What a sound seems to be. */
    public enum Kind {
        /** One test tone, or a pair. */
        STEADY_TONE,
        /** A series of test tones. */
        STEPPED_TONE,
        /** Music, speech, noise or silence. */
        OTHER
    }

    private record Frame(Optional<Line> tone, double levelDbfs) {}

    private final Signal sound;
    private final double binHz;
    private final int length;
    private final int hop;
    private final Periodogram periodogram;

    private ToneSteps(Signal sound, double rateHz) {
        this.sound = sound;
        length = (int) Math.max(MIN_FRAME, Math.min(MAX_FRAME, FRAME_SECONDS * rateHz));
        hop = length / HOPS_PER_FRAME;
        binHz = rateHz / length;
        periodogram = new Periodogram(Windows.hann(length), Periodogram.paddedLength(length), rateHz);
    }

    /** Returns the steps in order. Neighbours must differ by 2% or 1 dB, or have a gap between them. */
    public static List<Step> find(Signal sound, double sampleRateHz) {
        List<Step> steps = new ToneSteps(sound, sampleRateHz).steps();
        double strongest =
                steps.stream().mapToDouble(step -> step.tone.levelDbfs()).max().orElse(0);
        return steps.stream()
                .filter(step -> !(step.tone.isAtMainsFrequency() && step.tone.levelDbfs() < strongest - HUM_BELOW_DB))
                .toList();
    }

    /** Judges a sound from a few places in it, which takes the same short time for any length. One that is too short to judge counts as a tone. */
    public static Kind classify(Signal sound, double sampleRateHz) {
        return new ToneSteps(sound, sampleRateHz).kind();
    }

    private Kind kind() {
        long room = sound.length() - 2L * length;
        if (room < 0) {
            return Kind.STEADY_TONE;
        }
        List<List<Frame>> pairs = IntStream.range(0, PLACES)
                .mapToLong(place -> room * (2L * place + 1) / (2 * PLACES))
                .mapToObj(first -> List.of(frameAt(first), frameAt(first + length)))
                .toList();
        double loudest = pairs.stream()
                .mapToDouble(pair -> pair.get(0).levelDbfs)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        List<List<Frame>> sounding = pairs.stream()
                .filter(pair -> pair.stream().allMatch(frame -> frame.levelDbfs > loudest - PAUSE_DB))
                .toList();
        List<Line> steady = sounding.stream()
                .filter(pair -> isSame(pair.get(0).tone, pair.get(1).tone))
                .flatMap(pair -> pair.get(0).tone.stream())
                .toList();
        if (steady.size() <= MIN_STEADY_SHARE * sounding.size()) {
            return Kind.OTHER;
        }
        long changes = IntStream.range(1, steady.size())
                .filter(i -> !isSame(Optional.of(steady.get(i - 1)), Optional.of(steady.get(i))))
                .count();
        return changes >= 2 ? Kind.STEPPED_TONE : Kind.STEADY_TONE;
    }

    private List<Step> steps() {
        List<Step> steps = new ArrayList<>();
        Optional<Line> held = Optional.empty();
        long start = 0;
        for (long first = 0; ; first += hop) {
            boolean ended = first + length > sound.length();
            Optional<Line> tone = ended ? Optional.empty() : frameAt(first).tone;
            if (!isSame(held, tone)) {
                if (first - start >= (long) MIN_FRAMES * hop) {
                    // A frame that reads right may still have the neighbouring step under its edge, but not at its
                    // centre.
                    steps.add(new Step(
                            start + length / 2 + hop / 2, first - hop + length / 2 - hop / 2, held.orElseThrow()));
                }
                start = first;
            }
            held = first - start <= hop ? tone : held;
            if (ended) {
                return steps;
            }
        }
    }

    private static boolean isSame(Optional<Line> one, Optional<Line> other) {
        return one.isPresent()
                && other.isPresent()
                && Math.abs(other.get().frequencyHz() / one.get().frequencyHz() - 1) < FREQUENCY_TOLERANCE
                && Math.abs(other.get().levelDbfs() - one.get().levelDbfs()) < LEVEL_TOLERANCE_DB;
    }

    private Frame frameAt(long first) {
        double[] samples = Arrays.copyOf(sound.read(first, length), length);
        PowerSpectralDensity spectrum = periodogram.of(samples, 0, Windows.hannWeightedMean(samples));
        double total = spectrum.power(FrequencyBand.ALL, Weighting.Z);
        return new Frame(
                spectrum.highest(hz -> hz > LOBE_BINS * binHz)
                        .map(peak -> new Line(
                                peak.hz(),
                                Units.powerToDecibels(spectrum.power(
                                        FrequencyBand.around(peak.hz(), LOBE_BINS * binHz), Weighting.Z))))
                        .filter(tone -> tone.levelDbfs() > Units.powerToDecibels(MIN_SHARE * total)),
                Units.powerToDecibels(total));
    }
}
