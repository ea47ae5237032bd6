package dev.interbin.formats.csv;

import dev.interbin.analysis.FrameRun;
import dev.interbin.analysis.FrameSamples;
import dev.interbin.analysis.FrameSink;
import dev.interbin.analysis.Job;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.ProgressListener;
import dev.interbin.audio.Recording;
import dev.interbin.engine.Spectrum;
import dev.interbin.engine.Window;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Writes raw, unpadded bins from DC to Nyquist. Several channels follow one another, told apart by a column. */
public final class SpectrumCsv {
    private final Listing listing;
    private final CsvBuffer rows;
    private final boolean namesChannels;
    private final boolean namesTimes;

    private SpectrumCsv(OutputStream out, CsvStyle style, boolean namesChannels, boolean namesTimes) {
        String columns = "bin,frequency_hz,magnitude_dbfs,amplitude,phase_rad" + (namesChannels ? ",channel" : "")
                + (namesTimes ? ",time_s" : "");
        this.listing = new Listing(out, style, List.of(columns.split(",", -1)), false);
        this.rows = new CsvBuffer(style);
        this.namesChannels = namesChannels;
        this.namesTimes = namesTimes;
    }

    /** Writes one frame. */
    public static void write(FrameSamples frame, double rateHz, Window window, CsvStyle style, OutputStream out)
            throws IOException {
        SpectrumCsv csv = new SpectrumCsv(out, style, frame.channels().size() > 1, false);
        for (int channel = 0; channel < frame.channels().size(); channel++) {
            csv.add(
                    Spectrum.of(frame.samples(channel), rateHz, window, 1),
                    frame.channels().get(channel),
                    frame.timeSeconds());
        }
    }

    /** Writes every frame of a job, with its time as the last column. */
    public static void write(Recording recording, Job job, CsvStyle style, ProgressListener listener, OutputStream out)
            throws IOException {
        SpectrumCsv csv =
                new SpectrumCsv(out, style, job.channel().resolve(recording).size() > 1, true);
        Job unpadded = new Job(job.settings().withPadding(1), job.channel(), job.span());
        // A batch of long frames would be gigabytes of text, so it only notes where they lie, and one thread writes
        // them.
        new FrameRun(recording, unpadded, 1, listener).<List<Frame>>run(Frames::new, frames -> {
            for (Frame frame : frames) {
                int end = Math.min(
                        frame.samples.length, frame.offset + job.settings().frameLength());
                double[] samples = Arrays.copyOfRange(frame.samples, frame.offset, end);
                csv.add(
                        Spectrum.of(
                                samples,
                                recording.sampleRateHz(),
                                job.settings().window(),
                                1),
                        frame.place.channel(),
                        frame.place.timeSeconds());
            }
        });
        csv.listing.begin();
    }

    private void add(Spectrum spectrum, ChannelChoice channel, double seconds) throws IOException {
        for (int bin = 0; bin < spectrum.size(); bin++) {
            rows.whole(bin)
                    .fixed(spectrum.frequencyHz(bin), 9)
                    .fixed(spectrum.magnitudeDbfs(bin), 6)
                    .significant(spectrum.amplitude(bin), 9)
                    .phase(spectrum.phaseRad(bin));
            if (namesChannels) {
                rows.text(channel.toString());
            }
            (namesTimes ? rows.fixed(seconds, 9) : rows).endRow();
            if (bin % 1024 == 1023 || bin == spectrum.size() - 1) {
                listing.write(rows.take());
            }
        }
    }

    /** A frame in its batch's buffer, which lasts until the batch has been written. */
    private static final class Frame {
        final FrameSink.Place place;
        final double[] samples;
        final int offset;

        Frame(FrameSink.Place place, double[] samples, int offset) {
            this.place = place;
            this.samples = samples;
            this.offset = offset;
        }
    }

    private static final class Frames implements FrameSink<List<Frame>> {
        private final List<Frame> frames = new ArrayList<>();

        @Override
        public void accept(Place place, double[] samples, int offset) {
            frames.add(new Frame(place, samples, offset));
        }

        @Override
        public List<Frame> take() {
            List<Frame> taken = List.copyOf(frames);
            frames.clear();
            return taken;
        }
    }
}
