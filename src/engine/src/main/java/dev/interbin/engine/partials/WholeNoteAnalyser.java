package dev.interbin.engine.partials;

import dev.interbin.engine.Units;
import dev.interbin.engine.dsp.Fft;
import dev.interbin.engine.dsp.Ffts;
import dev.interbin.engine.dsp.Vectors;
import dev.interbin.engine.dsp.Windows;
import dev.interbin.engine.meter.Signal;
import dev.interbin.engine.meter.UnmeasurableSignalException;
import dev.interbin.engine.modes.ModalFit;
import dev.interbin.engine.modes.Onsets;
import dev.interbin.engine.modes.Resonance;
import dev.interbin.engine.modes.ResonanceFit;
import dev.interbin.engine.modes.Restrikes;
import dev.interbin.engine.music.NoteFinder;
import dev.interbin.engine.music.Pitch;
import dev.interbin.engine.music.PitchTracker;
import dev.interbin.engine.music.PlayedNote;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.jspecify.annotations.Nullable;

/**
 * Decides which kind of sound it is given, and finds its partials by the method that suits that kind.
 *
 * <ol>
 * <li>A sound that decaying modes explain is a strike. So is one that dies away, unless its pitch wanders as a voice's does.
 * <li>One whose strongest peak fluctuates like Gaussian noise is a resonance that noise drives.
 * <li>One with a single pitch throughout is a held note, and one that steady sinusoids explain is listed as those.
 * </ol>
 *
 * <p>A further onset or a change of pitch makes it several notes, which get no partials.
 */
public final class WholeNoteAnalyser {
    /** A strike or a note is analysed for at most this many samples. A longer noise-driven sound is averaged in blocks of it. */
    public static final int MAX_SAMPLES = 1 << 21;

    private static final int MIN_SAMPLES = 64;

    /** A longer sound is searched for its onset in blocks of this many samples. */
    private static final int SEARCH_BLOCK = 1 << 16;

    /** The share of a sound's energy that a model has to explain. */
    private static final double MIN_EXPLAINED_SHARE = 0.8;

    /** Less confident points of the pitch curve do not count as its wandering. */
    private static final double MIN_PITCH_CONFIDENCE = 0.8;

    /** Shorter notes are taken for the attack or the release of the main one. */
    private static final double MIN_NOTE_SHARE = 0.3;

    private static final double MIN_NOTE_SECONDS = 0.2;

    /** The pitch of a voice moves by more than this in 50 ms for half of the time. That of a strike does not. */
    private static final double WANDER_CENTS = 4;

    private static final int WANDER_POINTS = 5;

    /** A held note has no more than this share of its energy in tones between its harmonics. */
    private static final double MAX_INHARMONIC_SHARE = 0.03;

    private final Signal signal;
    private final double rateHz;
    private final int maxPartials;
    private final Runnable checkpoint;
    private final long onset;
    private final double[] samples;
    private final double energy;
    private @Nullable List<Pitch> pitchCurve;

    private WholeNoteAnalyser(Signal signal, double rateHz, int maxPartials, Runnable checkpoint) {
        this.signal = signal;
        this.rateHz = rateHz;
        this.maxPartials = maxPartials;
        this.checkpoint = checkpoint;
        long searchFrom = Math.max(0, firstLoudBlock() - MAX_SAMPLES / 2);
        double[] start = read(searchFrom, (int) Math.min(MAX_SAMPLES, signal.length() - searchFrom));
        this.onset = searchFrom + Math.min(Onsets.firstOnset(start, rateHz), start.length - MIN_SAMPLES);
        this.samples = read(onset, Ffts.fastLengthUpTo((int) Math.min(MAX_SAMPLES, signal.length() - onset)));
        this.energy = Vectors.unrolledDot(samples, samples);
    }

    /** Returns up to 100 partials of a sound in memory. */
    public static WholeNote analyse(double[] samples, double sampleRateHz) {
        return analyse(Signal.of(samples), sampleRateHz, 100, () -> {});
    }

    /**
     * Returns the strongest partials of a sound of any length.
     *
     * @param checkpoint is called often, and may throw to cancel
     * @throws UnmeasurableSignalException if the sound is very short, or has missing samples
     */
    public static WholeNote analyse(Signal signal, double sampleRateHz, int maxPartials, Runnable checkpoint) {
        if (!(sampleRateHz > 0 && Double.isFinite(sampleRateHz) && maxPartials > 0)) {
            throw new IllegalArgumentException("the sample rate and the number of partials must be positive");
        }
        if (signal.length() < MIN_SAMPLES) {
            throw new UnmeasurableSignalException("the sound is too short for its partials to be found");
        }
        return new WholeNoteAnalyser(signal, sampleRateHz, maxPartials, checkpoint).run();
    }

    /** Returns where the first block begins that is loud enough to hold the onset; 0 if the whole sound fits in memory. */
    private long firstLoudBlock() {
        if (signal.length() <= MAX_SAMPLES) {
            return 0;
        }
        double[] swings = LongStream.iterate(0, first -> first < signal.length(), first -> first + SEARCH_BLOCK)
                .mapToDouble(first -> {
                    int count = (int) Math.min(SEARCH_BLOCK, signal.length() - first);
                    DoubleSummaryStatistics block = Arrays.stream(signal.read(first, count), 0, count)
                            .filter(Double::isFinite)
                            .summaryStatistics();
                    return Math.max(0, block.getMax() - block.getMin());
                })
                .toArray();
        double loud = Onsets.ATTACK_SHARE * Arrays.stream(swings).max().orElseThrow();
        return SEARCH_BLOCK
                * Arrays.stream(swings).takeWhile(swing -> swing < loud).count();
    }

    private boolean isCutShort() {
        return signal.length() - onset > MAX_SAMPLES;
    }

    /** Returns samples without their DC offset. */
    private double[] read(long first, int count) {
        double[] read = Arrays.copyOf(signal.read(first, count), count);
        double offset = Windows.hannWeightedMean(read);
        if (!Double.isFinite(offset)) {
            throw new UnmeasurableSignalException("samples are missing; choose a range without the gap");
        }
        Arrays.setAll(read, n -> read[n] - offset);
        return read;
    }

    private WholeNote run() {
        if (energy == 0) {
            return empty(WholeNote.Kind.NOISE, List.of());
        }
        boolean diesAway = Onsets.diesAway(samples);
        List<Integer> restrikes = Restrikes.find(samples);
        Optional<WholeNote> driven = diesAway || !restrikes.isEmpty() ? Optional.empty() : asNoiseDriven();
        if (driven.isPresent()) {
            return driven.get();
        }
        List<Integer> later = Onsets.laterOnsets(samples, rateHz, restrikes);
        if (!later.isEmpty()) {
            // A slide into a note also makes the spectrum rise, so a voice is divided as the Tuner divides it.
            return (diesAway && !restrikes.isEmpty() ? Optional.<WholeNote>empty() : asVoice())
                    .orElse(empty(
                            WholeNote.Kind.SEVERAL_NOTES,
                            Stream.concat(Stream.of(0), later.stream())
                                    .map(sample -> sample / rateHz)
                                    .toList()));
        }
        ModePartials modes =
                new ModePartials(ModalFit.of(samples, Math.max(100, maxPartials), checkpoint), samples.length, rateHz);
        boolean decaysExplainIt = modes.decayingEnergy() > MIN_EXPLAINED_SHARE * energy;
        if (modes.totalEnergy() > 0 && (diesAway || decaysExplainIt)) {
            return (decaysExplainIt ? Optional.<WholeNote>empty() : asVoice())
                    .orElseGet(() -> listed(WholeNote.Kind.STRIKE, modes.strongest(maxPartials, true)));
        }
        Optional<WholeNote> pitched = asHeldNote()
                .filter(note -> pitchWanders()
                        || note.series().stream()
                                .allMatch(series -> modes.energyBetweenHarmonics(series.fundamentalHz())
                                        < MAX_INHARMONIC_SHARE * energy));
        boolean modesExplainIt = modes.totalEnergy() > MIN_EXPLAINED_SHARE * energy
                && modes.totalEnergy() * MIN_EXPLAINED_SHARE < energy;
        // A bell behind a limiter does not die away at first, and its pitch seems to jump from partial to partial.
        if (modesExplainIt
                && Onsets.endsQuieter(samples)
                && pitched.filter(note -> note.kind() == WholeNote.Kind.HELD).isEmpty()) {
            return listed(WholeNote.Kind.STRIKE, modes.strongest(maxPartials, true));
        }
        if (pitched.isPresent() || modes.totalEnergy() == 0) {
            return pitched.orElse(empty(WholeNote.Kind.NOISE, List.of()));
        }
        return modesExplainIt || modes.exponentialEnergy() > MIN_EXPLAINED_SHARE * modes.totalEnergy()
                ? listed(WholeNote.Kind.HELD, modes.strongest(maxPartials, false))
                : empty(WholeNote.Kind.UNSTEADY, List.of());
    }

    private WholeNote listed(WholeNote.Kind kind, HarmonicNumbering found) {
        return new WholeNote(
                kind,
                onset / rateHz,
                (onset + samples.length) / rateHz,
                found.partials(),
                found.series(),
                List.of(),
                isCutShort());
    }

    private WholeNote empty(WholeNote.Kind kind, List<Double> starts) {
        return new WholeNote(
                kind,
                onset / rateHz,
                (onset + samples.length) / rateHz,
                List.of(),
                Optional.empty(),
                starts.stream().map(seconds -> seconds + onset / rateHz).toList(),
                isCutShort());
    }

    private Optional<WholeNote> asNoiseDriven() {
        int length = samples.length;
        Fft fft = Ffts.of(length);
        double[] flat = Windows.rectangular(length);
        double[] power = Windows.periodogram(fft, samples, 0, flat);
        List<Resonance> found = ResonanceFit.of(power, 1, checkpoint);
        if (found.stream()
                .max(Comparator.comparingDouble(Resonance::power))
                .filter(strongest -> ResonanceFit.isNoiseDriven(strongest, samples, length))
                .isEmpty()) {
            return Optional.empty();
        }
        int blocks = (int) ((signal.length() - onset) / length);
        for (int block = 1; block < blocks; block++) {
            double[] more = Windows.periodogram(fft, read(onset + (long) block * length, length), 0, flat);
            double share = 1.0 / (block + 1);
            Arrays.setAll(power, k -> power[k] + share * (more[k] - power[k]));
        }
        double binHz = rateHz / length;
        double dbPerBin = NotePartial.DB_PER_NEPER * 2 * Math.PI * binHz;
        return Optional.of(new WholeNote(
                WholeNote.Kind.NOISE_DRIVEN,
                onset / rateHz,
                (onset + (double) blocks * length) / rateHz,
                (blocks > 1 ? ResonanceFit.of(power, blocks, checkpoint) : found)
                        .stream()
                                .sorted(Comparator.comparingDouble(each -> -each.power()))
                                .limit(maxPartials)
                                .sorted(Comparator.comparingDouble(Resonance::bin))
                                .map(each -> new NotePartial(
                                        each.bin() * binHz,
                                        each.binSd() * binHz,
                                        Math.sqrt(2 * each.power()),
                                        OptionalDouble.empty(),
                                        Optional.of(new NotePartial.Decay(
                                                        each.halfWidth() * dbPerBin, each.halfWidthSd() * dbPerBin))
                                                .filter(decay -> decay.dbPerSecond() > 0),
                                        OptionalInt.empty(),
                                        Set.of()))
                                .toList(),
                Optional.empty(),
                List.of(),
                isCutShort() && onset + (long) blocks * length < signal.length()));
    }

    private List<Pitch> pitchCurve() {
        if (pitchCurve == null) {
            pitchCurve = PitchTracker.track(samples, rateHz);
        }
        return pitchCurve;
    }

    private boolean pitchWanders() {
        double[] hz = pitchCurve().stream()
                .mapToDouble(point -> point.confidence() > MIN_PITCH_CONFIDENCE
                        ? point.frequencyHz().orElseThrow()
                        : Double.NaN)
                .toArray();
        double[] moves = IntStream.range(WANDER_POINTS, hz.length)
                .mapToDouble(i -> Math.abs(Units.cents(hz[i], hz[i - WANDER_POINTS])))
                .filter(Double::isFinite)
                .toArray();
        return 4 * moves.length > hz.length && new Median().evaluate(moves) > WANDER_CENTS;
    }

    private Optional<WholeNote> asVoice() {
        return pitchWanders() ? asHeldNote() : Optional.empty();
    }

    /** Returns the harmonics if the sound has one pitch and they explain it, or the starts if it has several pitches. */
    private Optional<WholeNote> asHeldNote() {
        List<Pitch> curve = pitchCurve();
        List<PlayedNote> all = NoteFinder.find(curve);
        PlayedNote main = all.stream()
                .max(Comparator.comparingDouble(PlayedNote::seconds))
                .orElse(null);
        if (main == null) {
            return Optional.empty();
        }
        List<PlayedNote> notes = all.stream()
                .filter(note -> note.seconds() > Math.min(MIN_NOTE_SECONDS, MIN_NOTE_SHARE * samples.length / rateHz)
                        && note.levelDbfs() > main.levelDbfs() - 20)
                .toList();
        List<PlayedNote> same = notes.stream()
                .filter(note -> Math.abs(Units.cents(note.frequencyHz(), main.frequencyHz())) < 60)
                .toList();
        if (same.size() < notes.size() || (same.size() > 1 && pitchWanders())) {
            return Optional.of(empty(
                    WholeNote.Kind.SEVERAL_NOTES,
                    all.stream().map(PlayedNote::startSeconds).toList()));
        }
        int first = (int) ((same.isEmpty() ? main : same.get(0)).startSeconds() * rateHz);
        int end = (int) Math.min(
                samples.length, (same.isEmpty() ? main : same.get(same.size() - 1)).endSeconds() * rateHz);
        double[] pitchHz = curve.stream()
                .mapToDouble(point -> point.frequencyHz().stream()
                        .filter(hz -> Math.abs(Units.cents(hz, main.frequencyHz())) < 300)
                        .findAny()
                        .orElse(main.frequencyHz()))
                .toArray();
        List<NotePartial> harmonics = new HeldNote(Arrays.copyOfRange(samples, first, end), rateHz, n -> {
                    double position = Math.min(pitchHz.length - 1, (first + n) / rateHz * Pitch.PER_SECOND);
                    int point = (int) position;
                    return pitchHz[point]
                            + (position - point) * (pitchHz[Math.min(pitchHz.length - 1, point + 1)] - pitchHz[point]);
                })
                .harmonics(Math.max(100, maxPartials), checkpoint);
        double explained = harmonics.stream()
                        .mapToDouble(each -> each.amplitude() * each.amplitude() / 2)
                        .sum()
                * (end - first);
        if (explained < MIN_EXPLAINED_SHARE * energy) {
            return Optional.empty();
        }
        NotePartial strongest = Collections.max(harmonics, Comparator.comparingDouble(NotePartial::amplitude));
        return Optional.of(new WholeNote(
                WholeNote.Kind.HELD,
                (onset + first) / rateHz,
                (onset + end) / rateHz,
                harmonics.stream()
                        .sorted(Comparator.comparingDouble(each -> -each.amplitude()))
                        .limit(maxPartials)
                        .sorted(Comparator.comparingDouble(NotePartial::frequencyHz))
                        .toList(),
                Optional.of(new WholeNote.Series(
                        strongest.frequencyHz() / strongest.harmonic().orElseThrow(), OptionalDouble.empty())),
                List.of(),
                isCutShort()));
    }
}
