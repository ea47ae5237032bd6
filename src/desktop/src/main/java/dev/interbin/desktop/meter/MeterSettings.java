package dev.interbin.desktop.meter;

import dev.interbin.analysis.meter.AverageDisplay;
import dev.interbin.analysis.meter.MeasurementSettings;
import dev.interbin.desktop.settings.SettingFormat;
import dev.interbin.desktop.settings.SettingRegistry;
import dev.interbin.engine.meter.Calibration;
import dev.interbin.engine.meter.FrequencyBand;
import dev.interbin.engine.meter.Weighting;
import dev.interbin.plot.Axis;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.collections.ObservableMap;

/** The Meter's stored settings. */
public final class MeterSettings {
    private static final String FIXED = ",fixed";

    /** The measurement bandwidth, or empty for the default at the sample rate. */
    public final ObjectProperty<Optional<FrequencyBand>> band;

    public final ObjectProperty<Weighting> weighting;

    /** The bands per octave, or {@link AverageDisplay#BINS}. */
    public final ObjectProperty<Integer> perOctave;

    /** The same for the Levels mode, which starts with third octaves. */
    public final ObjectProperty<Integer> levelsPerOctave;

    /** Whether the level has the slow time weighting. */
    public final ObjectProperty<Boolean> slow;

    /** The calibration of each input, by its name and channel. */
    public final ObservableMap<String, Calibration> calibrations;

    public MeterSettings(SettingRegistry registry) {
        band = registry.profileSetting(
                "meter.band",
                Optional.empty(),
                new SettingFormat<>(MeterSettings::formatBand, MeterSettings::parseBand));
        weighting = registry.profileSetting("meter.weighting", Weighting.Z, SettingFormat.of(Weighting.class));
        SettingFormat<Integer> bands = SettingFormat.INTEGER.where(
                count -> count == AverageDisplay.BINS || FrequencyBand.OCTAVE_FRACTIONS.contains(count));
        perOctave = registry.profileSetting("meter.bands", AverageDisplay.BINS, bands);
        levelsPerOctave = registry.profileSetting("levels.bands", 3, bands);
        slow = registry.profileSetting("meter.slow", false, SettingFormat.FLAG);

        calibrations = registry.map(
                "calibration.",
                new SettingFormat<>(
                        value -> value.offsetDb() + " " + value.unit().id(), MeterSettings::parseCalibration));
    }

    FrequencyBand bandAt(double rateHz) {
        return band.get().orElse(MeasurementSettings.defaultBand(rateHz));
    }

    /** Version 1.1 stored its default band as plain edges. Those therefore mean "automatic", unless they are marked. */
    private static String formatBand(Optional<FrequencyBand> chosen) {
        FrequencyBand edges = chosen.orElse(FrequencyBand.AUDIO);
        return edges.lowHz() + " " + edges.highHz() + (chosen.equals(Optional.of(FrequencyBand.AUDIO)) ? FIXED : "");
    }

    private static Optional<FrequencyBand> parseBand(String text) {
        Axis edges = SettingFormat.axis(0, Double.POSITIVE_INFINITY).parse().apply(text.replace(FIXED, ""));
        return Optional.of(new FrequencyBand(edges.min(), edges.max()))
                .filter(read -> text.endsWith(FIXED) || !read.equals(FrequencyBand.AUDIO));
    }

    private static Calibration parseCalibration(String text) {
        String[] parts = text.split("\\s+", 2);
        return new Calibration(
                SettingFormat.of(Calibration.Unit.class).parse().apply(parts[parts.length - 1]),
                Double.parseDouble(parts[0]));
    }
}
