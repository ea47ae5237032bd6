package dev.interbin.runs;

import dev.interbin.audio.Monitor;
import dev.interbin.audio.Recording;
import dev.interbin.engine.Analyser;
import java.io.IOException;

/** The mean power, and the largest amplitude, of each bin over many spectra of one size. */
public final class PowerSum {
    private double[] powers = {};
    private float[] largest = {};
    private double stepHz;
    private double weight;

    /** Returns the sum over a job's frames. */
    public static PowerSum over(Recording recording, Job job, Monitor monitor) throws IOException {
        PowerSum total = new PowerSum();
        Job spectra = new Job(job.settings().withMethods(), job.channel(), job.span());
        new FrameRun(recording, spectra, 1, monitor)
                .run(
                        () -> new FrameSink<PowerSum>() {
                            private final Analyser analyser = new Analyser(spectra.settings());

                            @Override
                            public void accept(Place place, double[] samples, int offset) {
                                total.add(
                                        Trace.of(analyser.analyse(samples, offset, recording.sampleRateHz())
                                                .windowed()),
                                        1);
                            }

                            @Override
                            public PowerSum take() {
                                return total;
                            }
                        },
                        sum -> {});
        return total;
    }

    /** Adds a spectrum, after weighting what came before by {@code memory}. One of another size starts anew. */
    public void add(Trace spectrum, double memory) {
        if (spectrum.size() != powers.length || spectrum.stepHz() != stepHz) {
            powers = new double[spectrum.size()];
            largest = new float[powers.length];
            stepHz = spectrum.stepHz();
            weight = 0;
        }
        weight = memory * weight + 1;
        for (int k = 0; k < powers.length; k++) {
            double amplitude = spectrum.amplitude(k);
            powers[k] = memory * powers[k] + amplitude * amplitude;
            largest[k] = Math.max(largest[k], (float) amplitude);
        }
    }

    public boolean isEmpty() {
        return weight == 0;
    }

    public Trace average() {
        float[] amplitudes = new float[powers.length];
        for (int k = 0; k < amplitudes.length; k++) {
            amplitudes[k] = (float) Math.sqrt(powers[k] / weight);
        }
        return new Trace(amplitudes, stepHz);
    }

    public Trace hold() {
        return new Trace(largest.clone(), stepHz);
    }
}
