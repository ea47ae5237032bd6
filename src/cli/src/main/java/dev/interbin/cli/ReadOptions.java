package dev.interbin.cli;

import dev.interbin.audio.FormatNeeded;
import dev.interbin.audio.Problem;
import dev.interbin.audio.Recording;
import dev.interbin.audio.SampleFormat;
import dev.interbin.audio.Track;
import dev.interbin.audio.file.AudioFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to read a file: which sound track, and the format of samples that have no header. */
final class ReadOptions {
    @Option(
            names = "--track",
            paramLabel = "N",
            description = "Which sound track, counted from 1. Default: the one that the file prefers.")
    @Nullable
    Integer track;

    @Option(
            names = "--rate",
            paramLabel = "HZ",
            description = "The sample rate of raw PCM, or of a table with no time column.")
    @Nullable
    Double rateHz;

    @Option(
            names = "--raw",
            paramLabel = "FORMAT",
            description = "Read raw PCM: u8, s8, or s16, u16, s24, s32, f32 or f64 followed by le or be.")
    @Nullable
    String raw;

    @Option(names = "--channels", paramLabel = "N", description = "The channels that raw PCM interleaves. Default: 1.")
    int channels = 1;

    Recording open(Path file) throws IOException {
        WrongUsage.require(track == null || track >= 1, "--track", "give a number from 1");
        Recording recording;
        try {
            recording = AudioFiles.open(file, track == null ? Track.DEFAULT : track, format());
        } catch (FormatNeeded e) {
            throw e.withHint(e.isRaw() ? "--raw, --rate and --channels" : "--rate");
        }
        if (rateHz != null && rateHz != recording.sampleRateHz()) {
            recording.close();
            throw new Problem(
                    recording.name(),
                    "its header gives another sample rate, and --rate does not resample; leave that out");
        }
        return recording;
    }

    /** Opens a reference. These options apply to it only if it does not state its own format. */
    Recording openReference(Path file) throws IOException {
        try {
            return AudioFiles.open(file);
        } catch (FormatNeeded e) {
            return open(file);
        }
    }

    private SampleFormat format() {
        Optional<SampleFormat.Raw> encoding = Stream.of(SampleFormat.Raw.values())
                .filter(each -> each.id().equalsIgnoreCase(raw))
                .findAny();
        WrongUsage.require(
                raw == null || encoding.isPresent(),
                "--raw",
                "give one of "
                        + Stream.of(SampleFormat.Raw.values())
                                .map(SampleFormat.Raw::id)
                                .collect(Collectors.joining(", ")));
        WrongUsage.require(raw == null || rateHz != null, "--raw", "give the sample rate too, with --rate");
        WrongUsage.require(
                rateHz == null || (rateHz >= 1 && rateHz <= Recording.MAX_RATE_HZ),
                "--rate",
                "give from 1 to 16000000 Hz");
        WrongUsage.require(
                channels >= 1 && channels <= Recording.MAX_CHANNELS && (channels == 1 || raw != null),
                "--channels",
                "give from 1 to 256, and only with --raw");
        return new SampleFormat(
                rateHz == null ? OptionalDouble.empty() : OptionalDouble.of(rateHz), encoding, channels);
    }
}
