package dev.interbin.desktop.view;

import dev.interbin.desktop.model.Workbench;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.QifftBias;
import dev.interbin.export.sound.Preset;
import dev.interbin.plot.Digits;
import java.util.OptionalInt;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.WeakChangeListener;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;

/** States QIFFT's worst bias under the current settings, and the padding that a wanted accuracy needs. */
final class BiasAdvice extends HBox {
    private final Workbench bench;
    private final DoubleProperty wantedHz = new SimpleDoubleProperty(0.001);
    private final Label bias = Ui.label("");
    private final Label advice = Ui.label("");

    private final ChangeListener<Object> listener = (property, before, now) -> update();

    BiasAdvice(Workbench bench) {
        super(6);
        this.bench = bench;
        setAlignment(Pos.CENTER_LEFT);
        advice.setId("padding-advice");
        NumberField wanted = new NumberField(
                "Wanted accuracy",
                "The most bias that you can accept, in hertz",
                72,
                bench.messages(),
                value -> wantedHz.set(NumberField.within(value, 1e-9, 1000, "the accuracy")));
        Ui.watch(() -> wanted.show(wantedHz.get()), wantedHz);
        Ui.watch(this::update, wantedHz);
        bench.settings().analysis.addListener(new WeakChangeListener<>(listener));
        bench.session().shown().addListener(new WeakChangeListener<>(listener));
        getChildren().addAll(bias, wanted, advice);
    }

    static double rateHz(Workbench bench) {
        return bench.sources()
                .current()
                .get()
                .map(source -> source.recording().sampleRateHz())
                .orElse((double) Preset.RATE_HZ);
    }

    static String worstHz(Workbench bench) {
        AnalysisSettings settings = bench.settings().analysis.get();
        return Digits.significant(
                        QifftBias.of(settings.window(), settings.padding()).frequencyBins()
                                * rateHz(bench)
                                / bench.session().frameLength(),
                        2)
                + " Hz";
    }

    private void update() {
        AnalysisSettings settings = bench.settings().analysis.get();
        OptionalInt padding = QifftBias.paddingFor(
                settings.window(), wantedHz.get() * bench.session().frameLength() / rateHz(bench));
        bias.setText("QIFFT’s bias is up to " + worstHz(bench) + ". For");
        advice.setText(padding.isPresent() ? "Hz, pad ×" + padding.getAsInt() + "." : "Hz, use the fit.");
    }
}
