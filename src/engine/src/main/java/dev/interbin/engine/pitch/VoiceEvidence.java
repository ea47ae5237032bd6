package dev.interbin.engine.pitch;

import dev.interbin.engine.Units;
import dev.interbin.engine.music.Pitch;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Weighs the candidates of consecutive frames of one voice, each in the light of the frames around it. */
final class VoiceEvidence {
    /** A string's level falls by about this much in each period, so a high note may lie far under its own attack. */
    private static final double FADE_DB_PER_PERIOD = 0.05;

    /** A sound ends after this many frames without it. */
    private static final int MAX_GAP = 5;

    /** A larger step of pitch from one frame to the next begins another sound. Slips of an octave do not. */
    private static final double MAX_STEP_CENTS = 150;

    private static final double FAR_DB = 20;
    private static final double HUM_HZ = 125;
    private static final int DIP_FRAMES = 10;
    private static final double DEEP_DIP_DB = 15;

    /** A sound dies away if it falls by between this and {@link #MAX_DECAY_DB} in {@link #DECAY_FRAMES} frames. */
    private static final double MIN_DECAY_DB = 0.2;

    private static final double MAX_DECAY_DB = 10;
    private static final int DECAY_FRAMES = 10;

    private final List<VoiceFrame> frames;
    private final long firstFrame;
    private final PitchModel model;
    private final LocalPeriod periods;
    private final double minHz;
    private final double[] levelsDb;
    private final SurroundingLevel surroundings;

    /** For each frame, the sound of the clearest candidates before it. */
    private final List<Sound> sounds = new ArrayList<>();

    /**
     * An unbroken sound of one slowly moving pitch.
     *
     * @param peakDb its highest level so far, which fades as the surrounding level does
     * @param decayedPeakDb its highest level so far, which decays as a string's does
     * @param gap the frames since it was last seen
     */
    private record Sound(double frequencyHz, double peakDb, double decayedPeakDb, int gap) {
        static final Sound NONE = new Sound(Double.NaN, Units.SILENCE_DBFS, Units.SILENCE_DBFS, 0);

        boolean includes(PitchCandidate candidate) {
            double cents = Units.cents(candidate.frequencyHz(), frequencyHz);
            double fromOctave = cents - 1200 * Math.rint(cents / 1200);
            return gap < MAX_GAP && Math.abs(fromOctave) < MAX_STEP_CENTS && Math.abs(cents) < 1800;
        }

        /** Returns the sound after a frame. A dying sound is followed for as long as it shows, unless a loud one begins. */
        Sound after(VoiceFrame frame, double levelDb) {
            Optional<PitchCandidate> dying = levelDb < peakDb - FAR_DB
                    ? frame.candidates().stream().filter(this::includes).findFirst()
                    : Optional.empty();
            return dying.or(frame::clearest)
                    .map(this::next)
                    .orElseGet(() -> new Sound(frequencyHz, peakDb, decayedPeakDb, gap + 1));
        }

        /** Returns this sound a frame later, or a new one if the candidate is not part of it. */
        Sound next(PitchCandidate candidate) {
            double db = Units.powerToDecibels(candidate.power());
            double fade = SurroundingLevel.FADE_DB_PER_SECOND * Pitch.HOP_SECONDS;
            return includes(candidate)
                    ? new Sound(
                            candidate.frequencyHz(),
                            Math.max(db, peakDb - fade),
                            Math.max(db, decayedPeakDb - fade - FADE_DB_PER_PERIOD * frequencyHz * Pitch.HOP_SECONDS),
                            0)
                    : new Sound(candidate.frequencyHz(), db, db, 0);
        }
    }

    VoiceEvidence(List<VoiceFrame> frames, long firstFrame, PitchModel model, LocalPeriod periods, double minHz) {
        this.minHz = minHz;
        this.periods = periods;
        this.frames = frames;
        this.firstFrame = firstFrame;
        this.model = model;
        levelsDb = frames.stream().mapToDouble(VoiceFrame::levelDb).toArray();
        surroundings = new SurroundingLevel(levelsDb);
        Sound sound = Sound.NONE;
        for (int frame = 0; frame < frames.size(); frame++) {
            sounds.add(sound);
            sound = sound.after(frames.get(frame), levelsDb[frame]);
        }
    }

    /** Returns the choices for a frame. */
    List<ViterbiDecoder.Choice> choices(int frame) {
        List<PitchCandidate> candidates = new ArrayList<>(frames.get(frame).candidates());
        continuation(frame).ifPresent(candidates::add);
        if (candidates.isEmpty()) {
            return List.of();
        }
        PitchCandidate best = frames.get(frame).clearest().orElse(candidates.get(0));
        double recentDb = surroundings.recentDb(frame);
        double comingDb = surroundings.comingDb(frame);
        boolean diesAway = diesAway(frame);
        double bestLogOdds = model.voicing().logOdds(cues(frame, best, recentDb, comingDb));
        List<ViterbiDecoder.Choice> choices = new ArrayList<>();
        for (PitchCandidate candidate : candidates) {
            double logOdds = candidate.equals(best)
                    ? bestLogOdds
                    : model.voicing().logOdds(cues(frame, candidate, recentDb, comingDb));
            // A subharmonic of the best pitch has the same partials, so it cannot be more surely voiced.
            double voiced = (HarmonicSeries.isHarmonic(best.frequencyHz(), candidate.frequencyHz())
                            ? Math.min(logOdds, bestLogOdds)
                            : logOdds)
                    - model.voice().minLogOdds();
            double cost = -Math.max(
                    -model.voice().maxLogOdds(), Math.min(model.voice().maxLogOdds(), voiced));
            double scoreCost = model.voice().scoreCost() * Math.max(0, 1 - candidate.score() / best.score());
            // As a plucked note dies away its odd partials may die first. That leaves the pitch what it was.
            boolean explainsBest =
                    diesAway && Math.abs(Units.cents(best.frequencyHz(), 2 * candidate.frequencyHz())) < 20;
            choices.add(new ViterbiDecoder.Choice(
                    candidate.frequencyHz(), candidate.evidence(), cost + (explainsBest ? 0 : scoreCost)));
        }
        return choices;
    }

    /** In a frame with no clear candidate, returns that of the nearest frame that has one, at the local period. */
    private Optional<PitchCandidate> continuation(int frame) {
        if (frames.get(frame).clearest().isPresent()) {
            return Optional.empty();
        }
        return IntStream.of(-1, 1, -2, 2, -3, 3)
                .map(step -> frame + step)
                .filter(other -> other >= 0 && other < frames.size())
                .mapToObj(frames::get)
                .filter(other -> other.clearest().isPresent())
                .findFirst()
                .flatMap(other -> {
                    PitchCandidate found = other.clearest().orElseThrow();
                    double gain =
                            Math.min(1, frames.get(frame).onsetSpectrum().strongest / other.onsetSpectrum().strongest);
                    return periodNear(frame, found.frequencyHz())
                            .filter(period -> period.correlation() > LocalPeriod.MIN_CORRELATION)
                            .map(period -> new PitchCandidate(
                                    period.frequencyHz(), found.score(), 0, gain * gain * found.power(), 1));
                });
    }

    /** The waveform's period says nothing while a louder sound lies below the range. */
    private Optional<LocalPeriod.Estimate> periodNear(int frame, double hz) {
        VoiceFrame here = frames.get(frame);
        return here.periods()
                .computeIfAbsent(
                        hz,
                        key -> here.onsetSpectrum().isStrongestBelow(minHz)
                                ? Optional.empty()
                                : periods.near(secondsOf(frame), hz));
    }

    private double dipDb(int frame) {
        double highest = 0;
        for (VoiceFrame other :
                frames.subList(Math.max(0, frame - DIP_FRAMES), Math.min(frames.size(), frame + DIP_FRAMES + 1))) {
            highest = Math.max(highest, other.shortAmplitude());
        }
        return Units.toDecibels(highest / frames.get(frame).shortAmplitude());
    }

    private double secondsOf(int frame) {
        return (double) (firstFrame + frame) / Pitch.PER_SECOND;
    }

    private boolean diesAway(int frame) {
        if (frame < 2 * DECAY_FRAMES) {
            return false;
        }
        double fall = fallDb(frame);
        double earlierFall = fallDb(frame - DECAY_FRAMES);
        return Math.min(fall, earlierFall) > MIN_DECAY_DB && Math.max(fall, earlierFall) < MAX_DECAY_DB;
    }

    private double fallDb(int frame) {
        return Units.toDecibels(frames.get(frame - DECAY_FRAMES).onsetSpectrum().strongest
                / frames.get(frame).onsetSpectrum().strongest);
    }

    private Cues<VoicingCue> cues(int frame, PitchCandidate candidate, double recentDb, double comingDb) {
        double db = Units.powerToDecibels(candidate.power());
        Sound sound = sounds.get(frame).next(candidate);
        Optional<LocalPeriod.Estimate> local = periodNear(frame, candidate.frequencyHz());
        double periodic = local.map(period -> period.correlation() - 0.8).orElse(0.0);
        double dipDb = local.isPresent() ? dipDb(frame) : 0;
        double fall = Cues.level(
                frames.get(Math.max(0, frame - 2)).onsetSpectrum().strongest,
                frames.get(Math.min(frames.size() - 1, frame + 2)).onsetSpectrum().strongest,
                20);
        return new Cues<VoicingCue>(VoicingCue.COUNT, secondsOf(frame), candidate.frequencyHz())
                .set(VoicingCue.EVIDENCE, Math.min(1, candidate.evidence()))
                .set(VoicingCue.EVIDENCE_ABOVE_ONE, Math.max(0, Math.min(2, candidate.evidence() - 1)))
                .set(VoicingCue.PRESENCE, Cues.level(Math.sqrt(candidate.presence()), 1, 10))
                .set(VoicingCue.UNDER_RECENT, positiveLevel(recentDb - sound.peakDb))
                .set(VoicingCue.FAR_UNDER_RECENT, positiveLevel(recentDb - sound.peakDb - FAR_DB))
                .set(VoicingCue.FAR_UNDER_COMING, positiveLevel(comingDb - sound.peakDb - FAR_DB))
                .set(VoicingCue.DECAYED, positiveLevel(sound.decayedPeakDb - db))
                .set(
                        VoicingCue.FAINT_AND_LOW,
                        candidate.frequencyHz() < HUM_HZ
                                ? positiveLevel(Math.max(recentDb, comingDb) - db - FAR_DB)
                                : 0)
                .set(VoicingCue.PERIODIC, Math.max(0, periodic))
                .set(VoicingCue.APERIODIC, Math.max(0, -periodic))
                .set(VoicingCue.CONTINUED, candidate.evidence() == 0 ? 1 : 0)
                .set(VoicingCue.FALL, Math.max(0, fall))
                .set(VoicingCue.RISE, Math.max(0, -fall))
                .set(VoicingCue.DIP, positiveLevel(dipDb))
                .set(VoicingCue.DEEP_DIP, positiveLevel(dipDb - DEEP_DIP_DB));
    }

    /** Limits a difference to between 0 and 60 dB, and returns it in units of 20 dB. */
    private static double positiveLevel(double db) {
        return Math.max(0, Math.min(60, db)) / 20;
    }
}
