package dev.interbin.analysis.meter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.interbin.analysis.Drivers;
import dev.interbin.analysis.Span;
import dev.interbin.audio.Recording;
import dev.interbin.audio.Sounds;
import dev.interbin.engine.Units;
import dev.interbin.engine.meter.Calibration;
import dev.interbin.engine.meter.FrequencyBand;
import dev.interbin.engine.meter.ToneSteps;
import dev.interbin.engine.meter.Weighting;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FiguresOverTimeTest {
    private static final MeasurementSettings SETTINGS =
            new MeasurementSettings(FrequencyBand.AUDIO, Weighting.Z, OptionalDouble.empty());
    private static final MeterAnalysis MEASURE = MeterAnalysis.of(SETTINGS, Calibration.NONE);
    private static final LogAnalysis LOG = new LogAnalysis(SETTINGS, Calibration.NONE, 1, true);

    @Test
    void peaksAreOfTheLoudestChannelAndLevelsOfTheMix() throws IOException {
        Recording sound = Sounds.of(2, t -> 0.5 * Math.cos(2 * Math.PI * 997 * t) + 0.01, t -> 0);
        Levels found = new LevelsAnalysis(Weighting.Z, Calibration.NONE, Optional.empty(), OptionalDouble.empty())
                .collect(Drivers.of(sound))
                .get(0);
        assertThat(found.sound().equivalentDbfs()).isCloseTo(Units.toDecibels(0.25), within(0.01));
        assertThat(found.peaks().sampleDbfs()).isCloseTo(Units.toDecibels(0.51), within(0.001));
        assertThat(found.peaks().dc()).isCloseTo(0.01, within(1e-6));
        assertThat(found.crestDb()).isCloseTo(3.01, within(0.02));
        assertThat(found.loudness().integratedLufs()).isCloseTo(Units.toDecibels(0.5) - 3.01, within(0.02));
    }

    @Test
    void percentilesAreTheLevelsThatAreExceeded() throws IOException {
        Recording sound = Sounds.of(8, t -> (t < 4 ? 0.1 : 0.01) * Math.cos(2 * Math.PI * 997 * t));
        Levels found = new LevelsAnalysis(Weighting.Z, Calibration.NONE, Optional.empty(), OptionalDouble.empty())
                .collect(Drivers.of(sound))
                .get(0);
        assertThat(new double[] {found.l10Dbfs(), found.l90Dbfs()})
                .containsExactly(new double[] {-20, -40}, within(0.05));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.25})
    void stepsAreFoundWithOrWithoutGaps(double gapSeconds) throws IOException {
        double[] hz = {100, 1000, 1000, 1500};
        double[] dbfs = {-6, -6, -9, -9};
        Recording sound = Sounds.of(4, t -> {
            double phase = 2 * Math.PI * hz[(int) t] * t;
            return t % 1 < gapSeconds
                    ? 0
                    : Units.toAmplitude(dbfs[(int) t]) * (Math.sin(phase) + 0.001 * Math.sin(2 * phase));
        });
        List<MeterResult> steps = new StepAnalysis(MEASURE).collect(Drivers.of(sound));
        assertThat(steps.stream()
                        .mapToDouble(step -> step.tone().orElseThrow().frequencyHz())
                        .toArray())
                .containsExactly(hz, within(1e-6));
        assertThat(steps.stream()
                        .mapToDouble(step -> step.tone().orElseThrow().levelDbfs())
                        .toArray())
                .containsExactly(dbfs, within(1e-3));
        assertThat(steps).allSatisfy(step -> assertThat(step.harmonicDb(2)).isCloseTo(-60, within(0.01)));
        assertThat(StepAnalysis.kindOf(Drivers.of(sound))).isEqualTo(ToneSteps.Kind.STEPPED_TONE);
    }

    @Test
    void noiseHasNoStepsAndIsNoTone() throws IOException {
        Random random = new Random(1);
        Recording noise = Sounds.of(2, t -> 0.1 * random.nextGaussian());
        assertThat(new StepAnalysis(MEASURE).collect(Drivers.of(noise))).isEmpty();
        assertThat(StepAnalysis.kindOf(Drivers.of(noise))).isEqualTo(ToneSteps.Kind.OTHER);
    }

    @Test
    void humIsNamedAmongTheSpursAndTheOffsetIsFromTheNearestCommonFrequency() throws IOException {
        Random random = new Random(1);
        MeterResult found = MEASURE.collect(Drivers.of(Sounds.of(
                        2,
                        t -> 0.5 * Math.cos(2 * Math.PI * 1000.02 * t)
                                + 1e-3 * Math.cos(2 * Math.PI * 50 * t)
                                + 1e-4 * Math.cos(2 * Math.PI * 2350 * t)
                                + 1e-5 * random.nextGaussian())))
                .get(0);
        assertThat(found.offsetPpm()).isCloseTo(20, within(0.001));
        assertThat(found.measurement().spurs())
                .extracting(spur -> Math.round(spur.frequencyHz()) + " " + Math.round(spur.levelDbfs()) + " "
                        + spur.isAtMainsFrequency())
                .containsExactly("50 -60 true", "2350 -80 false");
    }

    @Test
    void eachIntervalHasItsMeanFrequencyAndAGapIsMarked() throws IOException {
        Recording sound =
                Sounds.of(4, t -> t >= 2 && t < 3 ? Double.NaN : 0.1 * Math.cos(2 * Math.PI * (1000 + 0.01 * t) * t));
        FigureLog log = LOG.collectLog(Drivers.of(sound), soFar -> {});
        assertThat(log.points()).extracting(LogPoint::hasGap).containsExactly(false, false, true, false);
        assertThat(IntStream.of(0, 1, 3)
                        .mapToDouble(i -> log.points().get(i).frequencyHz())
                        .toArray())
                .containsExactly(new double[] {1000.01, 1000.03, 1000.07}, within(1e-5));
        assertThat(log.points().get(2).leqDbfs()).isNaN();
        assertThat(log.summary(new LogFigure(LogFigure.Kind.FREQUENCY, 0)).mean())
                .isCloseTo(1000 + 0.11 / 3, within(1e-5));
        assertThat(log.summary(new LogFigure(LogFigure.Kind.BAND, 17)).mean()).isCloseTo(-20, within(0.01));
    }

    @Test
    void aLongLogKeepsItsExtremesAndMeanInBoundedMemory() {
        FigureLog.Builder builder = new FigureLog.Builder(LOG);
        int count = 40_000;
        for (int i = 0; i < count; i++) {
            double level = i == 12_345 ? 0 : -40;
            builder.add(new LogPoint(
                    new Span(i, i + 1.0),
                    level,
                    level,
                    level,
                    level,
                    50,
                    50,
                    level,
                    level,
                    Collections.nCopies(LogPoint.BANDS.size(), level),
                    0));
        }
        FigureLog log = builder.build();
        assertThat(log.points()).hasSize(count / 8);
        assertThat(log.points().get(12_345 / 8).span()).isEqualTo(new Span(12_344, 12_352));
        assertThat(log.points().get(12_345 / 8).leqDbfs()).isCloseTo(10 * Math.log10((1 + 7e-4) / 8), within(1e-9));
        FigureSummary level = log.summary(new LogFigure(LogFigure.Kind.LEVEL, 0));
        assertThat(new double[] {level.min(), level.mean(), level.max()})
                .containsExactly(
                        new double[] {-40, 10 * Math.log10((1 + (count - 1) * 1e-4) / count), 0}, within(1e-9));
    }
}
