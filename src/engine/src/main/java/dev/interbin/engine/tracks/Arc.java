package dev.interbin.engine.tracks;

import dev.interbin.engine.Units;

/**
 * Interpolates a partial between two of its points. The amplitude is linear, and the phase is the smoothest cubic that
 * matches both points' phases and frequencies (McAulay and Quatieri, 1986).
 */
public final class Arc {
    /** The phase is computed exactly again after this many samples, so that rounding errors do not accumulate. */
    private static final int RESYNC_SAMPLES = 256;

    private final TrackPoint from;
    private final double amplitudePerSecond;
    private final double slipRad;
    private final double quadratic;
    private final double cubic;

    /** Joins a point to a later one. */
    public Arc(TrackPoint from, TrackPoint to) {
        double seconds = to.timeSeconds() - from.timeSeconds();
        double turns = (from.frequencyHz() + to.frequencyHz()) / 2 * seconds;
        this.from = from;
        this.amplitudePerSecond = (to.amplitude() - from.amplitude()) / seconds;
        this.slipRad = Units.wrapPhase(to.phaseRad() - from.phaseRad() - 2 * Math.PI * turns);
        this.quadratic = (Math.PI * (to.frequencyHz() - from.frequencyHz()) + 3 * slipRad / seconds) / seconds;
        this.cubic = -2 * slipRad / seconds / seconds / seconds;
    }

    /** Returns the phase advance between the points minus that of their mean frequency, wrapped to ±π. */
    public double slipRad() {
        return slipRad;
    }

    /** Returns the amplitude at a time. */
    private double amplitude(double timeSeconds) {
        return from.amplitude() + amplitudePerSecond * (timeSeconds - from.timeSeconds());
    }

    /** Returns the phase at a time, unwrapped from the first point's. */
    private double phaseRad(double timeSeconds) {
        double t = timeSeconds - from.timeSeconds();
        return from.phaseRad() + t * (2 * Math.PI * from.frequencyHz() + t * (quadratic + t * cubic));
    }

    /** Adds its samples, beginning at {@code timeSeconds}, to {@code into[offset..offset + count)}. */
    public void addTo(double timeSeconds, double rateHz, double[] into, int offset, int count) {
        double[] cos = new double[count];
        phasors(timeSeconds, rateHz, cos, new double[count], 0, count);
        double amplitude = amplitude(timeSeconds);
        double amplitudeStep = amplitudePerSecond / rateHz;
        for (int n = 0; n < count; n++) {
            into[offset + n] += (amplitude + amplitudeStep * n) * cos[n];
        }
    }

    /**
     * Writes the cosine and sine of its phase. A cubic's third difference is constant, so each sample takes three
     * complex multiplications.
     */
    void phasors(double timeSeconds, double rateHz, double[] cos, double[] sin, int offset, int count) {
        double third = cubic / rateHz / rateHz / rateHz;
        double twistRe = Math.cos(6 * third);
        double twistIm = Math.sin(6 * third);
        for (int first = 0; first < count; first += RESYNC_SAMPLES) {
            double seconds = timeSeconds + first / rateHz;
            double second = (quadratic + 3 * (seconds - from.timeSeconds()) * cubic) / rateHz / rateHz;
            double step = 2 * Math.PI * frequencyHz(seconds) / rateHz + second + third;
            double re = Math.cos(phaseRad(seconds));
            double im = Math.sin(phaseRad(seconds));
            double stepRe = Math.cos(step);
            double stepIm = Math.sin(step);
            double bendRe = Math.cos(2 * second + 6 * third);
            double bendIm = Math.sin(2 * second + 6 * third);
            for (int n = offset + first; n < offset + Math.min(count, first + RESYNC_SAMPLES); n++) {
                cos[n] = re;
                sin[n] = im;
                double next = re * stepRe - im * stepIm;
                im = re * stepIm + im * stepRe;
                re = next;
                next = stepRe * bendRe - stepIm * bendIm;
                stepIm = stepRe * bendIm + stepIm * bendRe;
                stepRe = next;
                next = bendRe * twistRe - bendIm * twistIm;
                bendIm = bendRe * twistIm + bendIm * twistRe;
                bendRe = next;
            }
        }
    }

    /** Returns the frequency at a time. */
    public double frequencyHz(double timeSeconds) {
        double t = timeSeconds - from.timeSeconds();
        return from.frequencyHz() + t * (2 * quadratic + 3 * t * cubic) / (2 * Math.PI);
    }

    /** Returns the inferred point at a time. */
    TrackPoint at(double timeSeconds) {
        return new TrackPoint(
                from.track(),
                timeSeconds,
                frequencyHz(timeSeconds),
                amplitude(timeSeconds),
                Units.wrapPhase(phaseRad(timeSeconds)),
                true);
    }
}
