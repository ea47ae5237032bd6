package dev.interbin.cli;

import dev.interbin.audio.ProgressListener;
import dev.interbin.audio.Recording;
import dev.interbin.engine.meter.FrequencyBand;
import dev.interbin.plot.Axis;
import dev.interbin.plot.Digits;
import dev.interbin.plot.spectrogram.SpectrogramImage;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that set a picture's axes. */
final class AxisOptions {
    /** On an average, {@code --band} chooses what is listed, and the other two only the axis. */
    @Mixin
    final FrequencyLimits limits = new FrequencyLimits();

    private @Nullable Double minHz;
    private @Nullable Double maxHz;

    @Option(names = "--min-db", paramLabel = "DBFS", description = "The lowest level shown, down to -240.")
    @Nullable
    Double minDb;

    @Option(names = "--max-db", paramLabel = "DBFS", description = "The highest level shown.")
    @Nullable
    Double maxDb;

    @Option(names = "--linear", description = "Use a linear frequency axis.")
    boolean linear;

    /** Reads the options. With {@code bandIsAxis}, {@code --band} is another spelling of the frequency axis. */
    void check(boolean bandIsAxis) {
        Optional<FrequencyBand> band = bandIsAxis && limits.band != null
                ? limits.limits(FrequencyBand.ALL).filter(each -> !each.equals(FrequencyBand.ALL))
                : Optional.empty();
        minHz = band.map(FrequencyBand::lowHz).orElse(limits.minHz);
        maxHz = band.map(FrequencyBand::highHz).orElse(limits.maxHz);
        WrongUsage.require(minHz == null || (minHz >= 0 && minHz < 1e9), "--min-hz", "give a frequency of 0 or more");
        WrongUsage.require(
                maxHz == null || (maxHz > (minHz == null ? 0 : minHz) && maxHz < 1e9),
                "--max-hz",
                "give a frequency above the lowest");
        WrongUsage.require(
                minDb == null || (minDb >= -240 && minDb < 0), "--min-db", "give a level from -240 to below 0");
        WrongUsage.require(
                maxDb == null
                        || (maxDb > (minDb == null ? SpectrogramImage.LOWEST_DBFS : minDb)
                                && maxDb <= SpectrogramImage.HIGHEST_DBFS),
                "--max-db",
                "give a level above the lowest, and at most 40");
    }

    /** Drops a lowest frequency that the recording does not reach, and says so. */
    void limitTo(Recording recording, ProgressListener listener) {
        if (minHz != null && 2 * minHz >= recording.sampleRateHz()) {
            listener.notice("--min-hz has no effect, since the sound ends at "
                    + Digits.plain(recording.sampleRateHz() / 2) + " Hz");
            minHz = null;
        }
    }

    Axis hertz(Axis byDefault) {
        double top = maxHz == null ? byDefault.max() : Math.min(byDefault.max(), maxHz);
        return Axis.linear(minHz == null ? Math.min(byDefault.min(), top / 10) : minHz, top);
    }

    /** Returns the level axis. If the given end lies beyond the other end's default, that moves to keep the default span. */
    Axis levels(Axis byDefault) {
        double top = maxDb != null
                ? maxDb
                : minDb != null && minDb >= byDefault.max() ? minDb + byDefault.span() : byDefault.max();
        return Axis.linear(
                minDb != null ? minDb : top > byDefault.min() ? byDefault.min() : top - byDefault.span(), top);
    }
}
