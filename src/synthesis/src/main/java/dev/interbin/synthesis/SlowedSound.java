package dev.interbin.synthesis;

import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.Problem;
import dev.interbin.audio.Recording;
import dev.interbin.audio.SlidingReader;
import dev.interbin.engine.dsp.Fft;
import dev.interbin.engine.dsp.Ffts;
import dev.interbin.engine.dsp.Vectors;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A recording slowed down at the same pitch, by a phase vocoder with identity phase locking (Laroche and Dolson, 1999).
 * Its sample n corresponds to the original's sample n × speed.
 *
 * <p>Each frame is transformed twice, one output hop apart. That gives each peak's phase advance over exactly one hop,
 * so no frequency has to be estimated, and the pitch cannot drift. All channels get the same phase rotation, which
 * keeps the stereo image. It is meant to be read in order; after a jump the phases start afresh.
 */
public final class SlowedSound extends ComputedRecording {
    /** The frame is the longest power of two within this. It resolves a bass note, and blurs attacks by about as much. */
    private static final double MAX_FRAME_SECONDS = 0.1;

    private static final int HOPS_PER_FRAME = 4;

    /** The sum of the squared Hann windows at that overlap. */
    private static final double OVERLAP_GAIN = 1.5;

    private final double speed;
    private final int length;
    private final int hop;
    private final Fft fft;
    private final double[] window;
    private final List<SlidingReader> readers = new ArrayList<>();

    /** For each channel: the last output spectrum, and the overlap-add sum that begins at the last frame's start. */
    private final double[][] lastSpectra;

    private final double[][] sums;
    private long lastFrame = Long.MIN_VALUE;

    /** The speed is above 0, and at most 1. */
    public SlowedSound(Recording original, double speed) throws Problem {
        super(original.name(), original.sampleRateHz(), (long) (original.end() / speed));
        this.speed = speed;
        this.length = Integer.highestOneBit((int) Math.max(64, Math.min(1 << 16, MAX_FRAME_SECONDS * sampleRateHz())));
        this.hop = length / HOPS_PER_FRAME;
        this.fft = Ffts.of(length);
        this.window = IntStream.range(0, length)
                .mapToDouble(n -> 0.5 - 0.5 * Math.cos(2 * Math.PI * n / length))
                .toArray();
        for (ChannelChoice channel : ChannelChoice.ALL.resolve(original)) {
            readers.add(new SlidingReader(original, channel));
        }
        this.lastSpectra = new double[readers.size()][fft.newBuffer().length];
        this.sums = new double[readers.size()][length];
    }

    @Override
    public int channels() {
        return readers.size();
    }

    /** Output frame m begins at sample m × hop, and the first hop of it is complete once that frame has been added. */
    @Override
    synchronized void render(long first, int count, double[][] into) throws IOException {
        for (int done = 0; done < count; ) {
            long frame = (first + done) / hop;
            if (frame != lastFrame && frame != lastFrame + 1) {
                lastFrame = frame - HOPS_PER_FRAME;
                Arrays.stream(lastSpectra).forEach(spectrum -> Arrays.fill(spectrum, 0));
            }
            while (lastFrame < frame) {
                addFrame(++lastFrame);
            }
            int offset = (int) ((first + done) % hop);
            int step = Math.min(count - done, hop - offset);
            for (int channel = 0; channel < sums.length; channel++) {
                System.arraycopy(sums[channel], offset, into[channel], done, step);
            }
            done += step;
        }
    }

    private void addFrame(long frame) throws IOException {
        long start = Math.round((frame * hop + length / 2.0) * speed) - length / 2;
        double[][] earlier = new double[sums.length][];
        double[][] spectra = new double[sums.length][];
        double[] power = new double[length / 2 + 1];
        for (int channel = 0; channel < sums.length; channel++) {
            double[] samples = readers.get(channel).readPadded(start - hop, length + hop);
            earlier[channel] = transform(samples, 0);
            spectra[channel] = transform(samples, hop);
            for (int k = 0; k < power.length; k++) {
                power[k] += Vectors.squaredMagnitude(spectra[channel], k);
            }
        }
        // Each peak takes the bins from the trough before it to the trough after it.
        for (int from = 0, to; from < power.length; from = to) {
            int peak = from;
            while (peak + 1 < power.length && power[peak + 1] >= power[peak]) {
                peak++;
            }
            to = peak + 1;
            while (to < power.length && power[to] < power[to - 1]) {
                to++;
            }
            rotate(spectra, from, to, continuingAngle(earlier, peak));
        }
        for (int channel = 0; channel < sums.length; channel++) {
            double[] samples = spectra[channel];
            lastSpectra[channel] = samples.clone();
            fft.inverse(samples);
            for (int n = 0; n < length; n++) {
                sums[channel][n] =
                        (n + hop < length ? sums[channel][n + hop] : 0) + window[n] * samples[n] / OVERLAP_GAIN;
            }
        }
    }

    private double[] transform(double[] samples, int offset) {
        double[] buffer = fft.newBuffer();
        for (int n = 0; n < length; n++) {
            buffer[n] = Double.isNaN(samples[offset + n]) ? 0 : window[n] * samples[offset + n];
        }
        fft.forward(buffer);
        return buffer;
    }

    /** Returns the angle that turns a bin of the frame one hop earlier into the same bin of the last output frame. */
    private double continuingAngle(double[][] earlier, int bin) {
        double re = 0;
        double im = 0;
        for (int channel = 0; channel < sums.length; channel++) {
            double[] last = lastSpectra[channel];
            re += last[2 * bin] * earlier[channel][2 * bin] + last[2 * bin + 1] * earlier[channel][2 * bin + 1];
            im += last[2 * bin + 1] * earlier[channel][2 * bin] - last[2 * bin] * earlier[channel][2 * bin + 1];
        }
        return Math.atan2(im, re);
    }

    private static void rotate(double[][] spectra, int fromBin, int toBin, double angle) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        for (double[] bins : spectra) {
            for (int at = 2 * fromBin; at < 2 * toBin; at += 2) {
                double re = bins[at] * cos - bins[at + 1] * sin;
                bins[at + 1] = bins[at] * sin + bins[at + 1] * cos;
                bins[at] = re;
            }
        }
    }
}
