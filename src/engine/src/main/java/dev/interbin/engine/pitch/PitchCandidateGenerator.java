package dev.interbin.engine.pitch;

import dev.interbin.engine.dsp.DecimatorCascade;
import dev.interbin.engine.music.Pitch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import java.util.stream.LongStream;

/**
 * Finds each frame's most likely pitches by a multi-resolution analysis. The windows last 25 ms, 50 ms and so on, up to
 * about five periods of the lowest pitch. A resolved partial has the same level in every window, so their scores can be
 * compared: a long window wins on steady, faint or low sound, and a short one on changing sound.
 */
final class PitchCandidateGenerator {
    static final double BAND_HZ = 8800;
    private static final double SHORTEST_SECONDS = 0.025;
    private static final double LONGEST_FULL_BAND_SECONDS = 0.1;
    private static final int MAX_CANDIDATES = 6;

    /** The index of the window that is as long as that of an {@link OnsetSpectrum}. */
    private static final int ONSET_WINDOW = 1;

    /** With fewer periods in a window, the main lobes of the harmonics overlap. */
    private static final double MIN_PERIODS = 4.25;

    /** Candidates closer than this share of their frequency, half a semitone, are duplicates. */
    private static final double SAME_PITCH_TOLERANCE = 0.03;

    /**
     * A candidate's presence is judged in the shortest window that resolves its harmonics. Just before an onset that
     * window may hold only noise, so the power in the candidate's own window counts too, divided by this factor to
     * allow for a decay.
     */
    private static final double DECAY_ALLOWANCE = 100;

    private final List<Resolution> resolutions = new ArrayList<>();
    private final Executor executor;
    private final PitchModel model;
    private final ChordFrameAnalyser chords;
    private final double minHz;
    private final double maxHz;

    PitchCandidateGenerator(DecimatorCascade cascade, double minHz, double maxHz, PitchModel model, Executor executor) {
        this.executor = executor;
        this.model = model;
        this.chords = new ChordFrameAnalyser(cascade);
        this.minHz = minHz;
        this.maxHz = maxHz;
        for (double seconds = SHORTEST_SECONDS;
                seconds <= LONGEST_FULL_BAND_SECONDS || seconds / 2 * minHz < MIN_PERIODS;
                seconds *= 2) {
            resolutions.add(new Resolution(cascade, seconds));
        }
    }

    /** Returns how far past a frame's time it reads. */
    double lookAheadSeconds() {
        return 0.6 * Math.max(ChordFrameAnalyser.WINDOW_SECONDS, resolutions.get(resolutions.size() - 1).seconds);
    }

    /**
     * Starts to analyse consecutive frames, with the window lengths in parallel if the executor has threads. The cascade
     * must not change until the result, which waits for them, has been taken.
     */
    Supplier<List<VoiceFrame>> start(long firstFrame, int count) {
        CompletableFuture<List<Optional<PolyphonyCheck>>> checks = CompletableFuture.supplyAsync(
                () -> LongStream.range(firstFrame, firstFrame + count)
                        .mapToObj(frame -> frame % PolyphonyCheck.INTERVAL == 0
                                ? Optional.of(
                                        new PolyphonyCheck(chords.analyse((double) frame / Pitch.PER_SECOND), model))
                                : Optional.<PolyphonyCheck>empty())
                        .toList(),
                executor);
        List<CompletableFuture<List<WindowResult>>> running = new ArrayList<>();
        for (Resolution resolution : resolutions) {
            running.add(CompletableFuture.supplyAsync(() -> resolution.analyse(firstFrame, count), executor));
        }
        return () -> frames(running.stream().map(CompletableFuture::join).toList(), checks.join());
    }

    private List<VoiceFrame> frames(List<List<WindowResult>> byWindow, List<Optional<PolyphonyCheck>> checks) {
        List<VoiceFrame> frames = new ArrayList<>();
        for (int frame = 0; frame < checks.size(); frame++) {
            frames.add(new VoiceFrame(
                    best(byWindow, frame),
                    Math.sqrt(byWindow.get(0).get(frame).windowPower()),
                    byWindow.get(ONSET_WINDOW).get(frame).onsetSpectrum().orElseThrow(),
                    checks.get(frame)));
        }
        return frames;
    }

    private List<PitchCandidate> best(List<List<WindowResult>> byWindow, int frame) {
        List<PitchCandidate> all = new ArrayList<>();
        for (List<WindowResult> results : byWindow) {
            WindowResult own = results.get(frame);
            for (PitchCandidate candidate : own.candidates()) {
                WindowResult shortest =
                        byWindow.get(shortestWindowFor(candidate.frequencyHz())).get(frame);
                all.add(candidate.withPresence(
                        shortest.localPower() / Math.max(shortest.windowPower(), own.windowPower() / DECAY_ALLOWANCE)));
            }
        }
        all.sort(Comparator.comparingDouble(candidate -> -candidate.score()));
        List<PitchCandidate> best = new ArrayList<>();
        for (PitchCandidate candidate : all) {
            if (candidate.score() > 0
                    && best.size() < MAX_CANDIDATES
                    && HarmonicComb.isApart(candidate.frequencyHz(), best, SAME_PITCH_TOLERANCE)) {
                best.add(candidate);
            }
        }
        return best;
    }

    private int shortestWindowFor(double hz) {
        int index = 0;
        while (index + 1 < resolutions.size() && hz * resolutions.get(index).seconds < MIN_PERIODS) {
            index++;
        }
        return index;
    }

    /** The candidates and powers from one window length at one time. */
    private record WindowResult(
            List<PitchCandidate> candidates,
            double localPower,
            double windowPower,
            Optional<OnsetSpectrum> onsetSpectrum) {}

    /** The analysis at one window length, with a hop of about a fifth of that length. */
    private final class Resolution {
        final double seconds;
        final HannSpectrum spectrum;
        final ProminentPeakPicker picker;
        final HarmonicComb comb = new HarmonicComb();
        final int stride;
        final double topHz;

        /** The longest windows serve only low notes, so their band is limited to those notes' harmonics. */
        Resolution(DecimatorCascade cascade, double seconds) {
            boolean full = seconds <= LONGEST_FULL_BAND_SECONDS;
            this.seconds = seconds;
            this.spectrum = new HannSpectrum(cascade, seconds, full ? BAND_HZ : 220 / seconds);
            this.picker = new ProminentPeakPicker(spectrum, ProminentPeakPicker.RARE_IN_NOISE_DB);
            this.stride = (int) Math.max(1, Math.round(seconds / 5 / Pitch.HOP_SECONDS));
            this.topHz = full ? maxHz : Math.min(maxHz, 40 / seconds);
        }

        List<WindowResult> analyse(long firstFrame, int count) {
            List<WindowResult> results = new ArrayList<>();
            for (long frame = firstFrame; frame < firstFrame + count; frame++) {
                if (results.isEmpty() || (frame + stride / 2) % stride == 0) {
                    long nearest = (frame + stride / 2) / stride * stride;
                    spectrum.transformAt((double) nearest * Pitch.HOP_SECONDS);
                    // Peaks count less if the power lies at the window's ends rather than at the frame's time.
                    double presence = Math.min(1, spectrum.localPower() / spectrum.windowPower());
                    SpectralPeaks peaks = picker.pick(presence * presence);
                    results.add(new WindowResult(
                            comb.candidates(peaks, Math.max(minHz, MIN_PERIODS / seconds), topHz, maxHz),
                            spectrum.localPower(),
                            spectrum.windowPower(),
                            this == resolutions.get(ONSET_WINDOW)
                                    ? Optional.of(new OnsetSpectrum(spectrum))
                                    : Optional.empty()));
                } else {
                    results.add(results.get(results.size() - 1));
                }
            }
            return results;
        }
    }
}
