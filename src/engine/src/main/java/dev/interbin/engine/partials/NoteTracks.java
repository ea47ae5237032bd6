package dev.interbin.engine.partials;

import dev.interbin.engine.Units;
import dev.interbin.engine.dsp.Demodulator;
import dev.interbin.engine.tracks.Arc;
import dev.interbin.engine.tracks.PartialTrack;
import dev.interbin.engine.tracks.TrackPoint;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Turns a note's partials into tracks that cancel them when subtracted. A clean decay is its fitted exponential. Any other
 * partial is followed: its amplitude and phase are measured by complex demodulation of what the tracks so far have left.
 */
public final class NoteTracks {
    /** The window lasts this many periods of the beat with the nearest other partial, so that it rejects that partial. */
    private static final double PERIODS = 4;

    /** A lone partial is followed as if it had a neighbour at this share of its frequency, so that little noise goes with it. */
    private static final double MAX_DISTANCE = 0.5;

    /** Steps of a quarter of a decibel keep the straight lines between points on an exponential. */
    private static final double STEP_DB = 0.25;

    private static final double RANGE_DB = 120;

    /** A decay that is less certain than this share of itself is not clean, even without a flag. */
    private static final double MAX_CLEAN_ERROR = 0.01;

    /** A held note's pitch is taken from one of this many lowest harmonics, which a vibrato moves least. */
    private static final int GUIDE_HARMONICS = 3;

    private final WholeNote note;
    private final double rateHz;

    /** The samples less the tracks so far. */
    private final double[] rest;

    private NoteTracks(WholeNote note, double[] samples, double rateHz) {
        this.note = note;
        this.rateHz = rateHz;
        this.rest = samples.clone();
    }

    /**
     * Returns a track for each partial, numbered from 1 in the note's order; none for resonances that noise drives.
     *
     * @param samples those from the note's start to its end
     * @param checkpoint is called often, and may throw to cancel
     */
    public static List<PartialTrack> of(WholeNote note, double[] samples, double sampleRateHz, Runnable checkpoint) {
        return new NoteTracks(note, samples, sampleRateHz).tracks(checkpoint);
    }

    private List<PartialTrack> tracks(Runnable checkpoint) {
        List<NotePartial> strongestFirst = note.partials().stream()
                .filter(each -> each.phaseRad().isPresent())
                .sorted(Comparator.comparingDouble(each -> -each.amplitude()))
                .toList();
        if (!strongestFirst.stream().allMatch(this::isCleanDecay)) {
            strongestFirst.forEach(each -> add(fitted(each), -1));
        }
        DoubleUnaryOperator drift = pitchDrift(strongestFirst);
        PartialTrack.Collector tracks = new PartialTrack.Collector();
        for (NotePartial partial : strongestFirst) {
            checkpoint.run();
            List<TrackPoint> points = fitted(partial);
            if (!isCleanDecay(partial)) {
                List<TrackPoint> followed = followed(partial, drift);
                add(points, 1);
                add(followed, -1);
                points = followed;
            }
            points.forEach(tracks::add);
        }
        return tracks.tracks();
    }

    private boolean isStrike() {
        return note.kind() == WholeNote.Kind.STRIKE;
    }

    private boolean isCleanDecay(NotePartial partial) {
        return isStrike()
                && partial.flags().stream().allMatch(flag -> flag == PartialFlag.BEATING)
                && partial.decay().stream()
                        .allMatch(decay -> decay.sdDbPerSecond() < MAX_CLEAN_ERROR * decay.dbPerSecond());
    }

    /** A partial that grows is held at its first level, and then corrected as any other. */
    private static double decayDbPerSecond(NotePartial partial) {
        return Math.max(0, partial.decay().map(NotePartial.Decay::dbPerSecond).orElse(0.0));
    }

    /** A held note has no phase that lasts, and so no fitted part. */
    private double fittedAmplitude(NotePartial partial, double seconds) {
        return isStrike() ? partial.amplitude() * Units.toAmplitude(-decayDbPerSecond(partial) * seconds) : 0;
    }

    private List<TrackPoint> fitted(NotePartial partial) {
        double seconds = rest.length / rateHz;
        return !isStrike()
                ? List.of()
                : Arrays.stream(times(partial, Math.min(seconds, RANGE_DB / decayDbPerSecond(partial)), seconds))
                        .mapToObj(t -> point(
                                partial,
                                t,
                                partial.frequencyHz(),
                                fittedAmplitude(partial, t),
                                partial.phaseRad().orElseThrow() + 2 * Math.PI * partial.frequencyHz() * t))
                        .toList();
    }

    private TrackPoint point(NotePartial partial, double seconds, double hz, double amplitude, double phaseRad) {
        return new TrackPoint(
                note.partials().indexOf(partial) + 1,
                note.startSeconds() + seconds,
                hz,
                amplitude,
                Units.wrapPhase(phaseRad),
                false);
    }

    /** Returns the times of a track's points. A track fades in for as long as its first step, so that is one sample. */
    private double[] times(NotePartial partial, double end, double maxStep) {
        double rate = decayDbPerSecond(partial);
        DoubleStream.Builder times = DoubleStream.builder().add(0);
        for (double t = 1 / rateHz;
                t < end - 0.5 / rateHz;
                t += rate * t < RANGE_DB ? Math.min(maxStep, STEP_DB / rate) : maxStep) {
            times.add(t);
        }
        return times.add(end).build().toArray();
    }

    /**
     * Returns, for a time, by how many seconds a held note's waveform is ahead of where its mean pitch would put it. The
     * harmonics are demodulated along that, because a vibrato takes the upper ones out of any fixed band.
     */
    private DoubleUnaryOperator pitchDrift(List<NotePartial> strongestFirst) {
        NotePartial guide = strongestFirst.stream()
                .filter(each -> !isStrike() && each.harmonic().orElse(Integer.MAX_VALUE) <= GUIDE_HARMONICS)
                .findFirst()
                .orElse(null);
        if (guide == null) {
            return seconds -> 0;
        }
        double omega = 2 * Math.PI * guide.frequencyHz();
        int hop = hop(guide);
        double[] pairs = demodulate(seconds -> omega * seconds, hop);
        double[] phases = new double[pairs.length / 2];
        Arrays.setAll(phases, i -> Math.atan2(pairs[2 * i + 1], pairs[2 * i]));
        unwrap(phases);
        return seconds -> interpolate(phases, 1, 0, seconds * rateHz / hop) / omega;
    }

    /** Returns the fitted exponential plus what demodulation still finds at its frequency. */
    private List<TrackPoint> followed(NotePartial partial, DoubleUnaryOperator drift) {
        double omega = 2 * Math.PI * partial.frequencyHz();
        DoubleUnaryOperator lead = partial.harmonic().isPresent() ? drift : seconds -> 0;
        DoubleUnaryOperator carrierRad = t -> partial.phaseRad().orElseThrow() + omega * (t + lead.applyAsDouble(t));
        int hop = hop(partial);
        double[] pairs = demodulate(carrierRad, hop);
        double[] times = times(partial, rest.length / rateHz, hop / rateHz);
        double[] amplitudes = new double[times.length];
        double[] phases = new double[times.length];
        for (int i = 0; i < times.length; i++) {
            double re = fittedAmplitude(partial, times[i]) + interpolate(pairs, 2, 0, times[i] * rateHz / hop);
            double im = interpolate(pairs, 2, 1, times[i] * rateHz / hop);
            amplitudes[i] = Math.hypot(re, im);
            phases[i] = Math.atan2(im, re);
        }
        unwrap(phases);
        Arrays.setAll(phases, i -> phases[i] + carrierRad.applyAsDouble(times[i]));
        return IntStream.range(0, times.length)
                .mapToObj(i -> {
                    int before = Math.max(0, i - 1);
                    int after = Math.min(times.length - 1, i + 1);
                    double hz = (phases[after] - phases[before]) / (2 * Math.PI * (times[after] - times[before]));
                    return point(partial, times[i], Math.max(0, hz), amplitudes[i], phases[i]);
                })
                .toList();
    }

    /** Returns half the window's length. */
    private int hop(NotePartial partial) {
        double distanceHz = Math.min(MAX_DISTANCE * partial.frequencyHz(), note.distanceToNeighbourHz(partial));
        return (int) Math.max(1, Math.min(rest.length, PERIODS / 2 * rateHz / distanceHz));
    }

    /** Returns (real, imaginary) pairs for windows that are centred on the samples 0, hop, 2·hop, … */
    private double[] demodulate(DoubleUnaryOperator carrierRad, int hop) {
        double[] padded = new double[rest.length + 3 * hop];
        System.arraycopy(rest, 0, padded, hop, rest.length);
        double[] pairs = Demodulator.of(padded, n -> carrierRad.applyAsDouble((n - hop) / rateHz), 2 * hop);
        // Only half of the first window lies within the sound.
        pairs[0] *= 2;
        pairs[1] *= 2;
        return pairs;
    }

    /** Interpolates linearly among every {@code stride}th value from {@code offset}, and holds the first and the last. */
    private static double interpolate(double[] values, int stride, int offset, double position) {
        int last = values.length / stride - 1;
        double within = Math.max(0, Math.min(last, position));
        int index = (int) within;
        double below = values[stride * index + offset];
        return below + (within - index) * (values[stride * Math.min(last, index + 1) + offset] - below);
    }

    private static void unwrap(double[] phases) {
        for (int i = 1; i < phases.length; i++) {
            phases[i] = phases[i - 1] + Units.wrapPhase(phases[i] - phases[i - 1]);
        }
    }

    /** Adds a track's sound, times a sign, to the rest. */
    private void add(List<TrackPoint> points, int sign) {
        double[] sound = new double[rest.length];
        for (int i = 1; i < points.size(); i++) {
            int from = sampleAt(points.get(i - 1));
            new Arc(points.get(i - 1), points.get(i))
                    .addTo(note.startSeconds() + from / rateHz, rateHz, sound, from, sampleAt(points.get(i)) - from);
        }
        Arrays.setAll(rest, n -> rest[n] + sign * sound[n]);
    }

    private int sampleAt(TrackPoint point) {
        return (int) Math.min(rest.length, Math.round((point.timeSeconds() - note.startSeconds()) * rateHz));
    }
}
