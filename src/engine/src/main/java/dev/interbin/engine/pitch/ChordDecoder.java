package dev.interbin.engine.pitch;

import dev.interbin.engine.Units;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Turns some seconds of frames into notes. It links the candidates into tracks, finds the onsets at which each track
 * is struck, cuts the tracks into segments that sound, and keeps those that are likely notes.
 */
final class ChordDecoder {

    /** A segment is judged by no more than its first second, so that the verdict does not depend on where decoding ends. */
    private static final int JUDGED_FRAMES = 100;

    /** The long window smears an onset. So a note is read from this many frames after it, or before it, up to {@link #SETTLED_END}. */
    private static final int SETTLED_START = 5;

    private static final int SETTLED_END = 12;

    /** A note begins at an onset if it starts to sound no more than this many frames before it. */
    private static final int ATTACK_REACH = 8;

    /** A bass note is resolved only once it fills the window, so it may start to sound this many frames after its onset. */
    private static final int SLOWEST_START = 15;

    /** An onset with lower log-odds does not move the start of a note. */
    private static final double MIN_ATTACK_LOG_ODDS = -3;

    /** A note that starts this far under the sound around it, 40 dB, is hum or an echo. */
    private static final double MIN_AMPLITUDE_SHARE = 0.01;

    private static final double SAME_VOICE_CENTS = 75;

    /** Notes that begin within this many frames of each other belong to one chord. */
    private static final int CHORD_SPREAD = 10;

    /** A track from frame {@code from} up to {@code to}, and the log-odds that it was struck at its start. */
    record Segment(CandidateTrack track, int from, int to, double attackLogOdds) {
        double frequencyHz() {
            return track.meanHz(from, Math.min(to, from + JUDGED_FRAMES));
        }

        /** Tells whether another segment is only a side of this one's vibrato: shorter, mostly within its time, and less than a semitone away. */
        boolean covers(Segment other) {
            int length = other.to - other.from;
            return to - from > length
                    && 2 * (Math.min(to, other.to) - Math.max(from, other.from)) > length
                    && Math.abs(Units.cents(frequencyHz(), other.frequencyHz())) < SAME_VOICE_CENTS;
        }
    }

    private final List<ChordFrame> frames;
    private final PitchModel model;
    private final List<CandidateTrack> tracks;
    private final OnsetDetector onsets;
    private final SurroundingLevel levels;

    ChordDecoder(List<ChordFrame> frames, PitchModel model) {
        this.frames = frames;
        this.model = model;
        levels = new SurroundingLevel(frames.stream()
                .mapToDouble(frame -> Units.toDecibels(frame.strongest()))
                .toArray());
        for (int frame = 0; frame < frames.size(); frame++) {
            double level = Cues.level(frames.get(frame).strongest(), highestAmplitude(frame), 60);
            frames.get(frame).candidates().forEach(candidate -> candidate.cues().set(SoundingCue.FRAME_LEVEL, level));
        }
        tracks = CandidateTrack.link(frames, model.sounding());
        onsets =
                new OnsetDetector(frames.stream().map(ChordFrame::onsetSpectrum).toList());
    }

    private double highestAmplitude(int frame) {
        return Units.toAmplitude(Math.max(levels.recentDb(frame), levels.comingDb(frame)));
    }

    /** Returns the notes, in no particular order. {@code isKnown} names those that are already known to be notes. */
    List<Segment> notes(Predicate<Segment> isKnown) {
        Map<CandidateTrack, NavigableMap<Integer, Double>> attacks = attacks();
        List<Segment> segments = new ArrayList<>();
        for (CandidateTrack track : tracks) {
            addSegments(track, attacks.getOrDefault(track, Collections.emptyNavigableMap()), segments);
        }
        List<Segment> likely = segments.stream()
                .filter(segment -> isKnown.test(segment) || (isLoudEnough(segment) && isNote(cues(segment, segments))))
                .toList();
        List<Segment> notes = likely.stream()
                .filter(note -> isKnown.test(note) || likely.stream().noneMatch(other -> other.covers(note)))
                .toList();
        int[] starts = notes.stream().mapToInt(Segment::from).sorted().toArray();
        return notes.stream().map(note -> endedAtRelease(note, starts)).toList();
    }

    /** A bare octave looks like one note with a strong second harmonic, which is far more common. So its upper note is rejected. */
    private boolean isNote(Cues<NoteCue> cues) {
        boolean isOvertone =
                cues.get(NoteCue.LOWER_NOTE_IS_ALONE) > 0.5 && cues.get(NoteCue.STARTS_WITH_LOWER_NOTE) > 0.5;
        return model.note().logOdds(cues) > model.minLogOdds() && !isOvertone;
    }

    private boolean isLoudEnough(Segment segment) {
        return segment.track()
                        .mean(
                                segment.from(),
                                Math.min(segment.to(), segment.from() + JUDGED_FRAMES / 4),
                                ChordFrame.Candidate::amplitude)
                > MIN_AMPLITUDE_SHARE * highestAmplitude(segment.from());
    }

    /** Ends a note where it most likely stops being held. */
    private Segment endedAtRelease(Segment note, int[] starts) {
        CandidateTrack track = note.track();
        int[] laterStarts = Arrays.stream(starts)
                .filter(start -> start >= note.from() + CHORD_SPREAD)
                .toArray();
        double hz = note.frequencyHz();
        double highest = 0;
        double sum = 0;
        double best = Double.NEGATIVE_INFINITY;
        int end = note.to();
        for (int frame = note.from(), count = 0; frame < note.to(); frame++) {
            while (count < laterStarts.length && laterStarts[count] <= frame) {
                count++;
            }
            double amplitude = track.mean(frame - 2, frame + 3, ChordFrame.Candidate::amplitude);
            highest = Math.max(highest, amplitude);
            int followed = Math.min(1, count);
            sum += model.hold()
                    .logOdds(new Cues<HoldCue>(HoldCue.COUNT, frames.get(frame).seconds(), hz)
                            .set(HoldCue.LOG_ODDS, track.logOdds(frame))
                            .set(HoldCue.IS_FOLLOWED, followed)
                            .set(HoldCue.FOLLOWERS, Math.log1p(count))
                            .set(HoldCue.FOLLOWED_LEVEL, followed * Cues.level(amplitude, highest, 30))
                            .set(HoldCue.TIME_TO_NEXT_NOTE, count == 0 ? 0 : Math.log(laterStarts[0] - note.from()))
                            .set(
                                    HoldCue.FALL,
                                    Math.max(
                                            0,
                                            Cues.level(
                                                    track.mean(frame - 7, frame - 2, ChordFrame.Candidate::amplitude),
                                                    track.mean(frame + 3, frame + 8, ChordFrame.Candidate::amplitude),
                                                    10)))
                            .set(HoldCue.IS_IN_ATTACK, frame < note.from() + CHORD_SPREAD ? 1 : 0));
            if (sum > best && frame + 1 >= note.from() + NoteSegmenter.MIN_POINTS) {
                best = sum;
                end = frame + 1;
            }
        }
        return new Segment(track, note.from(), end, note.attackLogOdds());
    }

    /** Returns for each track the log-odds that it is struck, by the frame of the onset. */
    private Map<CandidateTrack, NavigableMap<Integer, Double>> attacks() {
        Map<CandidateTrack, NavigableMap<Integer, Double>> attacks = new HashMap<>();
        for (int frame :
                IntStream.range(0, frames.size()).filter(onsets::isOnset).toArray()) {
            List<CandidateTrack> present = tracks.stream()
                    .filter(track -> track.first < frame + SETTLED_END
                            && track.end() > frame + SETTLED_START
                            && track.meanHz(frame + SETTLED_START, frame + SETTLED_END) > 0)
                    .toList();
            double[] gains = present.stream()
                    .mapToDouble(track -> probabilityAfter(track, frame) - probabilityBefore(track, frame))
                    .toArray();
            for (int i = 0; i < present.size(); i++) {
                CandidateTrack track = present.get(i);
                int own = i;
                Cues<AttackCue> cues = onsets.cues(
                                frame,
                                frames.get(frame).seconds(),
                                track.meanHz(frame + SETTLED_START, frame + SETTLED_END))
                        .set(AttackCue.NOTE_RISE, rise(track, frame, 6))
                        .set(AttackCue.SOUNDS_BEFORE, probabilityBefore(track, frame))
                        .set(AttackCue.SOUNDS_AFTER, probabilityAfter(track, frame))
                        .set(AttackCue.LOG_ODDS_AFTER, track.meanLogOdds(frame + SETTLED_START, frame + SETTLED_END))
                        .set(
                                AttackCue.OTHER_NOTE_STARTS,
                                IntStream.range(0, gains.length)
                                        .filter(other -> other != own)
                                        .mapToDouble(other -> gains[other])
                                        .reduce(0, Math::max));
                cues.set(AttackCue.FLUX_IF_SOUNDING, cues.get(AttackCue.SOUNDS_BEFORE) * cues.get(AttackCue.FLUX))
                        .set(
                                AttackCue.RISE_WITH_CONTRAST,
                                cues.get(AttackCue.NOTE_RISE) * cues.get(AttackCue.FLUX_CONTRAST));
                attacks.computeIfAbsent(track, key -> new TreeMap<>())
                        .put(
                                frame,
                                OnsetDetector.isUnchanged(cues) || onsets.keepsDecaying(frame, cues.frequencyHz)
                                        ? CandidateTrack.ABSENT
                                        : model.chordAttack().logOdds(cues));
            }
        }
        return attacks;
    }

    private static double probabilityBefore(CandidateTrack track, int frame) {
        return Classifier.probability(track.meanLogOdds(frame - SETTLED_END, frame - SETTLED_START));
    }

    private static double probabilityAfter(CandidateTrack track, int frame) {
        return Classifier.probability(track.meanLogOdds(frame + SETTLED_START, frame + SETTLED_END));
    }

    private static double rise(CandidateTrack track, int frame, double limitDb) {
        return Cues.level(
                track.mean(frame + SETTLED_START, frame + SETTLED_END, ChordFrame.Candidate::amplitude),
                track.mean(frame - SETTLED_END, frame - SETTLED_START, ChordFrame.Candidate::amplitude),
                limitDb);
    }

    /** Cuts a track where it starts or stops sounding, and where it is struck again. */
    private void addSegments(CandidateTrack track, NavigableMap<Integer, Double> attacks, List<Segment> segments) {
        BitSet sounds = soundingFrames(track, attacks);
        int previousEnd = 0;
        for (int start = sounds.nextSetBit(0); start >= 0; start = sounds.nextSetBit(sounds.nextClearBit(start))) {
            int end = sounds.nextClearBit(start);
            Map.Entry<Integer, Double> first =
                    attacks
                            .subMap(Math.max(previousEnd, start - SLOWEST_START), start + ATTACK_REACH)
                            .entrySet()
                            .stream()
                            .filter(attack -> attack.getValue() > MIN_ATTACK_LOG_ODDS)
                            .max(Map.Entry.comparingByValue())
                            .orElse(Map.entry(start, CandidateTrack.ABSENT));
            int from = first.getKey();
            double attack = first.getValue();
            for (Map.Entry<Integer, Double> again : attacks.tailMap(from, false).entrySet()) {
                int frame = again.getKey();
                if (again.getValue() > model.minLogOdds()
                        && frame > from + ATTACK_REACH
                        && frame + NoteSegmenter.MIN_POINTS <= end) {
                    segments.add(new Segment(track, from, frame, attack));
                    from = frame;
                    attack = again.getValue();
                }
            }
            segments.add(new Segment(track, from, end, attack));
            previousEnd = end;
        }
        segments.removeIf(segment -> segment.track() == track
                && (segment.to() - segment.from() < NoteSegmenter.MIN_POINTS || Double.isNaN(segment.frequencyHz())));
    }

    /** Chooses the frames in which a track sounds, by the Viterbi algorithm. Starting costs nothing where an attack is as likely as not. */
    private BitSet soundingFrames(CandidateTrack track, NavigableMap<Integer, Double> attacks) {
        BitSet starts = new BitSet();
        BitSet stops = new BitSet();
        double on = Double.NEGATIVE_INFINITY;
        double off = 0;
        for (int frame = track.first; frame <= track.end(); frame++) {
            double attack = attacks.subMap(frame - SETTLED_START, true, frame, true).values().stream()
                    .mapToDouble(Classifier::probability)
                    .max()
                    .orElse(0);
            double started = off - model.chordSwitchCost() * (1 - 2 * attack);
            starts.set(frame, started > on);
            stops.set(frame, on - model.chordSwitchCost() > off);
            off = Math.max(off, on - model.chordSwitchCost());
            on = Math.max(on, started) + Math.min(-CandidateTrack.ABSENT, track.logOdds(frame)) - model.minLogOdds();
        }
        BitSet sounds = new BitSet();
        boolean sounding = stops.get(track.end()) || on - model.chordSwitchCost() > off;
        for (int frame = track.end() - 1; frame >= track.first; frame--) {
            sounds.set(frame, sounding);
            sounding = sounding ? !starts.get(frame) : stops.get(frame);
        }
        return sounds;
    }

    private Cues<NoteCue> cues(Segment segment, List<Segment> all) {
        CandidateTrack track = segment.track();
        int from = segment.from();
        int to = Math.min(segment.to(), from + JUDGED_FRAMES);
        double hz = segment.frequencyHz();
        Cues<NoteCue> cues = new Cues<NoteCue>(NoteCue.COUNT, frames.get(from).seconds(), hz)
                .set(NoteCue.LENGTH, Math.log(to - from))
                .set(NoteCue.MEAN_LOG_ODDS, track.meanLogOdds(from, to))
                .set(NoteCue.ATTACK, segment.attackLogOdds())
                .set(NoteCue.RISE, rise(track, from, 20))
                .set(
                        NoteCue.ENVELOPE_EXCESS,
                        track.mean(from, to, candidate -> candidate.cues().get(SoundingCue.ENVELOPE_EXCESS)))
                .set(
                        NoteCue.SHARE,
                        track.mean(from, to, candidate -> candidate.cues().get(SoundingCue.SHARE)))
                .set(NoteCue.SOUNDS_BEFORE, probabilityBefore(track, from))
                .set(
                        NoteCue.JITTER,
                        Math.log1p(IntStream.range(from + 1, to)
                                .mapToDouble(frame -> Math.abs(
                                        Units.cents(track.meanHz(frame, frame + 1), track.meanHz(frame - 1, frame))))
                                .filter(Double::isFinite)
                                .average()
                                .orElse(50)));
        List<Segment> others = all.stream()
                .filter(other -> other.track() != track
                        && 2 * (Math.min(to, other.to()) - Math.max(from, other.from())) > to - from)
                .toList();
        ToDoubleFunction<Segment> likelihood =
                other -> Classifier.probability(other.track().meanLogOdds(from, to));

        others.stream()
                .filter(other -> HarmonicSeries.isHarmonic(hz, other.frequencyHz()))
                .max(Comparator.comparingDouble(likelihood))
                .ifPresent(lower -> {
                    double likely = likelihood.applyAsDouble(lower);
                    double unrelatedNote = others.stream()
                            .filter(other -> other.track() != lower.track()
                                    && !HarmonicSeries.isHarmonic(other.frequencyHz(), lower.frequencyHz()))
                            .mapToDouble(likelihood)
                            .max()
                            .orElse(0);

                    cues.set(NoteCue.IS_HARMONIC, likely)
                            .set(
                                    NoteCue.STARTS_WITH_LOWER_NOTE,
                                    Math.abs(lower.from() - from) <= SLOWEST_START ? likely : 0)
                            .set(NoteCue.LOWER_NOTE_IS_ALONE, likely * (1 - unrelatedNote));
                });
        return cues;
    }
}
