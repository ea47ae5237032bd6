package dev.interbin.cli;

import dev.interbin.audio.ChannelChoice;
import picocli.CommandLine.Option;

/** The option that chooses among a recording's channels. */
final class ChannelOption {
    @Option(names = "--channel", paramLabel = "C", description = "mix, all, or a number from 1. Default: mix.")
    String channel = "mix";

    ChannelChoice choice() {
        return WrongUsage.blame("--channel", () -> ChannelChoice.parse(channel));
    }
}
