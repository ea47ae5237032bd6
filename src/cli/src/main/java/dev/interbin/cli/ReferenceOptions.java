package dev.interbin.cli;

import dev.interbin.audio.ChannelChoice;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what a sound is compared with. */
final class ReferenceOptions {
    @Option(names = "--reference", paramLabel = "FILE", description = "The original, or what was played.")
    @Nullable
    Path file;

    @Option(
            names = "--reference-channel",
            paramLabel = "N",
            description = "The reference's channel: of that file, or without one of each input itself.")
    @Nullable
    Integer channel;

    boolean isGiven() {
        return file != null || channel != null;
    }

    ChannelChoice channel() {
        WrongUsage.require(channel == null || channel >= 1, "--reference-channel", "give a number from 1");
        return channel == null ? ChannelChoice.MIX : new ChannelChoice(channel);
    }
}
