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

/** Plays a range of a recording. Only the playback thread uses the line, so a device that blocks stalls no other. */
public final class Player implements Closeable {

    private static final double CHUNK_SECONDS = 0.01;
    private static final int POLL_MILLIS = 4;
    private static final long STALL_TIMEOUT_NANOS = 2_000_000_000L;

    private final OutputLine output;
    private final SourceDataLine line;
    private final long from;
    private final long to;
    private final boolean loops;
    private final AtomicBoolean started = new AtomicBoolean();
    private volatile Recording source;
    private volatile double gain;
    private volatile long played;
    private volatile long lastWrite = System.nanoTime();
    private volatile boolean running = true;
    private volatile @Nullable Throwable failure;
    private double appliedGain;

    private Player(OutputLine output, Recording source, long from, long to, boolean loops) {
        this.output = output;
        this.line = output.line();
        this.source = source;
        this.from = from;
        this.to = to;
        this.loops = loops;
    }

    /**
     * Opens an output for samples {@code from} to {@code to}; {@link #play} starts it. An empty device name means the
     * default output.
     */
    public static Player open(SoundSystem system, String device, Recording source, long from, long to, boolean loops)
            throws Problem {
        return new Player(OutputLine.forListening(system, device, source.sampleRateHz()), source, from, to, loops);
    }

    /** Opens an output for a test signal, dithered to {@code bits} or else to the device's word length. */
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
                awaitBufferSpace(written);
            }
            while (running && played < written - chunk && isAlive()) {
                Timeout.pause(POLL_MILLIS);
                played = Math.max(played, line.getLongFramePosition());
            }
            line.flush();
        } catch (IOException e) {
            failure = Problem.of(tr("playback"), e);
        } catch (RuntimeException | Error defect) {
            // A line that fails does not throw. It stops taking sound, which isRunning detects.
            failure = defect;
        } finally {
            running = false;
        }
    }

    /** Cross-fades from the previous source. Dragging a generator tone makes its phase jump, which would click. */
    private static void crossFade(Recording previous, long first, double[][] samples, int count) throws IOException {
        double[][] old = new double[samples.length][count];
        previous.read(first, count, old);
        for (int channel = 0; channel < samples.length; channel++) {
            for (int n = 0; n < count; n++) {
                samples[channel][n] += (old[channel][n] - samples[channel][n]) * (count - n) / count;
            }
        }
    }

    /** Polls for buffer space and updates the play position. A blocking write sleeps too long for smooth plots. */
    private void awaitBufferSpace(long written) {
        do {
            long position = Math.min(written, line.getLongFramePosition());
            if (position > played) {
                played = position;
                lastWrite = System.nanoTime();
            }
            if (line.available() >= line.getBufferSize() / 8) {
                return;
            }
            Timeout.pause(POLL_MILLIS);
        } while (running);
    }

    /** Interleaves a chunk as stereo, mixing down more than two channels. Gain changes are ramped to avoid clicks. */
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
        return System.nanoTime() - lastWrite < STALL_TIMEOUT_NANOS;
    }

    /** Switches to another recording of the same sample rate, at the same position. */
    public void setSource(Recording value) {
        source = value;
    }

    public Recording source() {
        return source;
    }

    public void setGain(double value) {
        gain = value;
    }

    /** Returns the position of the sample that is being heard. */
    public long position() {
        return from + (loops ? played % Math.max(1, Math.min(to, source.end()) - from) : played);
    }

    public boolean isRunning() {
        if (running && !isAlive()) {
            failure = new Problem(tr("playback"), "the output stopped taking sound; check that it is plugged in");
            running = false;
        }
        return running;
    }

    /** Returns the failure that stopped playback early, if any: a {@link Problem}, or else a defect. */
    public Optional<Throwable> failure() {
        return Optional.ofNullable(failure);
    }

    @Override
    public void close() {
        running = false;
        // Only the playback thread may release the line, so start it even if nothing was played.
        play();
    }
}
