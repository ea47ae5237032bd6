package dev.interbin.engine.pitch;

import dev.interbin.engine.Units;
import dev.interbin.engine.dsp.DecimatorCascade;
import dev.interbin.engine.music.Pitch;
import dev.interbin.engine.music.PitchRange;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Turns samples into a pitch curve. {@link PitchCandidateGenerator} proposes candidates for each 10 ms frame,
 * {@link VoiceEvidence} weighs them, {@link ViterbiDecoder} chooses one or none, and {@link PitchRefiner} measures the
 * chosen pitch exactly.
 */
public final class PitchPipeline {
    /** A frame is decided once at least this many have been weighed after it. Frames are decided in batches of the same size. */
    private static final int DECISION_DELAY = 50;

    /** A candidate's frequency is approximate, so it may lie outside the range by this factor. */
    private static final double RANGE_MARGIN = 1.01;

    /** If the local period differs from the refined pitch by more than this, the refiner's window has smeared a change. */
    private static final double SMEARED_CENTS = 25;

    /** The widest vibrato, from one extreme to the other. */
    private static final double MAX_SWING_CENTS = 250;

    private final double rateHz;
    private final PitchRange range;
    private final PitchModel model;
    private final Consumer<Pitch> output;
    private final DecimatorCascade cascade;
    private final PitchCandidateGenerator generator;
    private final ViterbiDecoder decoder;
    private final PitchRefiner refiner;
    private final LocalPeriod periods;
    private final double lookAheadSeconds;
    private final List<VoiceFrame> frames = new ArrayList<>();
    private long samples;
    private long dropped;

    /** The index in {@link #frames} of the first that is undecided. */
    private int undecided;

    public PitchPipeline(double rateHz, PitchRange range, Executor executor, Consumer<Pitch> output) {
        this(rateHz, range, PitchModel.FITTED, executor, output);
    }

    PitchPipeline(double rateHz, PitchRange range, PitchModel model, Executor executor, Consumer<Pitch> output) {
        this.rateHz = rateHz;
        this.range = range;
        this.model = model;
        this.output = output;
        cascade = new DecimatorCascade(rateHz);
        generator = new PitchCandidateGenerator(
                cascade, range.minHz() / RANGE_MARGIN, range.maxHz() * RANGE_MARGIN, model, executor);
        decoder = new ViterbiDecoder(model.voice());
        refiner = new PitchRefiner(cascade);
        periods = new LocalPeriod(cascade);
        lookAheadSeconds = Math.max(generator.lookAheadSeconds(), PitchRefiner.lookAheadSeconds(range.minHz()))
                + Pitch.HOP_SECONDS;
    }

    /** Returns the most samples to process at a time, so that memory does not depend on how many the caller passes. */
    static int chunkSamples(double rateHz) {
        return (int) Math.min(1 << 16, Math.ceil(2 * rateHz));
    }

    public void add(double[] values, int from, int count) {
        int most = chunkSamples(rateHz);
        for (int done = 0; done < count; done += most) {
            int taken = Math.min(most, count - done);
            cascade.add(values, from + done, taken);
            samples += taken;
            // Near the start the windows are shifted inside the sound, so they reach twice as far ahead.
            Supplier<List<VoiceFrame>> coming = startFramesUpTo(
                    cascade.availableSeconds() > 2 * lookAheadSeconds
                            ? cascade.availableSeconds() - lookAheadSeconds
                            : 0);
            // This thread decides the earlier frames while the executor analyses the new ones.
            while (frames.size() >= undecided + 2 * DECISION_DELAY + SurroundingLevel.FRAMES_AFTER) {
                decideBatch();
            }
            frames.addAll(coming.get());
            cascade.discardBefore(secondsOf(undecided) - 2 * lookAheadSeconds);
        }
    }

    /** Starts to analyse the frames up to a time that have not been analysed yet. */
    private Supplier<List<VoiceFrame>> startFramesUpTo(double seconds) {
        long next = dropped + frames.size();
        int count = (int) ((long) Math.ceil(seconds * Pitch.PER_SECOND - 1e-6) - next);
        return count > 0 ? generator.start(next, count) : List::of;
    }

    private void decideBatch() {
        weigh(frames, decoder, 2 * DECISION_DELAY);
        pitches(frames, decoder.path().subList(0, DECISION_DELAY)).forEach(output);
        decoder.drop(DECISION_DELAY);
        undecided += DECISION_DELAY;
        int spent = Math.max(0, undecided - SurroundingLevel.FRAMES_BEFORE);
        frames.subList(0, spent).clear();
        dropped += spent;
        undecided -= spent;
    }

    /** Returns the frames that are undecided, as they would be if the sound ended here. */
    public List<Pitch> pending() {
        List<VoiceFrame> all = new ArrayList<>(frames);
        all.addAll(startFramesUpTo(samples / rateHz).get());
        ViterbiDecoder ahead = decoder.fork();
        weigh(all, ahead, all.size() - undecided);
        return pitches(all, ahead.path());
    }

    /** Gives a decoder frames until it has a number of them. */
    private void weigh(List<VoiceFrame> all, ViterbiDecoder into, int length) {
        VoiceEvidence evidence = new VoiceEvidence(all, dropped, model, periods, range.minHz());
        while (into.length() < length) {
            into.add(evidence.choices(undecided + into.length()));
        }
    }

    /** Returns the points of a path that begins at the first undecided frame. */
    private List<Pitch> pitches(List<VoiceFrame> all, List<ViterbiDecoder.Choice> path) {
        int first = Math.max(0, undecided - OnsetDetector.REACH);
        OnsetDetector onsets = new OnsetDetector(
                all.subList(first, Math.min(all.size(), undecided + path.size() + OnsetDetector.REACH)).stream()
                        .map(VoiceFrame::onsetSpectrum)
                        .toList());
        List<Pitch> pitches = new ArrayList<>();
        for (ViterbiDecoder.Choice choice : path) {
            int frame = undecided + pitches.size();
            double seconds = secondsOf(frame);
            double hz = choice.frequencyHz();
            Pitch exact = hz > 0
                    ? all.get(frame)
                            .refined()
                            .computeIfAbsent(hz, key -> refiner.refine(seconds, hz, choice.evidence()))
                    : Pitch.none(seconds);
            pitches.add(
                    hz > 0 && range.allows(exact)
                            ? new Pitch(
                                    seconds,
                                    unsmearedHz(exact, all.get(frame).periods().getOrDefault(hz, Optional.empty())),
                                    exact.confidence(),
                                    exact.levelDbfs(),
                                    exact.inharmonicity(),
                                    onsets.isOnset(frame - first)
                                            && model.voiceAttack().logOdds(onsets.cues(frame - first, seconds, hz)) > 0,
                                    isPolyphonic(all, frame, hz))
                            : Pitch.none(seconds));
        }
        return pitches;
    }

    /** Returns a point's frequency by its local period, if that is clear and clearly differs. */
    private OptionalDouble unsmearedHz(Pitch point, Optional<LocalPeriod.Estimate> estimate) {
        double hz = point.frequencyHz().orElseThrow();
        return OptionalDouble.of(estimate.filter(period -> period.correlation() > LocalPeriod.MIN_CORRELATION)
                .map(LocalPeriod.Estimate::frequencyHz)
                .filter(local -> range.contains(local) && Math.abs(Units.cents(local, hz)) > SMEARED_CENTS)
                .orElse(hz));
    }

    /** Tells whether the nearest check, and the one before or after it, show the same chord. */
    private boolean isPolyphonic(List<VoiceFrame> all, int frame, double hz) {
        int step = PolyphonyCheck.INTERVAL;
        int nearest = (int) ((dropped + frame + step / 2) / step * step - dropped);
        IntFunction<Optional<PolyphonyCheck>> check = at ->
                at < 0 || at >= all.size() ? Optional.empty() : all.get(at).polyphony();
        return check.apply(nearest)
                .filter(here -> Stream.of(check.apply(nearest - step), check.apply(nearest + step))
                        .flatMap(Optional::stream)
                        .anyMatch(other -> here.chordHz(other, hz, swingCents(all, frame, hz)).length > 0))
                .isPresent();
    }

    /** Returns how far the pitch moves around a frame. Leaps to other tones do not count. */
    private static double swingCents(List<VoiceFrame> all, int frame, double hz) {
        int reach = PolyphonyCheck.INTERVAL / 2;
        return all.subList(Math.max(0, frame - reach), Math.min(all.size(), frame + reach + 1)).stream()
                .flatMap(each -> each.clearest().stream())
                .mapToDouble(candidate -> Math.abs(Units.cents(candidate.frequencyHz(), hz)))
                .filter(cents -> cents < MAX_SWING_CENTS)
                .max()
                .orElse(0);
    }

    private double secondsOf(int index) {
        return (double) (dropped + index) / Pitch.PER_SECOND;
    }
}
