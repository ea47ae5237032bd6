package dev.interbin.synthesis;

import dev.interbin.engine.tracks.Arc;
import dev.interbin.engine.tracks.PartialTrack;
import dev.interbin.engine.tracks.TrackPoint;
import java.util.List;

/** The sound of tracks. Each follows an {@link Arc} from point to point, and fades in and out over one more step. */
final class TrackSound extends ComputedRecording {
    /** No fade is longer, however few points a track has. */
    private static final double LONGEST_FADE_SECONDS = 0.05;

    /** The start of the sound, to within the rounding of a file's times. */
    private static final double FIRST_SECONDS = 1e-5;

    /** A lone point has no step to fade over. */
    private static final double LONE_FADE_SECONDS = 0.005;

    /** A track is silent above Nyquist, which is looked at after so many samples. */
    private static final int RUN = 256;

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
                ? LONE_FADE_SECONDS
                : Math.min(
                        LONGEST_FADE_SECONDS,
                        track.point(index + 1).timeSeconds()
                                - track.point(index).timeSeconds());
    }

    @Override
    void render(long first, int count, double[][] into) {
        double from = first / sampleRateHz();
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

    /** Before the first point and after the last lies a silent one, except that a sound sets in at once at its start. */
    private static TrackPoint point(PartialTrack track, int index) {
        if (index >= 0 && index < track.size()) {
            return track.point(index);
        }
        if (index >= 0) {
            return track.point(index - 1).faded(fadeSeconds(track, true));
        }
        TrackPoint lead = track.point(0).faded(-fadeSeconds(track, false));
        return lead.timeSeconds() > FIRST_SECONDS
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
        for (long at = start; at < end; at += RUN) {
            if (audible || 2 * arc.frequencyHz(at / rate) < rate) {
                arc.addTo(at / rate, rate, into, (int) (at - first), (int) Math.min(RUN, end - at));
            }
        }
    }
}
