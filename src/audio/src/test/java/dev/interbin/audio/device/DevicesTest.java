package dev.interbin.audio.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.interbin.audio.Problem;
import dev.interbin.audio.Recording;
import dev.interbin.audio.Sounds;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DevicesTest {
    private final FakeSound sound = new FakeSound();

    @AfterEach
    void everyLineIsReleased() {
        sound.server.countDown();
        FakeSound.await(() -> sound.openLines.get() == 0);
    }

    private Capture hear(String device) throws Problem {
        return hear(new InputRequest(device, 48_000, InputRequest.STEREO));
    }

    private Capture hear(InputRequest request) throws Problem {
        Capture capture = Capture.start(sound, request);
        FakeSound.await(() -> capture.end() > 2000);
        return capture;
    }

    @Test
    void startsStopsAndSwitchesWithExactSamples() throws Problem {
        for (String device : List.of("", "usb", "Built-in", "")) {
            Capture capture = hear(device);
            capture.close();
            double[][] samples = new double[1][1];
            capture.read(1000, 1, samples);
            assertThat(samples[0][0]).isCloseTo(0.5 * Math.cos(2 * Math.PI * FakeSound.TONE_HZ / 48), within(1e-4));
        }
    }

    @Test
    void fallsBackToARateThatWorksAndSaysSo() throws Problem {
        sound.onlyRateHz = 16_000;
        try (Capture capture = hear("")) {
            assertThat(capture.sampleRateHz()).isEqualTo(16_000);
            assertThat(capture.notices()).singleElement().asString().contains("using 16000 Hz");
        }
    }

    @Test
    void saysWhyItCannotStart() {
        assertThatThrownBy(() -> hear("other")).hasMessageContaining("choose one of: Default, Built-in, USB mic");
        sound.busy = true;
        assertThatThrownBy(() -> hear("")).hasMessageContaining("busy");
        sound.names = List.of();
        assertThatThrownBy(() -> hear("")).hasMessageContaining("no input device");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void noticesAnUnpluggedDeviceOrAHungServerAndKeepsWhatItHeard(boolean hangs) throws Problem {
        try (Capture capture = hear("")) {
            sound.unplugged = !hangs;
            sound.server = new CountDownLatch(hangs ? 1 : 0);
            FakeSound.await(() -> !capture.isRunning());
            assertThat(capture.failure().orElseThrow()).hasMessageContaining("stopped delivering");
            assertThat(capture.read(0, 2000, new double[1][2000])).isEqualTo(2000);
        }
    }

    @Test
    void aDefectOnTheCaptureThreadIsPassedOnWithItsStackTrace() throws Problem {
        RuntimeException defect = new IndexOutOfBoundsException();
        try (Capture capture = hear("")) {
            sound.readFailure = Optional.of(defect);
            FakeSound.await(() -> !capture.isRunning());
            assertThat(capture.failure()).containsSame(defect);
            assertThatThrownBy(capture::throwIfFailed).hasCause(defect);
        }
    }

    @Test
    void aDefectInThePlayedSoundIsNotBlamedOnTheDevice() throws Problem {
        RuntimeException defect = new IndexOutOfBoundsException();
        Recording broken = (Recording) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Recording.class}, (proxy, method, arguments) -> {
                    throw defect;
                });
        try (Player player = Player.open(sound, "", Sounds.of(1, t -> 0), 0, 8000, false)) {
            player.setSource(broken);
            player.play();
            FakeSound.await(() -> !player.isRunning());
            assertThat(player.failure()).containsSame(defect);
        }
    }

    @Test
    void theDefaultIsOneDeviceAndIsNamedIfTheSystemHasNone() throws Problem {
        sound.names = List.of("Headset", "Webcam");
        try (Capture capture = hear("")) {
            assertThat(capture.name()).isEqualTo("Headset");
            assertThat(capture.channels()).isEqualTo(1);
        }
        sound.onlyRateHz = 12_345;
        assertThatThrownBy(() -> hear("")).hasMessageContaining("Headset: the device offers no usable");
        assertThat(sound.tried).containsExactly("Headset");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void prefersTheDevicesOwnRateAndSaysWhenTheSystemResamples(boolean knownOnlyWhileOpen) throws Problem {
        sound.nativeFormat = new NativeFormat(44_100, 1);
        sound.tellsOnlyWhileOpen = knownOnlyWhileOpen;
        try (Capture capture = hear(new InputRequest("", InputRequest.NATIVE_RATE, InputRequest.STEREO))) {
            assertThat(capture.sampleRateHz()).isEqualTo(44_100);
            assertThat(capture.notices()).isEmpty();
        }
        try (Capture capture = hear("")) {
            assertThat(capture.notices()).singleElement().asString().contains("44100 Hz", "resamples it to 48000 Hz");
        }
    }

    @Test
    void reachesEveryChannelOfAnInterfaceButNoneThatTheSystemWouldMakeUp() throws Problem {
        sound.channels = 32;
        sound.nativeFormat = new NativeFormat(48_000, 6);
        for (int wanted : new int[] {5, InputRequest.ALL_CHANNELS, 8}) {
            try (Capture capture = hear(new InputRequest("", 48_000, wanted))) {
                double[][] samples = new double[6][1];
                capture.read(1000, 1, samples);
                assertThat(capture.channels()).isEqualTo(6);
                assertThat(samples[4][0])
                        .isCloseTo(0.5 * Math.cos(10 * Math.PI * FakeSound.TONE_HZ / 48), within(1e-4));
                assertThat(capture.notices()).hasSize(wanted == 8 ? 1 : 0);
            }
        }
    }

    @Test
    void readsWhatLinuxSaysOfItsInputs() {
        assertThat(LinuxHardware.fromCard("format: S32_LE\nchannels: 2\nrate: 96000 (96000/1)\n"))
                .contains(new NativeFormat(96_000, 0));
        assertThat(LinuxHardware.fromCard("closed\n")).isEmpty();
        String sources =
                "0\tusb.monitor\tmodule.c\ts16le 2ch 48000Hz\tIDLE\n1\tusb\tmodule.c\ts24le 4ch 44100Hz\tIDLE\n";
        assertThat(LinuxHardware.fromServer("Default Sink: other\nDefault Source: usb\n", sources))
                .contains(new NativeFormat(44_100, 4));
        assertThat(LinuxHardware.fromServer("", sources)).isEmpty();
    }

    @Test
    void readsWhatLinuxSaysOfItsOutputs() {
        assertThat(LinuxHardware.bitsOfCard("access: RW_INTERLEAVED\nformat: S24_3LE\n"))
                .hasValue(24);
        assertThat(LinuxHardware.bitsOfCard("closed\n")).isEmpty();
        String sinks = "0\tusb\tmodule.c\ts16le 2ch 48000Hz\tIDLE\n1\thdmi\tPipeWire\tfloat32le 2ch 48000Hz\tIDLE\n";
        assertThat(LinuxHardware.bitsOfServer("Default Sink: usb\n", sinks)).hasValue(16);
        assertThat(LinuxHardware.bitsOfServer("Default Sink: hdmi\n", sinks)).hasValue(24);
    }

    /** Rounding with triangular dither leaves a quarter of a step squared: −93.3 dBFS in 16 bits, and no harmonics. */
    @ParameterizedTest
    @CsvSource({"16, 0", "24, 16", "0, 16"})
    void aTestSignalIsDitheredAtTheDepthThatIsReportedOrChosen(int reported, int chosen) throws IOException {
        sound.outputBits = reported > 0 ? OptionalInt.of(reported) : OptionalInt.empty();
        try (Player player = Player.openExact(
                sound,
                "",
                Sounds.of(9, Sounds.tone(997, 1e-3)),
                chosen > 0 ? OptionalInt.of(chosen) : OptionalInt.empty())) {
            assertThat(player.depth()).isEqualTo(new OutputDepth(16, OutputDepth.Basis.KNOWN));
            player.setGain(1);
            player.play();
            FakeSound.await(() -> sound.played.size() > 6 * 4200);
        }
        byte[] bytes = sound.played.toByteArray();
        assertThat(IntStream.range(0, 4200).map(n -> bytes[6 * n])).containsOnly(0);
        double power = IntStream.range(200, 4200)
                .mapToDouble(n -> (bytes[6 * n + 2] << 8 | bytes[6 * n + 1] & 255) / 0x1p15
                        - Sounds.tone(997, 1e-3).applyAsDouble(n / 8000.0))
                .map(error -> 2 * error * error)
                .average()
                .orElseThrow();
        assertThat(10 * Math.log10(power)).isCloseTo(-93.3, within(0.3));
    }

    @ParameterizedTest
    @CsvSource({"32, 24, ASSUMED", "16, 16, LIMITED_BY_JAVA"})
    void aDepthThatIsAssumedOrLimitedIsKnownAsSuch(int lineBits, int bits, OutputDepth.Basis basis) throws IOException {
        sound.mostLineBits = lineBits;
        try (Player player = Player.openExact(sound, "", Sounds.of(1, t -> 0), OptionalInt.empty())) {
            assertThat(player.depth()).isEqualTo(new OutputDepth(bits, basis));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void overflowIsCountedAndLeavesAGap(boolean wraps) throws IOException {
        sound.wraps = wraps;
        try (Capture capture = hear("")) {
            sound.server = new CountDownLatch(1);
            Timeout.pause(700);
            sound.server.countDown();
            FakeSound.await(() -> capture.droppedSamples() > 0);
            double[][] samples = new double[1][(int) capture.end()];
            capture.read(0, samples[0].length, samples);
            assertThat(Arrays.stream(samples[0]).filter(Double::isNaN).count())
                    .isEqualTo(capture.droppedSamples())
                    .isGreaterThan(24_000);
        }
    }

    @Test
    void silenceBringsAHintAndFullScaleAClipMark() throws Problem {
        sound.amplitude = 0;
        try (Capture capture = hear("")) {
            FakeSound.await(() -> capture.notices().toString().contains("microphone permission"));
            assertThat(capture.isClipping()).isFalse();
            sound.amplitude = 1;
            FakeSound.await(capture::isClipping);
            assertThat(capture.notices()).isEmpty();
        }
    }

    @Test
    void playerLoopsARangeSampleForSample() throws Problem {
        try (Capture source = hear("");
                Player player = Player.open(sound, "", source, 100, 1100, true)) {
            player.setGain(1);
            player.play();
            FakeSound.await(() -> sound.played.size() > 4 * 3000);
            assertThat(player.position()).isBetween(100L, 1099L);
            short heard = ByteBuffer.wrap(sound.played.toByteArray())
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .getShort(4 * 2010);
            assertThat(heard).isEqualTo((short)
                    Math.round(32_767 * 0.5 * Math.cos(2 * Math.PI * FakeSound.TONE_HZ * 110 / 48_000)));
            sound.hasOutput = false;
            assertThatThrownBy(() -> Player.open(sound, "", source, 0, 1, false))
                    .hasMessageContaining("no output device");
        }
    }
}
