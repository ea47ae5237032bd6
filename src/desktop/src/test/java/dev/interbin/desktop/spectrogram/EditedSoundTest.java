package dev.interbin.desktop.spectrogram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.interbin.analysis.Driver;
import dev.interbin.analysis.Selection;
import dev.interbin.analysis.Span;
import dev.interbin.analysis.tracks.TrackRun;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.Recording;
import dev.interbin.audio.Sounds;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.tracks.PartialTrack;
import dev.interbin.synthesis.EditedSound;
import dev.interbin.synthesis.Generator;
import dev.interbin.synthesis.OneChannel;
import dev.interbin.synthesis.SlowedSound;
import dev.interbin.synthesis.TrackChange;
import dev.interbin.synthesis.Voice;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Edits the tracks that the tracker finds in a synthetic note, and measures the samples that result. */
class EditedSoundTest {
    private static final double F0_HZ = 220.3;

    /** Five harmonics that decay, the nth with the amplitude 0.3/n, times a gain and with a delay. */
    private static DoubleUnaryOperator note(double gain, double delaySeconds) {
        return t -> IntStream.rangeClosed(1, 5)
                .mapToDouble(n -> gain
                        * 0.3
                        / n
                        * Math.exp(-0.7 * t)
                        * Math.cos(2 * Math.PI * n * F0_HZ * (t - delaySeconds) + n))
                .sum();
    }

    private static List<PartialTrack> third(Recording sound, ChannelChoice channel) throws IOException {
        Selection all = new Selection(sound, channel, Span.WHOLE);
        return TrackRun.tracks(
                        new Driver(all, new Sounds.Notices()),
                        TrackRun.withTrackingFrames(all, AnalysisSettings.defaults(), true))
                .stream()
                .filter(track -> Math.abs(track.medianFrequencyHz() - 3 * F0_HZ) < 30)
                .toList();
    }

    private static EditedSound.Result edit(Recording sound, ChannelChoice channel, TrackChange change)
            throws IOException {
        return EditedSound.edit(sound, channel, third(sound, channel), change, new Sounds.Notices());
    }

    /** Returns the level at a frequency, by a Hann-windowed Fourier sum over the whole of a channel. */
    private static double levelDb(Recording sound, int channel, double hz) throws IOException {
        double[] samples = Sounds.samples(new OneChannel(sound, new ChannelChoice(channel)));
        double re = 0;
        double im = 0;
        for (int n = 0; n < samples.length; n++) {
            double weighted = samples[n] * (1 - Math.cos(2 * Math.PI * n / samples.length));
            re += weighted * Math.cos(2 * Math.PI * hz * n / sound.sampleRateHz());
            im += weighted * Math.sin(2 * Math.PI * hz * n / sound.sampleRateHz());
        }
        return 20 * Math.log10(2 * Math.hypot(re, im) / samples.length);
    }

    /** Tells whether the spectrum has its maximum within a tenth of a cent of a frequency. */
    private static boolean peaksAt(Recording sound, double hz) throws IOException {
        double step = Math.pow(2, 0.2 / 1200);
        return levelDb(sound, 1, hz) > Math.max(levelDb(sound, 1, hz * step), levelDb(sound, 1, hz / step));
    }

    private static void assertOnlyTheThirdChanged(Recording before, Recording after, int channel) throws IOException {
        for (int n : new int[] {1, 2, 4, 5}) {
            assertThat(levelDb(after, channel, n * F0_HZ)).isCloseTo(levelDb(before, channel, n * F0_HZ), within(0.01));
        }
    }

    @Test
    void aDeletedPartialGoesFromEveryChannelHoweverItIsPanned() throws IOException {
        for (Recording sound : List.of(Sounds.of(2, note(1, 0)), Sounds.of(2, note(1, 0), note(0.3, 3e-4)))) {
            Recording edited =
                    edit(sound, ChannelChoice.MIX, TrackChange.DELETE).sound();
            for (int channel = 1; channel <= sound.channels(); channel++) {
                assertThat(levelDb(edited, channel, 3 * F0_HZ)).isLessThan(levelDb(sound, channel, 3 * F0_HZ) - 60);
                assertOnlyTheThirdChanged(sound, edited, channel);
            }
        }
    }

    @Test
    void aPartialUnderVibratoIsDeletedSampleForSample() throws IOException {
        DoubleUnaryOperator phase = t -> 2 * Math.PI * F0_HZ * t + 0.6 * Math.sin(2 * Math.PI * 5.5 * t);
        DoubleUnaryOperator others = t -> 0.2 * Math.cos(phase.applyAsDouble(t))
                + 0.1 * Math.cos(2 * phase.applyAsDouble(t))
                + 0.1 * Math.cos(4 * phase.applyAsDouble(t));
        double[] edited = Sounds.samples(edit(
                        Sounds.of(2, t -> others.applyAsDouble(t) + 0.1 * Math.cos(3 * phase.applyAsDouble(t))),
                        ChannelChoice.MIX,
                        TrackChange.DELETE)
                .sound());
        double left = IntStream.range(800, 15_200)
                .mapToDouble(n -> Math.pow(edited[n] - others.applyAsDouble(n / 8000.0), 2))
                .average()
                .orElseThrow();
        assertThat(10 * Math.log10(left / 0.005)).isLessThan(-30);
    }

    /** Returns what is left of the deleted third harmonic in the worst 5 ms, in dB relative to its amplitude of 0.1. */
    private static double worstRemainderDb(
            double seconds, int channels, DoubleUnaryOperator third, DoubleUnaryOperator others) throws IOException {
        DoubleUnaryOperator[] all = new DoubleUnaryOperator[channels];
        Arrays.fill(all, (DoubleUnaryOperator) t -> third.applyAsDouble(t) + others.applyAsDouble(t));
        double[] edited = Sounds.samples(edit(Sounds.of(seconds, all), ChannelChoice.MIX, TrackChange.DELETE)
                .sound());
        double worst = IntStream.rangeClosed(0, edited.length - 40)
                .mapToDouble(first -> IntStream.range(first, first + 40)
                                .mapToDouble(n -> Math.pow(edited[n] - others.applyAsDouble(n / 8000.0), 2))
                                .sum()
                        / 40)
                .max()
                .orElseThrow();
        return 10 * Math.log10(worst / 0.005);
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 0, -40", "1.013, 2, 0, -40", "1.027, 1, 0.7, -30", "2.005, 2, 2, -20"})
    void aPartialThatRunsToTheEdgesIsDeletedThereToo(
            double seconds, int channels, double decayPerSecond, double limitDb) throws IOException {
        DoubleUnaryOperator third = t -> 0.1 * Math.exp(-decayPerSecond * t) * Math.cos(6 * Math.PI * F0_HZ * t + 3);
        DoubleUnaryOperator others =
                t -> 0.3 * Math.cos(2 * Math.PI * F0_HZ * t) + 0.15 * Math.cos(4 * Math.PI * F0_HZ * t + 2);
        assertThat(worstRemainderDb(seconds, channels, third, others)).isLessThan(limitDb);
    }

    @Test
    void aPartialThatStopsShortOfTheEdgesIsNotContinued() throws IOException {
        DoubleUnaryOperator others = t -> 0.3 * Math.cos(2 * Math.PI * F0_HZ * t);
        Recording sound = Sounds.of(
                1, t -> others.applyAsDouble(t) + (t < 0.02 || t > 0.98 ? 0 : 0.1 * Math.cos(6 * Math.PI * F0_HZ * t)));
        double[] edited = Sounds.samples(
                edit(sound, ChannelChoice.MIX, TrackChange.DELETE).sound());
        assertThat(edited)
                .startsWith(Arrays.copyOf(Sounds.samples(sound), 40))
                .endsWith(Arrays.copyOfRange(Sounds.samples(sound), 7960, 8000));
    }

    @Test
    void deletingAPartialAddsNoToneToSilentEdges() throws IOException {
        Recording sound =
                Sounds.of(1, t -> t < 0.02 || t > 0.98 ? 0 : note(1, 0).applyAsDouble(t));
        double[] edited = Sounds.samples(
                edit(sound, ChannelChoice.MIX, TrackChange.DELETE).sound());
        for (int n = 0; n < 40; n++) {
            assertThat(edited[n]).isCloseTo(0, within(1e-3));
            assertThat(edited[edited.length - 1 - n]).isCloseTo(0, within(1e-3));
        }
    }

    @Test
    void anEditOfOneChannelLeavesTheOtherAlone() throws IOException {
        Recording sound = Sounds.of(2, note(1, 0), note(0.5, 0));
        Recording edited =
                edit(sound, new ChannelChoice(1), new TrackChange(-12, 0, 0)).sound();
        assertThat(levelDb(edited, 1, 3 * F0_HZ)).isCloseTo(levelDb(sound, 1, 3 * F0_HZ) - 12, within(0.02));
        assertThat(Sounds.samples(edited)).isEqualTo(Sounds.samples(sound));
    }

    @Test
    void transposedAndShiftedPartialsLandWhereTheyShould() throws IOException {
        Recording sound = Sounds.of(2, note(1, 0));
        EditedSound.Result up = edit(sound, ChannelChoice.MIX, new TrackChange(0, 150, 0));
        double upHz = 3 * F0_HZ * Math.pow(2, 1 / 8.0);
        assertThat(peaksAt(up.sound(), upHz)).isTrue();
        assertThat(levelDb(up.sound(), 1, upHz)).isCloseTo(levelDb(sound, 1, 3 * F0_HZ), within(0.05));
        Recording again = EditedSound.edit(
                        up.sound(), ChannelChoice.MIX, up.tracks(), new TrackChange(0, 0, 37), new Sounds.Notices())
                .sound();
        assertThat(peaksAt(again, upHz + 37)).isTrue();
        assertThat(levelDb(again, 1, upHz)).isLessThan(levelDb(up.sound(), 1, upHz) - 60);
        assertOnlyTheThirdChanged(sound, again, 1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.25, 0.35, 0.9})
    void slowedSoundKeepsItsPitchAndLevelAndStretchesItsTimes(double speed) throws IOException {
        Recording sound = Sounds.of(1, note(1, 0));
        Recording slow = new SlowedSound(sound, speed);
        assertThat(slow.endSeconds()).isCloseTo(1 / speed, within(1e-3));
        for (int n = 1; n <= 5; n++) {
            assertThat(peaksAt(slow, n * F0_HZ)).isTrue();
            assertThat(levelDb(slow, 1, n * F0_HZ)).isCloseTo(levelDb(sound, 1, n * F0_HZ), within(0.1));
        }
        double[] burst = Sounds.samples(new SlowedSound(
                Sounds.of(1, t -> Math.exp(-Math.pow((t - 0.6) / 0.05, 2)) * Math.sin(3000 * t)), speed));
        double centre = IntStream.range(0, burst.length)
                        .mapToDouble(n -> n * burst[n] * burst[n])
                        .sum()
                / Arrays.stream(burst).map(x -> x * x).sum();
        assertThat(centre / 8000 * speed).isCloseTo(0.6, within(0.002));
    }

    @Test
    void theSoundIsTheSameWhereverABlockBegins() throws IOException {
        Recording sound =
                new Generator(List.of(Voice.sine(F0_HZ, -12), Voice.sine(3 * F0_HZ, -12)), 44_100, 3 * 44_100);
        Recording edited = edit(sound, ChannelChoice.MIX, TrackChange.DELETE).sound();
        double[][] whole = new double[1][3 * 44_100];
        double[][] one = new double[1][1];
        edited.read(0, whole[0].length, whole);
        for (int n = 0; n < whole[0].length; n += 64) {
            edited.read(n, 1, one);
            assertThat(one[0][0]).isCloseTo(whole[0][n], within(1e-9));
        }
    }
}
