package dev.interbin.engine.compare;

import dev.interbin.engine.dsp.Fft;
import dev.interbin.engine.dsp.Ffts;
import dev.interbin.engine.meter.FrequencyBand;
import dev.interbin.engine.meter.Signal;
import dev.interbin.engine.meter.UnmeasurableSignalException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A room's reverberation, from an impulse response or a clap.
 *
 * @param onsetSeconds when the direct sound arrives
 * @param endSeconds the end of what was analysed
 * @param bands the figures of each band
 */
public record Reverberation(double onsetSeconds, double endSeconds, List<ReverberationBand> bands) {
    private static final double MAX_SECONDS = 30;
    private static final int MAX_SAMPLES = 1 << 21;
    private static final int BLOCK_SAMPLES = 1 << 16;

    /** This much before the peak is examined. It also holds the band filters' ringing before the onset. */
    private static final double LEAD_SECONDS = 0.3;

    /** An impulse reaches its peak within this time of coming within 20 dB of it. */
    private static final double MAX_RISE_SECONDS = 0.2;

    /** A sound whose frequencies arrive this slowly one after another is a sweep, even if it is loudest at its start. */
    private static final double MIN_SWEEP_SECONDS_PER_NEPER = 0.05;

    /** A later sound ends the analysis if it lies 15 dB above the lowest level before it. */
    private static final double NEXT_SOUND_RISE = 30;

    private static final double SMOOTHING_SECONDS = 0.05;

    /** Above its lowest modes a room's spectrum is like that of noise, whose flatness is 0.56. That of notes and voices is far lower. */
    private static final double MIN_FLATNESS = 0.4;

    private static final FrequencyBand DIFFUSE = new FrequencyBand(315, 10_000);

    /**
     * Analyses the decay after the strongest peak of a sound, up to the next loud sound and for at most 30 s.
     *
     * @param bands the bands, such as {@code FrequencyBand.octaves} gives. Those that reach beyond Nyquist are left out
     * @throws UnmeasurableSignalException if the sound does not begin as an impulse does
     */
    public static Reverberation of(Signal sound, double rateHz, List<FrequencyBand> bands) {
        long peakAt = peakOf(sound);
        int lead = (int) Math.min(MAX_SAMPLES / 4.0, LEAD_SECONDS * rateHz);
        long first = peakAt - lead;
        double[] samples = sound.readPadded(first, (int)
                Math.min(sound.length() - first, (long) Math.min(MAX_SAMPLES, MAX_SECONDS * rateHz)));
        double threshold = 0.1 * Math.abs(samples[lead]);
        int onset = IntStream.rangeClosed(0, lead)
                .filter(n -> Math.abs(samples[n]) >= threshold)
                .findFirst()
                .orElseThrow();
        int end = endOf(samples, lead, (int) Math.max(1, SMOOTHING_SECONDS * rateHz));
        if (threshold == 0
                || lead - onset > MAX_RISE_SECONDS * rateHz
                || end - onset < SMOOTHING_SECONDS * rateHz + 16
                || SweepTiming.of(samples, rateHz)
                        .filter(sweep -> sweep.secondsPerNeper().orElse(0) > MIN_SWEEP_SECONDS_PER_NEPER)
                        .isPresent()) {
            throw new UnmeasurableSignalException(
                    "this is not an impulse response or a clap, since it does not begin suddenly and die away; a recorded sweep needs the sweep as its reference");
        }
        Fft fft = Ffts.holding((double) end + lead);
        double[] spectrum = fft.spectrumOf(Arrays.copyOf(samples, end));
        if (flatness(spectrum, rateHz) < MIN_FLATNESS) {
            throw new UnmeasurableSignalException(
                    "this is not an impulse response or a clap, since it consists of tones, as music and speech do");
        }
        List<ReverberationBand> figures = bands.stream()
                .filter(band -> band.highHz() < rateHz / 2)
                .map(band -> BandDecay.of(band, fft, spectrum, onset, end, rateHz))
                .toList();
        // A syllable is followed by the next before it has died away in more than a band or two.
        boolean isInterrupted = IntStream.range(end, samples.length).anyMatch(n -> samples[n] != 0);
        if (isInterrupted
                && 3
                                * figures.stream()
                                        .filter(band -> band.curve().rangeDb() >= BandDecay.MIN_RANGE_DB)
                                        .count()
                        < figures.size()) {
            throw new UnmeasurableSignalException(
                    "another sound follows before this one has died away; choose a range with one clap and its decay");
        }
        return new Reverberation((first + onset) / rateHz, (first + end) / rateHz, figures);
    }

    /** Returns the spectral flatness within third octaves, weighted by their amplitudes. It is NaN if there are none. */
    private static double flatness(double[] spectrum, double rateHz) {
        double sum = 0;
        double weights = 0;
        for (FrequencyBand band : DIFFUSE.octaves(3, Math.max(rateHz, 4 * DIFFUSE.highHz()))) {
            double[] powers = BandDecay.binPowers(spectrum, band, rateHz);
            double mean = Arrays.stream(powers).average().orElse(0);
            if (mean > 0) {
                double weight = Math.sqrt(mean * powers.length);
                sum += weight
                        * Math.exp(
                                Arrays.stream(powers).map(Math::log).average().orElseThrow())
                        / mean;
                weights += weight;
            }
        }
        return sum / weights;
    }

    private static long peakOf(Signal sound) {
        long at = 0;
        double most = 0;
        for (long first = 0; first < sound.length(); first += BLOCK_SAMPLES) {
            double[] block = sound.read(first, (int) Math.min(BLOCK_SAMPLES, sound.length() - first));
            for (int n = 0; n < block.length; n++) {
                if (Math.abs(block[n]) > most) {
                    most = Math.abs(block[n]);
                    at = first + n;
                }
            }
        }
        return at;
    }

    /** Returns where the next loud sound begins, or else where the sound ends, without any digital silence that pads it. */
    private static int endOf(double[] samples, int peak, int block) {
        int end = samples.length;
        while (end > peak && samples[end - 1] == 0) {
            end--;
        }
        double lowest = Double.POSITIVE_INFINITY;
        for (int from = peak; from + block <= end; from += block) {
            double energy = Arrays.stream(samples, from, from + block)
                    .map(sample -> sample * sample)
                    .sum();
            if (energy > NEXT_SOUND_RISE * lowest) {
                return from - block;
            }
            lowest = Math.min(lowest, energy);
        }
        return end;
    }
}
