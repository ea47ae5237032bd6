package dev.interbin.audio.device;

import dev.interbin.audio.Problem;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.TargetDataLine;

/**
 * An opened input.
 *
 * @param name the device's name
 * @param line its line, in the best format that it accepted
 */
record InputLine(String name, TargetDataLine line) {

    /** Opens the device whose name is or contains {@code wanted}, at that rate if it can and at a usual one if not. */
    static InputLine open(SoundSystem system, String wanted, int rateHz) throws Problem {
        List<String> names = system.inputs();
        if (names.isEmpty()) {
            throw new Problem(
                    "microphone", "no input device found; connect one, and check the system's sound settings");
        }
        String device = wanted.isEmpty() ? "" : match(names, wanted);
        String name = device.isEmpty() ? "Microphone" : device;
        boolean busy = false;
        for (int rate : new LinkedHashSet<>(List.of(rateHz, 48_000, 44_100, 96_000, 32_000, 22_050, 16_000, 8000))) {
            for (int channels : new int[] {2, 1, 4, 6, 8}) {
                for (int bits : new int[] {24, 32, 16}) {
                    AudioFormat format = new AudioFormat((float) rate, bits, channels, true, false);
                    try {
                        return new InputLine(name, system.openInput(device, format, rate / 2 * format.getFrameSize()));
                    } catch (LineUnavailableException e) {
                        busy = true;
                    } catch (IllegalArgumentException lacksThisFormat) {
                        // The next format may do.
                    } catch (SecurityException e) {
                        throw new Problem(name, "recording is not allowed; grant Interbin the microphone permission");
                    }
                }
            }
        }
        throw new Problem(
                name,
                busy
                        ? "the device is busy or unavailable; close other programs that record, or choose another device"
                        : "the device offers no usable PCM format; choose another device");
    }

    private static String match(List<String> names, String wanted) throws Problem {
        if (names.contains(wanted)) {
            return wanted;
        }
        List<String> matches = names.stream()
                .filter(name -> name.toLowerCase(Locale.ROOT).contains(wanted.toLowerCase(Locale.ROOT)))
                .toList();
        if (matches.size() != 1) {
            throw new Problem(
                    wanted,
                    (matches.isEmpty() ? "no input device has this name" : "several input devices match this name")
                            + "; choose one of: " + String.join(", ", matches.isEmpty() ? names : matches));
        }
        return matches.get(0);
    }
}
