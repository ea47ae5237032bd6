package dev.interbin.audio;

import java.io.IOException;
import java.util.ArrayList;
import java.util.function.DoubleUnaryOperator;

/** Recordings made from a formula, and a listener that remembers. */
public final class Sounds {
    private Sounds() {}

    /** Collects notices. */
    public static final class Notices extends ArrayList<String> implements ProgressListener {
        @Override
        public void notice(String text) {
            add(text);
        }
    }

    /** Returns a recording at 8 kHz with one channel for each function of time. */
    public static Recording of(double seconds, DoubleUnaryOperator... channels) {
        return new Recording() {
            @Override
            public String name() {
                return "test.wav";
            }

            @Override
            public double sampleRateHz() {
                return 8000;
            }

            @Override
            public int channels() {
                return channels.length;
            }

            @Override
            public String encoding() {
                return "exact";
            }

            @Override
            public long end() {
                return Math.round(8000 * seconds);
            }

            @Override
            public int read(long first, int count, double[][] into) {
                int total = (int) Math.max(0, Math.min(count, end() - first));
                for (int channel = 0; channel < channels.length; channel++) {
                    for (int n = 0; n < total; n++) {
                        into[channel][n] = channels[channel].applyAsDouble((first + n) / 8000.0);
                    }
                }
                return total;
            }
        };
    }

    public static DoubleUnaryOperator tone(double frequencyHz, double amplitude) {
        return t -> amplitude * Math.cos(2 * Math.PI * frequencyHz * t);
    }

    public static double[] samples(Recording recording) throws IOException {
        return new ChannelReader(recording, new ChannelChoice(recording.channels()))
                .readPadded(0, (int) recording.end());
    }
}
