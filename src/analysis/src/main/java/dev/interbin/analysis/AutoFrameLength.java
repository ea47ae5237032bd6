package dev.interbin.analysis;

import dev.interbin.audio.Recording;
import dev.interbin.audio.SlidingReader;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.FrameLengths;
import dev.interbin.engine.meter.IntactRun;
import dev.interbin.engine.meter.Signal;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Chooses the frame length that suits a recording. */
public final class AutoFrameLength {
    /** Live sound has to be followed, so it is judged by its last moments and gets no long frames. */
    public static final double LIVE_SECONDS = 2;

    private static final double LONGEST_LIVE_FRAME_SECONDS = 0.3;
    private static final double STRETCH_SECONDS = 12;
    private static final int MOST_STRETCH_SAMPLES = 1 << 21;

    /** Where the sound has no preference, a frame lasts about as long as the default one does at 44.1 kHz. */
    private static final double USUAL_SECONDS = 0.12;

    /** A longer frame would blur how the partials move.  */
    private static final double TRACK_SECONDS = 0.1;

    /** A low note may have a frame this long, which holds eight periods of 20 Hz. */
    private static final double LOW_TRACK_SECONDS = 0.4;

    private AutoFrameLength() {}

    /** Returns the length at which the partials in a job's span stand out most sharply. */
    public static int sharpest(Recording recording, Job job) throws IOException {
        List<double[]> stretches = stretches(recording, job);
        double longestSeconds =
                job.span().isOneFrame() ? intactSecondsAround(recording, job) : Double.POSITIVE_INFINITY;
        return FrameLengths.sharpest(stretches, recording.sampleRateHz(), longestSeconds)
                .orElse(lengthWithin(recording, Math.min(USUAL_SECONDS, longestSeconds)));
    }

    /** Returns the same for tracks, whose frames are short unless a low note needs longer ones, and at most half the span. */
    public static int forTracks(Recording recording, Job job) throws IOException {
        List<double[]> stretches = stretches(recording, job);
        double half =
                stretches.stream().mapToInt(stretch -> stretch.length).max().orElse(0) / recording.sampleRateHz() / 2;
        return FrameLengths.sharpestThatResolves(stretches, recording.sampleRateHz(), TRACK_SECONDS, LOW_TRACK_SECONDS)
                .orElse(lengthWithin(recording, Math.min(TRACK_SECONDS, half)));
    }

    /** Returns how long a frame around one time can be without reaching a missing sample. */
    private static double intactSecondsAround(Recording recording, Job job) throws IOException {
        int reach = stretchLength(recording) / 4;
        double[] around = new SlidingReader(recording, job.singleChannel())
                .readPadded(recording.sampleAt(job.span().fromSeconds()) - reach, 2 * reach);
        return IntStream.range(0, around.length)
                .filter(n -> Double.isNaN(around[n]))
                .mapToDouble(n -> 2 * (Math.abs(n - reach) - 1) / recording.sampleRateHz())
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private static int stretchLength(Recording recording) {
        return (int) Math.max(1, Math.min(MOST_STRETCH_SAMPLES, recording.sampleAt(STRETCH_SECONDS)));
    }

    /** Returns one or two stretches of a job's span to judge it by. */
    private static List<double[]> stretches(Recording recording, Job job) throws IOException {
        long stretch = stretchLength(recording);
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
        return stretches;
    }

    /** Returns the sharpest length for the newest live sound, unless that has no preference. */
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
        int length = Integer.highestOneBit((int) Math.max(0, recording.sampleAt(seconds)));
        return Math.max(AnalysisSettings.MIN_FRAME_LENGTH, Math.min(AnalysisSettings.MAX_FRAME_LENGTH, length));
    }

    /** No frame is analysed across a missing sample, so it returns the longest intact part. */
    private static double[] read(Recording recording, Job job, long first, int count) throws IOException {
        double[] samples = new SlidingReader(recording, job.singleChannel()).readPadded(first, count);
        IntactRun run = IntactRun.longest(Signal.of(samples));
        return run.length() == count ? samples : Arrays.copyOfRange(samples, (int) run.from(), (int) run.to());
    }
}
