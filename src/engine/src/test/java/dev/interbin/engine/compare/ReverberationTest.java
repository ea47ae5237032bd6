package dev.interbin.engine.compare;

import static dev.interbin.engine.compare.KnownSounds.RATE_HZ;
import static dev.interbin.engine.compare.KnownSounds.noise;
import static dev.interbin.engine.compare.KnownSounds.sampled;
import static dev.interbin.engine.compare.KnownSounds.sum;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.interbin.engine.Units;
import dev.interbin.engine.compare.ReverberationBand.Flag;
import dev.interbin.engine.dsp.Vectors;
import dev.interbin.engine.meter.FrequencyBand;
import dev.interbin.engine.meter.Signal;
import dev.interbin.engine.meter.UnmeasurableSignalException;
import dev.interbin.engine.partials.NotePartial;
import dev.interbin.engine.partials.WholeNoteAnalyser;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReverberationTest {
    private static final double ONSET_SECONDS = 0.1;
    private static final double SECONDS = 4;

    /** Returns noise with an envelope, from {@link #ONSET_SECONDS} on. */
    private static double[] room(long seed, DoubleUnaryOperator envelope) {
        return Vectors.times(
                noise(seed, SECONDS, 0.1),
                sampled(SECONDS, RATE_HZ, t -> t < ONSET_SECONDS ? 0 : envelope.applyAsDouble(t - ONSET_SECONDS)));
    }

    private static DoubleUnaryOperator decay(double t60Seconds) {
        return t -> Math.pow(10, -3 * t / t60Seconds);
    }

    private static ReverberationBand octave(double centreHz, double[] sound) {
        return Reverberation.of(
                        Signal.of(sound),
                        RATE_HZ,
                        List.of(new FrequencyBand(centreHz / Math.sqrt(2), centreHz * Math.sqrt(2))))
                .bands()
                .get(0);
    }

    /** One room's figures scatter by a few percent, so the mean of several is tested. */
    @ParameterizedTest
    @ValueSource(doubles = {0.4, 2})
    void anExponentialDecayGivesItsTimeAndClarity(double t60) {
        List<ReverberationBand> rooms = IntStream.range(0, 12)
                .mapToObj(seed -> octave(4000, sum(room(seed, decay(t60)), noise(100 + seed, SECONDS, 2e-4))))
                .toList();
        ToDoubleFunction<Function<ReverberationBand, OptionalDouble>> mean = figure -> rooms.stream()
                .mapToDouble(band -> figure.apply(band).orElseThrow())
                .average()
                .orElseThrow();
        assertThat(mean.applyAsDouble(ReverberationBand::edtSeconds) / t60).isCloseTo(1, within(0.03));
        assertThat(mean.applyAsDouble(ReverberationBand::t20Seconds) / t60).isCloseTo(1, within(0.015));
        assertThat(mean.applyAsDouble(ReverberationBand::t30Seconds) / t60).isCloseTo(1, within(0.01));
        assertThat(mean.applyAsDouble(ReverberationBand::c50Db))
                .isCloseTo(Units.powerToDecibels(Math.pow(10, 6 * 0.05 / t60) - 1), within(0.3));
        assertThat(mean.applyAsDouble(ReverberationBand::c80Db))
                .isCloseTo(Units.powerToDecibels(Math.pow(10, 6 * 0.08 / t60) - 1), within(0.3));
        assertThat(rooms).allMatch(band -> band.flags().isEmpty());
    }

    @Test
    void noise40DbDownLeavesT20AndNoT30() {
        ReverberationBand band = octave(4000, sum(room(1, decay(1.5)), noise(2, SECONDS, 0.001)));
        assertThat(band.curve().rangeDb()).isCloseTo(40, within(1.0));
        assertThat(band.t20Seconds().orElseThrow()).isCloseTo(1.5, within(0.04));
        assertThat(band.t30Seconds()).isEmpty();
        assertThat(band.flags()).containsExactly(Flag.TOO_LITTLE_DECAY);
    }

    @Test
    void flagsQualifyTheFigures() {
        assertThat(octave(
                                4000,
                                sum(
                                        room(1, decay(0.5)),
                                        room(2, t -> 0.03 * decay(2.5).applyAsDouble(t))))
                        .flags())
                .containsExactly(Flag.CURVED);
        ReverberationBand ringing = octave(63, room(1, decay(0.05)));
        assertThat(ringing.flags()).contains(Flag.TOO_SHORT_FOR_BAND);
        assertThat(ringing.t20Seconds()).isEmpty();
        ReverberationBand clipped = octave(4000, room(1, decay(1))).clipped();
        assertThat(clipped.edtSeconds()).isEmpty();
        assertThat(clipped.t30Seconds()).isPresent();
    }

    @Test
    void theNextClapEndsTheAnalysis() {
        double[] claps = room(1, t -> t < 2 ? decay(1).applyAsDouble(t) : 0.5 * decay(1).applyAsDouble(t - 2));
        assertThat(octave(4000, claps).t30Seconds().orElseThrow()).isCloseTo(1, within(0.03));
    }

    @Test
    void theLowModesAreFoundUnderADenseDecay() {
        double[] modes = sampled(
                SECONDS,
                RATE_HZ,
                t -> t < ONSET_SECONDS
                        ? 0
                        : 0.02
                                * decay(0.9).applyAsDouble(t - ONSET_SECONDS)
                                * (Math.sin(2 * Math.PI * 40 * t) + Math.sin(2 * Math.PI * 60 * t)));
        double[] bass = RoomModes.bassOf(sum(modes, room(1, decay(0.2))), RATE_HZ);
        assertThat(WholeNoteAnalyser.analyse(bass, RoomModes.RATE_HZ).partials().stream()
                        .mapToDouble(NotePartial::frequencyHz)
                        .limit(2)
                        .toArray())
                .containsExactly(new double[] {40, 60}, within(0.5));
    }

    @Test
    void otherSoundsAreRefused() {
        assertThatThrownBy(() -> octave(1000, new double[8000])).hasMessageContaining("does not begin suddenly");
        assertThatThrownBy(() -> octave(1000, new LogSweep(1, 1).samples(RATE_HZ, 0.5)))
                .isInstanceOf(UnmeasurableSignalException.class);
        double[] note = sampled(2, RATE_HZ, t -> decay(1).applyAsDouble(t) * (Math.sin(2765 * t) + Math.sin(5530 * t)));
        assertThatThrownBy(() -> octave(1000, note)).hasMessageContaining("consists of tones");
    }
}
