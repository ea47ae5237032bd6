package dev.interbin.engine.pitch;

import dev.interbin.engine.dsp.DecimatorCascade;
import dev.interbin.engine.music.ChordTracker;
import dev.interbin.engine.music.PlayedNote;
import dev.interbin.engine.music.Vibrato;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;

/** Tells whether some samples end in a chord, by {@link PolyphonyCheck}s that are most of half a second apart. */
public final class ChordDetector {
    public static final double SECONDS = 0.5;

    private ChordDetector() {}

    /** Returns the pitch of the clearest note, if there are several: the followed one if it is among them, or else the loudest. */
    public static OptionalDouble clearestHz(double[] samples, double rateHz, Optional<PlayedNote> followed) {
        double[] last =
                Arrays.copyOfRange(samples, (int) Math.max(0, samples.length - SECONDS * rateHz), samples.length);
        if (last.length < 0.9 * SECONDS * rateHz) {
            return OptionalDouble.empty();
        }
        DecimatorCascade cascade = new DecimatorCascade(rateHz);
        cascade.add(last, 0, last.length);
        ChordFrameAnalyser analyser = new ChordFrameAnalyser(cascade);
        double followedHz = followed.map(PlayedNote::frequencyHz).orElse(Double.NaN);
        double[] chordHz = new PolyphonyCheck(analyser.analyse(SECONDS), PitchModel.FITTED)
                .chordHz(
                        new PolyphonyCheck(analyser.analyse(0), PitchModel.FITTED),
                        followedHz,
                        followed.flatMap(PlayedNote::vibrato)
                                .map(Vibrato::depthCents)
                                .orElse(0.0));
        return chordHz.length == 0
                ? OptionalDouble.empty()
                : ChordTracker.track(last, rateHz).stream()
                        .filter(note ->
                                Arrays.stream(chordHz).anyMatch(hz -> PolyphonyCheck.isSame(hz, note.frequencyHz())))
                        .max(Comparator.comparing(
                                        (PlayedNote note) -> PolyphonyCheck.isSame(note.frequencyHz(), followedHz))
                                .thenComparingDouble(PlayedNote::levelDbfs))
                        .stream()
                        .mapToDouble(PlayedNote::frequencyHz)
                        .findAny();
    }
}
