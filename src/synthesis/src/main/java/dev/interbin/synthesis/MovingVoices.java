package dev.interbin.synthesis;

import java.util.ArrayList;
import java.util.List;

/** The sound of a tone list in which some voices decay or glide, starting at time 0. */
final class MovingVoices extends ComputedRecording {
    private final Generator noise;
    private final List<Tone> tones = new ArrayList<>();

    /** {@code fundamentals} gives each fundamental's decay and glide. Harmonics decay equally, and glide in proportion. */
    MovingVoices(List<Voice> voices, List<Tone> fundamentals, double rateHz, long length) {
        super("Generator", rateHz, length);
        noise = new Generator(
                voices.stream().filter(voice -> voice.shape().isNoise()).toList(), rateHz, length);
        for (int i = 0; i < voices.size(); i++) {
            Voice voice = voices.get(i);
            Tone fundamental = fundamentals.get(i);
            voice.withPhaseRad(fundamental.point().phaseRad())
                    .partials(rateHz)
                    .forEach(partial -> tones.add(new Tone(
                            partial,
                            fundamental.decayDbPerSecond(),
                            fundamental.glideHzPerSecond() * partial.frequencyHz() / voice.frequencyHz())));
        }
    }

    @Override
    void render(long first, int count, double[][] into) {
        noise.render(first, count, into);
        for (Tone tone : tones) {
            Oscillator.add(tone, first / sampleRateHz(), sampleRateHz(), into[0], count);
        }
    }
}
