package dev.interbin.engine.meter;

import dev.interbin.engine.dsp.Phasor;
import dev.interbin.engine.dsp.Windows;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * The part of a sound in which the test tone is at its full level, found from the tone's envelope. Its ends are exact
 * to a fraction of a cycle, or to 1/32768 of the sound.
 *
 * @param from its first sample
 * @param to the sample after its last
 * @param lowestHz the approximate frequency of the lowest test tone
 */
record SteadyToneSegment(long from, long to, double lowestHz) {
    private static final double SEARCH_SECONDS = 5;
    private static final int LONGEST_SEARCH = 1 << 19;
    private static final int MAX_POINTS = 1 << 15;

    /**
     * The envelope's window has at least this many samples, times the power ratio of the rest of the sound to the tone.
     */
    private static final double SAMPLES_AGAINST_NOISE = 200;

    /** The level counts as full within this factor of power. */
    private static final double TOLERANCE = 2;

    /** A gap is bridged if the tone lasts this many times as long on each side. */
    private static final int GAP_PENALTY = 20;

    /** A segment is taken for the test signal if it lasts this long. */
    private static final double MIN_SECONDS = 0.5;

    /**
     * A shorter segment must hold this share of the sound's energy. Its rise and fall may hold the following share,
     * which is well under the quarter that an exponential decay has there.
     */
    private static final double MIN_SHARE = 0.25;

    private static final double MAX_ON_SLOPES = 0.12;

    /**
     * Returns up to two segments to try; each is the whole sound if no part is better. The first is that of the most
     * likely test tone. A DC offset that switches with the tone can outweigh it, so the second is found after tilting
     * the spectrum by +6 dB per octave, which makes such steps white.
     */
    static Stream<SteadyToneSegment> find(Signal signal, double rateHz, ToneCriteria criteria) {
        long pieces =
                (long) Math.ceil(signal.length() / Math.max(1024, Math.min(LONGEST_SEARCH, SEARCH_SECONDS * rateHz)));
        int length = (int) (signal.length() / pieces);
        // Untapered, so that a short tone at the very start counts like any other.
        Periodogram periodogram =
                new Periodogram(Windows.rectangular(length), Periodogram.paddedLength(length), rateHz);
        PowerSpectralDensity mean = piece(signal, periodogram, 0);
        for (long i = 1; i < pieces; i++) {
            mean = mean.mixed(piece(signal, periodogram, i), 1.0 / (i + 1));
        }
        PowerSpectralDensity spectrum = mean;
        return Stream.of(spectrum, spectrum.tilted())
                .flatMap(each -> criteria.findIn(each, rateHz / length).stream())
                .map(tones -> of(signal, rateHz, spectrum, tones));
    }

    private static PowerSpectralDensity piece(Signal signal, Periodogram periodogram, long index) {
        int length = periodogram.taper().length;
        double[] samples = signal.read(index * length, length);
        double mean = Arrays.stream(samples).filter(Double::isFinite).average().orElse(0);
        return periodogram.of(
                Arrays.stream(samples)
                        .map(x -> Double.isFinite(x) ? x - mean : 0)
                        .toArray(),
                0,
                0);
    }

    private static SteadyToneSegment of(Signal signal, double rateHz, PowerSpectralDensity spectrum, TestTones tones) {
        double hz = tones.mainHz();
        double lowestHz = tones.frequenciesHz().get(0);
        double lowestLoudHz = tones.louderHz().stream().reduce(hz, Math::min);
        double total = spectrum.power(new FrequencyBand(lowestLoudHz / 2, rateHz), Weighting.Z);
        double near = spectrum.power(FrequencyBand.around(hz, hz / 4), Weighting.Z);
        double least = SAMPLES_AGAINST_NOISE * (total - near) / near;
        if (tones.frequenciesHz().size() > 1) {
            least = Math.max(least, 3 * rateHz / (tones.frequenciesHz().get(1) - lowestHz));
        }
        // Two or more whole periods under a Hann window shut out DC, the harmonics and the tone's own mirror image.
        int window = (int) Math.round(Math.max(2, Math.ceil(Math.max(8, least) * hz / rateHz)) * rateHz / hz);
        SteadyToneSegment whole = new SteadyToneSegment(0, signal.length(), lowestHz);
        if (window > signal.length() / 2 || window > LONGEST_SEARCH) {
            return whole;
        }
        long hop = Math.max(Math.max(1, window / 8), signal.length() / MAX_POINTS);
        double[] envelope = envelope(signal, hz / rateHz, window, hop);
        double full = fullPower(envelope);
        int[] run = longestRun(envelope, full);
        SteadyToneSegment found = new SteadyToneSegment(
                run[0] == 0 ? 0 : run[0] * hop + window / 2,
                run[1] == envelope.length - 1 ? signal.length() : run[1] * hop + window / 2,
                lowestHz);
        double samples = (double) (found.to - found.from);
        double slopes = Arrays.stream(envelope)
                .filter(power -> power <= full / TOLERANCE)
                .sum();
        boolean burst = full * samples >= MIN_SHARE * total * (double) signal.length()
                && slopes < MAX_ON_SLOPES * Arrays.stream(envelope).sum();
        return samples >= BlockAnalyser.MIN_LENGTH && (samples >= MIN_SECONDS * rateHz || burst) ? found : whole;
    }

    /** Returns the tone's power in windows that lie a hop apart; 0 where samples are missing. */
    private static double[] envelope(Signal signal, double cyclesPerSample, int window, long hop) {
        double[] weights = Windows.hann(window);
        double[] kernel = new double[2 * window];
        for (int n = 0; n < window; n++) {
            Phasor.put(4 * weights[n] / window, 2 * Math.PI * cyclesPerSample * n, kernel, 2 * n);
        }
        double[] powers = new double[(int) ((signal.length() - window) / hop + 1)];
        for (int i = 0; i < powers.length; i++) {
            double[] samples = signal.read(i * hop, window);
            double mean = 0;
            for (int n = 0; n < window; n++) {
                mean += 2 * weights[n] * samples[n] / window;
            }
            double re = 0;
            double im = 0;
            for (int n = 0; n < window; n++) {
                re += kernel[2 * n] * (samples[n] - mean);
                im += kernel[2 * n + 1] * (samples[n] - mean);
            }
            powers[i] = Double.isFinite(mean) ? re * re + im * im : 0;
        }
        return powers;
    }

    /**
     * Returns the energy-weighted median of the envelope. That is the tone's power, however long the silence around it.
     */
    private static double fullPower(double[] envelope) {
        double[] sorted = Arrays.stream(envelope).sorted().toArray();
        double rest = Arrays.stream(sorted).sum() / 2;
        int i = sorted.length - 1;
        while (i > 0 && rest > sorted[i]) {
            rest -= sorted[i--];
        }
        return sorted[i];
    }

    /** Returns the first and the last point of the stretch that scores best: Kadane's maximum subarray. */
    private static int[] longestRun(double[] envelope, double full) {
        int[] best = {0, 0};
        long bestScore = 0;
        long score = 0;
        int start = 0;
        for (int i = 0; i < envelope.length; i++) {
            if (score <= 0) {
                score = 0;
                start = i;
            }
            score += envelope[i] > full / TOLERANCE && envelope[i] < full * TOLERANCE ? 1 : -GAP_PENALTY;
            if (score > bestScore) {
                bestScore = score;
                best = new int[] {start, i};
            }
        }
        return best;
    }
}
