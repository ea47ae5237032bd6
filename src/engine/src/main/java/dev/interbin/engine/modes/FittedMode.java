package dev.interbin.engine.modes;

/**
 * A mode with its uncertainty.
 *
 * @param mode the estimate
 * @param sigmaSd the standard deviation of σ
 * @param omegaSd that of ω
 * @param snr its energy over the noise power in one sample
 * @param misfit the energy near it that neither the modes nor noise explain, relative to theirs; 0 if there is none
 * @param isAtNoiseFloor whether the rest of its band holds only the steady noise, and none from the attack or from side bands
 */
public record FittedMode(Mode mode, double sigmaSd, double omegaSd, double snr, double misfit, boolean isAtNoiseFloor) {
    /** Tells whether damped sinusoids and noise explain the bins of its peak. */
    public boolean explainsItsPeak() {
        return misfit == 0;
    }

    /** Tells whether the modes leave nothing but steady noise in the whole band. Only then can overlapping modes be trusted. */
    public boolean leavesOnlySteadyNoise() {
        return explainsItsPeak() && isAtNoiseFloor;
    }
}
