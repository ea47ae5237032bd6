package dev.interbin.engine.pitch;

import dev.interbin.engine.Units;
import dev.interbin.engine.dsp.DecimatorCascade;
import dev.interbin.engine.music.PendingNotes;
import dev.interbin.engine.music.Pitch;
import dev.interbin.engine.music.PitchRange;
import dev.interbin.engine.music.PlayedNote;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Turns samples into the notes of chords. {@link ChordFrameAnalyser} proposes candidates for each 10 ms frame,
 * {@link ChordDecoder} finds the notes in overlapping blocks of frames, and {@link ChordNoteMeter} measures them.
 */
public final class ChordPipeline {
    /** The notes that start in this many frames are decided together. */
    private static final int BLOCK = 300;

    /** Decoding is reliable up to this many frames after a block. A note that lasts longer is continued with the next. */
    private static final int OVERHANG = 100;

    /** A block is decoded with this many frames of the sound before it, and after it. */
    private static final int BEFORE = SurroundingLevel.FRAMES_BEFORE;

    private static final int AFTER = OVERHANG + SurroundingLevel.FRAMES_AFTER;

    /** A shorter continuation only moves the end of its note. */
    private static final int MIN_MEASURED_FRAMES = 30;

    /** Long enough for three cycles of a vibrato, and short enough to follow a tuning peg. */
    private static final int READING_FRAMES = 70;

    /** This many frames of silence go before the sound, so that a note at its very start has an onset. */
    private static final int LEAD = 20;

    private static final int TASKS = 4;

    /** A note, and whether it may go on in the next block. */
    private record Entry(PlayedNote note, boolean isOpen) {}

    private final double rateHz;
    private final PitchRange range;
    private final Executor executor;
    private final Consumer<PlayedNote> output;
    private final DecimatorCascade cascade;
    private final List<ChordFrameAnalyser> analysers;
    private final List<ChordFrame> frames = new ArrayList<>();

    /** The notes that have not been handed out, in order. An open one holds back those after it. */
    private List<Entry> queue = new ArrayList<>();

    private long samples;
    private long dropped;

    /** The index in {@link #frames} at which the next block starts. */
    private int blockStart;

    public ChordPipeline(double rateHz, PitchRange range, Executor executor, Consumer<PlayedNote> output) {
        this.rateHz = rateHz;
        this.range = range;
        this.executor = executor;
        this.output = output;
        cascade = new DecimatorCascade(rateHz);
        analysers = Stream.generate(() -> new ChordFrameAnalyser(cascade))
                .limit(TASKS)
                .toList();
        samples = Math.round(LEAD * Pitch.HOP_SECONDS * rateHz);
        cascade.add(new double[(int) samples], 0, (int) samples);
    }

    /** Returns the notes that lie in the range, with their times counted from the first sample. */
    private List<PlayedNote> published(Stream<PlayedNote> notes) {
        DoubleUnaryOperator time =
                seconds -> Math.max(0, Math.rint(seconds * Pitch.PER_SECOND) - LEAD) / Pitch.PER_SECOND;
        return notes.map(note ->
                        note.between(time.applyAsDouble(note.startSeconds()), time.applyAsDouble(note.endSeconds())))
                .filter(note -> range.contains(note.frequencyHz())
                        && note.seconds() > (NoteSegmenter.MIN_POINTS - 0.5) * Pitch.HOP_SECONDS)
                .toList();
    }

    public void add(double[] values, int from, int count) {
        int most = PitchPipeline.chunkSamples(rateHz);
        for (int done = 0; done < count; done += most) {
            int taken = Math.min(most, count - done);
            cascade.add(values, from + done, taken);
            samples += taken;
            double reach = ChordFrameAnalyser.WINDOW_SECONDS / 2 + Pitch.HOP_SECONDS;
            // Near the start the window is shifted inside the sound, so it reaches twice as far ahead.
            frames.addAll(framesUpTo(cascade.availableSeconds() > 2 * reach ? cascade.availableSeconds() - reach : 0));
            cascade.discardBefore((dropped + frames.size()) * Pitch.HOP_SECONDS - 2 * reach);
            while (frames.size() >= blockStart + BLOCK + AFTER) {
                decideBlock();
            }
        }
    }

    /** Analyses the frames up to a time that have not been analysed yet. */
    private List<ChordFrame> framesUpTo(double seconds) {
        long first = dropped + frames.size();
        long count = Math.max(0, (long) Math.ceil(seconds * Pitch.PER_SECOND - 1e-6) - first);
        List<CompletableFuture<List<ChordFrame>>> running = IntStream.range(0, TASKS)
                .mapToObj(task -> CompletableFuture.supplyAsync(
                        () -> LongStream.range(first + task * count / TASKS, first + (task + 1) * count / TASKS)
                                .mapToObj(frame -> analysers.get(task).analyse((double) frame / Pitch.PER_SECOND))
                                .toList(),
                        executor))
                .toList();
        return running.stream().flatMap(task -> task.join().stream()).toList();
    }

    private void decideBlock() {
        queue = new Block(frames.subList(0, blockStart + BLOCK + AFTER))
                .extendedQueue(blockStart + BLOCK, blockStart + BLOCK + OVERHANG);
        while (!queue.isEmpty() && !queue.get(0).isOpen()) {
            published(Stream.of(queue.remove(0).note())).forEach(output);
        }
        int spent = Math.max(0, blockStart + BLOCK - BEFORE);
        frames.subList(0, spent).clear();
        dropped += spent;
        blockStart += BLOCK - spent;
    }

    /** Returns the notes that have not been handed out, as they would be if the sound ended here. */
    public PendingNotes pending() {
        List<ChordFrame> all = new ArrayList<>(frames);
        all.addAll(framesUpTo(samples / rateHz));
        Block rest = new Block(all);
        return new PendingNotes(
                published(rest.extendedQueue(all.size(), all.size()).stream().map(Entry::note)),
                published(rest.soundingAtEnd()));
    }

    /** The notes that some frames hold. */
    private final class Block {
        private final int size;
        private final List<ChordDecoder.Segment> notes;
        private final ChordNoteMeter meter;

        Block(List<ChordFrame> frames) {
            size = frames.size();
            notes = new ChordDecoder(frames, PitchModel.FITTED)
                    .notes(segment -> queue.stream().anyMatch(entry -> continues(segment, entry)));
            meter = new ChordNoteMeter(frames, notes);
        }

        private boolean continues(ChordDecoder.Segment segment, Entry entry) {
            int to = Math.min(segment.to(), blockStart + OVERHANG);
            return entry.isOpen()
                    && segment.from() < blockStart
                    && segment.to() > blockStart
                    && Math.abs(Units.cents(
                                    segment.track().meanHz(blockStart - MIN_MEASURED_FRAMES, to),
                                    entry.note().frequencyHz()))
                            < NoteSegmenter.SAME_NOTE_CENTS;
        }

        /** Returns the queue with its open notes continued, and with the notes that start before {@code end}, up to {@code cut}. */
        List<Entry> extendedQueue(int end, int cut) {
            Stream<Entry> old = queue.stream()
                    .map(entry -> notes.stream()
                            .filter(segment -> continues(segment, entry))
                            .findAny()
                            .map(segment -> new Entry(
                                    continued(entry.note(), segment, Math.min(cut, segment.to())), segment.to() > cut))
                            .orElse(new Entry(entry.note(), false)));
            Stream<Entry> started = notes.stream()
                    .filter(segment -> segment.from() >= blockStart && segment.from() < end)
                    .sorted(Comparator.comparingInt(ChordDecoder.Segment::from)
                            .thenComparingDouble(ChordDecoder.Segment::frequencyHz))
                    .map(segment -> new Entry(
                            meter.measure(segment, segment.from(), Math.min(cut, segment.to())), segment.to() > cut));
            return Stream.concat(old, started).collect(Collectors.toCollection(ArrayList::new));
        }

        private PlayedNote continued(PlayedNote note, ChordDecoder.Segment segment, int to) {
            int from = blockStart + OVERHANG;
            return to - from >= MIN_MEASURED_FRAMES
                    ? note.joinedTo(meter.measure(segment, from, to))
                    : note.between(note.startSeconds(), (double) (dropped + to) / Pitch.PER_SECOND);
        }

        Stream<PlayedNote> soundingAtEnd() {
            return notes.stream()
                    .filter(segment -> segment.to() > size - MIN_MEASURED_FRAMES / 2)
                    .map(segment -> meter.measure(
                            segment, Math.max(segment.from(), segment.to() - READING_FRAMES), segment.to()))
                    .sorted(Comparator.comparingDouble(PlayedNote::frequencyHz));
        }
    }
}
