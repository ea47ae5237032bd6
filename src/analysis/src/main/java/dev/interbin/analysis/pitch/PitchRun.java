package dev.interbin.analysis.pitch;

import dev.interbin.analysis.FrameRun;
import dev.interbin.analysis.Span;
import dev.interbin.audio.CommonMessages;
import dev.interbin.audio.Problem;
import dev.interbin.audio.ProgressListener;
import dev.interbin.audio.Recording;
import dev.interbin.engine.music.NoteFinder;
import dev.interbin.engine.music.Pitch;
import dev.interbin.engine.music.PlayedNote;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.Executor;

/** Follows the pitch of one channel through a recording, in flat memory. */
public final class PitchRun {
    /** A range is followed from this much earlier to this much later, so that its ends are judged like its middle. */
    private static final double CONTEXT_SECONDS = 2;

    /** Its threads are daemons, and end when they have been idle for a while. */
    private static final Executor HELPERS = new java.util.concurrent.ForkJoinPool(Math.min(4, FrameRun.allCores()));

    private PitchRun() {}

    /** Hands out the curve in order, a piece at a time. */
    public static void curve(
            Recording recording, PitchJob job, ProgressListener listener, FrameRun.Output<List<Pitch>> output)
            throws IOException {
        Span span = job.span();
        double slack = span.isOneFrame() ? Pitch.HOP_SECONDS / 2 : 1e-9;
        List<Pitch> points = new ArrayList<>();
        PitchFeed feed =
                new PitchFeed(recording, job, span.fromSeconds() - CONTEXT_SECONDS, HELPERS, listener, pitch -> {
                    if (pitch.timeSeconds() >= span.fromSeconds() - slack
                            && pitch.timeSeconds() < span.toSeconds() + slack) {
                        points.add(pitch);
                    }
                });
        long from = feed.position();
        long to = recording.sampleAt(span.toSeconds() + CONTEXT_SECONDS);
        while (feed.advance(to)) {
            listener.progress(Math.min(
                    1, (double) (feed.position() - from) / Math.max(1, Math.min(to, recording.end()) - from)));
            if (!points.isEmpty()) {
                output.accept(List.copyOf(points));
                points.clear();
            }
        }
        if (feed.position() <= Math.max(from, recording.sampleAt(span.fromSeconds()))) {
            long end = recording.exactEnd();
            throw new Problem(
                    recording.name(),
                    end == 0
                            ? "there are no samples to analyse"
                            : CommonMessages.rangeAfterEnd(end, recording.sampleRateHz()));
        }
        feed.finish().forEach(listener::notice);
        output.accept(points);
    }

    /** Hands out the notes in order. One that crosses an end of the span is cut there. */
    public static void notes(
            Recording recording, PitchJob job, ProgressListener listener, FrameRun.Output<PlayedNote> output)
            throws IOException {
        Queue<PlayedNote> found = new ArrayDeque<>();
        NoteFinder finder = new NoteFinder(found::add);
        FrameRun.Output<List<Pitch>> cut = points -> {
            points.forEach(finder);
            while (!found.isEmpty()) {
                output.accept(found.remove());
            }
        };
        curve(recording, job, listener, cut);
        finder.finish();
        cut.accept(List.of());
    }
}
