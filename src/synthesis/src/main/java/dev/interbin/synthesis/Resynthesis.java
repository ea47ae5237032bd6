package dev.interbin.synthesis;

import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.Problem;
import dev.interbin.audio.Recording;
import dev.interbin.audio.SlidingReader;
import dev.interbin.engine.Analyser;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Method;
import java.io.IOException;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** A recording resynthesised from its spectral peaks by overlap-add. Frames are analysed as they are read. */
public final class Resynthesis extends ComputedRecording {
    private static final int HOPS_PER_FRAME = 8;

    private final Analyser analyser;
    private final SlidingReader frames;

    private final int hop;
    private final NavigableMap<Long, OverlapAddFrame> synthesisFrames = new TreeMap<>();

    /** Uses the most accurate of the methods in the settings. */
    public Resynthesis(Recording recording, ChannelChoice channel, AnalysisSettings settings) throws Problem {
        super(recording.name(), recording.sampleRateHz(), recording.end());
        this.analyser =
                new Analyser(settings.withMethods(settings.mostExactMethod().orElse(Method.QIFFT)));
        this.frames = new SlidingReader(recording, channel);

        // The lower bound on the hop keeps short frames fast enough for real-time playback.
        this.hop = Math.max(settings.frameLength() / HOPS_PER_FRAME, Math.min(settings.frameLength() / 2, 256));
    }

    @Override
    synchronized void render(long first, int count, double[][] into) throws IOException {
        synthesisFrames.keySet().removeIf(index -> index < first / hop || index > (first + count) / hop + 1);
        for (long index = first / hop; index <= (first + count) / hop + 1; index++) {
            OverlapAddFrame synthesisFrame = synthesisFrames.get(index);
            synthesisFrame = synthesisFrame == null ? analyse(index * hop) : synthesisFrame;
            synthesisFrames.put(index, synthesisFrame);
            synthesisFrame.addTo(into[0], first, count, sampleRateHz());
        }
    }

    private OverlapAddFrame analyse(long centre) throws IOException {
        int length = analyser.settings().frameLength();
        long start = Math.max(0, Math.min(end() - length, centre - length / 2));
        List<Tone> tones =
                frames
                        .read(start, length)
                        .map(frame -> analyser.peaks(frame, 0, sampleRateHz()))
                        .orElse(List.of())
                        .stream()
                        .map(Tone::of)
                        .toList();
        long middle = start + length / 2;
        // Near the recording's ends the analysis frame is off-centre, so the phases must be advanced to match.
        double lead = (centre - middle) / sampleRateHz();
        return new OverlapAddFrame(
                centre / sampleRateHz(),
                lead == 0
                        ? tones
                        : tones.stream()
                                .map(tone -> new Tone(Oscillator.advanced(tone.point(), lead), 0, 0))
                                .toList(),
                hop / sampleRateHz(),
                hop / sampleRateHz(),
                true,
                true);
    }
}
