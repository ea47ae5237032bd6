package dev.interbin.desktop.accuracy;

import static dev.interbin.language.Text.tr;

import dev.interbin.desktop.controls.NumberField;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.selection.SelectionState;
import dev.interbin.desktop.view.Workbench;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.QifftBias;
import dev.interbin.plot.Digits;
import dev.interbin.synthesis.Preset;
import java.util.List;
import java.util.OptionalInt;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.WeakChangeListener;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;

/** States QIFFT's worst bias under the current settings, and the padding that a wanted accuracy needs. */
public final class BiasAdvice extends HBox {
    private final Workbench bench;
    private final ObjectProperty<Double> accuracy = new SimpleObjectProperty<>(0.001);
    private final BooleanProperty inCents = new SimpleBooleanProperty();
    private final Label bias = Ui.label("");
    private final Label advice = Ui.label("");

    private final ChangeListener<Object> listener = (property, before, now) -> update();

    public BiasAdvice(Workbench bench) {
        super(6);
        this.bench = bench;
        setAlignment(Pos.CENTER_LEFT);
        advice.setId("padding-advice");
        advice.setMinWidth(140);
        NumberField wanted = new NumberField(
                        "Wanted accuracy", "The most bias that you can accept", 72, accuracy, bench.messages::fail)
                .limit(1e-9, 1000);
        Ui.nowAndOnChange(this::update, accuracy, inCents);
        bench.settings.analysis.addListener(new WeakChangeListener<>(listener));
        bench.frame.result().addListener(new WeakChangeListener<>(listener));
        getChildren()
                .addAll(
                        bias,
                        wanted,
                        Ui.choice(
                                "Unit of accuracy",
                                "Hertz, or cents of the frame’s lowest peak",
                                List.of(false, true),
                                cents -> cents ? tr("cents") : tr("Hz"),
                                inCents),
                        advice);
    }

    static double rateHz(SelectionState selection) {
        return selection
                .source()
                .map(source -> source.recording().sampleRateHz())
                .orElse((double) Preset.RATE_HZ);
    }

    private void update() {
        AnalysisSettings chosen = bench.settings.analysis.get();
        double binHz = rateHz(bench.selection) / bench.frame.length();
        // A bias in hertz is worst in cents at the lowest tone.
        double lowestHz = bench.frame
                .view()
                .flatMap(frame -> frame.rows().stream().findFirst())
                .map(row -> row.best().frequencyHz())
                .orElse(bench.settings.tuning.get().a4Hz());
        OptionalInt padding = inCents.get()
                ? QifftBias.paddingForCents(chosen.window(), accuracy.get(), lowestHz / binHz)
                : QifftBias.paddingFor(chosen.window(), accuracy.get() / binHz);
        bias.setText(tr("QIFFT’s bias is up to {0} Hz. For", Digits.significant(QifftBias.worstHz(chosen, binHz), 2)));
        advice.setText((inCents.get() ? tr("at {0} Hz, ", Digits.significant(lowestHz, 3)) : "")
                + (padding.isPresent() ? tr("pad ×{0}.", padding.getAsInt()) : tr("use the fit.")));
    }
}
