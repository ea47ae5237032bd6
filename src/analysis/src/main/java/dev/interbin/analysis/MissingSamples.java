package dev.interbin.analysis;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.CommonMessages;
import dev.interbin.audio.ProgressListener;
import dev.interbin.audio.Recording;

/** Finds runs of missing (NaN) samples during an analysis, and reports each run once. */
public final class MissingSamples {
    private static final int MAX_REPORTS = 20;

    private final Recording recording;
    private final ProgressListener listener;
    private final int frameLength;
    private long quietUntil;
    private int reports;

    public MissingSamples(Recording recording, int frameLength, ProgressListener listener) {
        this.recording = recording;
        this.frameLength = frameLength;
        this.listener = listener;
    }

    static String at(long sample, Recording recording) {
        return tr(
                "samples at {0} are missing, damaged, NaN or infinite",
                CommonMessages.seconds(sample, recording.sampleRateHz()));
    }

    /** Returns the notice that no whole frame is intact, so only samples {@code from} to {@code to} are analysed. */
    static String onlyIntactPart(long from, long to, Recording recording) {
        return tr(
                "samples are missing or damaged in so short a sound; analysing the intact part from {0} to {1}",
                CommonMessages.seconds(from, recording.sampleRateHz()),
                CommonMessages.seconds(to, recording.sampleRateHz()));
    }

    /** Checks newly read samples for NaN. {@code position} is that of {@code samples[from]} in the recording. */
    public void inspect(double[] samples, int from, int count, long position) {
        for (int n = 0; n < count; n++) {
            if (Double.isNaN(samples[from + n])) {

                if (position + n >= quietUntil && ++reports <= MAX_REPORTS) {
                    listener.notice(tr("{0}; the frames there are left out", at(position + n, recording)));
                }
                quietUntil = Math.max(quietUntil, position + n + frameLength);
            }
        }
    }

    public boolean wasFound() {
        return reports > 0;
    }

    boolean reaches(long position) {
        return quietUntil > position;
    }

    public void finish() {
        if (reports > MAX_REPORTS) {
            listener.notice(tr("{0} more damaged places were left out", reports - MAX_REPORTS));
        }
    }
}
