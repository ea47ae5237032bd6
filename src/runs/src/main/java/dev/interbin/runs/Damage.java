package dev.interbin.runs;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.Monitor;
import dev.interbin.audio.Recording;
import dev.interbin.audio.Wording;

/** Finds the stretches of unusable samples in a run, and reports each once. */
public final class Damage {
    private static final int MOST_REPORTS = 20;

    private final Recording recording;
    private final Monitor monitor;
    private final int frameLength;
    private long quietUntil;
    private int reports;

    public Damage(Recording recording, int frameLength, Monitor monitor) {
        this.recording = recording;
        this.frameLength = frameLength;
        this.monitor = monitor;
    }

    static String at(long sample, Recording recording) {
        return tr(
                "samples at {0} are missing, damaged, NaN or infinite",
                Wording.seconds(sample, recording.sampleRateHz()));
    }

    /** Says that no whole frame is intact, so that only the samples between two positions are analysed. */
    static String onlyIntactPart(long from, long to, Recording recording) {
        return tr(
                "samples are missing or damaged in so short a sound; analysing the intact part from {0} to {1}",
                Wording.seconds(from, recording.sampleRateHz()), Wording.seconds(to, recording.sampleRateHz()));
    }

    /** Looks at samples that were just read, from {@code position} on in the recording. */
    public void inspect(double[] samples, int from, int count, long position) {
        for (int n = 0; n < count; n++) {
            if (Double.isNaN(samples[from + n])) {

                if (position + n >= quietUntil && ++reports <= MOST_REPORTS) {
                    monitor.notice(tr("{0}; the frames there are left out", at(position + n, recording)));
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
        if (reports > MOST_REPORTS) {
            monitor.notice(tr("{0} more damaged places were left out", reports - MOST_REPORTS));
        }
    }
}
