package dev.interbin.analysis;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.ChannelReader;
import dev.interbin.audio.Problem;
import dev.interbin.audio.Recording;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.meter.IntactRun;
import dev.interbin.engine.meter.Signal;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The samples of one frame, in each chosen channel. */
public final class FrameSamples {

    private final Recording recording;
    private final ChannelReader reader;
    private final int wanted;
    private final double[][] samples;
    private long start;
    private int length;
    private boolean onlyIntactPart;

    private FrameSamples(Recording recording, ChannelChoice channel, int frameLength) throws Problem {
        this.recording = recording;
        this.reader = new ChannelReader(recording, channel);
        this.wanted = frameLength;
        this.samples = new double[reader.channels().size()][frameLength];
    }

    /**
     * Reads the frame centred on a time, shifted if necessary to lie inside the recording. The frame is shortened if
     * the recording is shorter than a frame, or if missing samples leave no whole frame.
     */
    public static FrameSamples at(Recording recording, ChannelChoice channel, int frameLength, double seconds)
            throws IOException {
        FrameSamples frame = new FrameSamples(recording, channel, frameLength);
        Optional<IntactRun> intact = intactPartOfShort(recording, channel, frameLength, Span.at(Math.max(0, seconds)))
                .filter(run -> run.length() < frameLength);
        if (intact.isPresent()) {
            frame.read(intact.get().from());
            frame.length = (int) intact.get().length();
            frame.onlyIntactPart = true;
            return frame;
        }
        frame.read(recording.sampleAt(seconds) - frameLength / 2);
        if (frame.length < frameLength && frame.start > recording.start()) {
            frame.read(recording.exactEnd() - frameLength);
        }
        if (frame.length == 0) {
            throw new Problem(recording.name(), "there are no samples to analyse");
        }
        return frame;
    }

    /**
     * If a recording is so short that missing samples may spoil every selected frame, returns the time at which to
     * analyse a single frame instead: the middle of an intact run.
     */
    public static OptionalDouble onlyIntactSeconds(Selection selection, AnalysisSettings settings) throws IOException {
        Recording recording = selection.recording();
        int length = settings.frameLength();
        return intactPartOfShort(recording, selection.channel(), length, selection.span()).stream()
                .filter(run -> run.length() < (long) length + settings.hopSamples())
                .mapToLong(run -> run.from() + run.length() / 2)
                .mapToDouble(centre -> centre / recording.sampleRateHz())
                .findAny();
    }

    /**
     * For a recording that has missing samples and is shorter than two frames, returns the run, intact in all channels,
     * that overlaps the span most or lies nearest to it.
     */
    private static Optional<IntactRun> intactPartOfShort(
            Recording recording, ChannelChoice channel, int frameLength, Span span) throws IOException {
        if (recording.start() > 0 || recording.end() >= 2L * frameLength) {
            return Optional.empty();
        }
        ChannelReader reader = new ChannelReader(recording, channel);
        double[][] channels = new double[reader.channels().size()][(int) recording.end()];
        double[] sums = new double[reader.read(0, channels[0].length, channels, 0)];
        for (double[] chosen : channels) {
            Arrays.setAll(sums, n -> sums[n] + chosen[n]);
        }
        List<IntactRun> runs = new ArrayList<>();
        IntactRun.forEach(Signal.of(sums), runs::add);
        long from = recording.sampleAt(span.fromSeconds());
        long to = recording.sampleAt(span.toSeconds());
        return runs.stream()
                .filter(run -> run.length() < sums.length && run.length() >= AnalysisSettings.MIN_FRAME_LENGTH)
                .max(Comparator.comparingLong(run -> Math.min(to, run.to()) - Math.max(from, run.from())));
    }

    private void read(long first) throws IOException {
        start = Math.max(recording.start(), first);
        length = reader.read(start, wanted, samples, 0);
    }

    /** Returns the position of its first sample in the recording. */
    public long start() {
        return start;
    }

    public int length() {
        return length;
    }

    /** Returns the time of its centre. */
    public double timeSeconds() {
        long centre = start + length / 2;
        return centre / recording.sampleRateHz();
    }

    public List<ChannelChoice> channels() {
        return reader.channels();
    }

    /** Returns one channel's samples, or throws if any is missing or damaged. */
    public double[] samples(int chosen) throws Problem {
        for (int n = 0; n < length; n++) {
            if (Double.isNaN(samples[chosen][n])) {
                throw new Problem(
                        recording.name(), tr("{0}; choose another time", MissingSamples.at(start + n, recording)));
            }
        }
        return length == wanted ? samples[chosen] : Arrays.copyOf(samples[chosen], length);
    }

    /** Returns the notices for the user about this frame. */
    public List<String> notices() {
        List<String> notices = new ArrayList<>();
        if (onlyIntactPart) {
            notices.add(MissingSamples.onlyIntactPart(start, start + length, recording));
        } else if (length < wanted) {
            notices.add(tr("the sound is shorter than a frame; analysing its {0} samples as one frame", length));
        }
        reader.mixing().cancellation().ifPresent(notices::add);
        return notices;
    }
}
