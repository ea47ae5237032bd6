package dev.interbin.analysis.meter;

import dev.interbin.analysis.Driver;
import dev.interbin.analysis.Span;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.Mixing;
import dev.interbin.audio.Problem;
import dev.interbin.engine.Units;
import dev.interbin.engine.meter.Flutter;
import dev.interbin.engine.meter.Line;
import dev.interbin.engine.meter.Measurement;
import dev.interbin.engine.meter.SoundLevels;
import dev.interbin.engine.meter.TestSignal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * The meter's measurements of one channel.
 *
 * @param settings how it was measured
 * @param channel the channel, or the mix
 * @param rateHz the recording's sample rate
 * @param measurement its distortion and noise, with times in the recording
 * @param levels its weighted levels, over the whole span and at all frequencies
 * @param mixing the effect of mixing the channels
 * @param flutter the wow and flutter of a single tone that is long enough. There may be one if the tone wavers too much for any other figure
 */
public record MeterResult(
        MeasurementSettings settings,
        ChannelChoice channel,
        double rateHz,
        Measurement measurement,
        SoundLevels levels,
        Mixing mixing,
        Optional<Flutter> flutter) {
    /** The frequencies of common test tones: the mains, concert pitch, 997 Hz, test tapes and records, and the preferred numbers. */
    private static final double[] NOMINAL_HZ = DoubleStream.concat(
                    DoubleStream.of(60, 440, 997, 3000),
                    DoubleStream.of(1, 10, 100, 1000)
                            .flatMap(decade -> DoubleStream.of(10, 12.5, 16, 20, 25, 31.5, 40, 50, 63, 80)
                                    .map(hz -> hz * decade)))
            .toArray();

    private static final double NOMINAL_TOLERANCE = 0.03;

    /** The fit's blocks last at most this long. */
    private static final double BLOCK_SECONDS = 1.4;
    /** At most this many channels are measured individually in addition to their mix. */
    public static final int MAX_SEPARATE_CHANNELS = 8;

    /** Returns the time range over which distortion and noise were measured. */
    public Span measured() {
        return new Span(measurement.fromSeconds(), measurement.toSeconds());
    }

    /** Returns the upper edge of the measurement bandwidth, which is at most Nyquist. */
    public double bandTopHz() {
        return Math.min(settings.band().highHz(), rateHz / 2);
    }

    /** Returns a driver for each channel to measure too; none unless this is a mix of channels that differ. */
    List<Driver> channelDrivers(Driver mix) throws Problem {
        return mixing == Mixing.UNCHANGED
                ? List.of()
                : mix.with(mix.selection().withChannel(ChannelChoice.ALL)).byChannel().stream()
                        .limit(MAX_SEPARATE_CHANNELS)
                        .toList();
    }

    /** Returns the test tone, or the lower of two. */
    public Optional<Line> tone() {
        return measurement.tones().stream().findFirst().or(() -> flutter.map(Flutter::carrier));
    }

    /** Returns a single tone's nominal frequency: the one that was asked for, or the nearest common one within 3%. Otherwise it is NaN. */
    public double nominalHz() {
        double hz = tone().filter(line -> measurement.tones().size() < 2)
                .map(Line::frequencyHz)
                .orElse(Double.NaN);
        return Double.isNaN(hz)
                ? hz
                : settings.toneHz()
                        .orElse(Arrays.stream(NOMINAL_HZ)
                                .boxed()
                                .filter(nominal -> Math.abs(hz / nominal - 1) < NOMINAL_TOLERANCE)
                                .min(Comparator.comparingDouble(nominal -> Math.abs(hz - nominal)))
                                .orElse(Double.NaN));
    }

    /** Returns how far the tone lies above {@link #nominalHz}, which for a record or a tape is the speed error. */
    public double offsetPpm() {
        return 1e6 * (tone().map(Line::frequencyHz).orElse(Double.NaN) / nominalHz() - 1);
    }

    /** Returns the approximate standard deviation of the tone's frequency: twice the Cramér-Rao bound in white noise, for each block of the fit. */
    public double frequencyDeviationHz() {
        double seconds = measurement.toSeconds() - measurement.fromSeconds();
        double block = Math.min(seconds, BLOCK_SECONDS);
        double noiseOverTone =
                measurement.noise().isEmpty() || measurement.tones().isEmpty()
                        ? Double.NaN
                        : Units.toAmplitude(measurement.noise().get().dbfs()
                                - measurement.tones().get(0).levelDbfs());
        return noiseOverTone * Math.sqrt(6 / ((bandTopHz() - settings.band().lowHz()) * seconds)) / (Math.PI * block);
    }

    /** Returns a harmonic's level relative to a single tone, or NaN if it does not stand out of the noise. */
    public double harmonicDb(int number) {
        return measurement.products().stream()
                .filter(line -> measurement.signal() == TestSignal.SINE
                        && Math.round(line.frequencyHz()
                                        / measurement.tones().get(0).frequencyHz())
                                == number)
                .mapToDouble(
                        line -> line.levelDbfs() - measurement.tones().get(0).levelDbfs())
                .findAny()
                .orElse(Double.NaN);
    }
}
