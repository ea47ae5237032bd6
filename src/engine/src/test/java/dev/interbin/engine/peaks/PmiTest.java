package dev.interbin.engine.peaks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.interbin.engine.Analyser;
import dev.interbin.engine.Analysis;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Evidence;
import dev.interbin.engine.Method;
import dev.interbin.engine.Peak;
import dev.interbin.engine.PeakFlag;
import dev.interbin.engine.Signals;
import dev.interbin.engine.SpectralPoint;
import dev.interbin.engine.Spectrum;
import dev.interbin.engine.Window;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PmiTest {
    private static final int LENGTH = 4096;

    @Test
    void firstRiddleTheMagnitudesGiveTheOffsetAndThePhasesALine() {
        for (double offset = 0.05; offset < 1; offset += 0.1) {
            double[] frame = Signals.tone(LENGTH, 1024 + offset, 0.5, 2.9);
            Spectrum raw = Spectrum.of(frame, LENGTH, Window.RECTANGULAR, 1);
            assertThat(raw.amplitude(1025) / (raw.amplitude(1024) + raw.amplitude(1025)))
                    .isCloseTo(offset, within(3e-4));
            Peak peak = Signals.only(Signals.peaks(frame, Method.PMI));
            assertThat(peak.bin()).isCloseTo(1024 + offset, within(3e-4));
            assertThat(peak.phaseRad()).isCloseTo(2.9, within(2e-3));
            assertThat(((Evidence.FourBins) peak.evidence()).phaseJumpRad()).isCloseTo(-Math.PI, within(3e-3));
        }
    }

    @Test
    void secondRiddleThePublishedMagnitudeIsApproximateAndTheSincIsExact() {
        // Half-way, Mb = Mc = 2/π and Ma = Md = 2/(3π).
        double[] frame = Signals.tone(LENGTH, 1024.5, 1, Math.PI / 2);
        Peak peak = Signals.only(Signals.peaks(frame, Method.PMI));
        assertThat(peak.amplitude()).isCloseTo(4 / Math.PI - 8 / (3 * Math.PI * Math.PI), within(2e-4));
        double distance = Math.PI * (peak.bin() - 1024);
        assertThat(Spectrum.of(frame, LENGTH, Window.RECTANGULAR, 1).amplitude(1024) * distance / Math.sin(distance))
                .isCloseTo(1, within(5e-4));
    }

    @Test
    void thirdRiddleAResonanceIsAModulatedCarrier() {
        double[] pair = Signals.add(Signals.tone(LENGTH, 440.3, 0.3, 1 + Math.PI / 2), 440.7, 0.3, 1 - Math.PI / 2);
        double[] carrier = Signals.tone(LENGTH, 440.5, 0.6, 1);
        double[] envelope = Signals.tone(LENGTH, 0.2, 1, -Math.PI / 2);
        assertThat(pair)
                .containsExactly(
                        IntStream.range(0, LENGTH)
                                .mapToDouble(n -> carrier[n] * envelope[n])
                                .toArray(),
                        within(1e-12));
        Peak peak = Signals.only(Signals.peaks(pair, Method.PMI));
        assertThat(peak.flags()).containsExactly(PeakFlag.RESONANCE);
        assertThat(peak.bin()).isCloseTo(440.5, within(0.01));
    }

    @Test
    void ignoresTheChosenWindowAndReachesTheLastBins() {
        double[] frame = Signals.tone(LENGTH, 2046.1, 0.5, 1);
        assertThat(Signals.only(Signals.peaks(frame, Method.PMI)).bin()).isCloseTo(2046.1, within(0.03));
        assertThat(Signals.peaks(
                        frame,
                        AnalysisSettings.defaults().withWindow(Window.FLAT_TOP).withPadding(3),
                        Method.PMI))
                .isEqualTo(Signals.peaks(frame, Method.PMI));
    }

    @Test
    void interpolatedSpectrumReplacesThePairAndMovesItsNeighbours() {
        Analysis analysis =
                new Analyser(AnalysisSettings.defaults()).analyse(Signals.tone(LENGTH, 1000.3, 0.5, 0), LENGTH);
        List<SpectralPoint> points = analysis.pmiSpectrum();
        assertThat(points).hasSize(LENGTH / 2);
        assertThat(points.subList(998, 1003).stream()
                        .mapToDouble(SpectralPoint::frequencyHz)
                        .toArray())
                .containsExactly(new double[] {998, 998.8, 1000.3, 1001.8, 1003}, within(1e-3));
        assertThat(points.get(1000).amplitude()).isCloseTo(0.5, within(0.003));
    }
}
