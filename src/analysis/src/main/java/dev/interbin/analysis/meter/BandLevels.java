package dev.interbin.analysis.meter;

import static dev.interbin.language.Text.tr;

import dev.interbin.engine.Units;
import dev.interbin.engine.meter.AverageSpectrum;
import dev.interbin.engine.meter.FrequencyBand;
import dev.interbin.engine.meter.Weighting;
import java.util.ArrayList;
import java.util.List;

/**
 * The levels of fractional-octave bands.
 *
 * @param bands in rising order
 * @param levelsDbfs each band's weighted level, or NaN if the frames were too short to resolve the band
 * @param mostIsOutside whether most of the weighted power, DC aside, lies outside the bands
 */
public record BandLevels(List<FrequencyBand> bands, List<Double> levelsDbfs, boolean mostIsOutside) {
    /** The leakage from DC extends at most this many bins, under any window. */
    private static final int DC_BINS = 5;

    /** A band that is cut off at half the sample rate is pointed out if white noise would read this much too low in it. */
    private static final double NOTABLE_LOSS_DB = 0.5;

    public static BandLevels of(AverageSpectrum spectrum, FrequencyBand within, int perOctave, Weighting weighting) {
        List<FrequencyBand> bands = within.octaves(perOctave, spectrum.sampleRateHz());
        return new BandLevels(
                bands,
                bands.stream()
                        .map(band -> spectrum.resolves(band) ? spectrum.levelDbfs(band, weighting) : Double.NaN)
                        .toList(),
                !bands.isEmpty()
                        && mostIsOutside(
                                spectrum,
                                bands.get(0).lowHz(),
                                bands.get(bands.size() - 1).highHz(),
                                weighting));
    }

    private static boolean mostIsOutside(AverageSpectrum spectrum, double lowHz, double highHz, Weighting weighting) {
        FrequencyBand all = new FrequencyBand(Math.min(lowHz, spectrum.frequencyHz(DC_BINS)), Double.POSITIVE_INFINITY);
        return spectrum.levelDbfs(all, weighting)
                > spectrum.levelDbfs(new FrequencyBand(lowHz, highHz), weighting) + Units.powerToDecibels(2);
    }

    private static double missingDb(FrequencyBand band, double rateHz) {
        return Units.powerToDecibels(band.widthHz() / (rateHz / 2 - band.lowHz()));
    }

    /** Returns the notices for the user about these bands, one sentence each. */
    public List<String> notices(double rateHz) {
        List<String> notices = new ArrayList<>();
        int unknown = levelsDbfs.lastIndexOf(Double.NaN);
        if (unknown >= 0) {
            notices.add(tr(
                    "the bands up to {0} Hz are too narrow for so short a sound or frame, and have no level",
                    Math.round(10 * bands.get(unknown).centreHz()) / 10.0));
        }
        if (!bands.isEmpty() && missingDb(bands.get(bands.size() - 1), rateHz) > NOTABLE_LOSS_DB) {
            notices.add("the highest band reaches beyond half the sample rate, where the sound has nothing");
        }
        if (mostIsOutside) {
            notices.add("most of the sound lies below or above these bands");
        }
        return notices;
    }
}
