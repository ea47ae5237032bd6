package dev.interbin.audio.device;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.Line;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.Mixer;
import javax.sound.sampled.SourceDataLine;
import javax.sound.sampled.TargetDataLine;

/** The devices that javax.sound sees. */
public final class JavaSound implements SoundSystem {
    @Override
    public List<String> inputs() {
        return inputMixers().map(Mixer.Info::getName).toList();
    }

    private static Stream<Mixer.Info> inputMixers() {
        Line.Info recording = new Line.Info(TargetDataLine.class);
        return Arrays.stream(AudioSystem.getMixerInfo())
                .filter(info -> AudioSystem.getMixer(info).isLineSupported(recording));
    }

    @Override
    public TargetDataLine openInput(String name, AudioFormat format, int bufferBytes) throws LineUnavailableException {
        TargetDataLine line = name.isEmpty()
                ? AudioSystem.getTargetDataLine(format)
                : AudioSystem.getTargetDataLine(
                        format,
                        inputMixers()
                                .filter(info -> info.getName().equals(name))
                                .findFirst()
                                .orElseThrow(() -> new IllegalArgumentException(name)));
        line.open(format, bufferBytes);
        return line;
    }

    @Override
    public SourceDataLine openOutput(AudioFormat format, int bufferBytes) throws LineUnavailableException {
        SourceDataLine line = AudioSystem.getSourceDataLine(format);
        line.open(format, bufferBytes);
        return line;
    }
}
