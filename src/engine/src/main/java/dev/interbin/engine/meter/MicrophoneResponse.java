package dev.interbin.engine.meter;

import dev.interbin.engine.dsp.Fft;
import dev.interbin.engine.dsp.Ffts;
import dev.interbin.engine.dsp.Phasor;
import dev.interbin.engine.dsp.Windows;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A microphone's frequency response, as in its calibration file. Between the points it is linear in log frequency, and beyond them constant. Immutable. */
public final class MicrophoneResponse {
    /** No gain lies further from 0 dB. */
    public static final double MAX_GAIN_DB = 60;

    /** The filter lasts at least this long, which follows a response down to 10 Hz. */
    private static final double FILTER_SECONDS = 0.3;

    private static final int MAX_FILTER_LENGTH = 1 << 17;

    private final double[] frequenciesHz;
    private final double[] gainsDb;

    /**
     * Takes the microphone's own gain at rising frequencies.
     *
     * @throws IllegalArgumentException unless there are two points or more, at rising frequencies above 0, with gains within ±60 dB
     */
    public MicrophoneResponse(double[] frequenciesHz, double[] gainsDb) {
        if (frequenciesHz.length < 2
                || gainsDb.length != frequenciesHz.length
                || !IntStream.range(0, gainsDb.length)
                        .allMatch(i -> frequenciesHz[i] > (i == 0 ? 0 : frequenciesHz[i - 1])
                                && Math.abs(gainsDb[i]) <= MAX_GAIN_DB)) {
            throw new IllegalArgumentException(
                    "a microphone's response needs two or more rising frequencies, with gains within 60 dB");
        }
        this.frequenciesHz = frequenciesHz.clone();
        this.gainsDb = gainsDb.clone();
    }

    /** Returns the frequencies of the points. */
    public double[] frequenciesHz() {
        return frequenciesHz.clone();
    }

    /** Returns the microphone's gain at a frequency. */
    public double gainDb(double frequencyHz) {
        int found = Arrays.binarySearch(frequenciesHz, frequencyHz);
        int above = Math.max(1, Math.min(frequenciesHz.length - 1, found < 0 ? -found - 1 : found));
        double share = Math.log(frequencyHz / frequenciesHz[above - 1])
                / Math.log(frequenciesHz[above] / frequenciesHz[above - 1]);
        return gainsDb[above - 1] + Math.max(0, Math.min(1, share)) * (gainsDb[above] - gainsDb[above - 1]);
    }

    /**
     * Returns the taps of the filter that takes this response off. It has minimum phase, as a microphone nearly has, and is
     * designed by folding the real cepstrum (Oppenheim and Schafer).
     */
    public double[] inverseFilter(double sampleRateHz) {
        Fft fft = Ffts.holding(4 * Math.min(MAX_FILTER_LENGTH, FILTER_SECONDS * sampleRateHz));
        int length = fft.length();
        double[] values = fft.newBuffer();
        for (int bin = 0; bin <= length / 2; bin++) {
            values[2 * bin] = -gainDb(bin * sampleRateHz / length) * Math.log(10) / 20;
        }
        fft.inverse(values);
        for (int n = 1; n < values.length; n++) {
            values[n] *= n < length / 2 ? 2 : n == length / 2 ? 1 : 0;
        }
        fft.forward(values);
        for (int i = 0; i < values.length; i += 2) {
            Phasor.put(Math.exp(values[i]), values[i + 1], values, i);
        }
        fft.inverse(values);
        return Windows.fade(Arrays.copyOf(values, length / 4), 0, length / 16);
    }
}
