package dev.interbin.audio.device;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.TargetDataLine;

/**
 * An open input device.
 *
 * @param name the device's display name
 * @param line its line, in the best format that it accepted
 * @param notices how that format differs from the request, or from the device's native format
 */
record InputLine(String name, TargetDataLine line, List<String> notices) {
    private static final int[] FALLBACK_RATES_HZ = {48_000, 44_100, 96_000, 32_000, 22_050, 16_000, 8000};

    /** Opens the requested device. It may fall back to another format, but never to another device. */
    static InputLine open(SoundSystem system, InputRequest request) throws Problem {
        List<String> names = system.inputs();
        if (names.isEmpty()) {
            throw new Problem(
                    tr("microphone"), "no input device found; connect one, and check the system's sound settings");
        }
        // Every system lists its default device first, under a generic name. If the first has a real name, there is no
        // default, and the user should see which device was taken.
        String device = request.device().isEmpty() ? names.get(0) : match(names, request.device());
        String name = request.device().isEmpty() && device.matches("(?i).*(default|primary).*") ? "Microphone" : device;
        NativeFormat nativeFormat = system.nativeFormat(device);
        int[] channels = channelCounts(request.channels(), nativeFormat.channels());
        boolean ownRate = request.rateHz() == InputRequest.NATIVE_RATE;
        TargetDataLine line = open(system, device, name, ownRate ? nativeFormat.rateHz() : request.rateHz(), channels);
        int hardwareHz = nativeFormat.rateHz() > 0
                ? nativeFormat.rateHz()
                : system.nativeFormat(device).rateHz();
        if (ownRate && hardwareHz > 0 && nativeFormat.rateHz() == 0 && rateOf(line) != hardwareHz) {
            line.close();
            line = open(system, device, name, hardwareHz, channels);
        }
        return new InputLine(name, line, mismatchNotices(request, line, hardwareHz, nativeFormat.channels()));
    }

    /**
     * Returns the channel counts to try, in order. The system fakes channels that a device lacks, so the first choice
     * is no more than the device is known to have.
     */
    private static int[] channelCounts(int wanted, int present) {
        // A sound server downmixes if asked for fewer channels, so beyond stereo request all of them.
        int first = present > 0 && wanted != InputRequest.STEREO ? present : wanted;
        return IntStream.of(present == 1 ? 1 : first, wanted, 2, 1, present, 4, 6, 8)
                .filter(count -> count > 0)
                .distinct()
                .toArray();
    }

    private static TargetDataLine open(SoundSystem system, String device, String name, int rateHz, int[] channelCounts)
            throws Problem {
        boolean busy = false;
        int[] rates = IntStream.concat(IntStream.of(rateHz), IntStream.of(FALLBACK_RATES_HZ))
                .filter(rate -> rate >= InputRequest.MIN_RATE_HZ && rate <= InputRequest.MAX_RATE_HZ)
                .distinct()
                .toArray();
        for (int rate : rates) {
            for (int channels : channelCounts) {
                for (int bits : new int[] {24, 32, 16}) {
                    AudioFormat format = new AudioFormat((float) rate, bits, channels, true, false);
                    try {
                        return system.openInput(device, format, rate / 2 * format.getFrameSize());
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

    private static int rateOf(TargetDataLine line) {
        return Math.round(line.getFormat().getSampleRate());
    }

    private static List<String> mismatchNotices(
            InputRequest request, TargetDataLine line, int hardwareHz, int present) {
        List<String> notices = new ArrayList<>();
        int rateHz = rateOf(line);
        int channels = line.getFormat().getChannels();
        if (request.rateHz() != InputRequest.NATIVE_RATE && rateHz != request.rateHz()) {
            notices.add(tr("the device cannot record at {0} Hz; using {1} Hz", request.rateHz(), rateHz));
        }
        if (hardwareHz > 0 && hardwareHz != rateHz) {
            notices.add(tr(
                    "the device runs at {0} Hz and the system resamples it to {1} Hz; choose the device's own rate for exact levels",
                    hardwareHz, rateHz));
        }
        if (request.channels() > Math.max(channels, InputRequest.STEREO)) {
            notices.add(tr("the device gives only {0} channel(s)", channels));
        } else if (present == 0 && channels > InputRequest.STEREO) {
            notices.add("the system does not say how many channels the device has, and makes up any that it lacks");
        }
        return notices;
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
                    tr(
                            "{0}; choose one of: {1}",
                            matches.isEmpty()
                                    ? tr("no input device has this name")
                                    : tr("several input devices match this name"),
                            String.join(", ", matches.isEmpty() ? names : matches)));
        }
        return matches.get(0);
    }
}
