package dev.interbin.audio.device;

import java.util.List;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;
import javax.sound.sampled.TargetDataLine;

/** The computer's sound devices. Any call may block if the sound server hangs. */
public interface SoundSystem {
    /** Returns the names of the devices that can record. */
    List<String> inputs();

    /**
     * Opens an input, or the default one if the name is empty.
     *
     * @throws IllegalArgumentException if there is no such device, or it lacks the format
     */
    TargetDataLine openInput(String name, AudioFormat format, int bufferBytes) throws LineUnavailableException;

    /** Opens the default output; it throws like {@link #openInput}. */
    SourceDataLine openOutput(AudioFormat format, int bufferBytes) throws LineUnavailableException;
}
