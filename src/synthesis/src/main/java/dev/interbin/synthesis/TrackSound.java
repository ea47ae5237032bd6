package dev.interbin.synthesis;

import dev.interbin.engine.tracks.Arc;
import dev.interbin.engine.tracks.PartialTrack;
import dev.interbin.engine.tracks.TrackPoint;
import java.util.List;

/** Synthesises partial tracks. Each follows an {@link Arc} between points, and fades in and out over one extra step. */
final class TrackSound extends ComputedRecording {
    /** The longest fade, however far apart a track's points are. */
    private static final double MAX_FADE_SECONDS = 0.05;

    /** Times up to this count as the start of the sound, which allows for rounding in a file. */
    private static final double START_TOLERANCE_SECONDS = 1e-5;

    /** The fade for a track of one point, which has no step to take the duration from. */
    private static final double SINGLE_POINT_FADE_SECONDS = 0.005;

    /** A track is muted above Nyquist. Its frequency is checked once per this many samples. */
    private static final int NYQUIST_CHECK_SAMPLES = 256;

    private final List<ActiveTracks> channels;

    TrackSound(String name, List<List<LazyTrack>> channels, double rateHz, long length) {
        super(name, rateHz, length);
        this.channels = channels.stream().map(ActiveTracks::new).toList();
    }

    @Override
    public int channels() {
        return channels.size();
    }

    /** Returns how long a track sounds beyond its first point, or beyond its last. */
    static double fadeSeconds(PartialTrack track, boolean last) {
        int index = last ? track.size() - 2 : 0;
        return track.size() == 1
                ? SINGLE_POINT_FADE_SECONDS
                : Math.min(
                        MAX_FADE_SECONDS,
                        track.point(index + 1).timeSeconds()
                                - track.point(index).timeSeconds());
    }

    @Override
    void render(long first, int count, double[][] into) {
        // An arc that ends on the block's first sample can, by rounding, still include it.
        double from = (first - 1) / sampleRateHz();
        double to = (first + count) / sampleRateHz();
        for (int channel = 0; channel < channels.size(); channel++) {
            for (PartialTrack track : channels.get(channel).between(from, to)) {
                int index = track.indexAt(from);
                for (TrackPoint point = point(track, index); index < track.size() && point.timeSeconds() < to; ) {
                    TrackPoint next = point(track, ++index);
                    add(point, next, first, count, into[channel]);
                    point = next;
                }
            }
        }
    }

    /**
     * Returns a track's point, or beyond either end a silent point to fade from or to. A track that begins at the start
     * of the sound does not fade in.
     */
    private static TrackPoint point(PartialTrack track, int index) {
        if (index >= 0 && index < track.size()) {
            return track.point(index);
        }
        if (index >= 0) {
            return track.point(index - 1).faded(fadeSeconds(track, true));
        }
        TrackPoint lead = track.point(0).faded(-fadeSeconds(track, false));
        return lead.timeSeconds() > START_TOLERANCE_SECONDS
                ? lead
                : new TrackPoint(
                        lead.track(),
                        lead.timeSeconds(),
                        lead.frequencyHz(),
                        track.point(0).amplitude(),
                        lead.phaseRad(),
                        true);
    }

    private void add(TrackPoint from, TrackPoint to, long first, int count, double[] into) {
        double rate = sampleRateHz();
        long start = Math.max(first, (long) Math.ceil(from.timeSeconds() * rate));
        long end = Math.min(first + count, (long) Math.ceil(to.timeSeconds() * rate));
        if (start >= end || 2 * Math.min(from.frequencyHz(), to.frequencyHz()) >= rate) {
            return;
        }
        Arc arc = new Arc(from, to);
        boolean audible = 2 * Math.max(from.frequencyHz(), to.frequencyHz()) < rate;
        for (long at = start; at < end; at += NYQUIST_CHECK_SAMPLES) {
            if (audible || 2 * arc.frequencyHz(at / rate) < rate) {
                arc.addTo(at / rate, rate, into, (int) (at - first), (int) Math.min(NYQUIST_CHECK_SAMPLES, end - at));
            }
        }
    }
}
