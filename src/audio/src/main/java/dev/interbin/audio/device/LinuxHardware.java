package dev.interbin.audio.device;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Queries Linux for a device's native format. ALSA accepts any format from Java, and converts silently. */
final class LinuxHardware {
    private static final Pattern CARD = Pattern.compile("\\[plughw:(\\d+),(\\d+)(?:,(\\d+))?]");
    private static final int PACTL_TIMEOUT_MILLIS = 400;

    private LinuxHardware() {}

    /** Returns the native format of the input with this mixer name. A card reports its rate only while it is open. */
    static Optional<NativeFormat> of(String name) {
        try {
            Matcher card = CARD.matcher(name);
            if (card.find()) {
                return fromCard(parameters(card, "c"));
            }
            return name.endsWith("[default]")
                    ? fromServer(pactl("info"), pactl("list", "short", "sources"))
                    : Optional.empty();
        } catch (IOException noSuchCardOrServer) {
            return Optional.empty();
        }
    }

    /** Returns the word length of the output with this mixer name. An empty name means the default output. */
    static OptionalInt outputBits(String name) {
        try {
            Matcher card = CARD.matcher(name);
            if (card.find()) {
                return bitsOfCard(parameters(card, "p"));
            }
            return name.isEmpty() || name.endsWith("[default]")
                    ? bitsOfServer(pactl("info"), pactl("list", "short", "sinks"))
                    : OptionalInt.empty();
        } catch (IOException noSuchCardOrServer) {
            return OptionalInt.empty();
        }
    }

    /** Reads the format in which a card is open; the direction is "c" for capture or "p" for playback. */
    private static String parameters(Matcher card, String direction) throws IOException {
        return Files.readString(Path.of(
                "/proc/asound/card" + card.group(1),
                "pcm" + card.group(2) + direction,
                "sub" + (card.group(3) == null ? "0" : card.group(3)),
                "hw_params"));
    }

    static OptionalInt bitsOfCard(String parameters) {
        return bits(Pattern.compile("(?m)^format: [SU](8|16|24|32)").matcher(parameters));
    }

    /**
     * Parses the default sink's word length from {@code pactl} output (PulseAudio or PipeWire). Float counts as 24
     * bits.
     */
    static OptionalInt bitsOfServer(String info, String sinks) {
        Matcher name = Pattern.compile("(?m)^Default Sink: (.+)$").matcher(info);
        return name.find()
                ? bits(Pattern.compile("\t" + Pattern.quote(name.group(1)) + "\t.*\t(?:s|u|float)(8|16|24|32)")
                        .matcher(sinks))
                : OptionalInt.empty();
    }

    private static OptionalInt bits(Matcher format) {
        return format.find() ? OptionalInt.of(Math.min(24, Integer.parseInt(format.group(1)))) : OptionalInt.empty();
    }

    /** Parses the rate from ALSA's hw_params. Its channel count is only the number that are open, so it is ignored. */
    static Optional<NativeFormat> fromCard(String parameters) {
        Matcher rate = Pattern.compile("(?m)^rate: (\\d{1,7})").matcher(parameters);
        return rate.find() ? Optional.of(new NativeFormat(Integer.parseInt(rate.group(1)), 0)) : Optional.empty();
    }

    /** Parses the default source's rate and channels from {@code pactl} output (PulseAudio or PipeWire). */
    static Optional<NativeFormat> fromServer(String info, String sources) {
        Matcher name = Pattern.compile("(?m)^Default Source: (.+)$").matcher(info);
        if (!name.find()) {
            return Optional.empty();
        }
        Matcher format = Pattern.compile("\t" + Pattern.quote(name.group(1)) + "\t.* (\\d{1,3})ch (\\d{1,7})Hz")
                .matcher(sources);
        return format.find()
                ? Optional.of(new NativeFormat(Integer.parseInt(format.group(2)), Integer.parseInt(format.group(1))))
                : Optional.empty();
    }

    private static String pactl(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of("pactl"));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().put("LC_ALL", "C");
        Process process = builder.start();
        try {
            return process.waitFor(PACTL_TIMEOUT_MILLIS, TimeUnit.MILLISECONDS)
                    ? new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                    : "";
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return "";
        } finally {
            process.destroyForcibly();
        }
    }
}
