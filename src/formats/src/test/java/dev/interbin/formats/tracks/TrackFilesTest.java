package dev.interbin.formats.tracks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.interbin.analysis.Driver;
import dev.interbin.analysis.FrameChoice;
import dev.interbin.analysis.Selection;
import dev.interbin.analysis.Span;
import dev.interbin.analysis.tracks.TrackAnalysis;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.Problem;
import dev.interbin.audio.Recording;
import dev.interbin.audio.Sounds;
import dev.interbin.engine.Units;
import dev.interbin.engine.tracks.PartialTrack;
import dev.interbin.engine.tracks.PartialTracker;
import dev.interbin.engine.tracks.TrackFrame;
import dev.interbin.engine.tracks.TrackPoint;
import dev.interbin.formats.FileKind;
import dev.interbin.formats.SynthesisFiles;
import dev.interbin.formats.Tables;
import dev.interbin.formats.TrackFormat;
import dev.interbin.formats.csv.CsvStyle;
import dev.interbin.synthesis.SynthesisInput;
import dev.interbin.synthesis.TrackList;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class TrackFilesTest {
    /** Six harmonics that swell and fade, under a vibrato and a tremolo. */
    private static final DoubleUnaryOperator NOTE = t -> Math.min(1, 12 * Math.min(t, 2 - t))
            * (1 + 0.2 * Math.sin(40 * t))
            * IntStream.rangeClosed(1, 6)
                    .mapToDouble(k -> 0.3 / k * Math.cos(k + k * (2 * Math.PI * 330 * t + 1.5 * Math.sin(35 * t))))
                    .sum();

    @TempDir
    Path folder;

    private final Sounds.Notices notices = new Sounds.Notices();

    private static byte[] written(Recording sound, ChannelChoice channel, FileKind format) throws IOException {
        TrackAnalysis analysis = new TrackAnalysis(
                new FrameChoice(PartialTracker.settings(512), FrameChoice.Length.AUTOMATIC, OptionalInt.empty()));
        Driver driver = new Driver(new Selection(sound, channel, Span.WHOLE), 2, new Sounds.Notices());
        if (format == FileKind.CSV) {
            return Tables.csv(analysis, driver, CsvStyle.COMMA).getBytes(StandardCharsets.UTF_8);
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (TrackWriter writer = TrackFormat.valueOf(format.name()).open(out, sound.sampleRateHz())) {
            analysis.runFrames(driver, writer);
            writer.finish();
        }
        return out.toByteArray();
    }

    private SynthesisInput read(byte[] bytes) throws IOException {
        return SynthesisFiles.read(Files.write(folder.resolve("tracks"), bytes), null, notices);
    }

    private List<PartialTrack> tracks(byte[] bytes) throws IOException {
        return ((TrackList) read(bytes).frames())
                .channels().get(0).stream().map(track -> track.points().get()).toList();
    }

    private List<PartialTrack> tracks(String text) throws IOException {
        return tracks(text.getBytes(StandardCharsets.UTF_8));
    }

    private double residualDb(byte[] bytes, double seconds, DoubleUnaryOperator trueTone) throws IOException {
        double[] samples = Sounds.samples(read(bytes).sound(OptionalInt.of(8000), OptionalDouble.of(seconds), notices));
        return 10
                * Math.log10(IntStream.range(0, samples.length)
                                .mapToDouble(n -> Math.pow(samples[n] - trueTone.applyAsDouble(n / 8000.0), 2))
                                .sum()
                        / IntStream.range(0, samples.length)
                                .mapToDouble(n -> Math.pow(trueTone.applyAsDouble(n / 8000.0), 2))
                                .sum());
    }

    /** Lays out an SDIF frame of one matrix, as the specification gives it. */
    private static void frame(ByteBuffer file, String type, double seconds, int width, int columns, double... cells) {
        int padded = (cells.length * width + 7) / 8 * 8;
        file.put(type.getBytes(StandardCharsets.US_ASCII))
                .putInt(32 + padded)
                .putDouble(seconds)
                .putInt(0)
                .putInt(1);
        file.put(type.getBytes(StandardCharsets.US_ASCII))
                .putInt(width)
                .putInt(cells.length / columns)
                .putInt(columns);
        for (double cell : cells) {
            if (width == 4) {
                file.putFloat((float) cell);
            } else {
                file.putDouble(cell);
            }
        }
        file.put(new byte[padded - cells.length * width]);
    }

    private static void textFrame(ByteBuffer file, String type, String text) {
        int padded = (text.length() + 8) / 8 * 8;
        file.put(type.getBytes(StandardCharsets.US_ASCII))
                .putInt(32 + padded)
                .putDouble(-Double.MAX_VALUE)
                .putInt(-3)
                .putInt(1);
        file.put(type.getBytes(StandardCharsets.US_ASCII))
                .putInt(0x301)
                .putInt(text.length() + 1)
                .putInt(1);
        file.put(Arrays.copyOf(text.getBytes(StandardCharsets.US_ASCII), padded));
    }

    private static byte[] sdif(Consumer<ByteBuffer> frames) {
        ByteBuffer file = ByteBuffer.allocate(1 << 12)
                .put("SDIF".getBytes(StandardCharsets.US_ASCII))
                .putInt(8)
                .putInt(3)
                .putInt(1);
        frames.accept(file);
        return Arrays.copyOf(file.array(), file.position());
    }

    @ParameterizedTest
    @EnumSource(names = {"CSV", "SDIF"})
    void sustainedNoteComesBackWithItsResidualFarDown(FileKind format) throws IOException {
        assertThat(residualDb(written(Sounds.of(2, NOTE), ChannelChoice.MIX, format), 2, NOTE))
                .isLessThan(-35);
        assertThat(notices).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"CSV", "SDIF"})
    void channelsKeepTheirPlacesEvenWhenSilent(FileKind format) throws IOException {
        TrackList list = (TrackList) read(written(
                        Sounds.of(1, Sounds.tone(500, 0.1), t -> 0, Sounds.tone(700, 0.1)), ChannelChoice.ALL, format))
                .frames();
        assertThat(list.channels().stream()
                        .map(tracks -> tracks.stream()
                                .map(track -> Math.round(track.points().get().frequencyHzAt(0.5)))
                                .toList()))
                .containsExactly(List.of(500L), List.of(), List.of(700L));
    }

    @Test
    void spearsTextHoldsTheSameFrequenciesAndAmplitudes() throws IOException {
        Recording sound = Sounds.of(
                12,
                t -> 0.2 * Math.cos(2 * Math.PI * 400 * t + 3 * Math.sin(20 * t))
                        + (t > 1 && t < 2 ? 0.1 * Math.cos(6000 * t) : 0));
        List<PartialTrack> spear = tracks(written(sound, ChannelChoice.MIX, FileKind.SPEAR));
        List<PartialTrack> csv = tracks(written(sound, ChannelChoice.MIX, FileKind.CSV));
        Function<List<PartialTrack>, double[]> values = tracks -> tracks.stream()
                .flatMap(PartialTrack::points)
                .flatMapToDouble(point ->
                        DoubleStream.of(point.track(), point.timeSeconds(), point.frequencyHz(), point.amplitude()))
                .toArray();
        assertThat(values.apply(spear)).hasSizeGreaterThan(4000).containsExactly(values.apply(csv), within(2e-6));
    }

    @Test
    void sdifIsLaidOutToTheSpecification() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new SdifWriter(out, 48_000)
                .accept(0, new TrackFrame(0.5, List.of(new TrackPoint(2, 0.5, 440, 0.25, -Math.PI / 2, false))));
        assertThat(HexFormat.of().formatHex(out.toByteArray()))
                .isEqualTo("53444946" + "00000008" + "00000003" + "00000001"
                        + "314e5654" + "00000038" + "ffefffffffffffff" + "fffffffd" + "00000001"
                        + "314e5654" + "00000301" + "00000014" + "00000001"
                        + "53616d706c696e67" + "5261746509343830" + "30300a0000000000"
                        + "31545243" + "00000030" + "3fe0000000000000" + "00000001" + "00000001"
                        + "31545243" + "00000004" + "00000001" + "00000004"
                        + "40000000" + "43dc0000" + "3e800000" + "4096cbe4");
    }

    @Test
    void sdifOfOtherProgramsIsRead() throws IOException {
        List<PartialTrack> tracks = tracks(sdif(file -> {
            frame(file, "1NVT", -Double.MAX_VALUE, 4, 1, 7);
            frame(file, "1TRC", 0, 8, 5, 7, 100, 0.5, 0, 9, 0, 0, 0, 0, 0);
            frame(file, "1FQ0", 0.05, 4, 1, 100);
            frame(file, "1TRC", 0.1, 4, 3, 7, 110, 0.25);
            frame(file, "1TRC", 0.2, 4, 4);
            frame(file, "1TRC", 0.3, 4, 2, 7, 900);
        }));
        assertThat(tracks.stream()
                        .map(track -> track.points()
                                .map(point -> point.frequencyHz() + " " + point.amplitude())
                                .toList()))
                .containsExactly(List.of("100.0 0.5", "110.0 0.25"), List.of("900.0 1.0"));
    }

    @ParameterizedTest
    @CsvSource({
        "'SamplingRate\t22050\n', 22050",
        "'Creator x;\nSampleRate 96000.;', 96000",
        "'SamplingRate\t0\n', 44100"
    })
    void theStatedRateOverrulesTheGuess(String table, double rateHz) throws IOException {
        SynthesisInput input = read(sdif(file -> {
            textFrame(file, "1NVT", table);
            frame(file, "1TRC", 512 / 44_100.0, 4, 3, 1, 400, 0.5);
        }));
        assertThat(input.sound(OptionalInt.empty(), OptionalDouble.empty(), notices)
                        .sampleRateHz())
                .isEqualTo(rateHz);
        assertThat(input.sound(OptionalInt.of(8000), OptionalDouble.empty(), notices)
                        .sampleRateHz())
                .isEqualTo(8000);
    }

    @Test
    void aRepeatedFrameCountsOnceButARepeatedIndexIsRefused() throws IOException {
        List<PartialTrack> tracks = tracks(sdif(file ->
                DoubleStream.of(0, 0.25, 0.25, 0.5).forEach(seconds -> frame(file, "1TRC", seconds, 4, 2, 1, 400))));
        assertThat(tracks).hasSize(1);
        assertThat(tracks.get(0).points().map(TrackPoint::timeSeconds)).containsExactly(0.0, 0.25, 0.5);
        assertThat(notices).singleElement().asString().contains("repeat");
        assertThatThrownBy(() -> tracks(sdif(file -> frame(file, "1TRC", 0, 4, 2, 1, 400, 1, 500))))
                .hasMessageContaining("an index of its own");
    }

    @ParameterizedTest
    @ValueSource(strings = {"time_offset", "Index, Frequency, Amplitude, Phase, TimeOffset"})
    void partialsWithATimeOffsetMaySkipFrames(String columns) throws IOException {
        List<PartialTrack> tracks = tracks(sdif(file -> {
            textFrame(file, "1TYP", "{ 1MTD 1TRC { " + columns + " } }");
            frame(file, "1TRC", 0, 8, 5, 1, 100, 0.5, 0, 0.25);
            frame(file, "1TRC", 0.5, 8, 5, 2, 200, 0.5, 0, 0);
            frame(file, "1TRC", 1, 8, 5, 1, 100, 0.5, 0, 0.125);
        }));
        assertThat(tracks).hasSize(2);
        assertThat(tracks.get(0).points().map(TrackPoint::timeSeconds)).containsExactly(0.25, 1.125);
    }

    /** In phase, 64 equal harmonics peak at 11.3 times their RMS. Gaussian noise stays under 4 for so few samples. */
    @Test
    void tracksWithoutPhasesDoNotPileUp() throws IOException {
        StringBuilder rows = new StringBuilder("track,time_s,frequency_hz,amplitude\n");
        for (int frame = 0; frame <= 40; frame++) {
            for (int k = 1; k <= 64; k++) {
                rows.append(k + "," + frame / 64.0 + "," + 50 * k + ",0.01\n");
            }
        }
        double[] samples = Sounds.samples(read(rows.toString().getBytes(StandardCharsets.UTF_8))
                .sound(OptionalInt.of(8000), OptionalDouble.of(0.6), notices));
        double rms = Math.sqrt(Arrays.stream(samples).map(x -> x * x).average().orElseThrow());
        assertThat(rms).isCloseTo(0.01 * Math.sqrt(32), within(1e-4));
        assertThat(Arrays.stream(samples).map(Math::abs).max().orElseThrow()).isLessThan(4 * rms);
    }

    @Test
    void breakpointsHaveTimesOfTheirOwn() throws IOException {
        List<PartialTrack> tracks = tracks(sdif(file -> {
            frame(file, "RBEP", 0, 8, 6, 0, 100, 0.5, 0, 0, 0.25);
            frame(file, "RBEP", 0.5, 8, 6, 1, 200, 0.5, 0, 0.1, 0);
            frame(file, "RBEP", 1, 8, 6, 0, 100, 0.5, 0, 0, 0.5);
        }));
        assertThat(tracks.get(0).points().map(TrackPoint::timeSeconds)).containsExactly(0.25, 1.5);
        assertThat(notices).singleElement().asString().contains("noise");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "par-text-partials-format\npoint-type time frequency amplitude\npartials-count 1\npartials-data\n0 3 0.0 1.0\n0.0 400 0.5 0.31 431 0.5 1.0 500 0.5\n",
                "\uFEFFpar-text-partials-format\rpoint-type time frequency amplitude\rpartials-count 1\rpartials-data\r0 2 0,0 1,0\r0,0 400,0 0,5 1,0 500,0 0,5",
                "par-text-frame-format\r\npoint-type index frequency amplitude\r\npartials-count 1\r\nframe-count 2\r\nframe-data\r\n0.0 1 0 400 0.5\r\n1.0 1 0 500 0.5\r\n",
                "Track;Time (s);Frequency (Hz);Amplitude\na;1;500;0,5\na;0;400;0,5\n"
            })
    void glideWithNoPhasesIsTheIntegralOfItsFrequency(String text) throws IOException {
        assertThat(residualDb(
                        text.getBytes(StandardCharsets.UTF_8),
                        1,
                        t -> 0.5 * Math.cos(2 * Math.PI * t * (400 + 50 * t))))
                .isLessThan(-150);
    }

    @Test
    void editedFrequencyOverrulesThePhases() throws IOException {
        String rows = IntStream.range(0, 100)
                .mapToObj(i -> "1," + i / 100.0 + ",470,0.5," + Units.wrapPhase(2 * Math.PI * 4.4 * i) + "\n")
                .collect(Collectors.joining());
        assertThat(residualDb(
                        ("track,time_s,frequency_hz,amplitude,phase_rad\n" + rows).getBytes(StandardCharsets.UTF_8),
                        0.9,
                        Sounds.tone(470, 0.5)))
                .isLessThan(-150);
        assertThat(notices).singleElement().asString().contains("phases do not fit");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "par-text-partials-format/partials-count 2/partials-data/0 1 0 0/0 400 0.5 | holds 1 of the 2 partials",
                "par-text-partials-format/partials-data/0 99999999999 0 1/0 400 0.5 | cut short",
                "par-text-partials-format/partials-data/0 1 0 1/0 400 0.5 1 400 0.5 | line 4: the line does not hold",
                "par-text-partials-format/partials-data/0 1 0 1/0 NaN 0.5 | line 4: 'NaN' is not a plain number",
                "par-text-partials-format/partials-data/0 1 0 1/0 400 -20 | amplitude must be linear",
                "par-text-partials-format/partials-data | holds no tracks",
                "par-text-frame-format/frame-data/1 1 0 400 0.5/0 1 0 400 0.5 | in order of time",
                "track,time_s,frequency_hz/1,0,400/1,0,500 | two points at 0.0 s",
                "track,time_s,frequency_hz/,0,400 | line 2: each row"
            })
    void damageIsNamed(String lines, String message) {
        assertThatThrownBy(() -> tracks(lines.replace('/', '\n')))
                .isInstanceOf(Problem.class)
                .hasMessageContaining(message);
    }

    @Test
    void oversizedFileOrSoundIsRefused() throws IOException {
        TrackImporter intake = new TrackImporter("big", cause -> new Problem("big", cause), 1);
        intake.add(0, 1, 0, 100, 1, 0);
        assertThatThrownBy(() -> intake.add(0, 1, 1, 100, 1, 0)).hasMessageContaining("too large");
        SynthesisInput endless = read(sdif(file -> frame(file, "1TRC", 9e6, 4, 2, 1, 440)));
        assertThatThrownBy(() -> endless.sound(OptionalInt.empty(), OptionalDouble.empty(), notices))
                .hasMessageContaining("too long");
    }

    @ParameterizedTest
    @EnumSource(names = {"CSV", "SDIF", "SPEAR"})
    void mangledFileIsRefusedOrPlaysFiniteSound(FileKind format) throws IOException {
        byte[] whole = written(Sounds.of(0.2, NOTE), ChannelChoice.MIX, format);
        Random random = new Random(15);
        int refused = 0;
        for (int trial = 0; trial < 600; trial++) {
            byte[] bytes = Arrays.copyOf(whole, trial % 5 == 0 ? random.nextInt(whole.length) : whole.length);
            for (int hits = 1 + random.nextInt(3); hits > 0 && bytes.length > 0; hits--) {
                bytes[random.nextInt(Math.min(bytes.length, trial % 2 == 0 ? 200 : bytes.length))] = (byte)
                        (random.nextBoolean()
                                ? random.nextInt(256)
                                : "\u0000\u007f\u00ff-e9 \n".charAt(random.nextInt(8)));
            }
            try {
                assertThat(Arrays.stream(Sounds.samples(
                                        read(bytes).sound(OptionalInt.of(8000), OptionalDouble.of(0.2), notices)))
                                .sum())
                        .isFinite();
            } catch (Problem e) {
                assertThat(e.getMessage()).contains("tracks: ").doesNotContain("Exception", "null", "\n");
                refused++;
            }
        }
        assertThat(refused).isBetween(100, 590);
    }
}
