package dev.interbin.analysis.meter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.interbin.analysis.Span;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.Recording;
import dev.interbin.audio.Sounds;
import dev.interbin.engine.meter.AverageSpectrum;
import dev.interbin.engine.meter.FrequencyBand;
import dev.interbin.engine.meter.Weighting;
import java.io.IOException;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MeterReadingTest {
    private static final MeterJob JOB =
            new MeterJob(FrequencyBand.AUDIO, Weighting.Z, OptionalDouble.empty(), ChannelChoice.MIX, Span.WHOLE);

    private static DoubleUnaryOperator distorted(double secondHarmonic) {
        return t -> 0.5 * (Math.cos(2 * Math.PI * 997 * t) + secondHarmonic * Math.cos(4 * Math.PI * 997 * t));
    }

    private static MeterReading read(Recording sound) throws IOException {
        return MeterReading.of(sound, JOB, 3, new Sounds.Notices()).withChannels(sound, new Sounds.Notices());
    }

    @Test
    void channelsThatDifferAreFlaggedAndMeasuredOneByOne() throws IOException {
        MeterReading reading = read(Sounds.of(1, distorted(1e-4), distorted(1e-2)));
        assertThat(MeterWarnings.on(reading.result().orElseThrow()))
                .extracting(Warning::flag)
                .contains("channels-differ");
        assertThat(reading.channels().stream()
                        .mapToDouble(
                                each -> each.measurement().thd().orElseThrow().db())
                        .toArray())
                .containsExactly(new double[] {-80, -40}, within(0.01));
        MeterReading alike = read(Sounds.of(1, distorted(1e-2), distorted(1e-2)));
        assertThat(MeterWarnings.on(alike.result().orElseThrow()))
                .extracting(Warning::flag)
                .doesNotContain("channels-differ");
        assertThat(alike.channels()).isEmpty();
    }

    @Test
    void aChannelThatIsClippedAloneIsNamed() throws IOException {
        MeterReading reading = read(
                Sounds.of(1, distorted(1e-2), t -> Math.min(0.4, distorted(0).applyAsDouble(t))));
        assertThat(MeterWarnings.onChannels(reading.result().orElseThrow(), reading.channels()))
                .anyMatch(text -> text.startsWith("channel 2: the sound is clipped"));
    }

    @Test
    void theSpectrumOfAPureToneHasNoSkirt() throws IOException {
        AverageSpectrum bins =
                read(Sounds.of(3, Sounds.tone(997, 1))).averages().orElseThrow().bins();
        assertThat(IntStream.range(0, bins.size())
                        .filter(bin -> Math.abs(bins.frequencyHz(bin) - 997) > 18)
                        .mapToDouble(bins::meanDbfs)
                        .max()
                        .orElseThrow())
                .isLessThan(-220);
    }
}
