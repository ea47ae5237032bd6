package dev.interbin.synthesis;

import dev.interbin.audio.Recording;
import dev.interbin.engine.Units;
import dev.interbin.engine.tracks.Arc;
import dev.interbin.engine.tracks.PartialTrack;
import dev.interbin.engine.tracks.TrackPoint;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds a partial's amplitude and phase in each channel, given its track in the mix. Subtracting the mix's track from
 * every channel would leave a panned partial audible.
 *
 * <p>With s(t) the track's analytic signal, a channel holds Re((1 + r)·s), where r varies slowly. The least-squares
 * estimate under a window w is r = 2·Σ w·d·s* / Σ w·|s|², where d is the channel minus the mix. It is exact for
 * panning, and 0 for identical channels.
 */
final class ChannelSplit {
    /** The window is a Hann window over this many points to each side: a frame and a half in all, at the usual hop. */
    private static final int HALF_WINDOW_POINTS = 6;

    private final PartialTrack track;
    private final double[][] real;
    private final double[][] imaginary;
    private final double[] energy;

    private ChannelSplit(PartialTrack track, int channels) {
        this.track = track;
        this.real = new double[channels][track.size()];
        this.imaginary = new double[channels][track.size()];
        this.energy = new double[track.size()];
    }

    /** Returns the track as it is in each channel of a recording. */
    static List<PartialTrack> of(PartialTrack track, Recording recording) throws IOException {
        ChannelSplit split = new ChannelSplit(track, recording.channels());
        for (int i = 1; i < track.size(); i++) {
            split.correlate(i, recording);
        }
        return IntStream.range(0, recording.channels())
                .mapToObj(split::inChannel)
                .toList();
    }

    /** Adds the samples between a point and the one before to the sums of both, weighted by their nearness. */
    private void correlate(int index, Recording recording) throws IOException {
        TrackPoint from = track.point(index - 1);
        TrackPoint to = track.point(index);
        double rateHz = recording.sampleRateHz();
        long first = recording.sampleAt(from.timeSeconds());
        double[][] samples = new double[real.length][(int) (recording.sampleAt(to.timeSeconds()) - first)];
        int count = recording.read(first, samples[0].length, samples);
        double[] cos = new double[count];
        double[] sin = new double[count];
        new Arc(from, to).addTo(first / rateHz, rateHz, cos, 0, count);
        new Arc(times(from, 0, -1), times(to, 0, -1)).addTo(first / rateHz, rateHz, sin, 0, count);
        for (int n = 0; n < count; n++) {
            double mix = 0;
            for (double[] channel : samples) {
                mix += channel[n] / samples.length;
            }
            for (int side = 0; side < 2 && !Double.isNaN(mix); side++) {
                double weight = side == 0 ? 1 - (double) n / count : (double) n / count;
                energy[index - 1 + side] += weight * (cos[n] * cos[n] + sin[n] * sin[n]);
                for (int channel = 0; channel < samples.length; channel++) {
                    real[channel][index - 1 + side] += 2 * weight * (samples[channel][n] - mix) * cos[n];
                    imaginary[channel][index - 1 + side] -= 2 * weight * (samples[channel][n] - mix) * sin[n];
                }
            }
        }
    }

    private PartialTrack inChannel(int channel) {
        PartialTrack.Collector points = new PartialTrack.Collector();
        for (int i = 0; i < track.size(); i++) {
            double total = Math.max(Double.MIN_NORMAL, smoothed(energy, i));
            points.add(times(
                    track.point(i), 1 + smoothed(real[channel], i) / total, smoothed(imaginary[channel], i) / total));
        }
        return points.tracks().get(0);
    }

    /** Near a track's ends the window is shifted inwards, because cutting it off would let other partials leak in. */
    private static double smoothed(double[] sums, int index) {
        double half = Math.min(HALF_WINDOW_POINTS, (sums.length - 1) / 2.0);
        double centre = Math.max(half, Math.min(sums.length - 1 - half, index));
        double sum = 0;
        for (int i = (int) (centre - half) + 1; i < centre + half; i++) {
            sum += (1 + Math.cos(Math.PI * (i - centre) / half)) * sums[i];
        }
        return sum;
    }

    /** Multiplies a point's complex amplitude by a complex number. */
    private static TrackPoint times(TrackPoint point, double re, double im) {
        return new TrackPoint(
                point.track(),
                point.timeSeconds(),
                point.frequencyHz(),
                point.amplitude() * Math.hypot(re, im),
                Units.wrapPhase(point.phaseRad() + Math.atan2(im, re)),
                point.inferred());
    }
}
