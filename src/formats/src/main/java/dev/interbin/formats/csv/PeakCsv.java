package dev.interbin.formats.csv;

import dev.interbin.analysis.FrameRun;
import dev.interbin.analysis.FrameSink;
import dev.interbin.analysis.Job;
import dev.interbin.audio.ProgressListener;
import dev.interbin.audio.Recording;
import dev.interbin.engine.Analyser;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Peak;
import dev.interbin.engine.PeakFlag;
import dev.interbin.engine.music.Note;
import dev.interbin.engine.music.Tuning;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Writes the peak list of one or more recordings.  */
public final class PeakCsv {
    private static final List<String> COLUMNS = List.of(
            "frame",
            "time_s",
            "channel",
            "method",
            "frequency_hz",
            "magnitude_dbfs",
            "amplitude",
            "phase_rad",
            "bin",
            "note",
            "cents",
            "frequency_sd_hz",
            "flags",
            "decay_db_s",
            "glide_hz_s",
            "beat_hz",
            "curvature");

    private final Listing listing;
    private final CsvStyle style;
    private final Tuning tuning;

    /** With {@code namesFiles}, each row begins with its recording's name. */
    public PeakCsv(OutputStream out, CsvStyle style, Tuning tuning, boolean namesFiles) {
        this.listing = new Listing(out, style, COLUMNS, namesFiles);
        this.style = style;
        this.tuning = tuning;
    }

    /** Analyses a recording and adds its rows; see {@link FrameRun} for {@code threads}. */
    public void add(Recording recording, Job job, int threads, ProgressListener listener) throws IOException {
        new FrameRun(recording, job, threads, listener).run(() -> new Rows(recording, job.settings()), listing::write);
        listing.begin();
    }

    /** Turns frames into rows. */
    private final class Rows implements FrameSink<byte[]> {
        private final CsvBuffer rows = new CsvBuffer(style);
        private final CsvBuffer scratch = new CsvBuffer(style);
        private final Analyser analyser;
        private final double rateHz;
        private final byte[] name;

        Rows(Recording recording, AnalysisSettings settings) {
            this.analyser = new Analyser(settings);
            this.rateHz = recording.sampleRateHz();
            this.name = listing.lead(recording);
        }

        @Override
        public void accept(Place place, double[] samples, int offset) {
            byte[] lead = scratch.cells(name)
                    .whole(place.frame())
                    .fixed(place.timeSeconds(), 9)
                    .text(place.channel().toString())
                    .take();
            for (Peak peak : analyser.peaks(samples, offset, rateHz)) {
                add(lead, peak);
            }
        }

        private void add(byte[] lead, Peak peak) {
            Note note = tuning.nearestNote(peak.frequencyHz());
            rows.cells(lead)
                    .text(peak.method().id())
                    .fixed(peak.frequencyHz(), 9)
                    .fixed(peak.magnitudeDbfs(), 6)
                    .significant(peak.amplitude(), 9)
                    .phase(peak.phaseRad())
                    .fixed(peak.bin(), 9)
                    .text(note.name())
                    .fixed(note.cents(), 4)
                    .significant(peak.frequencySdHz().orElse(Double.NaN), 4);
            String flags = "";
            for (PeakFlag flag : PeakFlag.values()) {
                if (peak.flags().contains(flag)) {
                    flags = flags.isEmpty() ? flag.id() : flags + " " + flag.id();
                }
            }
            rows.text(flags)
                    .significant(peak.decayDbPerSecond().orElse(Double.NaN), 7)
                    .significant(peak.glideHzPerSecond().orElse(Double.NaN), 7)
                    .significant(peak.beatHz().orElse(Double.NaN), 7)
                    .fixed(peak.curvature().orElse(Double.NaN), 4)
                    .endRow();
        }

        @Override
        public byte[] take() {
            return rows.take();
        }
    }
}
