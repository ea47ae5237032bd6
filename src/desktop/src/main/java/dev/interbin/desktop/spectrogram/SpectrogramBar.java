package dev.interbin.desktop.spectrogram;

import static dev.interbin.language.Text.tr;

import atlantafx.base.theme.Styles;
import dev.interbin.desktop.controls.Bar;
import dev.interbin.desktop.controls.NumberField;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.plot.Axis;
import dev.interbin.plot.PlotOption;
import dev.interbin.plot.PlotStyle;
import dev.interbin.plot.spectrogram.SpectrogramImage;
import java.util.List;
import javafx.scene.control.Slider;
import javafx.scene.control.ToggleButton;
import org.controlsfx.control.SegmentedButton;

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
        this.settings = settings;
        getStyleClass().add("view-controls");
        SegmentedButton mode = Ui.segments(
                List.of(false, true),
                sharp -> sharp
                        ? Ui.toggle("Sharp", "Draw energy where it is centred, between the bins and frames")
                        : Ui.toggle("Bins", "Draw the raw bins of each frame"),
                settings.style,
                sharp -> settings.style.get().has(PlotOption.SHARP) == sharp,
                sharp -> settings.show(PlotOption.SHARP, sharp));
        SegmentedButton axis = Ui.segments(
                List.of(Scale.values()),
                scale -> Ui.named(
                        new ToggleButton(Ui.word(scale)),
                        tr("{0} axis", tr(Ui.word(scale))),
                        switch (scale) {
                            case LOG -> "Every octave takes the same height";
                            case LINEAR -> "Harmonics lie evenly spaced";
                            case NOTES -> "Logarithmic, with a keyboard";
                        }),
                settings.style,
                scale -> scale == scale(),
                scale -> settings.style.set(settings.style
                        .get()
                        .with(PlotOption.LOG_FREQUENCY, scale != Scale.LINEAR)
                        .with(PlotOption.NOTE_AXIS, scale == Scale.NOTES)));
        NumberField lowest = new NumberField(
                "Lowest level",
                "In dBFS, down to −240",
                54,
                messages::fail,
                db -> setLevels(
                        NumberField.within(
                                db, SpectrogramImage.LOWEST_DBFS, levels().max() - MIN_RANGE_DB, "the lowest level"),
                        levels().max()));
        NumberField highest = new NumberField(
                "Highest level",
                "In dBFS",
                54,
                messages::fail,
                db -> setLevels(
                        levels().min(),
                        NumberField.within(
                                db,
                                levels().min() + MIN_RANGE_DB,
                                SpectrogramImage.HIGHEST_DBFS,
                                "the highest level")));
        Ui.watch(
                () -> {
                    lowest.show(levels().min());
                    highest.show(levels().max());
                },
                settings.levels);
        ToggleButton tracks =
                Ui.named(new ToggleButton("Tracks"), "Show tracks", "Draw the partials’ tracks over the spectrogram");
        Ui.link(
                tracks.selectedProperty(),
                settings.style,
                () -> settings.style.get().has(PlotOption.TRACKS),
                on -> settings.show(PlotOption.TRACKS, on));
        getChildren()
                .addAll(
                        mode,
                        Ui.caption("Axis", axis),
                        axis,
                        Ui.caption("Levels", lowest),
                        lowest,
                        slider(),
                        highest,
                        Ui.label("dBFS   ", "muted"),
                        tracks);
    }

    /** It moves the lowest level, which is the one that is changed most. */
    private Slider slider() {
        Slider slider = Ui.named(
                new Slider(SpectrogramImage.LOWEST_DBFS, 0, levels().min()),
                "Floor",
                "The lowest level: to the left shows fainter sound");
        slider.getStyleClass().add(Styles.SMALL);
        slider.setPrefWidth(130);
        slider.setBlockIncrement(5);
        Ui.watch(() -> slider.setValue(levels().min()), settings.levels);
        slider.valueProperty().addListener((property, before, now) -> {
            if (now.doubleValue() != Math.min(0, levels().min())) {
                setLevels(Math.min(Math.rint(now.doubleValue()), levels().max() - MIN_RANGE_DB), levels().max());
            }
        });
        return slider;
    }

    private Scale scale() {
        PlotStyle style = settings.style.get();
        return !style.has(PlotOption.LOG_FREQUENCY)
                ? Scale.LINEAR
                : style.has(PlotOption.NOTE_AXIS) ? Scale.NOTES : Scale.LOG;
    }

    private Axis levels() {
        return settings.levels.get();
    }

    private void setLevels(double lowest, double highest) {
        settings.levels.set(Axis.linear(lowest, highest));
    }
}
