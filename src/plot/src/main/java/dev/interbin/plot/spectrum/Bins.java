package dev.interbin.plot.spectrum;

import dev.interbin.analysis.Trace;
import dev.interbin.engine.Spectrum;
import dev.interbin.engine.Units;
import dev.interbin.plot.PlotOption;
import dev.interbin.plot.PlotStyle;
import org.jspecify.annotations.Nullable;

/** One spectrum's raw bins, with the trace, smooth curve and unwrapped phases precomputed for plotting. */
final class Bins {
    /** For longer frames, an extra zero-padded FFT just to draw the smooth curve takes too long. */
    private static final int MAX_PADDED_LENGTH = 1 << 20;

    final Spectrum spectrum;
    final Trace trace;

    private final @Nullable Spectrum smooth;
    final boolean atStart;
    private final double[] unwrapped;

    /** Computed only for a close-up, and on the drawing thread. */
    private @Nullable Bins startReferred;

    Bins(Spectrum spectrum, double[] samples, PlotStyle style) {
        this(
                spectrum,
                Trace.of(spectrum),
                spectrum.padding() > 1
                        ? spectrum
                        : samples.length > MAX_PADDED_LENGTH
                                ? null
                                : Spectrum.of(samples, spectrum.sampleRateHz(), spectrum.window(), 2),
                style.has(PlotOption.PHASE_AT_START),
                style.has(PlotOption.UNWRAPPED));
    }

    private Bins(Spectrum spectrum, Trace trace, @Nullable Spectrum smooth, boolean atStart, boolean unwraps) {
        this.spectrum = spectrum;
        this.trace = trace;
        this.smooth = smooth;
        this.atStart = atStart;
        this.unwrapped = new double[unwraps ? spectrum.size() : 0];
        // A jump of π is ambiguous. With phases referred to the frame's start it is downward across a tone, so bias it.
        double bias = atStart ? Math.PI / 2 : 0;
        for (int k = 0; k < unwrapped.length; k++) {
            unwrapped[k] = k == 0
                    ? wrapped(0)
                    : unwrapped[k - 1] + Units.wrapPhase(wrapped(k) - unwrapped[k - 1] + bias) - bias;
        }
    }

    Bins referredToStart() {
        if (startReferred == null) {
            startReferred = new Bins(spectrum, trace, smooth, true, unwrapped.length > 0);
        }
        return startReferred;
    }

    /** Returns the continuous spectrum's amplitude. */
    double curve(double frequencyHz) {
        return smooth == null
                ? trace.interpolate(frequencyHz)
                : smooth.interpolate(frequencyHz).amplitude();
    }

    /** Returns a bin's phase as it is plotted. */
    double phase(int bin) {
        return unwrapped.length > 0 ? unwrapped[bin] : wrapped(bin);
    }

    private double wrapped(int bin) {
        return refer(spectrum.phaseRad(bin), spectrum.frequencyHz(bin));
    }

    /** Returns a peak's phase as it is plotted. If phases are unwrapped, it is placed within π of the nearest bin's. */
    double phase(double phaseRad, double frequencyHz) {
        double referred = refer(phaseRad, frequencyHz);
        if (unwrapped.length == 0) {
            return referred;
        }
        double near = unwrapped[(int) Math.min(unwrapped.length - 1, Math.round(frequencyHz / trace.stepHz()))];
        return near + Units.wrapPhase(referred - near);
    }

    double refer(double phaseRad, double frequencyHz) {
        return atStart ? Units.wrapPhase(phaseRad - frequencyHz * radiansPerHz()) : phaseRad;
    }

    /** Returns the phase advance from the frame's start to its centre, in radians per hertz. */
    double radiansPerHz() {
        int centre = spectrum.frameLength() / 2;
        return 2 * Math.PI * centre / spectrum.sampleRateHz();
    }
}
