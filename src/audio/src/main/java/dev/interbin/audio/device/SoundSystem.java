package dev.interbin.audio.device;

import java.util.List;
import java.util.OptionalInt;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;
import javax.sound.sampled.TargetDataLine;

/** The computer's sound devices. Any call may block if the sound server hangs. */
public interface SoundSystem {
    /** Returns the names of the devices that can record now, the system's default first. */
    List<String> inputs();

    /** Returns an input's native format, as far as it is known. More may be known while the input is open. */
    NativeFormat nativeFormat(String name);

    /**
     * Opens one of the inputs that were last listed.
     *
     * @throws IllegalArgumentException if there is no such device, or it lacks the format
     */
    TargetDataLine openInput(String name, AudioFormat format, int bufferBytes) throws LineUnavailableException;

    /** Returns the names of the devices that can play now. */
    List<String> outputs();

    /**
     * Returns an open output's native word length, if the system reports it. An empty name means the default output.
     */
    OptionalInt outputBits(String name);

    /** Opens an output, or for an empty name the default one; it throws like {@link #openInput}. */
    SourceDataLine openOutput(String name, AudioFormat format, int bufferBytes) throws LineUnavailableException;
}
