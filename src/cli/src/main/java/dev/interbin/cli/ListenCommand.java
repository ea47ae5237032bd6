package dev.interbin.cli;

import dev.interbin.analysis.AutoFrameLength;
import dev.interbin.analysis.Driver;
import dev.interbin.analysis.FrameChoice;
import dev.interbin.analysis.Selection;
import dev.interbin.analysis.Span;
import dev.interbin.analysis.spectrum.PeakAnalysis;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.ProgressListener;
import dev.interbin.audio.Recording;
import dev.interbin.audio.device.BlockingCapture;
import dev.interbin.audio.device.Capture;
import dev.interbin.audio.device.InputRequest;
import dev.interbin.audio.device.SoundSystem;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.music.Tuning;
import dev.interbin.formats.SafeFile;
import java.io.IOException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Lists the peaks of live sound, or logs its figures. */
@Command(description = "List the peaks that the microphone hears, or log its levels, test tone or bands, until Ctrl+C.")
final class ListenCommand extends Subcommand {
    private static final int FLUSH_SECONDS = 5;

    @Option(
            names = "--device",
            paramLabel = "NAME",
            description = "An input's name, or part of it. Default: the system's.")
    String device = "";

    @Option(names = "--seconds", paramLabel = "S", description = "Stop after this long.")
    double seconds = Double.POSITIVE_INFINITY;

    @Option(
            names = "--rate",
            paramLabel = "HZ",
            description = "Sample rate. Default: the device's own if that can be known, or else 48000.")
    @Nullable
    Integer rateHz;

    @Mixin
    final TableOptions table = new TableOptions();

    @Mixin
    final ChannelOption channel = new ChannelOption();

    @Mixin
    final AnalysisOptions peaks = new AnalysisOptions();

    @Mixin
    final TuningOptions notes = new TuningOptions();

    @Mixin
    final LogOptions log = new LogOptions();

    private final SoundSystem sound;

    ListenCommand(SoundSystem sound) {
        this.sound = sound;
    }

    @Override
    void noteUnused(UnusedOptions unused) {
        table.noteUnused(unused);
        log.noteUnused(unused);
        if (log.chosen().isEmpty()) {
            peaks.noteUnused(unused);
            notes.noteUnused(unused);
        }
    }

    @Override
    boolean run(Terminal terminal) throws IOException {
        WrongUsage.require(seconds > 0, "--seconds", "give a time above 0");
        WrongUsage.require(
                rateHz == null || (rateHz >= InputRequest.MIN_RATE_HZ && rateHz <= InputRequest.MAX_RATE_HZ),
                "--rate",
                "give " + InputRequest.MIN_RATE_HZ + " to " + InputRequest.MAX_RATE_HZ + " Hz");
        FrameChoice frames = peaks.frames();
        ChannelChoice chosen = channel.choice();
        Tuning tuning = notes.tuning();
        int channels = chosen.equals(ChannelChoice.ALL)
                ? InputRequest.ALL_CHANNELS
                : Math.min(Recording.MAX_CHANNELS, Math.max(InputRequest.STEREO, chosen.number()));
        LogOptions.Logger logger =
                log.chosen().isPresent() ? log.logger(log.chosen().get(), peaks) : null;
        TableOptions.Output output = table.open(
                terminal, Stream.ofNullable(log.average.microphone.file).toList(), logger != null);
        Capture capture = Capture.start(
                sound, new InputRequest(device, rateHz == null ? InputRequest.NATIVE_RATE : rateHz, channels));
        ProgressListener listener = terminal.about(capture.name());
        long limit = capture.sampleAt(seconds);
        AnalysisSettings settings = frames.isAutomatic() && logger == null
                ? frames.settings().withFrameLength(autoLength(capture, chosen, limit, listener))
                : frames.settings();
        long shortest = logger == null ? settings.frameLength() : 1;
        if (limit < shortest && logger == null) {
            listener.notice("--seconds is shorter than a frame; listening for one frame");
        }
        BlockingCapture feed = new BlockingCapture(
                capture, Math.max(limit, shortest), () -> capture.notices().forEach(listener::notice));
        CountDownLatch written = new CountDownLatch(1);
        SafeFile.beforeExit(() -> stopAndFlush(capture, written));
        try (capture) {
            PeakAnalysis analysis = new PeakAnalysis(FrameChoice.exactly(settings), tuning);
            Selection live = new Selection(feed, chosen, Span.WHOLE);
            output.write(writer -> {
                if (logger == null) {
                    analysis.run(
                            new Driver(live, Driver.LIVE, listener),
                            writer.sink(analysis.table(live), analysis.settingsWith(live)));
                } else {
                    logger.run(capture, new Driver(live, 1, listener), writer);
                }
                if (capture.droppedSamples() > 0) {
                    listener.notice(capture.droppedSamples() + " samples were dropped");
                }
            });
        } finally {
            written.countDown();
        }
        capture.throwIfFailed();
        return true;
    }

    /** Chooses the frame length once, from the first seconds, so that frame numbers have the same meaning throughout. */
    private static int autoLength(Capture capture, ChannelChoice channel, long limit, ProgressListener listener)
            throws IOException {
        try {
            long heard = Math.min(limit, capture.sampleAt(AutoFrameLength.LIVE_SECONDS));
            new BlockingCapture(capture, Math.max(1, heard), () -> {})
                    .read(Math.max(0, heard - 1), 1, new double[capture.channels()][1]);
            Selection selection = new Selection(capture, channel, Span.WHOLE);
            int length = AutoFrameLength.sharpestLive(selection).orElse(AutoFrameLength.fallback(capture));
            return FrameChoice.reported(length, new Driver(selection, listener));
        } catch (IOException e) {
            capture.close();
            throw e;
        }
    }

    /** Stops the capture on Ctrl+C, and waits until the rows so far have reached their file. */
    private static boolean stopAndFlush(Capture capture, CountDownLatch written) {
        capture.close();
        try {
            return written.await(FLUSH_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
