package dev.interbin.desktop.send;

import dev.interbin.audio.DerivedRecording;
import dev.interbin.audio.Recording;
import java.io.IOException;

/**
 * A test signal as it was sent, on the time axis of the input that heard it. The devices' latency is not known, so the
 * input lags by that.
 *
 * @param base the input
 * @param label the signal's English name
 * @param signal its samples
 * @param firstSample the input's newest sample when it began
 * @param gain the factor at which it was sent
 */
public record SentSignal(Recording base, String label, Recording signal, long firstSample, double gain)
        implements DerivedRecording {
    public double startSeconds() {
        return firstSample / sampleRateHz();
    }

    @Override
    public int read(long first, int count, double[][] into) throws IOException {
        int total = (int) Math.max(0, Math.min(count, end() - first));
        int lead = (int) Math.max(0, Math.min(total, firstSample - first));
        double[][] sent = new double[1][total - lead];
        signal.read(Math.max(0, first - firstSample), total - lead, sent);
        for (int n = 0; n < total; n++) {
            into[0][n] = n < lead ? 0 : gain * sent[0][n - lead];
        }
        return total;
    }

    @Override
    public String name() {
        return label;
    }

    @Override
    public int channels() {
        return 1;
    }

    @Override
    public Recording withBase(Recording handle) {
        return new SentSignal(handle, label, signal, firstSample, gain);
    }
}
