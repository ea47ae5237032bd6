package dev.interbin.desktop.frame;

import dev.interbin.analysis.AutoFrameLength;
import dev.interbin.analysis.ResolutionCheck;
import dev.interbin.desktop.background.BackgroundTask;
import dev.interbin.desktop.background.Tasks;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.selection.SelectionState;
import dev.interbin.desktop.selection.UiSelection;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.source.Source;
import dev.interbin.engine.AnalysisSettings;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.animation.PauseTransition;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;

/** Chooses the frame length under Auto, except for the generator, and warns when the length is too short for the sound. */
final class FrameAdviser {
    /** For live sound, the length changes only after this many checks in a row ask for a change in the same direction. */
    private static final int MIN_VOTES = 2;

    private final Settings settings;
    private final Messages messages;
    private final BackgroundTask chooser;
    private final BackgroundTask checker;
    private final PauseTransition checkDelay = new PauseTransition(javafx.util.Duration.millis(400));
    private final ReadOnlyBooleanWrapper choosing = new ReadOnlyBooleanWrapper();
    private Optional<String> warning = Optional.empty();
    private double lastVoteSeconds;

    /** Positive for a longer frame, and negative for a shorter one. */
    private int votes;

    FrameAdviser(Settings settings, SelectionState selection, Messages messages, Tasks tasks) {
        this.settings = settings;
        this.messages = messages;
        this.chooser = tasks.create("frame-length");
        this.checker = tasks.create("resolution");
        Ui.onChange(
                () -> selection.get().ifPresent(this::choose),
                selection.observe(now -> List.of(now.original(), now.channel(), now.range())),
                settings.autoFrame,
                settings.frameSeconds);
        Ui.onChange(
                () -> {
                    checker.cancel();
                    warning.ifPresent(messages::withdraw);
                    warning = Optional.empty();
                },
                settings.analysis);
    }

    /** Is true while a file's frame length is being chosen. */
    ReadOnlyBooleanProperty choosing() {
        return choosing.getReadOnlyProperty();
    }

    private void choose(UiSelection now) {
        chooser.cancel();
        checker.cancel();
        warning = Optional.empty();
        lastVoteSeconds = 0;
        votes = 0;
        boolean auto = settings.autoFrame.get();
        choosing.set(auto && now.source().kind() == Source.Kind.FILE);
        if (choosing.get()) {
            // A failure to read is reported when the frame itself is analysed.
            chooser.submit(
                    listener -> AutoFrameLength.sharpest(now.inRange()),
                    length -> {
                        setLength(length);
                        choosing.set(false);
                    },
                    failure -> choosing.set(false));
        } else if (auto
                && now.source().kind() == Source.Kind.MICROPHONE
                && now.source().endSeconds() < AutoFrameLength.LIVE_SECONDS) {
            setLength(AutoFrameLength.fallback(now.recording()));
        } else if (!auto && now.source().kind() != Source.Kind.GENERATOR) {
            settings.frameSeconds
                    .get()
                    .ifPresent(seconds -> setLength((int) Math.max(
                            AnalysisSettings.MIN_FRAME_LENGTH,
                            Math.min(AnalysisSettings.MAX_FRAME_LENGTH, Long.highestOneBit((long)
                                    (Math.sqrt(2) * seconds * now.recording().sampleRateHz()))))));
        }
    }

    private void setLength(int length) {
        if (length != settings.analysis.get().frameLength()) {
            settings.analysis.set(settings.analysis.get().withFrameLength(length));
        }
    }

    /** Called after each frame has been analysed. */
    void follow(UiSelection at, AnalysisSettings used) {
        if (at.isLive()
                && settings.autoFrame.get()
                && at.source().endSeconds() >= lastVoteSeconds + AutoFrameLength.LIVE_SECONDS / 2) {
            lastVoteSeconds = at.source().endSeconds();
            chooser.submit(listener -> AutoFrameLength.sharpestLive(at.whole()), this::vote, failure -> {});
        }
        // The resolution is checked only once the cursor has stopped moving.
        checkDelay.setOnFinished(event ->
                checker.submit(listener -> ResolutionCheck.notice(at.atCursor(), used), this::warn, failure -> {}));
        checkDelay.playFromStart();
    }

    private void vote(OptionalInt wanted) {
        int current = settings.analysis.get().frameLength();
        int direction = Integer.signum(wanted.orElse(current) - current);
        votes = Integer.signum(votes) == direction ? votes + direction : direction;
        if (Math.abs(votes) >= MIN_VOTES) {
            votes = 0;
            setLength(wanted.orElse(current));
        }
    }

    private void warn(Optional<String> text) {
        if (warning.isEmpty()) {
            warning = text;
            text.ifPresent(messages::notice);
        }
    }
}
