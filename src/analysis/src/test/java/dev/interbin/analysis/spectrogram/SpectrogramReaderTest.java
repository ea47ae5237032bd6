package dev.interbin.analysis.spectrogram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.interbin.analysis.Drivers;
import dev.interbin.analysis.timeline.ColumnReader;
import dev.interbin.analysis.timeline.WaveformColumns;
import dev.interbin.analysis.timeline.WaveformOverview;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.Recording;
import dev.interbin.audio.Sounds;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Units;
import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpectrogramReaderTest {
    private static final Duration LONG = Duration.ofMinutes(5);

    private record Line(double min, double max) implements Scale {
        @Override
        public double value(double fraction) {
            return min + fraction * (max - min);
        }

        @Override
        public double fraction(double value) {
            return (value - min) / (max - min);
        }
    }

    private static SpectrogramReader.Request request(double from, double to, Scale hertz, int frame, boolean sharp) {
        return new SpectrogramReader.Request(
                new Line(from, to), hertz, 200, 100, AnalysisSettings.defaults().withFrameLength(frame), sharp, false);
    }

    private static Spectrogram read(Recording sound, SpectrogramReader.Request request) throws IOException {
        return new SpectrogramReader(sound, ChannelChoice.MIX).read(request, LONG);
    }

    @ParameterizedTest
    @CsvSource({"0, false", "123.4567, false", "599.99, false", "345.678, true"})
    void burstOfTenMillisecondsShowsInTenMinutes(double start, boolean sharp) throws IOException {
        Recording sound = Sounds.of(600, t -> t >= start && t < start + 0.01 ? Math.cos(2 * Math.PI * 1020 * t) : 0);
        Spectrogram picture = read(sound, request(0, 600, new Line(0, 4000), 512, sharp));
        // 80 samples under the top of a Hann window, whose weights add up to 256; at worst an eighth of a frame off it.
        assertThat(picture.levelDbfs(start + 0.005, 1020, 0))
                .isBetween(Units.toDecibels(0.8 * 80 / 256), Units.toDecibels(80 / 256.0));
        assertThat(picture.levelDbfs((start + 300) % 600, 1020, 1)).isEqualTo(Units.SILENCE_DBFS);
        assertThat(picture.done()).isOne();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void faintToneAmongManyBinsKeepsItsLevel(boolean sharp) throws IOException {
        Spectrogram picture =
                read(Sounds.of(20, Sounds.tone(1234.56, 1e-11)), request(0, 20, new Line(0, 4000), 1 << 14, sharp));
        assertThat(picture.levelDbfs(10, 1234.56, 0)).isBetween(-220.4, -219.99);
    }

    @Test
    void sharpVibratoIsAThinLineFarFinerThanABin() throws IOException {
        // ±1 Hz at 0.5 Hz, under bins of 10 Hz and rows of 0.04 Hz.
        Recording sound = Sounds.of(4, t -> Math.cos(2 * Math.PI * 1000 * t + 2 * Math.sin(Math.PI * t)));
        Spectrogram picture = read(sound, request(1, 3, new Line(998, 1002), 800, true));
        for (double t = 1.005; t < 3; t += 0.01) {
            double hz = 1000 + Math.cos(Math.PI * t);
            assertThat(picture.levelDbfs(t, hz, 1)).isGreaterThan(-0.4);
            assertThat(Math.max(picture.levelDbfs(t, hz + 0.3, 0), picture.levelDbfs(t, hz - 0.3, 0)))
                    .isLessThan(-30);
        }
    }

    @Test
    void sharpClickLiesAtItsMoment() throws IOException {
        Spectrogram picture =
                read(Sounds.of(2, t -> t == 1.002 ? 1 : 0), request(0.5, 1.5, new Line(0, 4000), 2048, true));
        assertThat(picture.levelDbfs(1.002, 2000, 0)).isCloseTo(Units.toDecibels(2 / 1024.0), within(0.01));
        assertThat(picture.levelDbfs(1.02, 2000, 2)).isEqualTo(Units.SILENCE_DBFS);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void pictureIsTheSameHoweverItWasReached(boolean sharp) throws IOException {
        Recording sound = Sounds.of(10, t -> Math.cos(2 * Math.PI * t * (300 + 150 * t)) * (t % 0.7));
        Line hertz = new Line(0, 4000);
        SpectrogramReader reader = new SpectrogramReader(sound, ChannelChoice.MIX);
        for (double[] view : new double[][] {{0, 10}, {1, 3}, {2.5, 4.5}, {1.2, 3.2}}) {
            reader.read(request(view[0], view[1], hertz, 1024, sharp), LONG);
        }
        SpectrogramReader.Request last = request(2, 4, hertz, 1024, sharp);
        assertThat(reader.read(last, Duration.ZERO).done()).isLessThan(1);
        Spectrogram reached = reader.read(last, LONG);
        Spectrogram direct = read(sound, last);
        for (double t = 2.005; t < 4; t += 0.01) {
            assertThat(reached.column(t)).isEqualTo(direct.column(t));
        }
    }

    @Test
    void damagedSamplesCostOnlyTheirFrames() throws IOException {
        Recording sound = Sounds.of(100, t -> t == 50.25 ? Double.NaN : Math.cos(2 * Math.PI * 1000 * t));
        assertThat(read(sound, request(0, 100, new Line(0, 4000), 512, false)).levelDbfs(50.25, 1001, 0))
                .isCloseTo(0, within(0.01));
    }

    @Test
    void waveformOfALongSoundKeepsASingleClick() throws IOException {
        Recording sound = Sounds.of(2000, t -> t == 1500.25 ? -0.75 : 0);
        WaveformOverview overview = new WaveformOverview();
        overview.scan(Drivers.of(sound));
        WaveformColumns columns =
                new ColumnReader(sound, ChannelChoice.MIX, overview).read(new Line(0, 2000), 100, LONG);
        assertThat(columns.waveform().get(75).orElseThrow().low()).isEqualTo(-0.75f);
        assertThat(columns.waveform().get(76).orElseThrow().low()).isZero();
    }
}
