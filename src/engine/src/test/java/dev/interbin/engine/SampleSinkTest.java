package dev.interbin.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.interbin.engine.meter.SoundLevelMeter;
import dev.interbin.engine.meter.SoundLevels;
import dev.interbin.engine.meter.Weighting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SampleSinkTest {
    /** Writes through one small array that is reused, with rubbish around each block. */
    private static void writeInPieces(double[] samples, int piece, SampleSink sink) {
        double[] buffer = new double[piece + 10];
        for (int at = 0; at < samples.length; at += piece) {
            int count = Math.min(piece, samples.length - at);
            Arrays.fill(buffer, 1e6);
            System.arraycopy(samples, at, buffer, 3, count);
            sink.write(buffer, 3, count);
        }
        sink.finish();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 5, 8, 13})
    void framesAreOneHopApartAndThoseWithAMissingSampleAreLeftOut(int hop) {
        double[] ramp = IntStream.range(0, 100)
                .mapToDouble(n -> n == 42 ? Double.NaN : n)
                .toArray();
        List<Integer> starts = new ArrayList<>();
        writeInPieces(ramp, 7, new FrameSplitter(8, hop, (frame, first) -> {
            assertThat(frame).containsExactly(Arrays.copyOfRange(ramp, (int) first, (int) first + 8));
            starts.add((int) first);
        }));
        assertThat(starts)
                .isEqualTo(IntStream.rangeClosed(0, 92)
                        .filter(n -> n % hop == 0 && (n > 42 || n + 8 <= 42))
                        .boxed()
                        .toList());
    }

    @Test
    void aLevelMeterReportsEachStepAndReadsOnlyItsBlock() {
        double[] tone = IntStream.range(0, 8500)
                .mapToDouble(n -> 0.1 * Math.sin(Math.PI * n / 4))
                .toArray();
        List<SoundLevels> steps = new ArrayList<>();
        writeInPieces(tone, 1500, new SoundLevelMeter(8000, Weighting.Z, 1000, steps::add));
        assertThat(steps)
                .extracting(SoundLevels::seconds)
                .hasSize(9)
                .startsWith(0.125, 0.25)
                .endsWith(1.0625);
        // After one time constant the fast level has reached 1 − 1/e of the power.
        assertThat(steps.get(0).fastDbfs()).isCloseTo(-20 + 10 * Math.log10(1 - Math.exp(-1)), within(0.02));
        assertThat(steps.get(8).equivalentDbfs()).isCloseTo(-20, within(0.01));
    }
}
