package dev.interbin.desktop.frame;

import dev.interbin.analysis.FrameSamples;
import dev.interbin.analysis.MemoryBudget;
import dev.interbin.audio.ProgressListener;
import dev.interbin.audio.Recording;
import dev.interbin.desktop.background.BackgroundTask;
import dev.interbin.desktop.background.Tasks;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.selection.SelectionState;
import dev.interbin.desktop.selection.UiSelection;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.source.Source;
import dev.interbin.engine.Analyser;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.SpectralPoint;
import dev.interbin.plot.PlotStyle;
import dev.interbin.plot.spectrum.FrameView;
import dev.interbin.synthesis.Generator;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleBooleanProperty;

/** Analyses the frame at the cursor, again whenever the selection or the settings change. */
public final class CurrentFrame {
    /** While no view shows peaks, live frames are analysed without them, which leaves time for the visible view. */
    public final BooleanProperty needsPeaks = new SimpleBooleanProperty(true);

    private final Settings settings;
    private final SelectionState selection;
    private final BackgroundTask task;
    private final FrameAdviser adviser;
    private final ReadOnlyObjectWrapper<Optional<AnalysedFrame>> result = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyStringWrapper failure = new ReadOnlyStringWrapper("");

    /** Used only on the task's thread. */
    private Analyser analyser = new Analyser(AnalysisSettings.defaults());

    public CurrentFrame(Settings settings, SelectionState selection, Messages messages, Tasks tasks) {
        this.settings = settings;
        this.selection = selection;
        this.task = tasks.create("analysis");
        selection.observe(UiSelection::source).addListener((property, before, now) -> {
            // The old frame stays while a generator tone is dragged, so that the plot does not flicker.
            if (Stream.of(before, now)
                    .anyMatch(source -> source.map(Source::kind).orElse(null) != Source.Kind.GENERATOR)) {
                task.cancel();
                result.set(Optional.empty());
                failure.set("");
            }
        });
        this.adviser = new FrameAdviser(settings, selection, messages, tasks);
        Ui.onChange(
                this::analyse,
                selection.observe(now -> List.of(now.atCursor(), now.isLive())),
                adviser.choosing(),
                settings.analysis,
                settings.style);
    }

    public ReadOnlyObjectProperty<Optional<AnalysedFrame>> result() {
        return result.getReadOnlyProperty();
    }

    public Optional<FrameView> view() {
        return result.get().map(AnalysedFrame::view);
    }

    /** Holds the reason that there is no frame, or an empty text. */
    public ReadOnlyStringProperty failure() {
        return failure.getReadOnlyProperty();
    }

    /** Returns the number of samples in the frame. It is less than the chosen length if the whole sound is shorter. */
    public int length() {
        return result.get()
                .map(frame -> frame.input().length())
                .orElse(settings.analysis.get().frameLength());
    }

    /** Moves to the start, and drops any frame that is still being computed for an earlier state. */
    public void restart() {
        task.cancel();
        selection.moveTo(0);
        analyse();
    }

    private void analyse() {
        UiSelection now = selection.get().orElse(null);
        AnalysisSettings chosen = settings.analysis.get();
        // A file's first frame waits for its automatic length, so that it is not shown twice.
        if (now == null
                || (adviser.choosing().get() && result.get().isEmpty())
                || now.recording().end() < (now.isLive() ? chosen.frameLength() : 1)) {
            return;
        }
        AnalysisSettings used = now.isLive() && !needsPeaks.get() ? chosen.withMethods() : chosen;
        PlotStyle style = settings.style.get();
        task.submit(
                listener -> compute(now, used, style, listener),
                frame -> {
                    failure.set("");
                    result.set(Optional.of(frame));
                    adviser.follow(now, chosen);
                },
                cause -> {
                    // A gap in live sound soon passes, so the last frame stays.
                    if (!now.isLive() || result.get().isEmpty()) {
                        failure.set(Messages.describe(cause));
                        result.set(Optional.empty());
                    }
                });
    }

    private AnalysedFrame compute(UiSelection at, AnalysisSettings used, PlotStyle style, ProgressListener listener)
            throws IOException {
        Recording recording = at.recording();
        MemoryBudget.analysers(used, 1);
        if (!analyser.settings().equals(used)) {
            analyser = new Analyser(used);
        }
        FrameSamples input = FrameSamples.at(recording, at.channel(), used.frameLength(), at.cursorSeconds());
        input.notices().forEach(listener::notice);
        if (at.source().kind() == Source.Kind.FILE) {
            recording.notices().forEach(listener::notice);
        }
        double[] samples = input.samples(0);
        List<SpectralPoint> trueTones =
                recording instanceof Generator generator ? generator.trueTonesAt(input.timeSeconds()) : List.of();
        return new AnalysedFrame(
                new FrameView(samples, analyser.analyse(samples, recording.sampleRateHz()), style, trueTones),
                input,
                at);
    }
}
