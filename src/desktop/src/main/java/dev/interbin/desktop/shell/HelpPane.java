package dev.interbin.desktop.shell;

import dev.interbin.desktop.controls.Ui;
import dev.interbin.language.Text;
import javafx.geometry.Insets;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The shortcuts, and the methods in a few lines. */
final class HelpPane extends ScrollPane {
    /** Each line is translated on its own. */
    private static final String SHORTCUTS = """
            Space|Play or pause; freeze or go live
            ← →|Previous or next frame; with Ctrl, ten frames
            [ ]|Start or end the range at this frame
            ↑ ↓  Enter|Select a peak or a note; zoom to the peak
            + −  Home|Zoom in, zoom out, fit the sound
            Shift + arrows|Pan the spectrum
            Page Up, Down|Zoom the vertical axis
            F2 to F6|The Spectrum, Spectrogram, Tuner, Meter and Scope
            Click a peak|In the Meter: measure that tone
            P, R|In the Meter: pin the spectrum; restart the averages
            Ctrl+O, Ctrl+E|Open a file; export what the view shows
            Ctrl+1, 2, 3|File, microphone, generator
            Ctrl+L, Ctrl+C|Fold or unfold the table; copy its rows
            Ctrl+P|Save the plots; the menus show further shortcuts
            F10, Tab, Escape|Menus; next control; back to the plot
            Wheel|Zoom about the mouse; with Shift, the vertical axis
            Drag|Pan; move the frame or a generator tone; turn the tape
            Shift+drag, right drag|Zoom to a box, or select its tracks; on the timeline, a range
            Double click|Fit the sound; again, show everything""";

    HelpPane() {
        VBox methods = new VBox(
                6,
                Ui.paragraph(
                        "A spectrum has bins only every so many hertz, and a tone usually lies between two. Three methods find it there."));
        methods.getChildren()
                .addAll(
                        Ui.label("QIFFT", "heading", "qifft"),
                        Ui.paragraph(
                                "Puts a parabola through the three highest windowed bins. Fast and robust; more padding shrinks its small bias."),
                        Ui.label("PMI", "heading", "pmi"),
                        Ui.paragraph(
                                "Weighs the two unwindowed bins around the tone, which it knows by the jump in their phases. Other tones leak into it. From “Riddles of the fast Fourier transform”, by the author of Solfeggio; free for educational and non-commercial use."),
                        Ui.label("Fit", "heading", "fit"),
                        Ui.paragraph(
                                "Fits all partials to the frame at once. As exact as the noise allows, and it says how exact. Where the methods disagree, trust this one."));
        methods.setPrefWidth(290);
        GridPane keys = new GridPane(14, 5);
        SHORTCUTS
                .lines()
                .map(Text::tr)
                .forEach(line -> keys.addRow(
                        keys.getRowCount(),
                        Ui.label(line.substring(0, line.indexOf('|')), "heading"),
                        Ui.label(line.substring(line.indexOf('|') + 1), "muted")));
        HBox content = new HBox(28, methods, keys);
        content.setPadding(new Insets(18));
        setContent(content);
        setId("help-view");
    }
}
