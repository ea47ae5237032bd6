package dev.interbin.runs.meter;

import static dev.interbin.language.Text.tr;

import dev.interbin.engine.meter.AverageSpectrum;
import dev.interbin.engine.meter.FrequencyBand;
import dev.interbin.engine.meter.Weighting;
import java.util.ArrayList;
import java.util.List;

/**
 * The levels of fractional-octave bands.
 *
 * @param bands in rising order
 * @param levelsDbfs each one's weighted level, or NaN if the frames were too short to tell it from its neighbours
 */
public record BandLevels(List<FrequencyBand> bands, List<Double> levelsDbfs) {
    public static BandLevels of(AverageSpectrum spectrum, FrequencyBand within, int perOctave, Weighting weighting) {
        List<FrequencyBand> bands = within.octaves(perOctave, spectrum.sampleRateHz());
        return new BandLevels(
                bands,
                bands.stream()
                        .map(band -> spectrum.resolves(band) ? spectrum.levelDbfs(band, weighting) : Double.NaN)
                        .toList());
    }

    /** Returns what the user should know about them, one sentence each. */
    public List<String> notices(double rateHz) {
        List<String> notices = new ArrayList<>();
        int unknown = levelsDbfs.lastIndexOf(Double.NaN);
        if (unknown >= 0) {
            notices.add(tr(
                    "the bands up to {0} Hz are too narrow for so short a sound or frame, and have no level",
                    Math.round(10 * bands.get(unknown).centreHz()) / 10.0));
        }
        if (!bands.isEmpty() && 2 * bands.get(bands.size() - 1).highHz() > rateHz) {
            notices.add("the highest band reaches beyond half the sample rate, where the sound has nothing");
        }
        return notices;
    }
}
