package dev.interbin.audio.device;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.Problem;
import dev.interbin.audio.Recording;
import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.sound.sampled.SourceDataLine;
import org.jspecify.annotations.Nullable;

/** Plays a stretch of a recording. Only its own thread touches the line, so a device that blocks holds up nobody. */
public final class Player implements Closeable {

    private static final double CHUNK_SECONDS = 0.01;
    private static final int POLL_MILLIS = 4;
    private static final long PATIENCE_NANOS = 2_000_000_000L;

    private final OutputLine output;
    private final SourceDataLine line;
    private final long from;
    private final long to;
    private final boolean loops;
    private final AtomicBoolean started = new AtomicBoolean();
    private volatile Recording source;
    private volatile double gain;
    private volatile long heard;
    private volatile long lastWrite = System.nanoTime();
    private volatile boolean running = true;
    private volatile @Nullable Problem failure;
    private double appliedGain;

    private Player(OutputLine output, Recording source, long from, long to, boolean loops) {
        this.output = output;
        this.line = output.line();
        this.source = source;
        this.from = from;
        this.to = to;
        this.loops = loops;
    }

    /** Opens an output, or for an empty name the default one, for samples {@code from} to {@code to}; {@link #play} starts it. */
    public static Player open(SoundSystem system, String device, Recording source, long from, long to, boolean loops)
            throws Problem {
        return new Player(OutputLine.forListening(system, device, source.sampleRateHz()), source, from, to, loops);
    }

    /** Opens it for a test signal: with dither, at a given word length or else at that of the device. */
    public static Player openExact(SoundSystem system, String device, Recording source, OptionalInt bits)
            throws Problem {
        return new Player(
                OutputLine.forMeasuring(system, device, source.sampleRateHz(), bits), source, 0, Long.MAX_VALUE, false);
    }

    public OutputDepth depth() {
        return output.depth();
    }

    public void play() {
        if (started.compareAndSet(false, true)) {
            lastWrite = System.nanoTime();
            Timeout.start("playback", this::run);
        }
    }

    private void run() {
        try (line) {
            int chunk = (int) Math.max(16, CHUNK_SECONDS * line.getFormat().getSampleRate());
            long next = from;
            long written = 0;
            Recording playing = source;
            line.start();
            while (running) {
                Recording previous = playing;
                playing = source;
                double[][] samples = new double[playing.channels()][chunk];
                int got = playing.read(next, (int) Math.min(chunk, to - next), samples);
                if (got == 0 && (!loops || next == from)) {
                    break;
                }
                if (previous != playing && previous.channels() == playing.channels()) {
                    crossFade(previous, next, samples, got);
                }
                next = got == 0 ? from : next + got;
                output.write(stereo(samples, got));
                written += got;
                follow(written);
            }
            while (running && heard < written - chunk && isAlive()) {
                Timeout.pause(POLL_MILLIS);
                heard = Math.max(heard, line.getLongFramePosition());
            }
            line.flush();
        } catch (IOException e) {
            failure = Problem.of(tr("playback"), e);
        } catch (RuntimeException e) {
            failure = new Problem(tr("playback"), tr("the device failed ({0})", e.getMessage()));
        } finally {
            running = false;
        }
    }

    /** A tone that is dragged jumps in phase, which would click. */
    private static void crossFade(Recording previous, long first, double[][] samples, int count) throws IOException {
        double[][] old = new double[samples.length][count];
        previous.read(first, count, old);
        for (int channel = 0; channel < samples.length; channel++) {
            for (int n = 0; n < count; n++) {
                samples[channel][n] += (old[channel][n] - samples[channel][n]) * (count - n) / count;
            }
        }
    }

    /** Waits for room in small steps, since a blocking write sleeps too long for the plots to follow smoothly. */
    private void follow(long written) {
        do {
            long position = Math.min(written, line.getLongFramePosition());
            if (position > heard) {
                heard = position;
                lastWrite = System.nanoTime();
            }
            if (line.available() >= line.getBufferSize() / 8) {
                return;
            }
            Timeout.pause(POLL_MILLIS);
        } while (running);
    }

    /** Changes of volume are spread over a chunk, so that they do not click. More than two channels are mixed. */
    private double[] stereo(double[][] samples, int count) {
        double[] both = new double[2 * count];
        double step = (gain - appliedGain) / Math.max(1, count);
        for (int n = 0; n < count; n++) {
            appliedGain += step;
            double mix = 0;
            for (double[] channel : samples) {
                mix += channel[n] / samples.length;
            }
            for (int side = 0; side < 2; side++) {
                both[2 * n + side] = appliedGain * (samples.length == 2 ? samples[side][n] : mix);
            }
        }
        return both;
    }

    private boolean isAlive() {
        return System.nanoTime() - lastWrite < PATIENCE_NANOS;
    }

    /** Goes on with another recording of the same rate, at the same position. */
    public void setSource(Recording value) {
        source = value;
    }

    public void setGain(double value) {
        gain = value;
    }

    /** Returns the position of the sample that is being heard. */
    public long position() {
        return from + (loops ? heard % Math.max(1, Math.min(to, source.end()) - from) : heard);
    }

    public boolean isRunning() {
        if (running && !isAlive()) {
            failure = new Problem(tr("playback"), "the output stopped taking sound; check that it is plugged in");
            running = false;
        }
        return running;
    }

    /** Returns why it stopped early. */
    public Optional<Problem> failure() {
        return Optional.ofNullable(failure);
    }

    @Override
    public void close() {
        running = false;
        // Only its own thread may release the line, also if nothing was played.
        play();
    }
}
