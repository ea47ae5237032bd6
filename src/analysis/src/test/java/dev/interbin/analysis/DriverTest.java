package dev.interbin.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.Problem;
import dev.interbin.audio.ProgressListener;
import dev.interbin.audio.Recording;
import dev.interbin.audio.Sounds;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.meter.Distortion;
import dev.interbin.engine.meter.FrequencyBand;
import dev.interbin.engine.meter.Weighting;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DriverTest {
    private static final AnalysisSettings FRAMES =
            AnalysisSettings.defaults().withFrameLength(100).withHopSamples(40);

    /** Each sample is its own position, and the second channel's is negative. */
    private static final Recording RAMP = Sounds.of(20, t -> Math.rint(8000 * t), t -> -Math.rint(8000 * t));

    private final Sounds.Notices notices = new Sounds.Notices();

    private static List<Double> firstSamples(Driver driver) throws IOException {
        List<Double> found = new ArrayList<>();
        driver.<Double>frames(
                FRAMES, () -> (frame, results) -> results.add(frame.buffer()[frame.offset()]), found::addAll);
        return found;
    }

    @ParameterizedTest
    @ValueSource(ints = {Driver.LIVE, 1, 2, 7})
    void framesComeInOrderOfTimeAndChannelOnAnyNumberOfThreads(int threads) throws IOException {
        assertThat(firstSamples(new Driver(new Selection(RAMP, ChannelChoice.ALL, new Span(1, 3)), threads, notices)))
                .isEqualTo(IntStream.rangeClosed(200, 597)
                        .boxed()
                        .flatMap(frame -> Stream.of(40.0 * frame, -40.0 * frame))
                        .toList());
    }

    @Test
    void progressRisesAndAListenerCancels() {
        List<Double> fractions = new ArrayList<>();
        ProgressListener cancelling = new ProgressListener() {
            @Override
            public void notice(String text) {
                notices.add(text);
            }

            @Override
            public void progress(double fraction) {
                fractions.add(fraction);
                if (fraction > 0.5) {
                    throw new CancellationException();
                }
            }
        };
        assertThatThrownBy(() ->
                        firstSamples(new Driver(new Selection(RAMP, new ChannelChoice(1), Span.WHOLE), 2, cancelling)))
                .isInstanceOf(CancellationException.class);
        assertThat(fractions).isSorted().hasSizeGreaterThan(10).last().matches(fraction -> fraction < 0.55);
    }

    @Test
    void aWorkersFailureReachesTheCaller() {
        RuntimeException defect = new ArithmeticException();
        Driver driver = new Driver(new Selection(RAMP, new ChannelChoice(1), Span.WHOLE), 2, notices);
        assertThatThrownBy(() -> driver.frames(
                        FRAMES,
                        () -> (frame, results) -> {
                            throw defect;
                        },
                        results -> {}))
                .isSameAs(defect);
    }

    @Test
    void blocksHoldEverySampleOfEveryChannelOnceAndMissingOnesAreReported() throws IOException {
        Recording sound = Sounds.of(20, t -> 1, t -> t == 10 ? Double.NaN : 2);
        BlockReader blocks = new Driver(new Selection(sound, ChannelChoice.ALL, Span.WHOLE), notices).blocks(8000);
        double[] sums = new double[2];
        boolean more = true;
        while (more) {
            more = blocks.advance(
                    Long.MAX_VALUE,
                    (samples, count) -> Arrays.setAll(
                            sums,
                            i -> sums[i]
                                    + Arrays.stream(samples[i], 0, count)
                                            .filter(Double::isFinite)
                                            .sum()));
        }
        assertThat(sums).containsExactly(152_000, 2 * 151_999);
        assertThat(notices).singleElement().asString().contains("10.000 s");
    }

    @Test
    void anUnmeasurableSignalIsTheUsersProblemAndAnyOtherRefusalIsADefect() throws IOException {
        ChannelSignal signal = new Driver(new Selection(RAMP, new ChannelChoice(1), Span.WHOLE), notices).signal(1);
        assertThatThrownBy(() ->
                        signal.use(() -> Distortion.measure(signal, 8000, new FrequencyBand(5000, 6000), Weighting.Z)))
                .isInstanceOf(Problem.class)
                .hasMessageContaining("the band lies above");
        assertThatThrownBy(() -> signal.use(() -> new FrequencyBand(2, 1)))
                .isExactlyInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void theReferenceIsReadInTheSameChannelAndSpan() throws IOException {
        Driver driver = new Driver(
                new Selection(
                        Sounds.of(20, t -> 0, t -> 0),
                        Optional.of(new Reference(Optional.of(RAMP), new ChannelChoice(2), true)),
                        new ChannelChoice(2),
                        new Span(1, 2)),
                notices);
        ChannelSignal reference = driver.reference().orElseThrow().signal(1);
        assertThat(reference.length()).isEqualTo(8000);
        assertThat(reference.read(0, 2)).containsExactly(-8000, -8001);
        assertThat(driver.reference().orElseThrow().reference()).isEmpty();
    }
}
