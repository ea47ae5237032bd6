package dev.interbin.runs;

import dev.interbin.audio.LaneReader;
import dev.interbin.audio.Recording;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.FrameLengths;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;

/** Chooses the frame length that suits a recording. */
public final class FrameAdvice {
    /** Live sound has to be followed, so it is judged by its last moments and gets no long frames. */
    public static final double LIVE_SECONDS = 2;

    private static final double LONGEST_LIVE_FRAME_SECONDS = 0.3;
    private static final double STRETCH_SECONDS = 12;
    private static final int MOST_STRETCH_SAMPLES = 1 << 21;

    /** Where the sound has no preference, a frame lasts about as long as the default one does at 44.1 kHz. */
    private static final double USUAL_SECONDS = 0.12;

    private FrameAdvice() {}

    /** Returns the length at which the partials in a job's span stand out most sharply. */
    public static int sharpest(Recording recording, Job job) throws IOException {
        return sharpest(recording, job, Double.POSITIVE_INFINITY);
    }

    /** Returns the same among the frames that last no longer than a limit. */
    public static int sharpest(Recording recording, Job job, double longestSeconds) throws IOException {
        long stretch = Math.max(1, Math.min(MOST_STRETCH_SAMPLES, recording.sampleAt(STRETCH_SECONDS)));
        // One frame is judged by the sound around it.
        long reach = job.span().isOneFrame() ? stretch / 2 : 0;
        long wantedEnd = recording.sampleAt(job.span().toSeconds()) + reach;
        long to = Math.min(wantedEnd, wantedEnd < recording.end() ? wantedEnd : recording.exactEnd());
        long from = Math.max(
                recording.start(), Math.min(recording.sampleAt(job.span().fromSeconds()) - reach, to - 2 * reach));
        List<double[]> stretches = new ArrayList<>();
        int count = to - from > stretch ? 2 : 1;
        long each = Math.min(stretch, Math.max(0, to - from) / count);
        for (int i = 0; i < count; i++) {
            stretches.add(
                    read(recording, job, from + (to - from) * (2L * i + 1) / (2L * count) - each / 2, (int) each));
        }
        return FrameLengths.sharpest(stretches, recording.sampleRateHz(), longestSeconds)
                .orElse(lengthWithin(recording, Math.min(USUAL_SECONDS, longestSeconds)));
    }

    /** Returns the same for the newest live sound, unless that has no preference. */
    public static OptionalInt sharpestLive(Recording recording, Job job) throws IOException {
        long to = recording.end();
        long from = Math.max(recording.start(), to - recording.sampleAt(LIVE_SECONDS));
        return FrameLengths.sharpest(
                List.of(read(recording, job, from, (int) (to - from))),
                recording.sampleRateHz(),
                LONGEST_LIVE_FRAME_SECONDS);
    }

    /** Returns the length for a sound that has no preference. */
    public static int usual(Recording recording) {
        return lengthWithin(recording, USUAL_SECONDS);
    }

    private static int lengthWithin(Recording recording, double seconds) {
        int length = Integer.highestOneBit((int) recording.sampleAt(seconds));
        return Math.max(AnalysisSettings.MIN_FRAME_LENGTH, Math.min(AnalysisSettings.MAX_FRAME_LENGTH, length));
    }

    private static double[] read(Recording recording, Job job, long first, int count) throws IOException {
        double[] samples = new LaneReader(recording, job.oneLane()).readPadded(first, count);
        Arrays.setAll(samples, n -> Double.isNaN(samples[n]) ? 0 : samples[n]);
        return samples;
    }
}
