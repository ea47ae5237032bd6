package dev.interbin.desktop.spectrogram;

import static dev.interbin.language.Text.tr;

import atlantafx.base.theme.Styles;
import dev.interbin.desktop.controls.Bar;
import dev.interbin.desktop.controls.DerivedProperty;
import dev.interbin.desktop.controls.NumberField;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.plot.Axis;
import dev.interbin.plot.PlotOption;
import dev.interbin.plot.PlotStyle;
import dev.interbin.plot.spectrogram.SpectrogramImage;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Slider;
import javafx.scene.control.ToggleButton;

/** The controls for how the spectrogram is drawn. */
final class SpectrogramBar extends Bar {
    private static final double MIN_RANGE_DB = 1;

    private enum Scale {
        LOG,
        LINEAR,
        NOTES
    }

    private final Settings settings;

    SpectrogramBar(Settings settings, Messages messages) {
        super("view-controls");
        this.settings = settings;
        Node mode = Ui.buttonGroup(
                List.of(false, true),
                sharp -> sharp
                        ? Ui.toggle(
                                "Sharp",
                                "Reassigned spectrogram: draw energy at its true time and frequency, between the bins and frames")
                        : Ui.toggle("Bins", "Draw the raw bins of each frame"),
                settings.shows(PlotOption.SHARP));
        Node axis = Ui.buttonGroup(
                List.of(Scale.values()),
                scale -> Ui.named(
                        new ToggleButton(Ui.word(scale)),
                        tr("{0} axis", tr(Ui.word(scale))),
                        switch (scale) {
                            case LOG -> "Every octave takes the same height";
                            case LINEAR -> "Harmonics lie evenly spaced";
                            case NOTES -> "Logarithmic, with a keyboard";
                        }),
                DerivedProperty.field(
                        settings.style,
                        SpectrogramBar::scale,
                        (now, scale) -> now.with(PlotOption.LOG_FREQUENCY, scale != Scale.LINEAR)
                                .with(PlotOption.NOTE_AXIS, scale == Scale.NOTES)));
        NumberField lowest = new NumberField(
                "Lowest level",
                "In dBFS, down to −240",
                54,
                DerivedProperty.field(settings.spectrogramLevels, Axis::min, (now, db) -> Axis.linear(db, now.max())),
                messages::fail);
        NumberField highest = new NumberField(
                "Highest level",
                "In dBFS",
                54,
                DerivedProperty.field(settings.spectrogramLevels, Axis::max, (now, db) -> Axis.linear(now.min(), db)),
                messages::fail);
        Ui.nowAndOnChange(
                () -> {
                    lowest.limit(SpectrogramImage.LOWEST_DBFS, levels().max() - MIN_RANGE_DB);
                    highest.limit(levels().min() + MIN_RANGE_DB, SpectrogramImage.HIGHEST_DBFS);
                },
                settings.spectrogramLevels);
        ToggleButton tracks =
                Ui.named(new ToggleButton("Tracks"), "Show tracks", "Draw the partials’ tracks over the spectrogram");
        tracks.selectedProperty().bindBidirectional(settings.shows(PlotOption.TRACKS));
        getChildren()
                .addAll(
                        mode,
                        Ui.caption("Axis", axis),
                        axis,
                        Ui.caption("Levels", lowest),
                        lowest,
                        slider(),
                        highest,
                        Ui.label("dBFS", "muted"),
                        tracks);
    }

    /** Returns a slider for the lowest level, which is changed more often than the highest. */
    private Slider slider() {
        Slider slider = Ui.named(
                new Slider(SpectrogramImage.LOWEST_DBFS, 0, levels().min()),
                "Floor",
                "The lowest level shown. Move it left to see fainter sound");
        slider.getStyleClass().add(Styles.SMALL);
        slider.setPrefWidth(130);
        slider.setBlockIncrement(5);
        Ui.nowAndOnChange(() -> slider.setValue(levels().min()), settings.spectrogramLevels);
        slider.valueProperty().addListener((property, before, now) -> {
            if (now.doubleValue() != Math.min(0, levels().min())) {
                settings.spectrogramLevels.set(Axis.linear(
                        Math.min(Math.rint(now.doubleValue()), levels().max() - MIN_RANGE_DB), levels().max()));
            }
        });
        return slider;
    }

    private static Scale scale(PlotStyle style) {
        return !style.has(PlotOption.LOG_FREQUENCY)
                ? Scale.LINEAR
                : style.has(PlotOption.NOTE_AXIS) ? Scale.NOTES : Scale.LOG;
    }

    private Axis levels() {
        return settings.spectrogramLevels.get();
    }
}
