package dev.interbin.benchmarks;

import dev.interbin.analysis.Driver;
import dev.interbin.analysis.Selection;
import dev.interbin.analysis.Span;
import dev.interbin.analysis.tracks.TrackRun;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.ChannelReader;
import dev.interbin.audio.Recording;
import dev.interbin.audio.Track;
import dev.interbin.audio.file.AudioFiles;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.tracks.PartialTrack;
import dev.interbin.engine.tracks.PartialTracker;
import dev.interbin.formats.tracks.SdifReader;
import dev.interbin.formats.tracks.SdifWriter;
import dev.interbin.synthesis.ResidualSound;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** Prints how large the sample's tracks are as SDIF, against what they leave of it. */
final class CompressionTable {
    private static final int WAV_BYTES_PER_SAMPLE = 2;

    private CompressionTable() {}

    static void report() throws IOException {
        try (Recording sample = AudioFiles.open(Path.of("assets", "sample.wav"), Track.DEFAULT)) {
            Selection whole = new Selection(sample, ChannelChoice.MIX, Span.WHOLE);
            AnalysisSettings automatic = TrackRun.withTrackingFrames(whole, PartialTracker.settings(2048), true);
            double energy = energy(sample);
            Tools.print(
                    "Frames of %d samples%n| `--threshold` | hop | tracks | SDIF | of the 16-bit WAV | residual |",
                    automatic.frameLength());
            for (int[] run : new int[][] {{-120, 8}, {-60, 8}, {-40, 8}, {-30, 8}, {-60, 2}, {-30, 2}}) {
                AnalysisSettings settings =
                        automatic.withThresholdDbfs(run[0]).withHopSamples(automatic.frameLength() / run[1]);
                List<PartialTrack> tracks = TrackRun.tracks(new Driver(whole, notice -> {}), settings);
                ByteArrayOutputStream sdif = new ByteArrayOutputStream();
                new SdifWriter(sdif, sample.sampleRateHz()).writeAll(tracks);
                Recording back = SdifReader.read("", new ByteArrayInputStream(sdif.toByteArray()), notice -> {})
                        .sound(
                                OptionalInt.of((int) sample.sampleRateHz()),
                                OptionalDouble.of(sample.endSeconds()),
                                notice -> {});
                Tools.print(
                        "| %d | 1/%d | %d | %.0f kB | %.0f%% | %.0f dB |",
                        run[0],
                        run[1],
                        tracks.size(),
                        sdif.size() / 1e3,
                        100.0 * sdif.size() / WAV_BYTES_PER_SAMPLE / sample.end(),
                        10 * Math.log10(energy(new ResidualSound(sample, ChannelChoice.MIX, back)) / energy));
            }
        }
    }

    private static double energy(Recording sound) throws IOException {
        return Arrays.stream(new ChannelReader(sound, ChannelChoice.MIX).readPadded(0, (int) sound.end()))
                .map(sample -> sample * sample)
                .sum();
    }
}
