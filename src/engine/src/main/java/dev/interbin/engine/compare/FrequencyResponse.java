package dev.interbin.engine.compare;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The measured response of whatever turned a reference into a sound. Immutable. */
public final class FrequencyResponse {
    /** {@link #points} gives this many in each octave. */
    public static final int POINTS_PER_OCTAVE = 48;

    private static final double LOWEST_HZ = 10;

    /** A weaker harmonic is rounding error. */
    private static final double MIN_HARMONIC_DB = -130;

    /** The harmonics are set against the fundamental's mean over this many octaves, as they are smoothed themselves. */
    private static final double HARMONIC_SMOOTHING_OCTAVES = 1.0 / 6;

    private final TransferFunction transfer;
    private final List<DoubleUnaryOperator> harmonicGainsDb;
    private final double[] impulseResponse;
    private final int lead;
    private final double delaySeconds;
    private final OptionalDouble driftPpm;
    private final boolean isCutShort;

    /** {@code harmonicGainsDb} has the second and the third harmonic for a sweep, and is otherwise empty. */
    FrequencyResponse(
            TransferFunction transfer,
            List<DoubleUnaryOperator> harmonicGainsDb,
            double[] impulseResponse,
            int lead,
            double delaySeconds,
            OptionalDouble driftPpm,
            boolean isCutShort) {
        this.transfer = transfer;
        this.harmonicGainsDb = harmonicGainsDb;
        this.impulseResponse = impulseResponse;
        this.lead = lead;
        this.delaySeconds = delaySeconds;
        this.driftPpm = driftPpm;
        this.isCutShort = isCutShort;
    }

    /** Tells whether the reference was a sweep, which was deconvolved. Otherwise the spectra were averaged. */
    public boolean isFromSweep() {
        return !harmonicGainsDb.isEmpty();
    }

    /** Returns how much later the sound lies than the reference, by the impulse response's highest peak. */
    public double delaySeconds() {
        return delaySeconds;
    }

    /** Returns how much faster the sound ran than the reference; 0 if no drift was found. The drift has been taken out. */
    public double driftPpm() {
        return driftPpm.orElse(0);
    }

    /** Tells whether a drift would have been found. In a sweep with nothing before and after it, drift looks like phase. */
    public boolean isDriftMeasured() {
        return driftPpm.isPresent();
    }

    /** Tells whether the recording of a sweep ends too early to hold the decay of the last frequencies. */
    public boolean isCutShort() {
        return isCutShort;
    }

    /** Returns the sound's sample rate, which is also the impulse response's. */
    public double sampleRateHz() {
        return 2 * transfer.nyquistHz();
    }

    /** Returns the impulse response with its true gain. Its peak lies near {@link #impulseLeadSeconds}. */
    public double[] impulseResponse() {
        return impulseResponse.clone();
    }

    /** Returns by how much the impulse response begins before its peak. */
    public double impulseLeadSeconds() {
        return lead / sampleRateHz();
    }

    /**
     * Returns the response from 10 Hz up to Nyquist, at frequencies that include 1 kHz. At a rate below 20 kHz it begins lower.
     *
     * @param smoothingOctaves the width over which the power is averaged, such as 1/3; or 0 for none
     */
    public List<ResponsePoint> points(double smoothingOctaves) {
        double lowestHz = Math.min(
                transfer.nyquistHz() / 4,
                Math.max(transfer.resolutionHz(), Math.min(LOWEST_HZ, transfer.nyquistHz() / 1000)));
        return IntStream.iterate(
                        (int) Math.ceil(POINTS_PER_OCTAVE * Math.log(lowestHz / 1000) / Math.log(2)), step -> step + 1)
                .mapToDouble(step -> 1000 * Math.pow(2, (double) step / POINTS_PER_OCTAVE))
                .takeWhile(hz -> hz < transfer.nyquistHz())
                .mapToObj(hz -> withHarmonics(transfer.at(hz, smoothingOctaves)))
                .toList();
    }

    private ResponsePoint withHarmonics(ResponsePoint point) {
        if (!isFromSweep() || Double.isNaN(point.gainDb())) {
            return point;
        }
        double hz = point.frequencyHz();
        double fundamentalDb = transfer.at(hz, HARMONIC_SMOOTHING_OCTAVES).gainDb();
        return new ResponsePoint(
                hz,
                point.gainDb(),
                point.gainSdDb(),
                point.phaseRad(),
                point.groupDelaySeconds(),
                point.coherence(),
                aboveRounding(harmonicGainsDb.get(0).applyAsDouble(hz) - fundamentalDb),
                aboveRounding(harmonicGainsDb.get(1).applyAsDouble(hz) - fundamentalDb));
    }

    private static double aboveRounding(double harmonicDb) {
        return harmonicDb > MIN_HARMONIC_DB ? harmonicDb : Double.NaN;
    }
}
