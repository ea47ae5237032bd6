package dev.interbin.engine.pitch;

import dev.interbin.engine.music.Pitch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;

/**
 * Gives each frame's few likeliest pitches. It looks through windows of 25 ms, 50 ms and so on, up to five periods of the
 * lowest pitch. A resolved partial has the same level in each, so their scores compare: a long window wins on steady,
 * faint or low sound, and a short one on sound that moves.
 */
final class Guesser {
    static final double BAND_HZ = 8800;
    private static final double SHORTEST_SECONDS = 0.025;
    private static final double LONGEST_FULL_BAND_SECONDS = 0.1;
    private static final int MOST_GUESSES = 6;

    /** With fewer periods in a window, the main lobes of the harmonics overlap. */
    private static final double LEAST_PERIODS = 4.25;

    /** Guesses closer than this share, half a semitone, are one. */
    private static final double SAME = 0.03;

    /**
     * Whether a pitch is present is judged in the shortest window that suits it. That may hold only noise, just before an
     * onset, so the window that found it counts too, with this factor allowed for a decay.
     */
    private static final double OWN_SLACK = 100;

    private final List<Look> looks = new ArrayList<>();
    private final Executor executor;
    private final double leastHz;
    private final double mostHz;

    Guesser(Octaves octaves, double leastHz, double mostHz, Executor executor) {
        this.executor = executor;
        this.leastHz = leastHz;
        this.mostHz = mostHz;
        for (double seconds = SHORTEST_SECONDS;
                seconds <= LONGEST_FULL_BAND_SECONDS || seconds / 2 * leastHz < LEAST_PERIODS;
                seconds *= 2) {
            looks.add(new Look(octaves, seconds));
        }
    }

    /** Returns how far past a frame's time it reads. */
    double reachSeconds() {
        return 0.6 * looks.get(looks.size() - 1).seconds;
    }

    /** Returns each frame's guesses, the best first. The windows are looked through side by side, if the executor has threads. */
    List<List<Guess>> guesses(long firstFrame, int count) {
        List<CompletableFuture<List<Sight>>> running = new ArrayList<>();
        for (Look look : looks) {
            running.add(CompletableFuture.supplyAsync(() -> look.over(firstFrame, count), executor));
        }
        List<List<Sight>> seen = running.stream().map(CompletableFuture::join).toList();
        List<List<Guess>> frames = new ArrayList<>();
        for (int frame = 0; frame < count; frame++) {
            frames.add(best(seen, frame));
        }
        return frames;
    }

    private List<Guess> best(List<List<Sight>> seen, int frame) {
        List<Guess> all = new ArrayList<>();
        for (List<Sight> sights : seen) {
            Sight own = sights.get(frame);
            for (Guess guess : own.guesses()) {
                Sight sharpest = seen.get(sharpestFor(guess.frequencyHz())).get(frame);
                all.add(guess.withPresence(
                        sharpest.closePower() / Math.max(sharpest.wholePower(), own.wholePower() / OWN_SLACK)));
            }
        }
        all.sort(Comparator.comparingDouble(guess -> -guess.score()));
        List<Guess> best = new ArrayList<>();
        for (Guess guess : all) {
            if (guess.score() > 0 && best.size() < MOST_GUESSES && Comb.isApart(guess.frequencyHz(), best, SAME)) {
                best.add(guess);
            }
        }
        return best;
    }

    private int sharpestFor(double hz) {
        int index = 0;
        while (index + 1 < looks.size() && hz * looks.get(index).seconds < LEAST_PERIODS) {
            index++;
        }
        return index;
    }

    /** What one window shows at one time. */
    private record Sight(List<Guess> guesses, double closePower, double wholePower) {}

    /** One window, which moves on in steps of about a fifth of its length. */
    private final class Look {
        final double seconds;
        final ToneFinder finder;
        final int stride;
        final double topHz;

        /** The longest windows serve low notes only, and take in just the harmonics that those need. */
        Look(Octaves octaves, double seconds) {
            boolean full = seconds <= LONGEST_FULL_BAND_SECONDS;
            this.seconds = seconds;
            this.finder = new ToneFinder(octaves, seconds, full ? BAND_HZ : 220 / seconds);
            this.stride = (int) Math.max(1, Math.round(seconds / 5 / Pitch.HOP_SECONDS));
            this.topHz = full ? mostHz : Math.min(mostHz, 40 / seconds);
        }

        List<Sight> over(long firstFrame, int count) {
            List<Sight> sights = new ArrayList<>();
            for (long frame = firstFrame; frame < firstFrame + count; frame++) {
                if (sights.isEmpty() || (frame + stride / 2) % stride == 0) {
                    long nearest = (frame + stride / 2) / stride * stride;
                    Standouts tones = finder.tonesAt((double) nearest * Pitch.HOP_SECONDS);
                    sights.add(new Sight(
                            Comb.propose(tones, Math.max(leastHz, LEAST_PERIODS / seconds), topHz),
                            finder.closePower(),
                            finder.wholePower()));
                } else {
                    sights.add(sights.get(sights.size() - 1));
                }
            }
            return sights;
        }
    }
}
