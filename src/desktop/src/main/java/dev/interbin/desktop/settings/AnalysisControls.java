package dev.interbin.desktop.settings;

import static dev.interbin.language.Text.tr;

import dev.interbin.desktop.controls.Ui;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Window;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;

/** The settings that are changed most often. */
public final class AnalysisControls {
    private static final int AUTO = 0;

    private AnalysisControls() {}

    public static ComboBox<Integer> frame(Settings settings) {
        ObservableList<Integer> lengths = FXCollections.observableArrayList(IntStream.concat(
                        IntStream.of(AUTO), IntStream.rangeClosed(6, 20).map(power -> 1 << power))
                .boxed()
                .toList());
        ObservableValue<Integer> chosen = Bindings.createObjectBinding(
                () -> settings.autoFrame.get() ? AUTO : settings.analysis.get().frameLength(),
                settings.autoFrame,
                settings.analysis);
        Ui.watch(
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
                chosen,
                chosen::getValue,
                length -> {
                    if (length == AUTO) {
                        settings.autoFrame.set(true);
                    } else {
                        settings.setFrameLength(length);
                    }
                });
    }

    /** Returns the boxes for the window function and the padding. */
    public static List<Node> taper(Settings settings) {
        ComboBox<Window> window = Ui.choice(
                "Window",
                "The taper applied before QIFFT. PMI and the fit use none",
                FXCollections.observableArrayList(Window.values()),
                Window::label,
                settings.analysis,
                () -> settings.analysis.get().window(),
                value -> settings.change(now -> now.withWindow(value)));
        ComboBox<Integer> padding = Ui.choice(
                "Pad",
                "Zero padding. More of it shrinks QIFFT’s bias",
                FXCollections.observableArrayList(IntStream.rangeClosed(1, AnalysisSettings.MAX_PADDING)
                        .boxed()
                        .toList()),
                value -> tr("Pad ×{0}", value),
                settings.analysis,
                () -> settings.analysis.get().padding(),
                value -> settings.change(now -> now.withPadding(value)));
        return List.of(Ui.sized(window, 118), Ui.sized(padding, 76));
    }
}
