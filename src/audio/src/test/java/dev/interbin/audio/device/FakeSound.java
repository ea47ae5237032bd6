package dev.interbin.audio.device;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.lang.reflect.Proxy;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;
import javax.sound.sampled.TargetDataLine;

/** Sound devices that run in real time and can be made to fail. Channel n of the input hears n × 440.25 Hz. */
public final class FakeSound implements SoundSystem {
    public static final double TONE_HZ = 440.25;

    public final AtomicInteger openLines = new AtomicInteger();
    public final ByteArrayOutputStream played = new ByteArrayOutputStream();
    public volatile List<String> names = List.of("Default", "Built-in", "USB mic");
    public volatile double amplitude = 0.5;
    public volatile int onlyRateHz;
    public volatile int channels = 1;
    public volatile NativeFormat nativeFormat = NativeFormat.UNKNOWN;
    public volatile boolean tellsOnlyWhileOpen;
    public volatile boolean busy;

    /** Whether an overrun wraps around, as DirectSound's does, rather than leaving the line full. */
    public volatile boolean wraps;

    public final Set<String> tried = ConcurrentHashMap.newKeySet();
    public volatile boolean unplugged;

    /** What reading from an input throws. */
    public volatile Optional<RuntimeException> readFailure = Optional.empty();

    public volatile boolean hasOutput = true;
    public volatile OptionalInt outputBits = OptionalInt.empty();
    public volatile int mostLineBits = 32;

    /** While it is closed, every call on a line blocks. */
    public volatile CountDownLatch server = new CountDownLatch(0);

    @Override
    public List<String> inputs() {
        return names;
    }

    @Override
    public NativeFormat nativeFormat(String name) {
        return tellsOnlyWhileOpen && openLines.get() == 0 ? NativeFormat.UNKNOWN : nativeFormat;
    }

    @Override
    public TargetDataLine openInput(String name, AudioFormat format, int bufferBytes) throws LineUnavailableException {
        tried.add(name);
        if (busy) {
            throw new LineUnavailableException();
        }
        if (format.getSampleSizeInBits() != 16
                || format.getChannels() > channels
                || (onlyRateHz > 0 && format.getSampleRate() != onlyRateHz)) {
            throw new IllegalArgumentException();
        }
        return line(TargetDataLine.class, format, bufferBytes);
    }

    @Override
    public List<String> outputs() {
        return hasOutput ? List.of("Speakers", "Headphones") : List.of();
    }

    @Override
    public OptionalInt outputBits(String name) {
        return outputBits;
    }

    @Override
    public SourceDataLine openOutput(String name, AudioFormat format, int bufferBytes) {
        tried.add(name);
        if (!hasOutput
                || format.getSampleSizeInBits() > mostLineBits
                || !(name.isEmpty() || outputs().contains(name))) {
            throw new IllegalArgumentException();
        }
        return line(SourceDataLine.class, format, bufferBytes);
    }

    private <T> T line(Class<T> type, AudioFormat format, int bufferBytes) {
        openLines.incrementAndGet();
        long opened = System.nanoTime();
        AtomicLong position = new AtomicLong();
        return type.cast(Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {type}, (line, method, arguments) -> {
                    server.await();
                    long now = (long) ((System.nanoTime() - opened) * 1e-9 * format.getSampleRate());
                    long lag = (now - position.get()) * format.getFrameSize();
                    return switch (method.getName()) {
                        case "getFormat" -> format;
                        case "getBufferSize" -> bufferBytes;
                        case "getLongFramePosition" -> Math.min(now, position.get());
                        case "available" ->
                            unplugged
                                    ? 0
                                    : (int) Math.min(
                                            bufferBytes,
                                            type == TargetDataLine.class
                                                    ? (wraps ? lag % bufferBytes : lag)
                                                    : bufferBytes + lag);
                        case "read" -> hear((byte[]) arguments[0], (int) arguments[2], position, format);
                        case "write" -> {
                            played.write((byte[]) arguments[0], 0, (int) arguments[2]);
                            position.addAndGet((int) arguments[2] / format.getFrameSize());
                            yield arguments[2];
                        }
                        case "flush" -> position.getAndSet(now);
                        case "close" -> openLines.decrementAndGet();
                        default -> null;
                    };
                }));
    }

    private int hear(byte[] into, int bytes, AtomicLong position, AudioFormat format) {
        if (readFailure.isPresent()) {
            throw readFailure.get();
        }
        ByteBuffer buffer = ByteBuffer.wrap(into).order(ByteOrder.LITTLE_ENDIAN);
        while (buffer.position() < bytes) {
            double seconds = position.getAndIncrement() / (double) format.getSampleRate();
            for (int channel = 1; channel <= format.getChannels(); channel++) {
                buffer.putShort(
                        (short) Math.round(32_767 * amplitude * Math.cos(2 * Math.PI * channel * TONE_HZ * seconds)));
            }
        }
        return bytes;
    }

    /** Waits for a condition, and fails if it never comes to hold. */
    public static void await(BooleanSupplier condition) {
        for (int i = 0; i < 2000 && !condition.getAsBoolean(); i++) {
            Timeout.pause(10);
        }
        assertThat(condition.getAsBoolean()).isTrue();
    }
}
