package dev.interbin.engine.compare;

import dev.interbin.engine.dsp.SincResampler;
import dev.interbin.engine.meter.Signal;

/**
 * Says where each sample of a sound lies in its reference: sample n lies at offset + step·n.
 *
 * @param offset the position of sample 0, in the reference's samples
 * @param step the distance from one sample to the next
 */
public record TimeMap(double offset, double step) {
    /** Returns the map with a step that takes a sample to a position. */
    static TimeMap through(double sample, double position, double step) {
        return new TimeMap(position - step * sample, step);
    }

    double position(double sample) {
        return offset + step * sample;
    }

    /** Returns the map for a sound that lies so many of its samples later. */
    TimeMap later(double samples) {
        return new TimeMap(offset - step * samples, step);
    }

    /** Returns the map with a whole offset, if that moves it by less than so many samples. With a step of 1 it then needs no interpolation. */
    TimeMap roundedWithin(double samples) {
        return Math.abs(offset - Math.rint(offset)) < samples ? new TimeMap(Math.rint(offset), step) : this;
    }

    /** Returns the first sample of the sound that the reference covers. */
    long overlapStart() {
        return (long) Math.max(0, Math.ceil(-offset / step));
    }

    /** Returns the position after the last sample that both have. */
    long overlapEnd(SoundPair pair) {
        return (long) Math.min(
                (double) pair.sound().length(), Math.floor((pair.reference().length() - 1 - offset) / step) + 1);
    }

    /** Returns the reference's values at some of the sound's samples, by band-limited interpolation. Outside the reference they are 0. */
    public double[] read(Signal reference, long first, int count) {
        SincResampler resampler = SincResampler.forStep(step);
        double position = position((double) first);
        long from = (long) Math.floor(position) - resampler.reach();
        return resampler.resample(
                reference.readPadded(from, (int) (step * count) + 2 * resampler.reach() + 3),
                position - from,
                step,
                count);
    }
}
