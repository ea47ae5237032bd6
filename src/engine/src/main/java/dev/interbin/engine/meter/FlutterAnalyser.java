package dev.interbin.engine.meter;

import dev.interbin.engine.Units;
import dev.interbin.engine.dsp.Biquad;
import dev.interbin.engine.dsp.Fft;
import dev.interbin.engine.dsp.Ffts;
import dev.interbin.engine.dsp.Vectors;
import dev.interbin.engine.dsp.Windows;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** Demodulates a tone with a complex band-pass filter, and computes the {@link Flutter} of its instantaneous frequency. */
public final class FlutterAnalyser {
    private static final double MAX_MODULATION_HZ = 200;

    /** The band reaches this share of the way to DC or Nyquist, and its slopes as far again. */
    private static final double BAND_SHARE = 0.45;

    /** The narrowest usable band: it must pass the AES6 weighting's peak at 4 Hz and some faster flutter. */
    private static final double MIN_MODULATION_HZ = 20;

    /** The instantaneous frequency is sampled at this multiple of the band's edge. */
    private static final double OVERSAMPLING = 8;

    /** A Kaiser window for a stop band at −80 dB, whose length is this many periods of the slope's width. */
    private static final double KAISER_BETA = 7.9;

    private static final double FILTER_PERIODS = 5;
    private static final int MAX_TAPS = 1 << 16;
    private static final int OUTPUTS_PER_READ = 256;

    /** The weighting filter's first output is left out for this long. */
    private static final double SETTLING_SECONDS = 2;

    private static final double TWO_SIGMA = 95;

    /** A test tone's amplitude varies by less than this share, and its frequency by less than the next. */
    private static final double MAX_AMPLITUDE_SPREAD = 0.15;

    private static final double MAX_DEVIATION = 0.04;
    private static final double SPECTRUM_SECONDS = 10;

    private FlutterAnalyser() {}

    /**
     * Measures a tone. Returns nothing if it is too short, has missing samples, or is too unsteady in level or frequency
     * to be a test tone.
     *
     * @param carrierHz its approximate frequency, or empty to find the likeliest test tone
     */
    public static Optional<Flutter> measure(Signal sound, double rateHz, OptionalDouble carrierHz) {
        long margin = Math.max(0, sound.length() - (long) (Flutter.MAX_SECONDS * rateHz)) / 2;
        Signal middle = new IntactRun(margin, sound.length() - margin).of(sound);
        if (middle.length() < Math.max(BlockAnalyser.MIN_LENGTH, Flutter.MIN_SECONDS * rateHz)) {
            return Optional.empty();
        }
        if (carrierHz.isEmpty() && ToneSteps.classify(middle, rateHz) == ToneSteps.Kind.OTHER) {
            return Optional.empty();
        }
        return carrierHz.isPresent()
                ? ofCarrier(middle, rateHz, carrierHz.getAsDouble())
                : SteadyToneSegment.find(middle, rateHz, new ToneCriteria(FrequencyBand.AUDIO, carrierHz))
                        .findFirst()
                        .flatMap(tone ->
                                ofCarrier(new IntactRun(tone.from(), tone.to()).of(middle), rateHz, tone.lowestHz()));
    }

    private static Optional<Flutter> ofCarrier(Signal sound, double rateHz, double carrierHz) {
        double bandHz = Math.min(MAX_MODULATION_HZ, BAND_SHARE * Math.min(carrierHz, rateHz - 2 * carrierHz));
        if (!(bandHz >= MIN_MODULATION_HZ)
                || FILTER_PERIODS * rateHz / bandHz > MAX_TAPS
                || sound.length() < Flutter.MIN_SECONDS * rateHz) {
            return Optional.empty();
        }
        int hop = (int) Math.max(1, rateHz / (OVERSAMPLING * bandHz));
        double outputHz = rateHz / hop;
        double[][] analytic = bandPass(sound, carrierHz / rateHz, bandHz / rateHz, hop);
        double[] re = analytic[0];
        double[] im = analytic[1];
        SummaryStatistics amplitude = new SummaryStatistics();
        double[] hz = new double[re.length - 1];
        for (int i = 0; i < hz.length; i++) {
            amplitude.addValue(Math.sqrt(re[i] * re[i] + im[i] * im[i]));
            double turn = Math.atan2(im[i + 1] * re[i] - re[i + 1] * im[i], re[i + 1] * re[i] + im[i + 1] * im[i]);
            hz[i] = carrierHz + Units.wrapPhase(turn - 2 * Math.PI * carrierHz / outputHz) * outputHz / (2 * Math.PI);
        }
        if (!(amplitude.getStandardDeviation() < MAX_AMPLITUDE_SPREAD * amplitude.getMean())) {
            return Optional.empty();
        }
        double meanHz = Arrays.stream(hz).average().orElseThrow();
        double[] deviation = Arrays.stream(hz).map(each -> each / meanHz - 1).toArray();
        double unweighted = twoSigma(deviation, 0);
        if (!(unweighted < MAX_DEVIATION && unweighted * meanHz < bandHz)) {
            return Optional.empty();
        }
        Fft fft = Ffts.holding(2 * SPECTRUM_SECONDS * outputHz);
        double stepHz = outputHz / fft.length();
        return Optional.of(new Flutter(
                new Line(meanHz, Units.toDecibels(amplitude.getQuadraticMean())),
                100 * twoSigma(weighted(deviation, outputHz), (int) (SETTLING_SECONDS * outputHz)),
                100 * unweighted,
                stepHz,
                spectrum(deviation, fft, (int) (SPECTRUM_SECONDS * outputHz), (int) (bandHz / stepHz))));
    }

    /** Returns the real and the imaginary part of the band's analytic signal, at every {@code hop}th sample. Frequencies are in cycles per sample. */
    private static double[][] bandPass(Signal sound, double carrier, double band, int hop) {
        int half = (int) Math.ceil(FILTER_PERIODS / band / 2);
        double[] cosines = new double[2 * half + 1];
        double[] sines = new double[cosines.length];
        double cutoff = 1.5 * band;
        for (int n = -half; n <= half; n++) {
            double tap = 2
                    * Windows.kaiser(KAISER_BETA, 0.5 + n / (2.0 * half))
                    * (n == 0 ? 2 * cutoff : Math.sin(2 * Math.PI * cutoff * n) / (Math.PI * n));
            cosines[half + n] = tap * Math.cos(2 * Math.PI * carrier * n);
            sines[half + n] = -tap * Math.sin(2 * Math.PI * carrier * n);
        }
        double[][] output = new double[2][(int) ((sound.length() - cosines.length) / hop + 1)];
        double[] piece = new double[cosines.length];
        for (int first = 0; first < output[0].length; first += OUTPUTS_PER_READ) {
            int count = Math.min(OUTPUTS_PER_READ, output[0].length - first);
            double[] samples = sound.read((long) first * hop, (count - 1) * hop + cosines.length);
            for (int i = 0; i < count; i++) {
                System.arraycopy(samples, i * hop, piece, 0, piece.length);
                output[0][first + i] = Vectors.unrolledDot(piece, cosines);
                output[1][first + i] = Vectors.unrolledDot(piece, sines);
            }
        }
        return output;
    }

    /** The AES6 weighting, as two filter sections fitted to the standard's table. They follow it within 0.2 dB up to 20 Hz. */
    private static double[] weighted(double[] deviation, double rateHz) {
        Biquad highPass = new Biquad(1, 0, 0, 0.659, 0.4457, rateHz);
        Biquad bandPass = new Biquad(0.0157, 1, 0, 0.3371, 3.808, rateHz);
        double omega = 2 * Math.PI * 4 / rateHz;
        double gain = 1 / Math.sqrt(highPass.powerGain(omega) * bandPass.powerGain(omega));
        double[] output = new double[deviation.length];
        for (int i = 0; i < output.length; i++) {
            output[i] = gain * bandPass.next(highPass.next(deviation[i]));
        }
        return output;
    }

    private static double twoSigma(double[] values, int from) {
        return new Percentile()
                .evaluate(
                        Arrays.stream(values, from, values.length)
                                .map(Math::abs)
                                .toArray(),
                        TWO_SIGMA);
    }

    /** Returns Welch's average as the amplitudes of sinusoids, in percent. */
    private static List<Double> spectrum(double[] deviation, Fft fft, int frameLength, int bins) {
        double[] window = Windows.unitSumHann(Math.min(frameLength, deviation.length));
        int frames = 2 * (deviation.length - window.length) / window.length + 1;
        double[] powers = new double[bins];
        for (int frame = 0; frame < frames; frame++) {
            int from = frame * window.length / 2;
            double[] pairs =
                    fft.spectrumOf(Vectors.times(Arrays.copyOfRange(deviation, from, from + window.length), window));
            Arrays.setAll(powers, bin -> powers[bin] + Vectors.squaredMagnitude(pairs, bin) / frames);
        }
        return Arrays.stream(powers).mapToObj(power -> 200 * Math.sqrt(power)).toList();
    }
}
