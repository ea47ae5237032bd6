package dev.interbin.engine.meter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interbin.engine.dsp.Fft;
import dev.interbin.engine.dsp.Ffts;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SteadinessScreenTest {
    @Test
    void aToneThatBeginsLateInTheBlockIsRejected() {
        int length = 48_000;
        Fft fft = Ffts.holding(length);
        for (int sounding = 200; sounding < 12_000; sounding += 200) {
            int onset = length - sounding;
            double[] block = IntStream.range(0, length)
                    .mapToDouble(n -> n < onset ? 0 : 0.1 * Math.sin(2 * Math.PI * 3150 * (n - onset) / length))
                    .toArray();
            assertThat(SteadinessScreen.passes(block, length, 3150, fft, 0, 5)).isFalse();
        }
    }
}
