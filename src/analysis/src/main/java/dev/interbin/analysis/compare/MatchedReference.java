package dev.interbin.analysis.compare;

import dev.interbin.analysis.Selection;
import dev.interbin.audio.BufferedChannels;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.DerivedRecording;
import dev.interbin.audio.Recording;
import dev.interbin.engine.compare.TimeMap;
import dev.interbin.engine.meter.Signal;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** The reference at a sound's time, rate and level; or the residual, which is the sound less that. */
public final class MatchedReference implements DerivedRecording {
    private final Selection sound;
    private final Selection reference;
    private final TimeMap map;
    private final double factor;
    private final boolean isResidual;

    /** Whether each channel is matched with its like. Otherwise there is one channel. */
    private final boolean pairsChannels;

    private @Nullable BufferedChannels soundInput;
    private @Nullable BufferedChannels referenceInput;

    MatchedReference(Selection sound, Selection reference, TimeMap map, double factor, boolean isResidual) {
        this.sound = sound;
        this.reference = reference;
        this.map = map;
        this.factor = factor;
        this.isResidual = isResidual;
        pairsChannels = sound.channel().equals(ChannelChoice.MIX)
                && reference.channel().equals(ChannelChoice.MIX)
                && sound.recording().channels() == reference.recording().channels();
    }

    @Override
    public synchronized int read(long first, int count, double[][] into) throws IOException {
        if (soundInput == null || referenceInput == null) {
            soundInput = new BufferedChannels(sound.recording(), pairsChannels ? ChannelChoice.ALL : sound.channel());
            referenceInput = new BufferedChannels(
                    reference.recording(), pairsChannels ? ChannelChoice.ALL : reference.channel());
        }
        int total = (int) Math.max(0, Math.min(count, end() - first));
        for (int channel = 0; channel < channels(); channel++) {
            double[] own = isResidual ? soundInput.read(channel, first, total) : new double[total];
            try {
                double[] matched = map.read(signalOf(referenceInput, channel), first, total);
                for (int n = 0; n < total; n++) {
                    into[channel][n] = own[n] + (isResidual ? -factor : factor) * matched[n];
                }
            } catch (UncheckedIOException e) {
                throw e.getCause();
            }
        }
        return total;
    }

    private Signal signalOf(BufferedChannels input, int channel) {
        return new Signal() {
            @Override
            public long length() {
                return reference.recording().end();
            }

            @Override
            public double[] read(long first, int count) {
                try {
                    return input.read(channel, first, count);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        };
    }

    @Override
    public int channels() {
        return pairsChannels ? sound.recording().channels() : 1;
    }

    @Override
    public Recording base() {
        return sound.recording();
    }

    @Override
    public Recording withBase(Recording handle) {
        return new MatchedReference(sound.withRecording(handle), reference, map, factor, isResidual);
    }
}
