package dev.interbin.analysis;

import dev.interbin.audio.Recording;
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
    /**
     * For live input only this many of the latest seconds are examined, and frames stay short to keep up with changes.
     */
    public static final double LIVE_SECONDS = 2;

    private static final double MAX_LIVE_FRAME_SECONDS = 0.3;
    private static final double SECTION_SECONDS = 12;
    private static final int MAX_SECTION_SAMPLES = 1 << 21;

    /** The fallback frame duration, when no length is clearly best: about that of the default frame at 44.1 kHz. */
    private static final double DEFAULT_SECONDS = 0.12;

    /** The normal limit on frame duration for tracks. A longer frame would blur how the partials move. */
    private static final double TRACK_SECONDS = 0.1;

    /** The limit for tracks of a low note: eight periods of 20 Hz. */
    private static final double LOW_TRACK_SECONDS = 0.4;

    private AutoFrameLength() {}

    /** Returns the length at which the partials in the selection stand out most sharply. */
    public static int sharpest(Selection selection) throws IOException {
        Recording recording = selection.recording();
        List<double[]> sections = sections(selection);
        double longestSeconds =
                selection.span().isOneFrame() ? intactSecondsAround(selection) : Double.POSITIVE_INFINITY;
        return FrameLengths.sharpest(sections, recording.sampleRateHz(), longestSeconds)
                .orElse(lengthWithin(recording, Math.min(DEFAULT_SECONDS, longestSeconds)));
    }

    /** Returns the frame length for partial tracking: short unless a low note needs more, and at most half the span. */
    public static int forTracks(Selection selection) throws IOException {
        Recording recording = selection.recording();
        List<double[]> sections = sections(selection);
        double half =
                sections.stream().mapToInt(section -> section.length).max().orElse(0) / recording.sampleRateHz() / 2;
        return FrameLengths.sharpestThatResolves(sections, recording.sampleRateHz(), TRACK_SECONDS, LOW_TRACK_SECONDS)
                .orElse(lengthWithin(recording, Math.min(TRACK_SECONDS, half)));
    }

    /** Returns the duration of the longest frame centred on the selected time that contains no missing sample. */
    private static double intactSecondsAround(Selection selection) throws IOException {
        Recording recording = selection.recording();
        int reach = sectionLength(recording) / 4;
        double[] around = selection
                .monoReader()
                .readPadded(recording.sampleAt(selection.span().fromSeconds()) - reach, 2 * reach);
        return IntStream.range(0, around.length)
                .filter(n -> Double.isNaN(around[n]))
                .mapToDouble(n -> 2 * (Math.abs(n - reach) - 1) / recording.sampleRateHz())
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private static int sectionLength(Recording recording) {
        return (int) Math.max(1, Math.min(MAX_SECTION_SAMPLES, recording.sampleAt(SECTION_SECONDS)));
    }

    /** Returns one or two sections of the selection on which to compare frame lengths. */
    private static List<double[]> sections(Selection selection) throws IOException {
        Recording recording = selection.recording();
        long section = sectionLength(recording);
        // For a single frame, examine the sound around it.
        long reach = selection.span().isOneFrame() ? section / 2 : 0;
        long wantedEnd = recording.sampleAt(selection.span().toSeconds()) + reach;
        long to = Math.min(wantedEnd, wantedEnd < recording.end() ? wantedEnd : recording.exactEnd());
        long from = Math.max(
                recording.start(),
                Math.min(recording.sampleAt(selection.span().fromSeconds()) - reach, to - 2 * reach));
        List<double[]> sections = new ArrayList<>();
        int count = to - from > section ? 2 : 1;
        long each = Math.min(section, Math.max(0, to - from) / count);
        for (int i = 0; i < count; i++) {
            sections.add(read(selection, from + (to - from) * (2L * i + 1) / (2L * count) - each / 2, (int) each));
        }
        return sections;
    }

    /** Returns the sharpest frame length for the latest live input, or empty if no length is clearly best. */
    public static OptionalInt sharpestLive(Selection selection) throws IOException {
        Recording recording = selection.recording();
        long to = recording.end();
        long from = Math.max(recording.start(), to - recording.sampleAt(LIVE_SECONDS));
        return FrameLengths.sharpest(
                List.of(read(selection, from, (int) (to - from))), recording.sampleRateHz(), MAX_LIVE_FRAME_SECONDS);
    }

    /** Returns the fallback frame length, for when no length is clearly best. */
    public static int fallback(Recording recording) {
        return lengthWithin(recording, DEFAULT_SECONDS);
    }

    private static int lengthWithin(Recording recording, double seconds) {
        int length = Integer.highestOneBit((int) Math.max(0, recording.sampleAt(seconds)));
        return Math.max(AnalysisSettings.MIN_FRAME_LENGTH, Math.min(AnalysisSettings.MAX_FRAME_LENGTH, length));
    }

    /** Reads a range and returns its longest run with no missing sample, since no frame is analysed across one. */
    private static double[] read(Selection selection, long first, int count) throws IOException {
        double[] samples = selection.monoReader().readPadded(first, count);
        IntactRun run = IntactRun.longest(Signal.of(samples));
        return run.length() == count ? samples : Arrays.copyOfRange(samples, (int) run.from(), (int) run.to());
    }
}
