package dev.interbin.desktop.accuracy;

import static dev.interbin.language.Text.tr;

import dev.interbin.desktop.controls.NumberField;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.frame.Session;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.source.Sources;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.QifftBias;
import dev.interbin.plot.Digits;
import dev.interbin.synthesis.Preset;
import java.util.OptionalInt;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.WeakChangeListener;
import javafx.collections.FXCollections;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;

/** States QIFFT's worst bias under the current settings, and the padding that a wanted accuracy needs. */
public final class BiasAdvice extends HBox {
    private final Settings settings;
    private final Sources sources;
    private final Session session;
    private final DoubleProperty accuracy = new SimpleDoubleProperty(0.001);
    private final BooleanProperty inCents = new SimpleBooleanProperty();
    private final Label bias = Ui.label("");
    private final Label advice = Ui.label("");

    private final ChangeListener<Object> listener = (property, before, now) -> update();

    public BiasAdvice(Settings settings, Messages messages, Sources sources, Session session) {
        super(6);
        this.settings = settings;
        this.sources = sources;
        this.session = session;
        setAlignment(Pos.CENTER_LEFT);
        advice.setId("padding-advice");
        advice.setMinWidth(140);
        NumberField wanted = new NumberField(
                "Wanted accuracy",
                "The most bias that you can accept",
                72,
                messages::fail,
                value -> accuracy.set(NumberField.within(value, 1e-9, 1000, "the accuracy")));
        Ui.watch(() -> wanted.show(accuracy.get()), accuracy);
        Ui.watch(this::update, accuracy, inCents);
        settings.analysis.addListener(new WeakChangeListener<>(listener));
        session.shown().addListener(new WeakChangeListener<>(listener));
        getChildren()
                .addAll(
                        bias,
                        wanted,
                        Ui.choice(
                                "Unit of accuracy",
                                "Hertz, or cents of the frame’s lowest peak",
                                FXCollections.observableArrayList(false, true),
                                cents -> cents ? tr("cents") : tr("Hz"),
                                inCents,
                                inCents::get,
                                inCents::set),
                        advice);
    }

    static double rateHz(Sources sources) {
        return sources.current()
                .get()
                .map(source -> source.recording().sampleRateHz())
                .orElse((double) Preset.RATE_HZ);
    }

    private void update() {
        AnalysisSettings chosen = settings.analysis.get();
        double binHz = rateHz(sources) / session.frameLength();
        // The same bias is the more cents, the lower the tone.
        double lowestHz = session.frame()
                .flatMap(frame -> frame.rows().stream().findFirst())
                .map(row -> row.best().frequencyHz())
                .orElse(settings.style.get().tuning().a4Hz());
        OptionalInt padding = inCents.get()
                ? QifftBias.paddingForCents(chosen.window(), accuracy.get(), lowestHz / binHz)
                : QifftBias.paddingFor(chosen.window(), accuracy.get() / binHz);
        bias.setText(tr("QIFFT’s bias is up to {0} Hz. For", Digits.significant(QifftBias.worstHz(chosen, binHz), 2)));
        advice.setText((inCents.get() ? tr("at {0} Hz, ", Digits.significant(lowestHz, 3)) : "")
                + (padding.isPresent() ? tr("pad ×{0}.", padding.getAsInt()) : tr("use the fit.")));
    }
}
