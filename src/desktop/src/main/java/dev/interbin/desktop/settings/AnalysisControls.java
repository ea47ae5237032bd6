package dev.interbin.desktop.settings;

import static dev.interbin.language.Text.tr;

import dev.interbin.desktop.controls.DerivedProperty;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Window;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.property.Property;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;

/** The controls for the analysis settings that are changed most often. */
public final class AnalysisControls {
    private static final int AUTO = 0;

    private AnalysisControls() {}

    /** Returns the list of frame lengths: Auto, the powers of two, and any other length that has been used. */
    public static ComboBox<Integer> frame(Settings settings) {
        ObservableList<Integer> lengths = FXCollections.observableArrayList(AUTO);
        IntStream.rangeClosed(6, 20).forEach(power -> lengths.add(1 << power));
        Property<Integer> chosen = new DerivedProperty<>(
                () -> settings.autoFrame.get() ? AUTO : settings.analysis.get().frameLength(),
                length -> {
                    if (length == AUTO) {
                        settings.autoFrame.set(true);
                    } else {
                        settings.setFrameLength(length);
                    }
                },
                settings.autoFrame,
                settings.analysis);
        Ui.nowAndOnChange(
                () -> {
                    int place = Collections.binarySearch(lengths, chosen.getValue());
                    if (place < 0) {
                        lengths.add(-place - 1, chosen.getValue());
                    }
                },
                chosen);
        return Ui.choice(
                "Frame",
                "Samples in a frame. A longer one has narrower bins, and blurs time more. Auto takes the length at which this sound’s partials stand out most sharply; Options takes any length",
                lengths,
                length -> length == AUTO ? tr("Auto") : length.toString(),
                chosen);
    }

    public static Node window(Settings settings) {
        return Ui.sized(
                Ui.choice(
                        "Window",
                        "The taper applied before QIFFT. PMI and the fit use none",
                        List.of(Window.values()),
                        Window::label,
                        settings.windowFunction),
                118);
    }

    public static Node padding(Settings settings) {
        List<Integer> factors =
                IntStream.rangeClosed(1, AnalysisSettings.MAX_PADDING).boxed().toList();
        return Ui.sized(
                Ui.choice(
                        "Pad",
                        "Zero padding. More of it shrinks QIFFT’s bias",
                        factors,
                        value -> tr("Pad ×{0}", value),
                        settings.padding),
                76);
    }
}
