package dev.interbin.synthesis;

import dev.interbin.audio.Problem;
import dev.interbin.audio.Recording;
import dev.interbin.engine.SpectralPoint;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Sinusoids frame by frame and channel by channel, as read from a CSV. */
public final class PeakList implements SinusoidalModel {
    private final String name;
    private final Map<Integer, NavigableMap<Double, RowStore.Chain>> channels = new TreeMap<>();
    private final RowStore store;
    private final NavigableSet<Double> times = new TreeSet<>();

    /** The lowest and the highest frame number, with their times. */
    private final NavigableMap<Double, Double> timeOfFrame = new TreeMap<>();

    private double frameZeroSeconds;
    private double highestHz;
    private double binHz = Double.NaN;
    private long size;

    public PeakList(String name) {
        this.name = name;
        this.store = new RowStore(name, 5);
    }

    /** Adds a peak; its frame number and its bin are NaN if the list does not give them. */
    public void add(int channel, double seconds, Tone tone, double frame, double bin) throws Problem {
        Double time = seconds;
        SpectralPoint point = tone.point();
        channels.computeIfAbsent(channel, key -> new TreeMap<>())
                .computeIfAbsent(time, key -> store.newChain())
                .add(
                        point.frequencyHz(),
                        point.amplitude(),
                        point.phaseRad(),
                        tone.decayDbPerSecond(),
                        tone.glideHzPerSecond());
        times.add(time);
        frameZeroSeconds = frame == 0 ? seconds : frameZeroSeconds;
        if (!Double.isNaN(frame)) {
            timeOfFrame.put(frame, time);
            timeOfFrame
                    .subMap(timeOfFrame.firstKey(), false, timeOfFrame.lastKey(), false)
                    .clear();
        }
        binHz = bin > 0 && point.frequencyHz() >= highestHz ? point.frequencyHz() / bin : binHz;
        highestHz = Math.max(highestHz, point.frequencyHz());
        size++;
    }

    static List<Tone> tones(RowStore.Chain frame) {
        return frame.rows().stream()
                .map(row -> new Tone(new SpectralPoint(row[0], row[1], row[2]), row[3], row[4]))
                .toList();
    }

    String name() {
        return name;
    }

    /** Returns each channel's frames by time. A channel with no peaks keeps its position, and is silent. */
    List<NavigableMap<Double, RowStore.Chain>> channels() {
        int first = channels.size() == 1 ? Collections.min(channels.keySet()) : 1;
        return IntStream.rangeClosed(first, Collections.max(channels.keySet()))
                .mapToObj(channel -> channels.getOrDefault(channel, new TreeMap<>()))
                .toList();
    }

    NavigableSet<Double> times() {
        return times;
    }

    /**
     * Returns the hop. Frame numbers give it even if most frames have no peaks; without them it is the shortest gap.
     */
    double hopSeconds() {
        if (timeOfFrame.size() > 1) {
            double hop = (timeOfFrame.lastEntry().getValue()
                            - timeOfFrame.firstEntry().getValue())
                    / (timeOfFrame.lastKey() - timeOfFrame.firstKey());
            if (hop > 0) {
                return hop;
            }
        }
        return times.headSet(times.last()).stream()
                .mapToDouble(time -> Objects.requireNonNull(times.higher(time)) - time)
                .min()
                .orElse(0);
    }

    /** Returns half the frame duration: how far the sound extends before the first frame's time and after the last. */
    double edgeSeconds() {
        return frameZeroSeconds > 0 ? frameZeroSeconds : binHz > 0 ? 0.5 / binHz : hopSeconds();
    }

    @Override
    public int channelCount() {
        return channels().size();
    }

    @Override
    public double highestHz() {
        return highestHz;
    }

    @Override
    public double endSeconds() {
        return times.last() + edgeSeconds();
    }

    @Override
    public double soundingSeconds(double seconds) {
        return 2 * size * Math.min(hopSeconds(), seconds);
    }

    @Override
    public boolean fitsRate(int rateHz) {
        return Math.abs(Math.IEEEremainder(rateHz / binHz, 1)) < 1e-4;
    }

    @Override
    public Recording sound(double rateHz, long length) {
        return new PeakListSound(this, rateHz, length);
    }
}
