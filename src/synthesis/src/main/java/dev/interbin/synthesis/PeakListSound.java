package dev.interbin.synthesis;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import org.jspecify.annotations.Nullable;

/** The sound of a peak list, by overlap-add of its frames. */
final class PeakListSound extends ComputedRecording {
    /** Frames further apart than this many hops have silence between them. */
    private static final double NEIGHBOUR_HOPS = 1.5;

    private final List<NavigableMap<Double, RowStore.Chain>> channels;
    private final double hopSeconds;
    private final double edgeSeconds;
    private final NavigableSet<Double> times;

    PeakListSound(PeakList list, double rateHz, long length) {
        super(list.name(), rateHz, length);
        this.channels = list.channels();
        this.hopSeconds = list.hopSeconds();
        this.edgeSeconds = list.edgeSeconds();
        this.times = list.times();
    }

    @Override
    public int channels() {
        return channels.size();
    }

    @Override
    void render(long first, int count, double[][] into) {
        double reach = Math.max(NEIGHBOUR_HOPS * hopSeconds, edgeSeconds);
        for (int channel = 0; channel < channels.size(); channel++) {
            NavigableMap<Double, RowStore.Chain> frames = channels.get(channel);
            for (Map.Entry<Double, RowStore.Chain> frame : frames.subMap(
                            first / sampleRateHz() - reach, (first + count) / sampleRateHz() + reach)
                    .entrySet()) {
                double time = frame.getKey();
                boolean opens = time == times.first();
                boolean closes = time == times.last();
                new OverlapAddFrame(
                                time,
                                PeakList.tones(frame.getValue()),
                                opens ? edgeSeconds : gap(time, frames.lowerKey(time)),
                                closes ? edgeSeconds : gap(time, frames.higherKey(time)),
                                !opens,
                                !closes)
                        .addTo(into[channel], first, count, sampleRateHz());
            }
        }
    }

    private double gap(double time, @Nullable Double neighbour) {
        return neighbour == null || Math.abs(neighbour - time) > NEIGHBOUR_HOPS * hopSeconds
                ? hopSeconds
                : Math.abs(neighbour - time);
    }
}
