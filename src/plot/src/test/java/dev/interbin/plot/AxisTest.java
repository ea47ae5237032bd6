package dev.interbin.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class AxisTest {
    @Test
    void zoomKeepsTheValueUnderTheCursor() {
        Axis zoomed = new Axis(10, 10_000, true).zoomed(1 / 3.0, 0.5);
        assertThat(zoomed.value(1 / 3.0)).isCloseTo(100, within(1e-9));
        assertThat(zoomed.max() / zoomed.min()).isCloseTo(Math.sqrt(1000), within(1e-9));
    }

    @Test
    void limitsSlideAViewBackAndKeepItsSize() {
        Axis inside = Axis.linear(90, 110).within(Axis.linear(0, 100), 1);
        assertThat(new double[] {inside.min(), inside.max()}).containsExactly(new double[] {80, 100}, within(1e-9));
        assertThat(Axis.linear(50, 50).within(Axis.linear(0, 100), 2).span()).isCloseTo(2, within(1e-9));
        assertThat(Axis.linear(0, 50).within(new Axis(5, 100, true), 1).min()).isEqualTo(5);
    }

    @Test
    void ticksAreRoundAndTellNeighboursApart() {
        assertThat(Ticks.of(new Axis(20, 20_000, true), 600, 64))
                .extracting(Ticks.Tick::label)
                .containsSubsequence("20", "50", "100", "1k", "20k");
        assertThat(Ticks.of(Axis.linear(440.0005, 440.0035), 200, 64))
                .extracting(Ticks.Tick::label)
                .containsExactly("440.001", "440.002", "440.003");
    }

    @Test
    void digitsFollowTheError() {
        assertThat(Digits.fixed(440.25678, Digits.decimalsFor(0.03))).isEqualTo("440.26");
        assertThat(Digits.signed(-0.04, 1)).isEqualTo("+0.0");
        assertThat(Digits.significant(-0.0000123, 2)).isEqualTo("−1.2e−5");
    }
}
