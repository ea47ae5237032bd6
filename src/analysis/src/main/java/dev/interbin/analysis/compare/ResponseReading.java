package dev.interbin.analysis.compare;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.Driver;
import dev.interbin.analysis.LiveAnalysis;
import dev.interbin.analysis.Microphone;
import dev.interbin.analysis.Span;
import dev.interbin.audio.Problem;
import dev.interbin.audio.Recording;
import dev.interbin.audio.SampleArray;
import dev.interbin.engine.compare.FrequencyResponse;
import dev.interbin.engine.compare.ResponseAnalyser;
import dev.interbin.engine.compare.ResponsePoint;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A frequency response with what qualifies it.
 *
 * @param response the response
 * @param delaySeconds how much later the sound lies than the reference, in the recordings' own times; NaN if they are unrelated
 * @param notices what the user should know, one sentence each
 */
public record ResponseReading(FrequencyResponse response, double delaySeconds, List<String> notices) {
    static final String DRIFT_UNKNOWN =
            "drift between two clocks could not be measured with this sweep; if the player and the recorder were separate devices, the phase and the delay may be off";

    private static final double PASSES = 1.5;

    private static final double MAX_MEDIAN_SD_DB = 1;
    private static final double STRONG_HARMONIC_DB = -20;
    private static final int MIN_POINTS_FOR_DELAY = FrequencyResponse.POINTS_PER_OCTAVE;

    /** A response in fewer of the excited bands than this is chance. */
    private static final double MIN_COHERENT_SHARE = 0.02;

    /** Measures one channel. */
    public static ResponseReading of(Driver chosen, Optional<Microphone> microphone) throws IOException {
        Driver driver = PairReader.byChannel(chosen).get(0);
        List<String> notices = new ArrayList<>();
        if (Clipping.isIn(driver.stage(0, 0.05))) {
            notices.add(
                    "the sound is clipped, which lowers the gain and adds harmonics; lower the level or the input’s gain");
        }
        PairReader pair = new PairReader(driver.stage(0.05, 1), microphone, PASSES);
        FrequencyResponse response = pair.use(ResponseAnalyser::analyse);
        List<ResponsePoint> excited = response.points(0).stream()
                .filter(point -> !Double.isNaN(point.coherence()))
                .toList();
        double[] deviations = excited.stream()
                .mapToDouble(ResponsePoint::gainSdDb)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        boolean isRelated = deviations.length > MIN_COHERENT_SHARE * excited.size();
        if (!isRelated) {
            notices.add(
                    excited.isEmpty()
                            ? "the reference is silent, so there is no response"
                            : "the sound does not follow the reference, so there is no response; check the connection, the channel and the level");
        } else if (2 * deviations.length < excited.size() || deviations[deviations.length / 2] > MAX_MEDIAN_SD_DB) {
            notices.add(
                    "there is too little signal above the noise at most frequencies; raise the level, or measure for longer");
        }
        if (isRelated) {
            notices.addAll(caveats(
                    response,
                    excited,
                    driver.selection().reference().orElseThrow().other().isPresent()));
        }
        if (isRelated && response.driftPpm() != 0) {
            notices.add(tr(
                    "the two clocks drift apart by {0} ppm, which has been corrected",
                    String.format(Locale.ROOT, "%.1f", response.driftPpm())));
        }
        return new ResponseReading(
                response,
                isRelated ? response.delaySeconds() + pair.soundSeconds - pair.referenceSeconds : Double.NaN,
                List.copyOf(notices));
    }

    /** Returns the notices that qualify a response. A reference from another recording may have had another clock. */
    private static List<String> caveats(FrequencyResponse response, List<ResponsePoint> excited, boolean hasOwnClock) {
        List<String> notices = new ArrayList<>();
        if (excited.size() < MIN_POINTS_FOR_DELAY) {
            notices.add(
                    "the reference has only a few frequencies, so the delay is one of many that fit; the phase holds only together with it");
        }
        if (response.isCutShort()) {
            notices.add(
                    "the recording ends with the sweep or before it, so the last frequencies lack their decay; record for longer");
        }
        if (response.isFromSweep() && hasOwnClock && !response.isDriftMeasured()) {
            notices.add(DRIFT_UNKNOWN);
        }
        if (4
                        * excited.stream()
                                .filter(point -> point.secondHarmonicDb() > STRONG_HARMONIC_DB
                                        || point.thirdHarmonicDb() > STRONG_HARMONIC_DB)
                                .count()
                > excited.size()) {
            notices.add("the harmonics exceed 10% at many frequencies, so something is overloaded; lower the level");
        }
        return notices;
    }

    /** Returns the analysis of the last seconds of live sound. It finds the delay anew each time. */
    public static LiveAnalysis<ResponseReading> live(Driver driver, Optional<Microphone> microphone, double seconds) {
        return () -> {
            double end = driver.recording().endSeconds();
            double start = Math.max(driver.selection().span().fromSeconds(), end - seconds);
            return end - start < 1
                    ? Optional.empty()
                    : Optional.of(of(driver.with(driver.selection().withSpan(new Span(start, end))), microphone));
        };
    }

    /** Returns the points with a smoothing of 1/{@code perOctave} octave, or with none for 0. Unrelated sounds have no gains. */
    public List<ResponsePoint> points(int perOctave) {
        return response.points(perOctave == 0 ? 0 : 1.0 / perOctave).stream()
                .map(point -> Double.isNaN(delaySeconds)
                        ? new ResponsePoint(
                                point.frequencyHz(),
                                Double.NaN,
                                Double.NaN,
                                Double.NaN,
                                Double.NaN,
                                point.coherence(),
                                Double.NaN,
                                Double.NaN)
                        : point)
                .toList();
    }

    /** Returns this reading, or throws if the sounds are unrelated. {@code subject} names the sound in that message. */
    public ResponseReading requireRelated(String subject) throws Problem {
        if (Double.isNaN(delaySeconds)) {
            throw new Problem(
                    subject,
                    "the sound does not follow the reference, so there is no response; check the connection, the channel and the level");
        }
        return this;
    }

    public Recording impulseResponse() {
        return new SampleArray(
                "Impulse response", Math.rint(1e6 * response.sampleRateHz()) / 1e6, response.impulseResponse());
    }
}
