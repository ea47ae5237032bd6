package dev.interbin.desktop.spectrum;

import static dev.interbin.language.Text.tr;

import dev.interbin.desktop.controls.GrowOnlyLabel;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.frame.SpectrumNavigation;
import dev.interbin.desktop.playback.DisplayedFrame;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.view.Workbench;
import dev.interbin.engine.Method;
import dev.interbin.engine.Peak;
import dev.interbin.engine.Units;
import dev.interbin.plot.Digits;
import dev.interbin.plot.spectrum.FrameView;
import dev.interbin.plot.spectrum.PeakRow;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.HPos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** Everything about one partial, method by method. */
final class PeakDetails extends VBox {
    private static final List<List<String>> LINES = List.of(
            List.of("Frequency, Hz", "With as many digits as the method’s accuracy justifies"),
            List.of(
                    "Uncertainty, Hz",
                    "For the fit, ± one standard deviation. For the others, the most that bias, leakage and noise can add up to, which is known only for a steady partial"),
            List.of("From the fit, Hz", "The distance from the fit’s frequency"),
            List.of("From the fit, ¢", "The distance from the fit’s frequency, in cents"),
            List.of("Level", "A full-scale sine has 0 dBFS"),
            List.of("Phase", "The phase of a cosine, in radians"),
            List.of(
                    "Bins used",
                    "The first and the last, counted in unpadded bins. The fit uses all that the peak covers"));

    private static final int LEVEL_LINE = 4;
    private static final int PHASE_LINE = 5;

    private final Settings settings;
    private final DisplayedFrame displayed;
    private final SpectrumNavigation navigation;
    private final Label title = Ui.label("", "heading");
    private final Label explanation = new GrowOnlyLabel(48, "muted");
    private final List<Label> names =
            LINES.stream().map(line -> Ui.label(line.get(0), "muted")).toList();
    private final GridPane grid = new GridPane();
    private final Map<Method, List<Label>> cells = new EnumMap<>(Method.class);
    private List<Method> methods = List.of();

    PeakDetails(Workbench bench) {
        this.settings = bench.settings;
        this.displayed = bench.displayed;
        this.navigation = bench.navigation;
        setId("details");
        getStyleClass().add("details");

        grid.setVgap(2);
        getChildren().addAll(title, grid, explanation);
        setMinHeight(USE_PREF_SIZE);
        Ui.nowAndOnChangeWhileShown(this, this::fill, displayed.result(), navigation.selected(), settings.style);
    }

    private void layOut(List<Method> wanted) {
        methods = wanted;
        cells.clear();
        grid.getChildren().clear();
        grid.getColumnConstraints().setAll(new ColumnConstraints(USE_PREF_SIZE, USE_COMPUTED_SIZE, USE_PREF_SIZE));
        for (int line = 0; line < LINES.size(); line++) {
            Label name = names.get(line);
            name.setTooltip(new Tooltip(tr(LINES.get(line).get(1))));
            grid.add(name, 0, line + 1);
        }
        for (Method method : methods) {
            List<Label> column = Stream.generate(Label::new).limit(LINES.size()).toList();
            grid.getColumnConstraints()
                    .add(new ColumnConstraints(40, 60, Double.MAX_VALUE, Priority.ALWAYS, HPos.RIGHT, true));
            grid.addColumn(cells.size() + 1, Ui.label(method.label(), method.id(), "heading"));
            grid.addColumn(cells.size() + 1, column.toArray(new Node[0]));
            cells.put(method, column);
        }
    }

    private void fill() {
        if (!methods.equals(settings.analysis.get().methods())) {
            layOut(settings.analysis.get().methods());
        }
        FrameView frame = displayed.view().orElse(null);
        PeakRow row = frame == null ? null : navigation.featuredIn(frame).orElse(null);
        if (frame == null || row == null) {
            title.setText(methods.isEmpty() ? tr("No method is on") : tr("No peak"));
            explanation.setText("");
            cells.values().forEach(column -> column.forEach(cell -> cell.setText("")));
            return;
        }
        names.get(LEVEL_LINE).setText(tr("Level, {0}", settings.style.get().levelUnit()));
        names.get(PHASE_LINE).setText(frame.isPhaseAtStart() ? tr("Phase at start") : tr("Phase at centre"));
        title.setText(Ui.withoutEmptyFields(tr(
                "{0}  ·  {1}  ·  bin {2}",
                navigation.selectedIn(frame).isPresent() ? tr("Selected peak") : tr("Strongest peak"),
                settings.style.get().noteLabel(row.best().frequencyHz()),
                Digits.fixed(row.best().bin(), 3))));
        explanation.setText(PeakText.explain(row, frame.analysis()));
        cells.forEach((method, column) -> {
            List<String> texts = row.peak(method)
                    .map(peak -> texts(row, peak, frame))
                    .orElse(Collections.nCopies(LINES.size(), "–"));
            IntStream.range(0, texts.size()).forEach(line -> column.get(line).setText(texts.get(line)));
        });
    }

    private List<String> texts(PeakRow row, Peak peak, FrameView frame) {
        Optional<Double> fitHz =
                row.peak(Method.FIT).filter(fit -> peak.method() != Method.FIT).map(Peak::frequencyHz);
        OptionalDouble bound = row.errorBoundHz(peak);
        // The fit's two cells are the two halves of its cell in the table.
        String[] withDeviation = PeakText.brief(row, peak).split(" ", 2);
        boolean hasDeviation = peak.frequencySdHz().isPresent();
        return List.of(
                hasDeviation ? withDeviation[0] : row.frequencyText(peak),
                hasDeviation
                        ? withDeviation[1]
                        : bound.isPresent()
                                ? "≤ " + Digits.bound(bound.getAsDouble()).replace("<", "")
                                : tr("unknown"),
                fitHz.map(hz -> PeakText.offset(peak.frequencyHz() - hz)).orElse("–"),
                fitHz.map(hz -> PeakText.offset(Units.cents(peak.frequencyHz(), hz)))
                        .orElse("–"),
                settings.style.get().level(peak.magnitudeDbfs(), 2),
                Digits.fixed(frame.phaseRad(peak), 3),
                PeakText.binsUsed(peak, frame.analysis()));
    }
}
