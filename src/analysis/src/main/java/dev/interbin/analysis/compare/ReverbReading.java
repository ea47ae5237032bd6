package dev.interbin.analysis.compare;

import dev.interbin.analysis.ChannelSignal;
import dev.interbin.analysis.CorrectedRecording;
import dev.interbin.analysis.Driver;
import dev.interbin.analysis.Microphone;
import dev.interbin.analysis.Selection;
import dev.interbin.analysis.Span;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.Problem;
import dev.interbin.audio.Recording;
import dev.interbin.audio.SampleArray;
import dev.interbin.engine.compare.ResponsePoint;
import dev.interbin.engine.compare.Reverberation;
import dev.interbin.engine.compare.ReverberationBand;
import dev.interbin.engine.compare.RoomModes;
import dev.interbin.engine.meter.FrequencyBand;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A room's reverberation, with its impulse response.
 *
 * @param reverberation the figures
 * @param impulseResponse the sound that they come from; for a clap, from just before its onset
 * @param onsetSeconds when the direct sound arrives in that
 * @param notices what the user should know, one sentence each
 */
public record ReverbReading(
        Reverberation reverberation, SampleArray impulseResponse, double onsetSeconds, List<String> notices) {
    private static final double LEAD_SECONDS = 0.02;
    private static final FrequencyBand OCTAVES = new FrequencyBand(63, 16_000);
    private static final FrequencyBand THIRDS = new FrequencyBand(50, 20_000);

    /** Analyses one channel in octaves or thirds. With a reference, that must be the sweep that was recorded. */
    public static ReverbReading of(Driver driver, int perOctave, Optional<Microphone> microphone) throws IOException {
        if (driver.selection().reference().isEmpty()) {
            boolean isClipped = Clipping.isIn(driver.stage(0, 0.1));
            return ofImpulse(
                    driver.stage(0.1, 1).with(CorrectedRecording.of(driver.selection(), microphone)),
                    perOctave,
                    isClipped,
                    List.of());
        }
        ResponseReading response = ResponseReading.of(driver.stage(0, 0.7), microphone);
        if (!response.response().isFromSweep()) {
            throw new Problem(
                    driver.recording().name(),
                    "the reference is not a sweep, and an average of noise or music is too short for a room’s decay; for an impulse response or a clap, use no reference");
        }
        if (response.requireRelated(driver.recording().name()).response().isCutShort()) {
            throw new Problem(
                    driver.recording().name(),
                    "the recording ends with the sweep or before it, so the last frequencies lack their decay; record for longer");
        }
        // A doubt about the phase does not concern the decay.
        List<String> notices = response.notices().stream()
                .filter(notice -> !notice.equals(ResponseReading.DRIFT_UNKNOWN))
                .toList();
        ReverbReading reading = ofImpulse(
                driver.stage(0.7, 1).with(new Selection(response.impulseResponse(), ChannelChoice.MIX, Span.WHOLE)),
                perOctave,
                false,
                notices);
        // A band that the sweep did not excite holds only the division's own ringing.
        List<ResponsePoint> points = response.points(0);
        List<ReverberationBand> excited = reading.reverberation.bands().stream()
                .filter(band -> points.stream()
                        .filter(point -> band.band().contains(point.frequencyHz(), 0))
                        .noneMatch(point -> Double.isNaN(point.coherence())))
                .toList();
        return new ReverbReading(
                new Reverberation(reading.reverberation.onsetSeconds(), reading.reverberation.endSeconds(), excited),
                reading.impulseResponse,
                reading.onsetSeconds,
                reading.notices);
    }

    private static ReverbReading ofImpulse(Driver driver, int perOctave, boolean isClipped, List<String> earlier)
            throws IOException {
        double rateHz = driver.recording().sampleRateHz();
        ChannelSignal signal = driver.signal(3);
        return signal.use(() -> {
            Reverberation all =
                    Reverberation.of(signal, rateHz, (perOctave == 1 ? OCTAVES : THIRDS).octaves(perOctave, rateHz));
            Reverberation found = isClipped
                    ? new Reverberation(
                            all.onsetSeconds(),
                            all.endSeconds(),
                            all.bands().stream().map(ReverberationBand::clipped).toList())
                    : all;
            long first = Math.round(Math.max(0, found.onsetSeconds() - LEAD_SECONDS) * rateHz);
            SampleArray impulse = new SampleArray("Impulse response", rateHz, signal.readPadded(first, (int)
                    (Math.round(found.endSeconds() * rateHz) - first)));
            Stream<String> own = found.bands().stream()
                    .flatMap(band -> band.flags().stream())
                    .distinct()
                    .sorted()
                    .map(ReverbReading::explain);
            return new ReverbReading(
                    found,
                    impulse,
                    found.onsetSeconds() - first / rateHz,
                    Stream.concat(earlier.stream(), own).toList());
        });
    }

    private static String explain(ReverberationBand.Flag flag) {
        return switch (flag) {
            case TOO_LITTLE_DECAY ->
                "some figures are left out because the decay meets the noise or the recording’s end too soon: T30 needs 45 dB, T20 35 dB, and the others 20 dB";
            case TOO_SHORT_FOR_BAND ->
                "some figures are left out because the decay is as short as the band filter’s own ringing";
            case CURVED -> "in some bands the decay is not a straight line, so T20 and T30 differ";
            case EMPTY_BAND -> "some bands are left out because the sound has next to nothing in them";
            case CLIPPED ->
                "the sound is clipped, so EDT, C50 and C80 are left out, and T20 and T30 may be too long; lower the input’s gain";
        };
    }

    /** Returns the bass of the impulse response, in which a room's modes can be listed one by one. */
    public Recording lowModes() {
        return new SampleArray(
                "Room modes",
                RoomModes.RATE_HZ,
                RoomModes.bassOf(impulseResponse.samples(), impulseResponse.sampleRateHz()));
    }
}
