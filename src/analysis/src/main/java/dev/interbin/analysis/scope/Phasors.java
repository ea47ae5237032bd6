package dev.interbin.analysis.scope;

import dev.interbin.engine.Peak;
import dev.interbin.engine.Units;
import dev.interbin.engine.music.Harmonics;
import dev.interbin.engine.music.Interval;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Peaks as rotating phasors: z(t) = Σ A·exp(i(2πf·t + φ)), with t = 0 at the frame's centre. Re z is the waveform. */
public final class Phasors {
    /** A tone counts as strong above this fraction of the strongest tone's amplitude: −24 dB. */
    private static final double MIN_RELATIVE_AMPLITUDE = 0.063;

    /** Half a semitone, which allows for a stiff string. */
    private static final double OVERTONE_TOLERANCE = 0.03;

    private final List<Peak> strongestFirst;

    public Phasors(List<Peak> peaks) {
        this.strongestFirst = peaks.stream()
                .filter(peak -> peak.frequencyHz() > 0)
                .sorted(Comparator.comparingDouble(Peak::amplitude).reversed())
                .toList();
    }

    public List<Peak> strongestFirst() {
        return strongestFirst;
    }

    /** Returns the upper bound on |z|, which is the sum of the amplitudes. */
    public double maxRadius() {
        return strongestFirst.stream().mapToDouble(Peak::amplitude).sum();
    }

    /**
     * Returns the time step h at which a polyline stays within {@code tolerance} × {@link #maxRadius} of the curve. The
     * error of a straight segment is at most |z″|·h²/8.
     */
    public double stepSeconds(double tolerance) {
        double maxAcceleration = strongestFirst.stream()
                .mapToDouble(peak -> peak.amplitude() * Math.pow(2 * Math.PI * peak.frequencyHz(), 2))
                .sum();
        return Math.sqrt(8 * tolerance * maxRadius() / maxAcceleration);
    }

    /** Returns z at evenly spaced times, as pairs of real and imaginary parts. */
    public double[] trace(double fromSeconds, double stepSeconds, int count) {
        double[] points = new double[2 * count];
        for (Peak peak : strongestFirst) {
            double angle = peak.phaseRad() + 2 * Math.PI * peak.frequencyHz() * fromSeconds;
            double re = peak.amplitude() * Math.cos(angle);
            double im = peak.amplitude() * Math.sin(angle);
            double cos = Math.cos(2 * Math.PI * peak.frequencyHz() * stepSeconds);
            double sin = Math.sin(2 * Math.PI * peak.frequencyHz() * stepSeconds);
            for (int i = 0; i < points.length; i += 2) {
                points[i] += re;
                points[i + 1] += im;
                double next = re * cos - im * sin;
                im = re * sin + im * cos;
                re = next;
            }
        }
        return points;
    }

    private List<Peak> strong() {
        return strongestFirst.stream()
                .filter(peak -> peak.amplitude()
                        > MIN_RELATIVE_AMPLITUDE * strongestFirst.get(0).amplitude())
                .toList();
    }

    /**
     * Returns the one or two notes to tune by: the lowest strong tone, and the lowest that is not one of its overtones.
     * If there are only two strong tones, both count as notes, even an octave apart.
     */
    public List<Peak> notes() {
        List<Peak> rising = strong().stream()
                .sorted(Comparator.comparingDouble(Peak::frequencyHz))
                .toList();
        if (rising.size() <= 2) {
            return rising;
        }
        Peak lowest = rising.get(0);
        return Stream.concat(
                        Stream.of(lowest),
                        rising.stream()
                                .skip(1)
                                .filter(peak -> !isOvertone(peak.frequencyHz() / lowest.frequencyHz()))
                                .limit(1))
                .toList();
    }

    private static boolean isOvertone(double ratio) {
        return ratio > 1.5 && Math.abs(ratio / Math.rint(ratio) - 1) < OVERTONE_TOLERANCE;
    }

    /** Returns the interval between the notes, if there are two. */
    public Optional<Interval> interval() {
        return Optional.of(notes())
                .filter(notes -> notes.size() == 2)
                .map(notes -> Interval.between(
                        notes.get(0).frequencyHz(), notes.get(1).frequencyHz()));
    }

    /**
     * Returns the trigger time that keeps a periodic waveform still: the fundamental's rising zero crossing nearest to
     * the frame's centre. A weak or missing fundamental takes the phase difference of two adjacent harmonics. Without a
     * harmonic series, the strongest tone is used.
     */
    public double triggerSeconds() {
        List<Peak> strong = strong();
        Map<Integer, Peak> series = new TreeMap<>();
        Harmonics.of(strong)
                .ifPresent(found ->
                        strong.forEach(peak -> found.numberOf(peak).ifPresent(number -> series.put(number, peak))));
        for (Map.Entry<Integer, Peak> member : series.entrySet()) {
            Peak low = member.getValue();
            Peak high = series.get(member.getKey() + 1);
            if (member.getKey() == 1) {
                return risingZeroCrossing(low.frequencyHz(), low.phaseRad());
            }
            if (high != null) {
                return risingZeroCrossing(high.frequencyHz() - low.frequencyHz(), high.phaseRad() - low.phaseRad());
            }
        }
        return strong.isEmpty()
                ? 0
                : risingZeroCrossing(strong.get(0).frequencyHz(), strong.get(0).phaseRad());
    }

    private static double risingZeroCrossing(double hz, double phaseRad) {
        return -Units.wrapPhase(phaseRad + Math.PI / 2) / (2 * Math.PI * hz);
    }
}
