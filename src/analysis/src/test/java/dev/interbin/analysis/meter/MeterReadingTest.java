package dev.interbin.analysis.meter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.interbin.analysis.Driver;
import dev.interbin.analysis.Drivers;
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
    private static final MeasurementSettings SETTINGS =
            new MeasurementSettings(FrequencyBand.AUDIO, Weighting.Z, OptionalDouble.empty());

    private static DoubleUnaryOperator distorted(double secondHarmonic) {
        return t -> 0.5 * (Math.cos(2 * Math.PI * 997 * t) + secondHarmonic * Math.cos(4 * Math.PI * 997 * t));
    }

    private static MeterReading read(Recording sound) throws IOException {
        return MeterReading.of(Drivers.of(sound), SETTINGS, 3).withChannels(Drivers.of(sound));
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

    @Test
    void anyNumberOfThreadsGivesTheSameMeasurement() throws IOException {
        Recording sound = Sounds.of(
                8, t -> t > 4 && t < 4.1 ? Double.NaN : distorted(1e-3).applyAsDouble(t));
        MeterResult alone = MeterRun.measure(new Driver(Drivers.whole(sound), 1, notice -> {}), SETTINGS, levels -> {});
        assertThat(alone.measurement().thd().orElseThrow().db()).isCloseTo(-60, within(0.01));
        assertThat(MeterRun.measure(new Driver(Drivers.whole(sound), 3, notice -> {}), SETTINGS, levels -> {}))
                .isEqualTo(alone);
    }
}
