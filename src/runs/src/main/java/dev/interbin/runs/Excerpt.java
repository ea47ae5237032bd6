package dev.interbin.runs;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.LaneReader;
import dev.interbin.audio.Problem;
import dev.interbin.audio.Recording;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The samples of one frame, in each chosen channel. */
public final class Excerpt {

    private final Recording recording;
    private final LaneReader reader;
    private final int wanted;
    private final double[][] samples;
    private long start;
    private int length;

    private Excerpt(Recording recording, ChannelChoice channel, int frameLength) throws Problem {
        this.recording = recording;
        this.reader = new LaneReader(recording, channel);
        this.wanted = frameLength;
        this.samples = new double[reader.lanes().size()][frameLength];
    }

    /** Reads the frame centred on a time, moved inside the recording if need be; all of it if that is shorter. */
    public static Excerpt at(Recording recording, ChannelChoice channel, int frameLength, double seconds)
            throws IOException {
        Excerpt excerpt = new Excerpt(recording, channel, frameLength);
        excerpt.read(recording.sampleAt(seconds) - frameLength / 2);
        if (excerpt.length < frameLength && excerpt.start > recording.start()) {
            excerpt.read(recording.exactEnd() - frameLength);
        }
        if (excerpt.length == 0) {
            throw new Problem(recording.name(), "there are no samples to analyse");
        }
        return excerpt;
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

    public List<ChannelChoice> lanes() {
        return reader.lanes();
    }

    /** Returns one lane's samples, or throws if any is missing or damaged. */
    public double[] samples(int lane) throws Problem {
        for (int n = 0; n < length; n++) {
            if (Double.isNaN(samples[lane][n])) {
                throw new Problem(recording.name(), tr("{0}; choose another time", Damage.at(start + n, recording)));
            }
        }
        return length == wanted ? samples[lane] : Arrays.copyOf(samples[lane], length);
    }

    /** Returns what the user should know about this frame. */
    public List<String> notices() {
        List<String> notices = new ArrayList<>();
        if (length < wanted) {
            notices.add(tr("the sound is shorter than a frame; analysing its {0} samples as one frame", length));
        }
        reader.cancellation().ifPresent(notices::add);
        return notices;
    }
}
