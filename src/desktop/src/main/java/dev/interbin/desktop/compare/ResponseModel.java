package dev.interbin.desktop.compare;

import dev.interbin.analysis.Microphone;
import dev.interbin.analysis.Reference;
import dev.interbin.analysis.Selection;
import dev.interbin.analysis.Span;
import dev.interbin.analysis.compare.ResponseAnalysis;
import dev.interbin.analysis.compare.ResponseReading;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.selection.AnalysisTask;
import dev.interbin.desktop.selection.UiSelection;
import dev.interbin.desktop.send.SentSignal;
import dev.interbin.desktop.send.Stimulus;
import dev.interbin.desktop.settings.SettingFormat;
import dev.interbin.desktop.settings.SettingRegistry;
import dev.interbin.desktop.view.Workbench;
import dev.interbin.engine.meter.FrequencyBand;
import dev.interbin.plot.compare.ResponseChart;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;

/** The frequency response from the reference to the sound: of the range or the file, or of the last seconds of live sound. */
public final class ResponseModel {
    static final String VIEW = "Response";
    private static final Duration LIVE_INTERVAL = Duration.ofMillis(600);

    public final AnalysisTask<ResponseReading> task;
    public final SweepMeasurement sweep;

    /** The smoothing as a fraction of an octave, or 0 for none. */
    final ObjectProperty<Integer> perOctave;

    final ObjectProperty<ResponseChart.Detail> detail;
    final ObjectProperty<Integer> liveSeconds;
    private final Workbench bench;

    ResponseModel(Workbench bench) {
        this.bench = bench;
        SettingRegistry registry = bench.settings.registry;
        perOctave = registry.profileSetting(
                "response.smoothing",
                0,
                SettingFormat.INTEGER.where(count -> count == 0 || FrequencyBand.OCTAVE_FRACTIONS.contains(count)));
        detail = registry.profileSetting(
                "response.detail", ResponseChart.Detail.PHASE, SettingFormat.of(ResponseChart.Detail.class));
        liveSeconds = registry.profileSetting(
                "response.average", 8, SettingFormat.INTEGER.where(seconds -> seconds >= 2 && seconds <= 30));
        sweep = new SweepMeasurement(bench);
        task = new AnalysisTask<>(bench.tasks.create("response"), bench.selection, bench.isVisible(VIEW), this::start);
        task.restartOn(
                bench.selection.observe(now -> List.of(now.compared(), now.isLive())),
                bench.microphones.current(),
                liveSeconds);
        // Noise that is being sent is the reference, unless a channel carries it.
        Ui.onChange(
                () -> bench.sender
                        .sent()
                        .get()
                        .filter(sent -> bench.sender.signal.get().equals(Optional.of(Stimulus.PINK_NOISE))
                                && !hasReferenceChannel(bench))
                        .ifPresent(sent -> bench.selection.setReference(
                                Optional.of(new Reference(Optional.of(sent), ChannelChoice.MIX, true)))),
                bench.sender.sent());
    }

    static boolean hasReferenceChannel(Workbench bench) {
        return bench.selection
                .get()
                .flatMap(UiSelection::reference)
                .filter(reference -> reference.other().isEmpty())
                .isPresent();
    }

    private void start(UiSelection now) {
        Reference reference = now.reference().orElse(null);
        if (reference == null || (now.isLive() && !reference.isSimultaneous())) {
            return;
        }
        Optional<Microphone> microphone = bench.microphones.current().get();
        double seconds = liveSeconds.get();
        // The input before a signal was sent has nothing to do with it.
        Span span = now.inRange().span();
        double sentFrom = reference.other().orElse(null) instanceof SentSignal sent ? sent.startSeconds() : 0;
        Selection audio = now.compared()
                .withSpan(
                        new Span(Math.min(span.toSeconds(), Math.max(span.fromSeconds(), sentFrom)), span.toSeconds()));
        if (now.isLive()) {
            task.runLive(audio, LIVE_INTERVAL, driver -> ResponseReading.live(driver, microphone, seconds));
        } else {
            task.run(audio, (driver, soFar) -> ResponseReading.of(driver, microphone));
        }
    }

    ResponseAnalysis analysis() {
        return new ResponseAnalysis(perOctave.get(), bench.microphones.current().get());
    }
}
