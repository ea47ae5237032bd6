package dev.interbin.synthesis;

import dev.interbin.audio.Recording;
import dev.interbin.engine.tracks.TrackPoint;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * Tracks to be played.
 *
 * @param name where they came from
 * @param channels the tracks of each channel
 * @param statedRateHz the sample rate, if their file states one
 */
public record TrackList(String name, List<List<LazyTrack>> channels, OptionalInt statedRateHz)
        implements SinusoidalModel {
    private static final int TIMES_TRIED = 100;

    private Stream<LazyTrack> tracks() {
        return channels.stream().flatMap(List::stream);
    }

    @Override
    public int channelCount() {
        return channels.size();
    }

    @Override
    public double highestHz() {
        return tracks().mapToDouble(LazyTrack::highestHz).max().orElse(0);
    }

    @Override
    public double endSeconds() {
        return tracks().mapToDouble(LazyTrack::endSeconds).max().orElse(0);
    }

    @Override
    public double soundingSeconds(double seconds) {
        return tracks().mapToDouble(track -> Math.min(seconds, track.endSeconds() - track.startSeconds()))
                .sum();
    }

    @Override
    public boolean fitsRate(int rateHz) {
        return tracks().flatMap(track -> track.points().get().points())
                .mapToDouble(TrackPoint::timeSeconds)
                .distinct()
                .limit(TIMES_TRIED)
                .allMatch(seconds -> Math.abs(Math.IEEEremainder(seconds * rateHz, 1)) < 1e-3);
    }

    @Override
    public Recording sound(double rateHz, long length) {
        return new TrackSound(name, channels, rateHz, length);
    }
}
