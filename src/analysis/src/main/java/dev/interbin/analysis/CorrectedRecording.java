package dev.interbin.analysis;

import dev.interbin.audio.BufferedChannels;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.DerivedRecording;
import dev.interbin.audio.Recording;
import dev.interbin.engine.dsp.FirFilter;
import dev.interbin.engine.meter.Signal;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A recording with its microphone's frequency response taken off. */
public final class CorrectedRecording implements DerivedRecording {
    final Microphone microphone;
    private final Recording base;
    private @Nullable BufferedChannels input;
    private @Nullable FirFilter filter;

    private CorrectedRecording(Recording base, Microphone microphone) {
        this.base = base;
        this.microphone = microphone;
    }

    /** Returns the selection with its recording corrected, if there is a microphone. */
    public static Selection of(Selection selection, Optional<Microphone> microphone) {
        return microphone
                .map(used -> selection.withRecording(new CorrectedRecording(selection.recording(), used)))
                .orElse(selection);
    }

    @Override
    public synchronized int read(long first, int count, double[][] into) throws IOException {
        if (input == null || filter == null) {
            input = new BufferedChannels(base, ChannelChoice.ALL);
            filter = new FirFilter(microphone.response().inverseFilter(sampleRateHz()));
        }
        int total = (int) Math.max(0, Math.min(count, base.exactEnd() - first));
        for (int channel = 0; channel < channels() && total > 0; channel++) {
            double[] samples = input.read(channel, first - filter.history(), filter.history() + total);
            double[] corrected = filter.filter(Signal.of(samples).readPadded(0, samples.length));
            for (int n = 0; n < total; n++) {
                into[channel][n] = Double.isNaN(samples[filter.history() + n]) ? Double.NaN : corrected[n];
            }
        }
        return total;
    }

    @Override
    public Recording base() {
        return base;
    }

    @Override
    public Recording withBase(Recording handle) {
        return new CorrectedRecording(handle, microphone);
    }

    @Override
    public String shortName() {
        return base.shortName();
    }

    @Override
    public List<String> notices() {
        return base.notices();
    }
}
