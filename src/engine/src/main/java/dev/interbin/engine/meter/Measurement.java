package dev.interbin.engine.meter;

import dev.interbin.engine.Units;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * The distortion and noise figures of a test signal. Ratios are in dB relative to the tone, which is never weighted,
 * and a figure that cannot be given is empty. With two tones there are only the noise and IMD, and with none only the
 * noise, which is then all of the sound. A tone outside the band has no ratios.
 *
 * @param signal what kind of test signal was found
 * @param tones its tones, in rising order
 * @param products the harmonics or intermodulation products that stand out of the noise, in rising order
 * @param spur the strongest other tone in the band, if one stands out
 * @param noise what is left in the band without DC, the tones and their products, weighted
 * @param thd total harmonic distortion: the harmonics within the band, weighted
 * @param thdNoiseDb THD+N: everything in the band but the tone and DC, weighted
 * @param sfdr spurious-free dynamic range: the tone over the strongest other one in the band, harmonic or not
 * @param imd intermodulation distortion of the second and third order, unweighted and whatever the band
 * @param fromSeconds where the measured stretch begins
 * @param toSeconds where it ends
 * @param caveats the warnings that qualify the figures
 * @param enobBits the effective number of bits, referred to full scale: (SINAD − level − 1.76 dB) / 6.02 dB. As in IEEE
 *     1241 that SINAD is unweighted and reaches from DC to Nyquist, whatever the band. It is at most the word length,
 *     and empty if the samples take too few values to show that
 * @param spurs up to five tones in the band that stand out and are no products, strongest first
 */
public record Measurement(
        TestSignal signal,
        List<Line> tones,
        List<Line> products,
        Optional<Line> spur,
        Optional<Noise> noise,
        Optional<Ratio> thd,
        OptionalDouble thdNoiseDb,
        Optional<Ratio> sfdr,
        Optional<Ratio> imd,
        double fromSeconds,
        double toSeconds,
        Set<Caveat> caveats,
        OptionalDouble enobBits,
        List<Line> spurs) {
    /** Creates a measurement whose list of spurs holds only the strongest. */
    public Measurement(
            TestSignal signal,
            List<Line> tones,
            List<Line> products,
            Optional<Line> spur,
            Optional<Noise> noise,
            Optional<Ratio> thd,
            OptionalDouble thdNoiseDb,
            Optional<Ratio> sfdr,
            Optional<Ratio> imd,
            double fromSeconds,
            double toSeconds,
            Set<Caveat> caveats,
            OptionalDouble enobBits) {
        this(
                signal,
                tones,
                products,
                spur,
                noise,
                thd,
                thdNoiseDb,
                sfdr,
                imd,
                fromSeconds,
                toSeconds,
                caveats,
                enobBits,
                spur.stream().toList());
    }
    /** Creates one whose ENOB follows from its THD+N, which is right if that is unweighted and of all frequencies. */
    public Measurement(
            TestSignal signal,
            List<Line> tones,
            List<Line> products,
            Optional<Line> spur,
            Optional<Noise> noise,
            Optional<Ratio> thd,
            OptionalDouble thdNoiseDb,
            Optional<Ratio> sfdr,
            Optional<Ratio> imd,
            double fromSeconds,
            double toSeconds,
            Set<Caveat> caveats) {
        this(
                signal,
                tones,
                products,
                spur,
                noise,
                thd,
                thdNoiseDb,
                sfdr,
                imd,
                fromSeconds,
                toSeconds,
                caveats,
                thdNoiseDb.stream()
                        .map(db -> effectiveBits(db + tones.get(0).levelDbfs()))
                        .findAny());
    }

    /** Returns the bits of an ideal quantiser whose noise has this level. */
    static double effectiveBits(double noiseDbfs) {
        return (-noiseDbfs - Units.powerToDecibels(1.5)) / Units.toDecibels(2);
    }

    /**
     * The level of noise.
     *
     * @param dbfs relative to a full-scale sine
     * @param deviationDb the standard deviation between captures of this length, if it is white
     */
    public record Noise(double dbfs, double deviationDb) {}

    /** Returns the signal-to-noise ratio, which leaves the harmonics out. */
    public OptionalDouble snrDb() {
        return signal == TestSignal.SINE && noise.isPresent() && !caveats.contains(Caveat.OUTSIDE_BAND)
                ? OptionalDouble.of(tones.get(0).levelDbfs() - noise.get().dbfs())
                : OptionalDouble.empty();
    }

    /** Returns the ratio of signal to noise and distortion, which is THD+N with the other sign. */
    public OptionalDouble sinadDb() {
        return thdNoiseDb.stream().map(db -> -db).findAny();
    }

    /** Returns a copy whose times are later by {@code seconds}, for a sound that is part of a longer one. */
    public Measurement shifted(double seconds) {
        return new Measurement(
                signal,
                tones,
                products,
                spur,
                noise,
                thd,
                thdNoiseDb,
                sfdr,
                imd,
                fromSeconds + seconds,
                toSeconds + seconds,
                caveats,
                enobBits,
                spurs);
    }

    /**
     * Returns a copy with the noise level and duration of the whole sound. If that noise has more than twice the power
     * of the blocks' noise, they missed a burst, and it is flagged as uneven.
     */
    Measurement ofWholeSound(double dbfs, double seconds) {
        Set<Caveat> all = EnumSet.noneOf(Caveat.class);
        all.addAll(caveats);
        all.remove(Caveat.TRIMMED);
        if (noise.filter(ofBlocks -> dbfs > ofBlocks.dbfs + Units.powerToDecibels(2))
                .isPresent()) {
            all.add(Caveat.UNEVEN_NOISE);
        }
        return new Measurement(
                signal,
                tones,
                products,
                spur,
                noise.map(old -> new Noise(dbfs, old.deviationDb)),
                thd,
                thdNoiseDb,
                sfdr,
                imd,
                0,
                seconds,
                Collections.unmodifiableSet(all),
                enobBits,
                spurs);
    }
}
