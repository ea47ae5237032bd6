package dev.interbin.engine.pitch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interbin.engine.dsp.DecimatorCascade;
import dev.interbin.engine.music.Pitch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OnsetDetectorTest {
    private static final int RATE = 44_100;

    /** The noise rises by 14 dB for 20 ms around frame 50, and the flux peaks up to 30 ms later. */
    @ParameterizedTest
    @ValueSource(ints = {50, 52, 53})
    void hammerNoiseCountsEvenIfTheFluxPeaksLater(int onset) {
        Random random = new Random(1);
        double[] samples = new double[RATE];
        Arrays.setAll(samples, n -> (Math.abs(n - RATE / 2) < RATE / 100 ? 0.005 : 0.001) * random.nextGaussian());
        DecimatorCascade cascade = new DecimatorCascade(RATE);
        HannSpectrum spectrum = new HannSpectrum(cascade, OnsetSpectrum.WINDOW_SECONDS, OnsetSpectrum.TOP_HZ);
        cascade.add(samples, 0, samples.length);
        List<OnsetSpectrum> spectra = new ArrayList<>();
        for (int frame = 0; frame < 80; frame++) {
            spectrum.transformAt(frame * Pitch.HOP_SECONDS);
            spectra.add(new OnsetSpectrum(spectrum));
        }
        Cues<AttackCue> cues = new OnsetDetector(spectra).cues(onset, onset * Pitch.HOP_SECONDS, 110);
        assertThat(20 * cues.get(AttackCue.NOISE_RISE)).isGreaterThan(9);
    }
}
