package dev.interbin.audio.device;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.DataLine;
import javax.sound.sampled.Line;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.Mixer;
import javax.sound.sampled.SourceDataLine;
import javax.sound.sampled.TargetDataLine;

/** The devices that javax.sound sees. */
public class JavaSound implements SoundSystem {
    private static final Line.Info RECORDING = new Line.Info(TargetDataLine.class);

    /**
     * Held from listing the mixers until one is obtained, because each new listing invalidates the previous entries.
     */
    private static final Object LISTING = new Object();

    private volatile List<Mixer> inputs = List.of();

    @Override
    public List<String> inputs() {
        synchronized (LISTING) {
            clearDeviceCache();
            inputs = Arrays.stream(AudioSystem.getMixerInfo())
                    .map(AudioSystem::getMixer)
                    .filter(mixer -> mixer.isLineSupported(RECORDING))
                    .toList();
            return inputs.stream().map(mixer -> mixer.getMixerInfo().getName()).toList();
        }
    }

    /**
     * Clears the JDK's device cache. The JDK refreshes it only when the number of devices changes, so it misses a
     * device that was swapped for another. This needs the {@code --add-opens} that the desktop application is started
     * with.
     */
    private static boolean clearDeviceCache() {
        try {
            Field known = Class.forName("com.sun.media.sound.DirectAudioDeviceProvider")
                    .getDeclaredField("infos");
            known.setAccessible(true);
            known.set(null, Array.newInstance(known.getType().getComponentType(), 0));
            return true;
        } catch (ReflectiveOperationException | InaccessibleObjectException e) {
            return false;
        }
    }

    private Mixer input(String name) {
        return inputs.stream()
                .filter(mixer -> mixer.getMixerInfo().getName().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(name));
    }

    /** The JDK lists a sample rate only on macOS, where it is the native rate. */
    @Override
    public NativeFormat nativeFormat(String name) {
        int rateHz = 0;
        int channels = 0;
        for (Line.Info line : input(name).getTargetLineInfo(RECORDING)) {
            for (AudioFormat format : ((DataLine.Info) line).getFormats()) {
                rateHz = format.getSampleRate() > 0 ? Math.round(format.getSampleRate()) : rateHz;
                channels = Math.max(channels, format.getChannels());
            }
        }
        // A sound server offers dozens of channels, however many the real device has.
        int listed = name.endsWith("[default]") ? 0 : channels;
        return LinuxHardware.of(name)
                .map(reported ->
                        new NativeFormat(reported.rateHz(), reported.channels() > 0 ? reported.channels() : listed))
                .orElse(new NativeFormat(rateHz, listed));
    }

    @Override
    public TargetDataLine openInput(String name, AudioFormat format, int bufferBytes) throws LineUnavailableException {
        TargetDataLine line = (TargetDataLine) input(name).getLine(new DataLine.Info(TargetDataLine.class, format));
        line.open(format, bufferBytes);
        return line;
    }

    @Override
    public List<String> outputs() {
        synchronized (LISTING) {
            clearDeviceCache();
            return outputMixers().map(Mixer.Info::getName).toList();
        }
    }

    @Override
    public OptionalInt outputBits(String name) {
        return LinuxHardware.outputBits(name);
    }

    private static Stream<Mixer.Info> outputMixers() {
        return Arrays.stream(AudioSystem.getMixerInfo())
                .filter(info -> AudioSystem.getMixer(info).isLineSupported(new Line.Info(SourceDataLine.class)));
    }

    @Override
    public SourceDataLine openOutput(String name, AudioFormat format, int bufferBytes) throws LineUnavailableException {
        SourceDataLine line;
        synchronized (LISTING) {
            clearDeviceCache();
            line = name.isEmpty()
                    ? AudioSystem.getSourceDataLine(format)
                    : AudioSystem.getSourceDataLine(
                            format,
                            outputMixers()
                                    .filter(info -> info.getName().equals(name))
                                    .findFirst()
                                    .orElseThrow(() -> new IllegalArgumentException(name)));
        }
        line.open(format, bufferBytes);
        return line;
    }
}
