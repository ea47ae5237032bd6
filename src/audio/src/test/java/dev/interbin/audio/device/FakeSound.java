package dev.interbin.audio.device;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.lang.reflect.Proxy;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;
import javax.sound.sampled.TargetDataLine;

/** Sound devices that run in real time and can be made to fail. The input hears a 440.25 Hz tone. */
public final class FakeSound implements SoundSystem {
    public static final double TONE_HZ = 440.25;

    public final AtomicInteger openLines = new AtomicInteger();
    public final ByteArrayOutputStream played = new ByteArrayOutputStream();
    public volatile List<String> names = List.of("Built-in", "USB mic");
    public volatile double amplitude = 0.5;
    public volatile int onlyRateHz;
    public volatile boolean busy;
    public volatile boolean unplugged;
    public volatile boolean hasOutput = true;

    /** While it is closed, every call on a line blocks. */
    public volatile CountDownLatch server = new CountDownLatch(0);

    @Override
    public List<String> inputs() {
        return names;
    }

    @Override
    public TargetDataLine openInput(String name, AudioFormat format, int bufferBytes) throws LineUnavailableException {
        if (busy) {
            throw new LineUnavailableException();
        }
        if (format.getSampleSizeInBits() != 16
                || format.getChannels() != 1
                || (onlyRateHz > 0 && format.getSampleRate() != onlyRateHz)) {
            throw new IllegalArgumentException();
        }
        return line(TargetDataLine.class, format, bufferBytes);
    }

    @Override
    public SourceDataLine openOutput(AudioFormat format, int bufferBytes) {
        if (!hasOutput) {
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
                                            bufferBytes, type == TargetDataLine.class ? lag : bufferBytes + lag);
                        case "read" ->
                            hear((byte[]) arguments[0], (int) arguments[2], position, format.getSampleRate());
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

    private int hear(byte[] into, int bytes, AtomicLong position, double rateHz) {
        ByteBuffer buffer = ByteBuffer.wrap(into).order(ByteOrder.LITTLE_ENDIAN);
        while (buffer.position() < bytes) {
            buffer.putShort((short) Math.round(
                    32_767 * amplitude * Math.cos(2 * Math.PI * TONE_HZ * position.getAndIncrement() / rateHz)));
        }
        return bytes;
    }

    /** Waits for a condition, and fails if it never comes to hold. */
    public static void await(BooleanSupplier condition) {
        for (int i = 0; i < 2000 && !condition.getAsBoolean(); i++) {
            Patience.pause(10);
        }
        assertThat(condition.getAsBoolean()).isTrue();
    }
}
