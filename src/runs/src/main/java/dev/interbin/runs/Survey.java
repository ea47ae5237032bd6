package dev.interbin.runs;

import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.LaneReader;
import dev.interbin.audio.Monitor;
import dev.interbin.audio.Recording;
import dev.interbin.audio.SlidingReader;
import dev.interbin.engine.Analyser;
import dev.interbin.engine.Method;
import dev.interbin.engine.music.Harmonics;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Quick looks over a whole recording. */
public final class Survey {
    private static final int BLOCK = 4096;

    /** Only the start is searched, so that a long file opens as soon as a short one. */
    private static final int SEARCHED_BLOCKS = 100;

    private static final int MOST_FRAMES = 200;
    private static final int MOST_SAMPLES = 1 << 22;
    private static final int PEAKS_FOR_PITCH = 24;

    private Survey() {}

    /** Returns a good time to look at first: where the sound is loud, and has been for a moment. */
    public static double sustainedSeconds(Recording recording) throws IOException {
        double[] samples = new LaneReader(recording, ChannelChoice.MIX).readPadded(0, BLOCK * SEARCHED_BLOCKS);
        samples = Arrays.copyOf(samples, (int) Math.min(samples.length, recording.end()));
        double[] energies = new double[samples.length / BLOCK];
        for (int n = 0; n < energies.length * BLOCK; n++) {
            energies[n / BLOCK] += samples[n] * samples[n];
        }
        double centre = samples.length / 2.0;
        double loudest = 0;
        for (int i = 3; i < energies.length - 1; i++) {
            double sustained = Arrays.stream(energies, i - 3, i + 2).min().orElse(0);
            if (sustained > 1.2 * loudest) {
                loudest = sustained;
                centre = (i + 0.5) * BLOCK;
            }
        }
        return centre / recording.sampleRateHz();
    }

    /** Returns the fundamentals of frames spread evenly over a job's span, in rising order. */
    public static List<Double> fundamentals(Recording recording, Job job, Monitor monitor) throws IOException {
        int length = job.settings().frameLength();
        long from = Math.max(recording.start(), (long) (job.span().fromSeconds() * recording.sampleRateHz()));
        long room = Math.min(recording.exactEnd(), (long) (job.span().toSeconds() * recording.sampleRateHz()))
                - from
                - length;
        int count = (int) Math.min(Math.min(MOST_FRAMES, MOST_SAMPLES / length), 4 * room / length);
        Analyser analyser = new Analyser(
                job.settings().withPadding(2).withMethods(Method.QIFFT).withMaxPeaks(PEAKS_FOR_PITCH));
        SlidingReader reader = new SlidingReader(recording, job.channel());
        List<Double> found = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            monitor.progress((double) i / count);
            reader.read(from + room * i / count, length)
                    .flatMap(frame -> Harmonics.of(analyser.peaks(frame, 0, recording.sampleRateHz())))
                    .ifPresent(series -> found.add(series.fundamentalHz()));
        }
        Collections.sort(found);
        return found;
    }
}
