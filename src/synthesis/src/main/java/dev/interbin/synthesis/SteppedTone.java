package dev.interbin.synthesis;

import dev.interbin.engine.Units;
import dev.interbin.engine.meter.FrequencyBand;
import java.util.List;
import java.util.stream.IntStream;

/** A series of test tones of one length. Each fades in and out, so that no step clicks. */
public final class SteppedTone extends ComputedRecording {
    public static final double STEP_SECONDS = 1.2;

    private static final double FADE_SECONDS = 0.02;
    private static final double LEVEL_STEP_DB = 5;
    private static final int LEVEL_STEPS = 13;

    private final List<Voice> steps;
    private final long stepSamples;

    private SteppedTone(List<Voice> steps, double rateHz) {
        super("Stepped tone", rateHz, steps.size() * Math.round(STEP_SECONDS * rateHz));
        this.steps = steps;
        this.stepSamples = Math.round(STEP_SECONDS * rateHz);
    }

    /** Returns the third octaves from 20 Hz to 20 kHz, as far as the sample rate allows. */
    public static SteppedTone ofFrequencies(double levelDbfs, double rateHz) {
        return new SteppedTone(
                FrequencyBand.AUDIO.octaves(3, 0.92 * rateHz).stream()
                        .map(band -> Voice.sine(band.nominalHz(), levelDbfs))
                        .toList(),
                rateHz);
    }

    /** Returns one frequency, rising by 60 dB to a level. */
    public static SteppedTone ofLevels(double frequencyHz, double topDbfs, double rateHz) {
        return new SteppedTone(
                IntStream.range(0, LEVEL_STEPS)
                        .mapToObj(step -> Voice.sine(frequencyHz, topDbfs - LEVEL_STEP_DB * (LEVEL_STEPS - 1 - step)))
                        .toList(),
                rateHz);
    }

    @Override
    void render(long first, int count, double[][] into) {
        for (int n = 0; n < count; n++) {
            Voice step = steps.get((int) ((first + n) / stepSamples));
            double seconds = (first + n) % stepSamples / sampleRateHz();
            double fade = Math.sin(Math.PI / 2 * Math.min(1, Math.min(seconds, STEP_SECONDS - seconds) / FADE_SECONDS));
            into[0][n] = fade
                    * fade
                    * Units.toAmplitude(step.levelDbfs())
                    * Math.sin(2 * Math.PI * step.frequencyHz() * seconds);
        }
    }
}
