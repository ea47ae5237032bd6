package dev.interbin.engine.compare;

import dev.interbin.engine.dsp.SincResampler;
import dev.interbin.engine.meter.UnmeasurableSignalException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Measures a frequency response. It finds the delay and any drift between the clocks, and takes them out. A sweep is then
 * deconvolved, and noise or music is averaged, in bounded memory.
 */
public final class ResponseAnalyser {
    /** A longer reference is averaged, even if it is a sweep. */
    public static final int MAX_SWEEP_SAMPLES = 3 << 20;

    /** An averaged impulse response begins this share of its length before its peak. */
    private static final int LEAD_DIVISOR = 16;

    private ResponseAnalyser() {}

    /**
     * Returns the response. Where the sounds are unrelated, its points have no gain.
     *
     * @throws UnmeasurableSignalException if they are too short, or samples are missing
     */
    public static FrequencyResponse analyse(SoundPair pair) {
        TimeMap nominal = DelaySearch.atNominalSpeed(pair);
        ClockDrift.Result drift = ClockDrift.of(pair, nominal);
        TimeMap map = drift.jumps() ? nominal : drift.map();
        double topHz =
                Math.min(pair.rateHz(), pair.referenceRateHz()) / 2 * (map.step() == 1 ? 1 : SincResampler.PASSBAND);
        OptionalDouble driftPpm = drift.isMeasured()
                ? OptionalDouble.of(1e6 * (map.step() / pair.nominalStep() - 1))
                : OptionalDouble.empty();
        double delay = -map.offset() / map.step();
        long first = map.overlapStart();
        long shared = map.overlapEnd(pair) - first;
        double[] reference =
                map.read(pair.reference(), first, shared > MAX_SWEEP_SAMPLES ? 0 : (int) Math.max(0, shared));
        Optional<SweepTiming> timing = SweepTiming.of(reference, pair.rateHz());
        if (timing.isPresent()) {
            if (drift.jumps()) {
                throw new UnmeasurableSignalException("samples are missing from the recorded sweep; record it again");
            }
            SweepDeconvolution sweep = new SweepDeconvolution(pair, first, reference, timing.get(), topHz);
            TransferFunction transfer = sweep.transferFunction();
            double seconds = (delay + transfer.removeDelay()) / pair.rateHz();
            return new FrequencyResponse(
                    transfer,
                    List.of(sweep.harmonicGainDb(2), sweep.harmonicGainDb(3)),
                    sweep.impulseResponse(),
                    sweep.lead(),
                    seconds,
                    driftPpm,
                    sweep.isCutShort());
        }
        TransferFunction transfer = WelchTransfer.of(pair, map, topHz);
        double[] circular = transfer.impulseResponse();
        int lead = circular.length / LEAD_DIVISOR;
        double[] impulse = new double[circular.length];
        Arrays.setAll(impulse, n -> circular[Math.floorMod(n - lead, circular.length)]);
        return new FrequencyResponse(
                transfer, List.of(), impulse, lead, (delay + transfer.removeDelay()) / pair.rateHz(), driftPpm, false);
    }
}
